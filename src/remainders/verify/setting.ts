import { Polynomial } from "../../polynomials/dense/univariate.js";
import { determinant, type Matrix } from "../../polynomials/determinant.js";
import { type MultiPolynomial, PolynomialRing } from "../../polynomials/sparse/multivariate.js";
import type { Ring } from "../../rings/ring.js";
import { type Problem, variableNames } from "../problem.js";

/** Where an identity is computed: the coefficients of g and f, and T, as variables or as elements of a field. */
export interface Setting<U> {
  readonly ring: Ring<U>;
  readonly a: readonly U[];
  readonly s: readonly U[];
  readonly T: U;
  determinant(matrix: Matrix<U>): U;
}

/** T^n + c_1·T^(n−1) + … + c_n. */
export function monicWith<U>(ring: Ring<U>, coefficients: readonly U[]): Polynomial<U> {
  return new Polynomial(ring, [...coefficients.toReversed(), ring.one]);
}

/** a_1, …, a_e. */
export function lowerCoefficients<U>(g: Polynomial<U>): U[] {
  return g.coefficients.slice(0, -1).reverse();
}

/** The ring of R_k. */
export function ringOf(problem: Problem<bigint>): PolynomialRing {
  return new PolynomialRing(problem.ring, [...variableNames(problem).flat(), "T"]);
}

export function symbolicSetting(problem: Problem<bigint>): Setting<MultiPolynomial> {
  const ring = ringOf(problem);
  const [a, s] = variableNames(problem).map((names) => names.map((name) => ring.variable(name)));
  return {
    ring,
    a: problem.g ? lowerCoefficients(problem.g).map((c) => ring.constant(c)) : a,
    s,
    T: ring.variable("T"),
    determinant: (matrix) => determinant<MultiPolynomial>(ring, matrix),
  };
}
