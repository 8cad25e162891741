import { Polynomial } from "../polynomials/dense/univariate.js";
import type { AnyPolynomial } from "../polynomials/elimination/operands.js";
import { MultiPolynomial, PolynomialRing } from "../polynomials/sparse/multivariate.js";
import { excerpt, InputError } from "../runtime/errors.js";

/** A polynomial under a name such as G_1. */
export type Named<T> = readonly [name: string, polynomial: AnyPolynomial<T>];

export function asMultiPolynomial<T>(polynomial: AnyPolynomial<T>): MultiPolynomial<T> {
  if (polynomial instanceof MultiPolynomial) return polynomial;
  if (!(polynomial instanceof Polynomial)) {
    throw new InputError(`Expected a Polynomial or a MultiPolynomial, but got "${excerpt(String(polynomial))}".`);
  }
  return new PolynomialRing(polynomial.ring, ["T"]).fromTerms(polynomial.support().map(([i, c]) => [c, [i]]));
}
