// Putting a value in for one variable after another, in terms that are sorted so that those to be added are adjacent.
import type { MultiPolynomial } from "../../polynomials/sparse/multivariate.js";
import { type FiniteField, power } from "../../rings/ring.js";
import { type Arithmetic, reduce } from "../../rings/words.js";

/** An array, or a typed array of words. */
export type Values<T> = Record<number, T> & Iterable<T> & { readonly length: number };

/** The distinct values of a list, ascending, and the position among them of each entry. */
interface Ranking {
  readonly exponents: readonly number[];
  readonly ranks: Uint8Array | Uint32Array;
}

/** The terms `ends[t − 1] ≤ i < ends[t]` differ only in the variable that goes, and add up to term t of the next stage. */
export interface Stage extends Ranking {
  readonly ranks: Uint32Array;
  readonly ends: Uint32Array;
  /** One term of each such run. */
  readonly survivors: Uint32Array;
}

function ranked(values: Uint32Array): Ranking {
  const rankOf: number[] = [];
  for (let i = 0; i < values.length; i++) rankOf[values[i]] = 0;
  const exponents = Object.keys(rankOf).map(Number);
  for (const [rank, j] of exponents.entries()) rankOf[j] = rank;
  const ranks = new (exponents.length <= 256 ? Uint8Array : Uint32Array)(values.length);
  for (let i = 0; i < values.length; i++) ranks[i] = rankOf[values[i]];
  return { exponents, ranks };
}

/** A stable sort of all terms. */
function sortInto(sorted: Uint32Array, terms: Uint32Array, { exponents, ranks }: Ranking): void {
  const places = new Uint32Array(exponents.length + 1);
  for (let i = 0; i < ranks.length; i++) places[ranks[i] + 1]++;
  for (let rank = 1; rank < exponents.length; rank++) places[rank] += places[rank - 1];
  for (let i = 0; i < terms.length; i++) sorted[places[ranks[terms[i]]]++] = terms[i];
}

/** The terms of some polynomials in n variables, by number. Key v < n is an exponent, and key n the polynomial. */
export class TermTable {
  /** By the last key, then by the one before, and so on. */
  readonly sorted: Uint32Array;
  private readonly keys: readonly Ranking[];
  /** The number of the first term of each polynomial. */
  private readonly firsts: number[] = [];

  constructor(private readonly polynomials: readonly MultiPolynomial[]) {
    const n = polynomials[0].variables.length;
    let size = 0;
    for (const { termCount } of polynomials) {
      this.firsts.push(size);
      size += termCount;
    }
    let [terms, values] = [new Uint32Array(size), new Uint32Array(size)];
    this.keys = Array.from({ length: n + 1 }, (_, v) => {
      let at = 0;
      for (const [k, { exponents, termCount }] of polynomials.entries()) {
        for (let i = 0; i < termCount; i++) values[at++] = v < n ? exponents[i * n + v] : k;
      }
      return ranked(values);
    });
    for (let i = 0; i < size; i++) terms[i] = i;
    for (const key of this.keys) {
      sortInto(values, terms, key);
      [terms, values] = [values, terms];
    }
    this.sorted = terms;
  }

  coefficient(term: number): bigint {
    const k = this.key(term, this.keys.length - 1);
    return this.polynomials[k].coefficient(term - this.firsts[k]);
  }

  key(term: number, v: number): number {
    return this.keys[v].exponents[this.keys[v].ranks[term]];
  }

  /** The stage that removes variable v from sorted terms, in which the variables before it no longer count. */
  stage(terms: Uint32Array, v: number): Stage {
    const { keys } = this;
    const ends: number[] = [];
    for (let i = 1; i <= terms.length; i++) {
      let w = i < terms.length ? v + 1 : v;
      while (w > v && w < keys.length && keys[w].ranks[terms[i - 1]] === keys[w].ranks[terms[i]]) w++;
      if (w < keys.length) ends.push(i);
    }
    const { exponents, ranks } = keys[v];
    const bounds = Uint32Array.from(ends);
    return {
      exponents,
      ranks: terms.map((term) => ranks[term]),
      ends: bounds,
      survivors: bounds.map((end) => terms[end - 1]),
    };
  }
}

export interface Substitution<T> {
  /** The coefficients of the terms. */
  readonly inputs: Values<T>;
  /** Writes the coefficients of the next stage. Unless `inputsChanged`, the inputs are those of the last call. */
  run(value: T, sums: Values<T>, inputsChanged: boolean): void;
}

function fillPowers<T>(arithmetic: Arithmetic<T>, exponents: readonly number[], value: T, powers: Values<T>): void {
  for (let r = 0, last = arithmetic.one; r < exponents.length; r++) {
    const gap = exponents[r] - (r > 0 ? exponents[r - 1] : 0);
    if (gap > 0) last = arithmetic.mul(last, gap === 1 ? value : power(arithmetic, value, gap));
    powers[r] = last;
  }
}

/** Over F_p, where no sum of products reaches 2^53, so that each is reduced once at its end. */
function lazySubstitution(
  words: Arithmetic<number>,
  p: number,
  { exponents, ranks, ends }: Stage,
): Substitution<number> {
  const [inputs, powers] = [ranks, exponents].map(({ length }) => new Float64Array(length));
  return {
    inputs,
    run(value, sums) {
      fillPowers(words, exponents, value, powers);
      for (let t = 0, i = 0; t < ends.length; t++) {
        let sum = 0;
        for (const end = ends[t]; i < end; i++) sum += inputs[i] * powers[ranks[i]];
        sums[t] = reduce(sum, p);
      }
    },
  };
}

export function substitution<T>(field: FiniteField, arithmetic: Arithmetic<T>, stage: Stage): Substitution<T> {
  const { exponents, ranks, ends } = stage;
  const p = Number(field.characteristic);
  if (field.degree === 1 && (exponents.length + 1) * p * p < 2 ** 53) {
    return lazySubstitution(arithmetic as unknown as Arithmetic<number>, p, stage) as unknown as Substitution<T>;
  }
  const [inputs, powers] = [ranks, exponents].map(({ length }) => Array.from({ length }, () => arithmetic.zero));
  return {
    inputs,
    run(value, sums) {
      fillPowers(arithmetic, exponents, value, powers);
      for (let t = 0, i = 0; t < ends.length; t++) {
        let sum = arithmetic.zero;
        for (const end = ends[t]; i < end; i++) sum = arithmetic.add(sum, arithmetic.mul(inputs[i], powers[ranks[i]]));
        sums[t] = sum;
      }
    },
  };
}
