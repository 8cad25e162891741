import type { FiniteField } from "../../../rings/ring.js";
import { type WordField, wordField } from "../../../rings/words.js";

/** An F_p-linear map of packed polynomials. */
export type LinearMap = (x: number) => number;

/** The number with the digits of each n < from^length, reduced mod p, in the base `to`. */
function rebased(from: number, to: number, p: number, length: number): Int32Array {
  const table = new Int32Array(from ** length);
  for (let n = 1; n < table.length; n++) table[n] = table[Math.floor(n / from)] * to + ((n % from) % p);
  return table;
}

/**
 * The polynomials of degree at most e over F_q, each packed into the integer with its coefficients for digits in base
 * q. It needs q^(e+1) < 2^31. A product with T is one with q, and a sum adds the digits in base p without carry.
 */
export class PackedPolynomials {
  readonly scalars: WordField;
  readonly q: number;
  private readonly p: number;
  /** Tables take the lower and the upper half of the digits apart. Each half is below this. */
  readonly half: number;
  private readonly halfDigits: number;
  /** For odd p, a half is spread to the base 2p − 1, where a sum has no carry, and is then folded back. */
  readonly spread: Int32Array;
  readonly fold: Int32Array;
  private readonly scalings: LinearMap[] = [];

  constructor(
    private readonly field: FiniteField,
    readonly e: number,
  ) {
    this.scalars = wordField(field);
    const { p, q } = this.scalars;
    this.p = p;
    this.q = q;
    this.halfDigits = Math.ceil((field.degree * (e + 1)) / 2);
    this.half = (p ** this.halfDigits) | 0;
    const length = p === 2 ? 0 : this.halfDigits;
    this.spread = rebased(p, 2 * p - 1, p, length);
    this.fold = rebased(2 * p - 1, p, p, length);
  }

  add(x: number, y: number): number {
    if (this.p === 2) return x ^ y;
    const { half, spread, fold } = this;
    const u = (x / half) | 0;
    const v = (y / half) | 0;
    return fold[spread[x - u * half] + spread[y - v * half]] + half * fold[spread[u] + spread[v]];
  }

  /** `start` plus each combination of a basis over F_p, at the position whose digits are its coefficients. */
  private span(basis: readonly number[], start = 0): Int32Array {
    const all = new Int32Array(this.p ** basis.length);
    all[0] = start;
    for (let j = 0, step = 1; j < basis.length; j++, step *= this.p) {
      for (let i = step; i < step * this.p; i++) all[i] = this.add(all[i - step], basis[j]);
    }
    return all;
  }

  /** The map with this image of each c·T^i, for c in the basis 1, z, z², … of F_q. */
  private linearMap(image: (c: number, i: number) => number): LinearMap {
    const { half, halfDigits, p } = this;
    const n = this.field.degree;
    const basis = Array.from({ length: n * (this.e + 1) }, (_, j) => image(p ** (j % n), Math.floor(j / n)));
    const [low, high] = [this.span(basis.slice(0, halfDigits)), this.span(basis.slice(halfDigits))];
    return (x) => {
      const upper = (x / half) | 0;
      return this.add(low[x - upper * half], high[upper]);
    };
  }

  scale(c: number, x: number): number {
    if (c <= 1) return c * x;
    this.scalings[c] ??= this.linearMap((unit, i) => this.scalars.mul(c, unit) * this.q ** i);
    return this.scalings[c](x);
  }

  /** (T + a)·x + b·y. */
  step(a: number, x: number, b: number, y: number): number {
    return this.add(this.add(this.q * x, this.scale(a, x)), this.scale(b, y));
  }

  /** start + X·P for each X of degree below n, at the position X. */
  multiples(P: number, n: number, start = 0): Int32Array {
    const basis: number[] = [];
    for (let j = 0; j < n * this.field.degree; j++) {
      basis.push(j < this.field.degree ? this.scale(this.p ** j, P) : this.q * basis[j - this.field.degree]);
    }
    return this.span(basis, start);
  }

  /** P → P(aT + b). */
  substitution(a: number, b: number): LinearMap {
    const powers = [1];
    for (let i = 0; i < this.e; i++) powers.push(this.step(0, this.scale(a, powers[i]), b, powers[i]));
    return this.linearMap((c, i) => this.scale(c, powers[i]));
  }
}

/** Takes a monic P of the given degree to P(aT + b), made monic. */
export type Substitution = (P: number, degree: number) => number;

/** All q(q − 1) substitutions. */
export function affineGroup(ring: PackedPolynomials): Substitution[] {
  const { q, e, scalars } = ring;
  return Array.from({ length: q * (q - 1) }, (_, n): Substitution => {
    if (n === 0) return (P) => P;
    const a = 1 + Math.floor(n / q);
    const image = ring.substitution(a, n % q);
    const scales = [1];
    for (let i = 0; i < e; i++) scales.push(scalars.mul(scales[i], scalars.inv(a)));
    return (P, degree) => ring.scale(scales[degree], image(P));
  });
}
