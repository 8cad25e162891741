import { metered } from "../../../runtime/meter.js";
import { Polynomial } from "../../dense/univariate.js";
import type { MultiPolynomial } from "../../sparse/multivariate.js";
import { normalized, requireGcdRing } from "../coefficients.js";
import { type AnyPolynomial, operandsOf } from "../operands.js";
import { toDense } from "../terms.js";
import { gcdOf } from "./cofactors.js";

const WORK = { name: "This gcd", remedy: "Lower the degrees, or put in values for some variables." };

/** The normal gcd of polynomials of one ring. The short ones go first, since the gcd only shrinks. */
export function gcdOfAll<T>(polynomials: readonly MultiPolynomial<T>[], force?: boolean): MultiPolynomial<T> {
  const ring = polynomials[0].parent;
  requireGcdRing(ring.base);
  const [first = ring.zero, ...rest] = polynomials.filter((p) => !p.isZero()).sort((a, b) => a.termCount - b.termCount);
  return metered({ ...WORK, force }, () => normalized(rest.reduce((g, p) => gcdOf(g, p), first)));
}

/**
 * The greatest common divisor of polynomials in any number of variables over Z, Q or F_q. Its first printed
 * coefficient is 1 over a field. Over Z that is positive, and the gcd of the contents is a factor. gcd(0, 0) is 0.
 * @example
 * const [x, y] = new PolynomialRing(ZZ, ["x", "y"]).generators();
 * gcd(x.pow(2).sub(y.pow(2)).scale(6), x.add(y).pow(2).scale(4)).toString(); // "2*x + 2*y"
 */
export function gcd<T>(a: MultiPolynomial<T>, ...others: MultiPolynomial<T>[]): MultiPolynomial<T>;
export function gcd<T>(a: Polynomial<T>, ...others: Polynomial<T>[]): Polynomial<T>;
export function gcd<T>(a: AnyPolynomial<T>, ...others: AnyPolynomial<T>[]): AnyPolynomial<T> {
  const g = gcdOfAll(operandsOf([a, ...others]));
  return a instanceof Polynomial ? toDense(g) : g;
}
