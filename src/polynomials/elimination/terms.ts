// Sparse polynomials from sorted terms, and as dense polynomials in one of their variables.
import { requireAtMost } from "../../runtime/limits.js";
import { MAX_DEGREE, Polynomial } from "../dense/univariate.js";
import { MultiPolynomial, type PolynomialRing } from "../sparse/multivariate.js";
import { joinBy, splitBy } from "../sparse/operations.js";
import { TermWriter } from "../sparse/packed/writer.js";

/** The polynomial with the terms that `fill` adds: at most `count`, in descending order, of at most that degree in each variable. */
export function writeTerms<T>(
  ring: PolynomialRing<T>,
  count: number,
  degree: number,
  fill: (add: (c: T | number, exponents: readonly number[]) => void) => void,
): MultiPolynomial<T> {
  const out = new TermWriter(ring.scalars, ring.packing.holding(degree), count);
  fill((c, exponents) => {
    out.packing.pack(exponents, 0, out.keys, out.count);
    out.push(out.keys, out.count, typeof c === "number" && ring.scalars.coded ? c : out.encode(c as T));
  });
  return new MultiPolynomial(ring, out.finish(degree));
}

/** The image under a map of the exponents of each variable v, which must be increasing. */
export function mapExponents<T>(p: MultiPolynomial<T>, image: (e: number, v: number) => number): MultiPolynomial<T> {
  const degree = Math.max(0, ...p.degrees().map(image));
  return writeTerms(p.parent, p.termCount, degree, (add) => {
    for (let i = 0; i < p.termCount; i++) add(p.coefficient(i), p.packed.row(i).map(image));
  });
}

export function requireDense<T>(p: MultiPolynomial<T>, v: number): void {
  requireAtMost(
    "The degree in the main variable",
    p.degrees()[v],
    MAX_DEGREE,
    "Lower it, or eliminate another `variable`.",
  );
}

/** A list for the coefficients of p in variable v. */
function denseList<T, E>(p: MultiPolynomial<T>, v: number, zero: E): E[] {
  requireDense(p, v);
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
  const list = denseList(p, v, p.ring.zero);
  for (let i = 0; i < p.termCount; i++) list[p.exponent(i, v)] = p.coefficient(i);
  return new Polynomial(p.ring, list);
}

/** The polynomial in variable v with these coefficients, from the constant term up. */
export function fromDense<T>(ring: PolynomialRing<T>, v: number, list: readonly T[]): MultiPolynomial<T> {
  const row = ring.variables.map(() => 0);
  return writeTerms(ring, list.length, list.length, (add) => {
    for (row[v] = list.length - 1; row[v] >= 0; row[v]--) add(list[row[v]], row);
  });
}

/** The coefficient that is printed first, which leads in the degree reverse lexicographic order. */
export function firstCoefficient<T>(p: MultiPolynomial<T>): T {
  const width = p.variables.length;
  let [first, top] = [0, -1];
  for (let i = 0; i < p.termCount; i++) {
    let degree = 0;
    for (let v = 0; v < width; v++) degree += p.exponent(i, v);
    let lead = degree - top;
    for (let v = width - 1; lead === 0 && v > 0; v--) lead = p.exponent(first, v) - p.exponent(i, v);
    if (lead > 0) [first, top] = [i, degree];
  }
  return p.coefficient(first);
}
