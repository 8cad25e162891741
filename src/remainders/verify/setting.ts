import { Polynomial } from "../../polynomials/dense/univariate.js";
import { determinant, type Matrix } from "../../polynomials/determinant.js";
import { type MultiPolynomial, PolynomialRing } from "../../polynomials/sparse/multivariate.js";
import type { Ring } from "../../rings/ring.js";
import { type Problem, variableNames } from "../problem.js";

/** The values of the letters, and what follows from them. */
interface Values<U> {
  /** Of the letters in g: its a_i if it is generic, and else its parameters. */
  readonly letters: readonly U[];
  readonly a: readonly U[];
  readonly s: readonly U[];
  readonly T: U;
}

/** Where an identity is computed: the coefficients of g and f, and T, as variables or as elements of a field. */
export interface Setting<U> extends Values<U> {
  readonly ring: Ring<U>;
  determinant(matrix: Matrix<U>): U;
  /** A value that several checks use. */
  once<V>(key: string, compute: () => V): V;
}

export function settingOf<U>({ ring, determinant, letters, a, s, T }: Omit<Setting<U>, "once">): Setting<U> {
  const known = new Map<string, unknown>();
  const once = <V>(key: string, compute: () => V) => {
    if (!known.has(key)) known.set(key, compute());
    return known.get(key) as V;
  };
  return { ring, determinant, letters, a, s, T, once };
}

/** The coefficients of T^n + c_1·T^(n−1) + … + c_n, from the constant term up. */
export const ascending = <U>(ring: Ring<U>, lower: readonly U[]) => [...lower.toReversed(), ring.one];

export const monicWith = <U>(ring: Ring<U>, lower: readonly U[]) => new Polynomial(ring, ascending(ring, lower));

/** a_1, …, a_e in a ring, given the values of the letters in g and the image of a number. */
export function coefficientsIn<T, U>(
  { g, family }: Problem<T>,
  ring: Ring<U>,
  letters: readonly U[],
  image: (c: T) => U,
): readonly U[] {
  const all = g?.coefficients.map(image) ?? family?.coefficients.map((c) => c.evaluateIn(ring, letters, image));
  return all?.slice(0, -1).reverse() ?? letters;
}

/** The ring of R_k. */
export function ringOf<T>(problem: Problem<T>): PolynomialRing<T> {
  return new PolynomialRing(problem.ring, [...variableNames(problem).flat(), "T"]);
}

export function symbolicSetting<T>(problem: Problem<T>): Setting<MultiPolynomial<T>> {
  const ring = ringOf(problem);
  const [letters, s] = variableNames(problem).map((names) => names.map((name) => ring.variable(name)));
  return settingOf<MultiPolynomial<T>>({
    ring,
    letters,
    a: coefficientsIn<T, MultiPolynomial<T>>(problem, ring, letters, (c) => ring.constant(c)),
    s,
    T: ring.variable("T"),
    determinant: (matrix) => determinant<MultiPolynomial<T>>(ring, matrix),
  });
}
