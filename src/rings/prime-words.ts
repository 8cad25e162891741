/** Field operations for inner loops, on values that compare with `===`. `inv` needs a ≠ 0. */
export interface Arithmetic<T> {
  readonly zero: T;
  readonly one: T;
  add(a: T, b: T): T;
  sub(a: T, b: T): T;
  neg(a: T): T;
  mul(a: T, b: T): T;
  inv(a: T): T;
  /** Where a whole row is faster than one step at a time. */
  addMultiple?(target: T[], shift: number, c: T, a: readonly T[], length: number): void;
}

/** target[shift + i] += c·a[i] for i < length. */
export function addMultiple<T>(
  scalars: Pick<Arithmetic<T>, "add" | "mul" | "addMultiple">,
  target: T[],
  shift: number,
  c: T,
  a: readonly T[],
  length: number,
): void {
  if (scalars.addMultiple) scalars.addMultiple(target, shift, c, a, length);
  else for (let i = 0; i < length; i++) target[shift + i] = scalars.add(target[shift + i], scalars.mul(c, a[i]));
}

/** A finite field on `number` codes, equal to its bigint codes. Nothing is allocated per operation. */
export interface WordField extends Arithmetic<number> {
  readonly p: number;
  readonly q: number;
}

/** Below this, a·b < 2^52 is exact in a double. */
export const NARROW_PRIME_BOUND = 2 ** 26;
/** Below this, a·(b >>> 16) and (r·2^16 + a·(b & 0xffff)) stay below 2^49. */
export const WORD_PRIME_BOUND = 2 ** 32;

class NarrowPrimeWords implements WordField {
  readonly zero = 0;
  readonly one = 1;
  readonly q: number;

  constructor(readonly p: number) {
    this.q = p;
  }

  add(a: number, b: number): number {
    const sum = a + b;
    return sum >= this.p ? sum - this.p : sum;
  }

  sub(a: number, b: number): number {
    return a >= b ? a - b : a - b + this.p;
  }

  neg(a: number): number {
    return a === 0 ? 0 : this.p - a;
  }

  mul(a: number, b: number): number {
    return reduce(a * b, this.p);
  }

  /** One reduction a step, since t + c·a < 2^53. */
  addMultiple(target: number[], shift: number, c: number, a: readonly number[], length: number): void {
    const { p } = this;
    for (let i = 0; i < length; i++) target[shift + i] = reduce(target[shift + i] + c * a[i], p) | 0;
  }

  inv(a: number): number {
    let r = this.p;
    let s = a;
    let x = 0;
    let y = 1;
    while (s > 1) {
      const quotient = Math.floor(r / s);
      const remainder = r - quotient * s;
      const cofactor = x - quotient * y;
      r = s;
      s = remainder;
      x = y;
      y = cofactor;
    }
    return y < 0 ? y + this.p : y;
  }
}

class WidePrimeWords extends NarrowPrimeWords {
  override mul(a: number, b: number): number {
    return reduce(reduce(a * (b >>> 16), this.p) * 65536 + a * (b & 0xffff), this.p);
  }

  /** With c·2^16 reduced once, the sum stays below 2^50. */
  override addMultiple(target: number[], shift: number, c: number, a: readonly number[], length: number): void {
    const { p } = this;
    const high = reduce(c * 65536, p);
    for (let i = 0; i < length; i++) {
      target[shift + i] = reduce(target[shift + i] + high * (a[i] >>> 16) + c * (a[i] & 0xffff), p);
    }
  }
}

/**
 * n mod p for an integer 0 ≤ n < 2^53, several times faster than `%` on doubles. The quotient is rounded by less
 * than n/p · 2^−53 < 1/p, so its floor is right.
 */
export function reduce(n: number, p: number): number {
  return n - Math.floor(n / p) * p;
}

export function primeWords(p: number): WordField {
  return p < NARROW_PRIME_BOUND ? new NarrowPrimeWords(p) : new WidePrimeWords(p);
}
