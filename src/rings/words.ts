import { refusal } from "../runtime/limits.js";
import { LOGARITHM_BOUND, logarithms } from "./logarithms.js";
import { type Arithmetic, primeWords, WORD_PRIME_BOUND, type WordField } from "./prime-words.js";
import type { FiniteField } from "./ring.js";

export { type Arithmetic, NARROW_PRIME_BOUND, reduce, WORD_PRIME_BOUND, type WordField } from "./prime-words.js";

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

  addMultiple(target: number[], shift: number, c: number, a: readonly number[], length: number): void {
    if (c === 0) return;
    const { exp, log } = this;
    const scale = log[c];
    for (let i = 0; i < length; i++) {
      if (a[i] === 0) continue;
      const product = exp[scale + log[a[i]]];
      target[shift + i] = this.p === 2 ? target[shift + i] ^ product : this.add(target[shift + i], product);
    }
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
  if (!fitsWords(field)) throw refusal(`${field.name} is too large for arithmetic in machine words.`);
  words = field.degree > 1 ? new TableWords(field) : primeWords(Number(field.order));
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
