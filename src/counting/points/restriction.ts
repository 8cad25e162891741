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
    sums[t] = reduce(sum, p);
  }
}

/** A term that is left: its polynomial and its exponents in the last two variables, y and x. */
export interface Slot {
  readonly polynomial: number;
  readonly y: number;
  readonly x: number;
}

/**
 * Polynomials with values put in for all but their last one or two variables. Each stage is kept, so a change of one
 * value redoes only the stages from that variable on.
 */
export class Restriction<T> {
  /** Sorted by polynomial, then x, then y. They do not depend on the values. */
  readonly slots: readonly Slot[];
  readonly coefficients: T[];
  private readonly levels: Level<T>[] = [];

  constructor(
    private readonly arithmetic: Arithmetic<T>,
    lift: (code: bigint) => T,
    polynomials: readonly MultiPolynomial[],
    kept: 1 | 2,
  ) {
    const n = polynomials[0].variables.length;
    const field = polynomials[0].ring as FiniteField;
    const p = Number(field.characteristic);
    const exponent = ([k, i]: readonly number[], v: number) => polynomials[k].exponents[i * n + v];
    const compare = (a: readonly number[], b: readonly number[], first: number) => {
      let order = a[0] - b[0];
      for (let v = n - 1; order === 0 && v >= first; v--) order = exponent(a, v) - exponent(b, v);
      return order;
    };
    let terms = polynomials.flatMap((P, k) => P.coefficients.map((_, i) => [k, i])).sort((a, b) => compare(a, b, 0));
    let coefficients = terms.map(([k, i]) => lift(polynomials[k].coefficients[i]));
    for (let v = 0; v < n - kept; v++) {
      const all = terms;
      const exponents = [...new Set(all.map((term) => exponent(term, v)))].sort((a, b) => a - b);
      const rankOf = new Map(exponents.map((j, rank) => [j, rank]));
      const lasts = [...all.keys()].filter((i) => i + 1 === all.length || compare(all[i], all[i + 1], v + 1) !== 0);
      this.levels.push({
        coefficients,
        exponents,
        ends: Uint32Array.from(lasts, (i) => i + 1),
        ranks: Uint32Array.from(all, (term) => rankOf.get(exponent(term, v)) as number),
        powers: exponents.map(() => arithmetic.zero),
        lazyPrime: field.degree === 1 && exponents.length * p * p < 2 ** 53 ? p : undefined,
      });
      terms = lasts.map((i) => all[i]);
      coefficients = terms.map(() => arithmetic.zero);
    }
    this.coefficients = coefficients;
    this.slots = terms.map((term) => ({
      polynomial: term[0],
      y: kept === 2 ? exponent(term, n - 2) : 0,
      x: exponent(term, n - 1),
    }));
  }

  /** Puts in `values`, of which those before position `first` are as in the last call. */
  assign(values: readonly T[], first: number): void {
    const { arithmetic, levels } = this;
    for (let v = first; v < levels.length; v++) {
      const { exponents, powers, lazyPrime } = levels[v];
      for (let r = 0, last = arithmetic.one; r < exponents.length; r++) {
        const gap = exponents[r] - (r > 0 ? exponents[r - 1] : 0);
        if (gap > 0) last = arithmetic.mul(last, gap === 1 ? values[v] : power(arithmetic, values[v], gap));
        powers[r] = last;
      }
      const sums = v + 1 < levels.length ? levels[v + 1].coefficients : this.coefficients;
      if (lazyPrime) sumTermsLazily(levels[v] as Level<number>, lazyPrime, sums as number[]);
      else sumTerms(levels[v], arithmetic, sums);
    }
  }

  /** The sum of the weights of those among the first polynomials that vanish at (y, x). */
  labelAt(weights: readonly number[], y: T, x: T): number {
    const { arithmetic, slots, coefficients } = this;
    const raise = (a: T, n: number) => (n === 1 ? a : power(arithmetic, a, n));
    let label = 0;
    for (let k = 0, i = 0; k < weights.length; k++) {
      let sum = arithmetic.zero;
      let [xPower, yPower, xDegree, yDegree] = [arithmetic.one, arithmetic.one, 0, 0];
      for (; i < slots.length && slots[i].polynomial === k; i++) {
        const slot = slots[i];
        if (slot.x > xDegree) {
          xPower = arithmetic.mul(xPower, raise(x, slot.x - xDegree));
          yPower = arithmetic.one;
          yDegree = 0;
        }
        if (slot.y > yDegree) yPower = arithmetic.mul(yPower, raise(y, slot.y - yDegree));
        xDegree = slot.x;
        yDegree = slot.y;
        sum = arithmetic.add(sum, arithmetic.mul(coefficients[i], arithmetic.mul(xPower, yPower)));
      }
      if (sum === arithmetic.zero) label += weights[k];
    }
    return label;
  }
}
