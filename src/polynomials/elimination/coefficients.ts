// What elimination needs to know of Z, Q and F_q.
import type Fraction from "fraction.js";
import { gcd as gcdOfIntegers } from "../../rings/integer-gcd.js";
import { ZZ } from "../../rings/integers.js";
import { QQ } from "../../rings/rationals.js";
import { isFiniteField, type Ring } from "../../rings/ring.js";
import { excerpt, InputError } from "../../runtime/errors.js";
import type { MultiPolynomial } from "../sparse/multivariate.js";
import { firstCoefficient, flatTerms } from "./terms.js";

export const isOverIntegers = (p: { ring: { id: string } }): p is MultiPolynomial => p.ring.id === ZZ.id;
export const isOverRationals = (p: { ring: { id: string } }): p is MultiPolynomial<Fraction> => p.ring.id === QQ.id;

export function requireGcdRing(ring: Ring<unknown>): void {
  if (ring.id === ZZ.id || ring.id === QQ.id || isFiniteField(ring)) return;
  throw new InputError(`A gcd needs coefficients in Z, Q or F_q, but they are in ${excerpt(ring.name)}.`);
}

/** The least multiple of p over Z, and the multiplier. */
export function clearDenominators(p: MultiPolynomial<Fraction>): [MultiPolynomial, bigint] {
  const multiplier = flatTerms(p).coefficients.reduce((lcm, { d }) => (lcm / gcdOfIntegers(lcm, d)) * d, 1n);
  return [p.map(ZZ, ({ s, n, d }) => s * n * (multiplier / d)), multiplier];
}

/** The unit u for which p/u is normal: its first printed coefficient is 1 over a field, and positive over Z. */
export function unitOf<T>(p: MultiPolynomial<T>): T {
  const { ring } = p;
  if (p.isZero()) return ring.one;
  const first = firstCoefficient(p);
  return ring.id !== ZZ.id ? first : ring.from((first as bigint) < 0n ? -1 : 1);
}

/** The quotient by a coefficient that divides p. */
export function divideByScalar<T>(p: MultiPolynomial<T>, c: T): MultiPolynomial<T> {
  return p.ring.equals(c, p.ring.one) ? p : p.divide(p.parent.constant(c));
}

export const normalized = <T>(p: MultiPolynomial<T>) => divideByScalar(p, unitOf(p));
