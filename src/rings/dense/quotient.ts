import { power } from "../ring.js";
import type { FieldPolynomials, Powers } from "./finite.js";

/** F_q[T] modulo a monic polynomial of degree n ≥ 1. Its operations take and give reduced polynomials. */
export class QuotientRing<P, Polynomials extends FieldPolynomials<P> = FieldPolynomials<P>> {
  readonly one: P;
  readonly n: number;
  /** A product that passes the degree n by at most this is reduced by a division. */
  private readonly shortExcess: number;
  private readonly short?: Powers<P>;
  private product?: (a: P, b: P) => P;

  constructor(
    readonly ring: Polynomials,
    readonly modulus: P,
  ) {
    const n = ring.degree(modulus);
    this.one = ring.one;
    this.n = n;
    this.short = ring.shortResidues?.(modulus);
    const reduction = this.short || n < 8 ? Infinity : ring.modularSeconds(n) - ring.productSeconds(n, n);
    this.shortExcess = Math.max(1, reduction / ring.divisionSeconds(n + 1, modulus));
  }

  reduce(a: P): P {
    return this.ring.rem(a, this.modulus);
  }

  mul(a: P, b: P): P {
    const { ring } = this;
    if (this.short) return this.short.mul(a, b);
    if (ring.degree(a) + ring.degree(b) - this.n <= this.shortExcess) return this.reduce(ring.mul(a, b));
    this.product ??= ring.modularProduct(this.modulus);
    return this.product(a, b);
  }

  pow(a: P, exponent: bigint): P {
    return this.short?.pow(a, exponent) ?? power<P>(this, a, exponent);
  }

  /** By the extended Euclidean algorithm. Undefined if a is no unit. */
  inv(a: P): P | undefined {
    const { ring } = this;
    let [before, cofactor] = [ring.one, ring.zero];
    const last = ring.lastRemainder(a, this.modulus, (quotient) => {
      [before, cofactor] = [cofactor, ring.sub(before, ring.mul(quotient, cofactor))];
    });
    return ring.degree(last) === 0 ? ring.quotient(before, last) : undefined;
  }

  /** The map a ↦ a(h), by Brent and Kung's method with a table of `size` powers of h. */
  composition(h: P, size: number): (a: P) => P {
    const { ring } = this;
    const powers: P[] = [];
    let stride = this.one;
    for (; powers.length < size; stride = this.mul(stride, h)) powers.push(stride);
    const blocks = ring.combinations(powers);
    return (a) => blocks(a).reduceRight((sum, block) => ring.add(this.mul(sum, stride), block), ring.zero);
  }

  /**
   * The map a ↦ a^(q^k), to be applied about `uses` times. It is also composition with `image` = T^(q^k), which
   * takes fewer products unless the exponent is small.
   */
  frobenius(k: number, image: P, uses: number): (a: P) => P {
    const { powering, composing, size } = frobeniusProducts(this.ring, this.n, k, uses);
    if (composing < powering) return this.composition(image, size);
    const exponent = this.ring.field.order ** BigInt(k);
    return (a) => this.pow(a, exponent);
  }
}

/** The entries that a table for composition may have. */
const MAX_TABLE = 2 ** 24;

/** The cost of `uses` maps a ↦ a^(q^k) at degree n in products, by either method, and the best size of a table. */
export function frobeniusProducts<P>(ring: FieldPolynomials<P>, n: number, k: number, uses: number) {
  const { order, characteristic } = ring.field;
  const bits = order.toString(2).length;
  const size = Math.ceil(Math.min(n, Math.sqrt(n * Math.max(1, uses)), MAX_TABLE / (n * Math.ceil(bits / 32))));
  const sums = (n * ring.divisionSeconds(n)) / ring.modularSeconds(n);
  const powering = uses * k * (characteristic === 2n ? bits - 1 : 1.5 * (bits - 0.5));
  return { powering, composing: size + uses * (n / size + sums), size };
}
