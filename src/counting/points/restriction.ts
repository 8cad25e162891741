import type { MultiPolynomial } from "../../polynomials/sparse/multivariate.js";
import { type FiniteField, power } from "../../rings/ring.js";
import { type Arithmetic, reduce } from "../../rings/words.js";

/** One substitution. The terms `ends[t − 1] ≤ i < ends[t]` differ only in the variable that goes, and add up to term t. */
interface Level<T> {
  readonly coefficients: T[];
  readonly ends: Uint32Array;
  /** The distinct exponents, ascending, and the position among them of each term's. */
  readonly exponents: readonly number[];
  readonly ranks: Uint32Array;
  readonly powers: T[];
  /** p, if the field is F_p and no sum of products here reaches 2^53, so that it can be reduced once at its end. */
  readonly lazyPrime?: number;
}

function sumTerms<T>({ coefficients, ends, ranks, powers }: Level<T>, arithmetic: Arithmetic<T>, sums: T[]): void {
  for (let t = 0, i = 0; t < ends.length; t++) {
    let sum = arithmetic.zero;
    for (const end = ends[t]; i < end; i++)
      sum = arithmetic.add(sum, arithmetic.mul(coefficients[i], powers[ranks[i]]));
    sums[t] = sum;
  }
}

function sumTermsLazily({ coefficients, ends, ranks, powers }: Level<number>, p: number, sums: number[]): void {
  for (let t = 0, i = 0; t < ends.length; t++) {
    let sum = 0;
    for (const end = ends[t]; i < end; i++) sum += coefficients[i] * powers[ranks[i]];
    sums[t] = reduce(sum, p) | 0;
  }
}

/** A term that is left: its polynomial and its exponents in the last two variables, y and x. */
export interface Slot {
  readonly polynomial: number;
  readonly y: number;
  readonly x: number;
}

/** The distinct values of a list, ascending, and the position among them of each. */
function ranked(values: Uint32Array): { exponents: number[]; ranks: Uint32Array } {
  const exponents = [...new Set(values)].sort((a, b) => a - b);
  const rankOf = new Map(exponents.map((j, rank) => [j, rank]));
  return { exponents, ranks: values.map((j) => rankOf.get(j) as number) };
}

/** A stable sort of some terms by their ranks, which are below `count`. */
function sortedBy(terms: Uint32Array, ranks: Uint32Array, count: number): Uint32Array {
  const places = new Uint32Array(count + 1);
  for (const rank of ranks) places[rank + 1]++;
  for (let rank = 1; rank < count; rank++) places[rank] += places[rank - 1];
  const sorted = new Uint32Array(terms.length);
  for (let i = 0; i < terms.length; i++) sorted[places[ranks[terms[i]]]++] = terms[i];
  return sorted;
}

/** For each variable, and last for the number of the polynomial, its ranked value in each term. */
function keysOf(polynomials: readonly MultiPolynomial[], size: number) {
  const n = polynomials[0].variables.length;
  return Array.from({ length: n + 1 }, (_, v) => {
    const values = new Uint32Array(size);
    let at = 0;
    for (const [k, { exponents, termCount }] of polynomials.entries()) {
      for (let i = 0; i < termCount; i++) values[at++] = v < n ? exponents[i * n + v] : k;
    }
    return ranked(values);
  });
}

/**
 * Polynomials with values put in for all but their last one or two variables. Each stage is kept, so a change of one
 * value redoes only the stages from that variable on.
 */
export class Restriction<T> {
  /** Sorted by polynomial, then x, then y. They do not depend on the values. */
  readonly slots: readonly Slot[];
  readonly coefficients: T[];
  /** One for each variable. The last ones serve `labelAt`. */
  private readonly levels: Level<T>[] = [];
  /** The polynomials that are not zero, and what the last level leaves of each. */
  private readonly present: readonly number[];
  private readonly values: T[];

  constructor(
    private readonly arithmetic: Arithmetic<T>,
    lift: (code: bigint) => T,
    polynomials: readonly MultiPolynomial[],
    private readonly kept: 1 | 2,
  ) {
    const n = polynomials[0].variables.length;
    const field = polynomials[0].ring as FiniteField;
    const p = Number(field.characteristic);
    const codes = polynomials.flatMap((P) => P.coefficients);
    const keys = keysOf(polynomials, codes.length);
    const key = (term: number, v: number) => keys[v].exponents[keys[v].ranks[term]];
    let terms: Uint32Array = new Uint32Array(codes.length).map((_, i) => i);
    for (const { exponents, ranks } of keys) terms = sortedBy(terms, ranks, exponents.length);
    let coefficients = Array.from(terms, (term) => lift(codes[term]));
    let slotTerms = terms;
    for (let v = 0; v < n; v++) {
      const all = terms;
      if (v === n - kept) slotTerms = all;
      const later = keys.slice(v + 1);
      const ends = all
        .map((_, i) => i + 1)
        .filter((end) => end === all.length || later.some(({ ranks }) => ranks[all[end - 1]] !== ranks[all[end]]));
      const { exponents, ranks } = keys[v];
      this.levels.push({
        coefficients,
        exponents,
        ends,
        ranks: all.map((term) => ranks[term]),
        powers: exponents.map(() => arithmetic.zero),
        lazyPrime: field.degree === 1 && exponents.length * p * p < 2 ** 53 ? p : undefined,
      });
      terms = ends.map((end) => all[end - 1]);
      coefficients = Array.from(terms, () => arithmetic.zero);
    }
    this.values = coefficients;
    this.present = Array.from(terms, (term) => key(term, n));
    this.coefficients = this.levels[n - kept].coefficients;
    this.slots = Array.from(slotTerms, (term) => ({
      polynomial: key(term, n),
      y: kept === 2 ? key(term, n - 2) : 0,
      x: key(term, n - 1),
    }));
  }

  private substitute(v: number, value: T): void {
    const { arithmetic, levels } = this;
    const { exponents, powers, lazyPrime } = levels[v];
    for (let r = 0, last = arithmetic.one; r < exponents.length; r++) {
      const gap = exponents[r] - (r > 0 ? exponents[r - 1] : 0);
      if (gap > 0) last = arithmetic.mul(last, gap === 1 ? value : power(arithmetic, value, gap));
      powers[r] = last;
    }
    const sums = v + 1 < levels.length ? levels[v + 1].coefficients : this.values;
    if (lazyPrime) sumTermsLazily(levels[v] as Level<number>, lazyPrime, sums as number[]);
    else sumTerms(levels[v], arithmetic, sums);
  }

  /** Puts in `values`, of which those before position `first` are as in the last call. */
  assign(values: readonly T[], first: number): void {
    for (let v = first; v < this.levels.length - this.kept; v++) this.substitute(v, values[v]);
  }

  /** The sum of the weights of those among the first polynomials that vanish at (y, x). On a line, y is ignored. */
  labelAt(weights: readonly number[], y: T, x: T): number {
    const { levels, present, values, arithmetic } = this;
    if (this.kept === 2) this.substitute(levels.length - 2, y);
    this.substitute(levels.length - 1, x);
    let label = 0;
    for (let k = 0, i = 0; k < weights.length; k++) {
      if (present[i] !== k || values[i++] === arithmetic.zero) label += weights[k];
    }
    return label;
  }
}
