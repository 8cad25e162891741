// How large the difference of the two sides of a false claim can be. That bounds the chance that a point misses it.
import type Fraction from "fraction.js";
import type { MultiPolynomial } from "../../polynomials/sparse/multivariate.js";
import { logSize } from "../../rings/integer-price.js";
import type { Problem } from "../problem.js";

export interface Sizes {
  /** The total degree in all letters. */
  readonly degree: number;
  /** Over Z and Q: the bits of a number that is not 0, and that each prime divides which cannot show the difference. */
  readonly bits: number;
  /** Over Q: those of every number that must have an image. */
  readonly denominators: ReadonlySet<bigint>;
}

/** The numbers in g. */
const numbersOf = <T>({ g, family }: Problem<T>) => g?.coefficients ?? family?.coefficients.flatMap(numbersIn) ?? [];

const numbersIn = <T>(polynomial: MultiPolynomial<T>) =>
  Array.from({ length: polynomial.termCount }, (_, i) => polynomial.coefficient(i));

/** The bits of the largest numerator, and those of the product of the distinct denominators, which it collects. */
function bitsOf(numbers: readonly unknown[], denominators: Set<bigint>): number {
  let [numerator, product] = [0, 0];
  for (const c of numbers as readonly (bigint | Fraction)[]) {
    numerator = Math.max(numerator, logSize(typeof c === "bigint" ? c : c.n));
    if (typeof c === "bigint" || denominators.has(c.d)) continue;
    denominators.add(c.d);
    product += logSize(c.d);
  }
  return numerator + product + 1;
}

/** Over Z and Q, a bound on the bits of the numbers in g once they have a common denominator. */
export function bitsOfG<T>(problem: Problem<T>): number {
  return problem.ring.characteristic > 0n ? 0 : bitsOf(numbersOf(problem), new Set());
}

/**
 * With a_i and s_i of weight i, each side is a determinant of at most e + d rows and of weight at most d·(e + 1) + e.
 * In it, a function S^i has coefficients whose sizes add up to at most (‖a‖ + d + 3)^i. The polynomials under test are
 * measured, since they may be wrong in any way.
 */
export function sizesOf<T>(problem: Problem<T>, tested: readonly MultiPolynomial<T>[]): Sizes {
  const { e, d, family, ring } = problem;
  const weight = d * (e + 1) + e;
  const inParameters = family?.coefficients.reduce((most, c) => Math.max(most, c.totalDegree()), 1) ?? 1;
  const degree = tested.reduce((most, P) => Math.max(most, P.totalDegree()), weight * inParameters);
  const denominators = new Set<bigint>();
  if (ring.characteristic > 0n) return { degree, bits: 0, denominators };
  const numbers = numbersOf(problem);
  const entry = bitsOf(numbers, denominators) + Math.log2(numbers.length + e + d + 3);
  const measured = tested.reduce((sum, P) => sum + bitsOf(numbersIn(P), denominators), 0);
  return { degree, bits: 2 * (weight * entry + (e + d) * Math.log2(e + d) + measured), denominators };
}
