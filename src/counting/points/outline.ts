import type { MultiPolynomial } from "../../polynomials/sparse/multivariate.js";
import { gcdOfNumbers } from "../../rings/integer-gcd.js";
import { WORD_SECONDS } from "../../runtime/limits.js";
import { sum } from "../cost.js";

/** What the cost of a polynomial in n ≥ 2 variables depends on. The last two variables are called y and x. */
export interface Outline {
  /** At i, about the number of terms that are left in the last i + 1 variables. So the last is the number of terms. */
  readonly terms: readonly number[];
  /** The degree in x. */
  readonly degree: number;
  /** The gcd of the differences between its exponents of x. */
  readonly stride: number;
  /** The exponents of x and y that occur. */
  exponents(): Iterable<number>;
}

/** A Restriction takes about 100 bytes a term for a while. */
export const MAX_SYSTEM_TERMS = 2 ** 21;

export const termsIn = ({ terms }: Outline, variables: number) => terms[Math.min(variables, terms.length) - 1];

/** The gcd of the differences between some exponents, or for a single one, that one. */
export const strideOf = (exponents: readonly number[]) =>
  exponents.reduce((stride, j) => gcdOfNumbers(stride, Math.abs(j - exponents[0])), 0) || (exponents[0] ?? 1);

export function outlineOf({ exponents, termCount, variables }: MultiPolynomial): Outline {
  const n = variables.length;
  // Terms that agree in the last variables have equal hashes, and few others do.
  const hashes = new Int32Array(termCount);
  const column = (v: number) => new Set(hashes.map((_, i) => exponents[i * n + v]));
  const terms = variables.map((_, kept) => {
    if (kept > 3 || kept === n - 1) return termCount;
    for (let i = 0; i < termCount; i++) hashes[i] = Math.imul(hashes[i], 0x01000193) + exponents[i * n + n - 1 - kept];
    return new Set(hashes).size;
  });
  const [ys, xs] = [column(n - 2), column(n - 1)];
  return {
    terms,
    degree: [...xs].reduce((a, b) => Math.max(a, b), 0),
    stride: strideOf([...xs]),
    exponents: () => [...xs, ...ys],
  };
}

/** The outline of G_k before it is expanded: it has weight k(e − d + k) when s_i weighs i. */
export function leadingOutline(q: number, e: number, d: number, k: number, termCount: number): Outline {
  const weight = k * (e - d + k);
  const degreeIn = (i: number) => Math.min(q - 1, e - d + k, Math.floor(weight / i));
  const terms: number[] = [];
  for (let i = d, box = 1, margin = 0; i > 0; i--) {
    box *= degreeIn(i) + 1;
    margin += i / 2;
    // The points of a simplex number about its volume, once it is widened by half a step each way.
    let simplex = 1;
    for (let j = d; j >= i; j--) simplex *= (weight + margin) / j / (d - j + 1);
    terms.push(i === 1 ? termCount : Math.min(termCount, box, Math.ceil(simplex)));
  }
  return { terms, degree: degreeIn(d), stride: 1, exponents: () => new Array(degreeIn(d - 1) + 1).keys() };
}

/** The steps of a Restriction for each value of all but `kept` variables: an outer stage runs q times less often. */
export function substitutionSteps(q: number, outlines: readonly Outline[], kept: number): number {
  const stages = outlines[0].terms.slice(kept, kept + 20);
  return sum([...stages.keys()], (i) => (20 + sum(outlines, (P) => termsIn(P, kept + 1 + i))) / q ** i);
}

/** The time to set up a Restriction. */
export function sortingSeconds(outlines: readonly Outline[]): number {
  const terms = sum(outlines, (P) => termsIn(P, Infinity));
  return terms > MAX_SYSTEM_TERMS ? Infinity : (terms + 100) * (outlines[0].terms.length + 1) * 80 * WORD_SECONDS;
}
