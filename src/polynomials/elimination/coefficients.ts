// What elimination needs to know of Z, Q and F_q.
import type Fraction from "fraction.js";
import { ZZ } from "../../rings/integers.js";
import { QQ } from "../../rings/rationals.js";
import { isFiniteField, type Ring } from "../../rings/ring.js";
import { excerpt, InputError } from "../../runtime/errors.js";
import { clearDenominators, divideByScalar } from "../sparse/content.js";
import type { MultiPolynomial } from "../sparse/multivariate.js";
import { firstCoefficient } from "./terms.js";

/** Whether this is Z or F_q, whose values are bigints and have images in workspaces. */
export const hasImages = (ring: Ring<unknown>) => ring.id === ZZ.id || isFiniteField(ring);

export function requireGcdRing(ring: Ring<unknown>): void {
  if (hasImages(ring) || ring.id === QQ.id) return;
  throw new InputError(`A gcd needs coefficients in Z, Q or F_q, but they are in ${excerpt(ring.name)}.`);
}

/** For p over Q, its least multiple over Z and the multiplier. */
export const integral = <T>(p: MultiPolynomial<T>) => clearDenominators(p as unknown as MultiPolynomial<Fraction>);

/** p·numerator/denominator over Q, for p over Z and a type T that is Fraction. */
export function rescaled<T>(p: MultiPolynomial, numerator: bigint, denominator: bigint): MultiPolynomial<T> {
  const factor = QQ.divide(QQ.from(numerator), QQ.from(denominator));
  return p.map(QQ, (c) => QQ.mul(QQ.from(c), factor)) as unknown as MultiPolynomial<T>;
}

/** The unit u for which p/u is normal: its first printed coefficient is 1 over a field, and positive over Z. */
export function unitOf<T>(p: MultiPolynomial<T>): T {
  const { ring } = p;
  if (p.isZero()) return ring.one;
  const first = firstCoefficient(p);
  return ring.id !== ZZ.id ? first : ring.from((first as bigint) < 0n ? -1n : 1n);
}

export function normalized<T>(p: MultiPolynomial<T>): MultiPolynomial<T> {
  const unit = unitOf(p);
  return p.ring.equals(unit, p.ring.one) ? p : divideByScalar(p, unit);
}
