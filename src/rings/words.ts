import { LimitError } from "../runtime/errors.js";
import { LOGARITHM_BOUND, logarithms } from "./logarithms.js";
import type { FiniteField } from "./ring.js";

/** Field operations for inner loops, on values that compare with `===`. `inv` needs a ≠ 0. */
export interface Arithmetic<T> {
  readonly zero: T;
  readonly one: T;
  add(a: T, b: T): T;
  sub(a: T, b: T): T;
  neg(a: T): T;
  mul(a: T, b: T): T;
  inv(a: T): T;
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
}

/**
 * n mod p for an integer 0 ≤ n < 2^53, several times faster than `%` on doubles. The quotient is rounded by less
 * than n/p · 2^−53 < 1/p, so its floor is right.
 */
export function reduce(n: number, p: number): number {
  return n - Math.floor(n / p) * p;
}

/** F_(p^n) by logarithms, with Zech's logarithm for sums in odd characteristic. */
class TableWords implements WordField {
  readonly zero = 0;
  readonly one = 1;
  readonly p: number;
  readonly q: number;
  private readonly exp: Int32Array;
  private readonly log: Int32Array;
  /** zech[i] = log(1 + α^i). */
  private readonly zech: Int32Array;

  constructor(field: FiniteField) {
    const p = Number(field.characteristic);
    const { exp, log } = logarithms(field);
    this.p = p;
    this.q = Number(field.order);
    this.exp = exp;
    this.log = log;
    this.zech = exp.subarray(0, p === 2 ? 0 : this.q - 1).map((a) => log[a % p === p - 1 ? a + 1 - p : a + 1]);
  }

  add(a: number, b: number): number {
    if (this.p === 2 || a === 0 || b === 0) return a ^ b;
    const shift = this.log[b] - this.log[a];
    const zech = this.zech[shift < 0 ? shift + this.q - 1 : shift];
    return zech < 0 ? 0 : this.exp[this.log[a] + zech];
  }

  sub(a: number, b: number): number {
    return this.add(a, this.neg(b));
  }

  neg(a: number): number {
    return this.p === 2 || a === 0 ? a : this.exp[this.log[a] + (this.q >> 1)];
  }

  mul(a: number, b: number): number {
    return a === 0 || b === 0 ? 0 : this.exp[this.log[a] + this.log[b]];
  }

  inv(a: number): number {
    return this.exp[this.q - 1 - this.log[a]];
  }
}

const cache = new WeakMap<FiniteField, WordField>();

/** Whether `wordField` serves this field: p < 2^32 for a prime field, q ≤ 2^22 otherwise. */
export function fitsWords(field: FiniteField): boolean {
  return field.order <= (field.degree === 1 ? WORD_PRIME_BOUND : LOGARITHM_BOUND);
}

export function wordField(field: FiniteField): WordField {
  let words = cache.get(field);
  if (words) return words;
  if (!fitsWords(field)) throw new LimitError(`${field.name} is too large for arithmetic in machine words.`);
  const q = Number(field.order);
  if (field.degree > 1) words = new TableWords(field);
  else words = q < NARROW_PRIME_BOUND ? new NarrowPrimeWords(q) : new WidePrimeWords(q);
  cache.set(field, words);
  return words;
}

/** Runs a generic algorithm on words where the field fits, and on bigints otherwise. `lift` converts a code. */
export function withArithmetic<R>(
  field: FiniteField,
  algorithm: <T extends number | bigint>(arithmetic: Arithmetic<T>, lift: (code: bigint) => T) => R,
): R {
  return fitsWords(field) ? algorithm(wordField(field), Number) : algorithm(field, BigInt);
}
