// Views of a sparse polynomial: as flat arrays, and as a dense polynomial in one of its variables.
import { requireAtMost } from "../../runtime/limits.js";
import { MAX_DEGREE, Polynomial } from "../dense/univariate.js";
import { allocateExponents, greatestOf } from "../sparse/monomials.js";
import { MultiPolynomial, type PolynomialRing } from "../sparse/multivariate.js";
import { joinBy, splitBy } from "../sparse/operations.js";

/** Non-zero coefficients, and a row of exponents for each, in descending lexicographic order. */
export interface FlatTerms<T> {
  readonly coefficients: readonly T[];
  readonly exponents: ArrayLike<number>;
}

export function flatTerms<T>(p: MultiPolynomial<T>): FlatTerms<T> {
  return p;
}

export function fromFlatTerms<T>(ring: PolynomialRing<T>, terms: FlatTerms<T>): MultiPolynomial<T> {
  const exponents = allocateExponents(terms.exponents.length, greatestOf(terms.exponents));
  exponents.set(terms.exponents);
  return new MultiPolynomial(ring, { coefficients: terms.coefficients, exponents });
}

/** The image under a map of the exponents of each variable v, which must be increasing. */
export function mapExponents<T>(p: MultiPolynomial<T>, image: (e: number, v: number) => number): MultiPolynomial<T> {
  const { coefficients, exponents } = flatTerms(p);
  const width = p.variables.length;
  const images = new Array<number>(exponents.length);
  for (let at = 0; at < images.length; at += width) {
    for (let v = 0; v < width; v++) images[at + v] = image(exponents[at + v], v);
  }
  return fromFlatTerms(p.parent, { coefficients, exponents: images });
}

/** A list for the coefficients of p in variable v. */
function denseList<T, E>(p: MultiPolynomial<T>, v: number, zero: E): E[] {
  requireAtMost("The degree in the main variable", p.degrees()[v], MAX_DEGREE);
  return new Array<E>(p.isZero() ? 0 : p.degrees()[v] + 1).fill(zero);
}

/** The coefficients of all powers of variable v, from the constant term up, in the same ring. */
export function coefficientsIn<T>(p: MultiPolynomial<T>, v: number): MultiPolynomial<T>[] {
  const list = denseList(p, v, p.parent.zero);
  for (const [power, c] of splitBy(p, v)) list[power] = c;
  return list;
}

export function fromCoefficientsIn<T>(
  ring: PolynomialRing<T>,
  v: number,
  coefficients: readonly MultiPolynomial<T>[],
): MultiPolynomial<T> {
  return joinBy(ring, v, [...coefficients.entries()].filter(([, c]) => !c.isZero()).reverse());
}

export const leadingIn = <T>(p: MultiPolynomial<T>, v: number) => p.coefficientIn(p.variables[v], p.degrees()[v]);

/** The dense form of a polynomial in which only variable v occurs. */
export function toDense<T>(p: MultiPolynomial<T>, v = 0): Polynomial<T> {
  const { coefficients, exponents } = flatTerms(p);
  const list = denseList(p, v, p.ring.zero);
  for (let i = 0; i < coefficients.length; i++) list[exponents[i * p.variables.length + v]] = coefficients[i];
  return new Polynomial(p.ring, list);
}

/** The polynomial in variable v with these coefficients, from the constant term up. */
export function fromDense<T>(ring: PolynomialRing<T>, v: number, list: readonly T[]): MultiPolynomial<T> {
  const terms = { coefficients: [] as T[], exponents: [] as number[] };
  for (let power = list.length - 1; power >= 0; power--) {
    if (ring.base.isZero(list[power])) continue;
    terms.coefficients.push(list[power]);
    for (let u = 0; u < ring.variables.length; u++) terms.exponents.push(u === v ? power : 0);
  }
  return fromFlatTerms(ring, terms);
}

/** The coefficient that is printed first, which leads in the degree reverse lexicographic order. */
export function firstCoefficient<T>(p: MultiPolynomial<T>): T {
  const { exponents } = flatTerms(p);
  const width = p.variables.length;
  let [first, top] = [0, -1];
  for (let i = 0; i < p.termCount; i++) {
    let degree = 0;
    for (let v = 0; v < width; v++) degree += exponents[i * width + v];
    let lead = degree - top;
    for (let v = width - 1; lead === 0 && v > 0; v--) lead = exponents[first * width + v] - exponents[i * width + v];
    if (lead > 0) [first, top] = [i, degree];
  }
  return p.coefficient(first);
}
