import { power } from "../ring.js";
import type { Code, Dense, DenseRing } from "./fields.js";
import { packing } from "./kronecker.js";

/** F_q[T] modulo a monic polynomial of degree n ≥ 1. */
export class QuotientRing<T extends Code> {
  readonly one: Dense<T>;
  readonly n: number;
  private barrett?: (a: Dense<T>, b: Dense<T>) => Dense<T>;

  constructor(
    readonly ring: DenseRing<T>,
    readonly modulus: Dense<T>,
  ) {
    this.one = ring.one;
    this.n = modulus.length - 1;
  }

  reduce(a: Dense<T>): Dense<T> {
    return this.ring.rem(a, this.modulus);
  }

  /** For reduced a and b. */
  mul(a: Dense<T>, b: Dense<T>): Dense<T> {
    const { ring, n } = this;
    const { effort } = ring;
    const packed = 3 * effort.packedProduct(n);
    const excess = a.length + b.length - 1 - n;
    if (excess < 2 || (excess + Math.min(a.length, b.length)) * n * effort.scalar < packed) {
      return this.reduce(ring.mul(a, b));
    }
    effort.spend(packed);
    this.barrett ??= this.barrettProduct();
    return this.barrett(a, b);
  }

  /** The quotient of h·T^n + l by the modulus f is ⌊h·⌊T^(2n−2)/f⌋ / T^(n−2)⌋, which takes products alone. */
  private barrettProduct(): (a: Dense<T>, b: Dense<T>) => Dense<T> {
    const { ring, modulus, n } = this;
    const { pack, unpack } = packing<T>(ring.field, 2 * n);
    const reciprocal = pack(ring.quotient([...ring.zeros(2 * n - 2), ring.scalars.one], modulus));
    const negative = pack(ring.sub([], modulus.slice(0, n)));
    return (a, b) => {
      const left = pack(a);
      const product = left * (a === b ? left : pack(b));
      const quotient = unpack(pack(unpack(product, n, n - 1)) * reciprocal, n - 2, n - 1);
      return ring.trim(unpack(product + pack(quotient) * negative, 0, n));
    };
  }

  pow(a: Dense<T>, exponent: bigint): Dense<T> {
    return power<Dense<T>>(this, a, exponent);
  }

  /** The map a ↦ a(h), by Brent and Kung's method with a table of `size` powers of h. */
  composition(h: Dense<T>, size: number): (a: Dense<T>) => Dense<T> {
    const { ring, n } = this;
    const { pack, unpack } = packing<T>(ring.field, size);
    const scalar = ring.field.degree === 1 ? BigInt : (c: T) => pack([c]);
    const table: bigint[] = [];
    let stride = this.one;
    for (; table.length < size; stride = this.mul(stride, h)) table.push(pack(stride));
    return (a) => {
      let result: Dense<T> = [];
      for (let start = Math.floor((a.length - 1) / size) * size; start >= 0; start -= size) {
        const block = a.slice(start, start + size).reduce((sum, c, i) => sum + scalar(c) * table[i], 0n);
        result = ring.add(this.mul(result, stride), unpack(block, 0, n));
      }
      return result;
    };
  }

  /**
   * The map a ↦ a^exponent for a power of q, to be applied about `uses` times. It is also composition with
   * `image` = T^exponent, which takes fewer products unless the exponent is small.
   */
  frobenius(exponent: bigint, image: Dense<T>, uses: number): (a: Dense<T>) => Dense<T> {
    const size = Math.min(this.n, Math.ceil(Math.sqrt(this.n * Math.max(1, uses))));
    const powering = exponent.toString(2).replaceAll("1", "11").length - 3;
    return uses * powering <= 2 * size + uses ? (a) => this.pow(a, exponent) : this.composition(image, size);
  }
}
