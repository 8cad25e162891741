// The sizes and common factors of coefficients over Z and Q.
import type Fraction from "fraction.js";
import { ZZ } from "../../rings/integers.js";
import { commonDenominator, contentOf, numerators } from "./methods/rationals.js";
import { MultiPolynomial } from "./multivariate.js";
import { residuesModulo } from "./packed/maps.js";

/** The gcd of the coefficients, which is 0 for zero. */
export function integerContent(a: MultiPolynomial): bigint {
  return contentOf(a.packed);
}

/** The exact quotient by a coefficient. */
export function divideByScalar<T>(a: MultiPolynomial<T>, c: T): MultiPolynomial<T> {
  return a.ring.equals(c, a.ring.one) ? a : a.divide(a.parent.constant(c));
}

/** A b with every coefficient below 2^b in size, at most 1 above the least. */
export function heightBits(a: MultiPolynomial): number {
  return a.packed.height();
}

/** Each coefficient modulo p ≤ 2^32, from 0 to p − 1. */
export function residuesOf(a: MultiPolynomial, p: number): Float64Array {
  return residuesModulo(a.packed, p);
}

/** a as a polynomial over Z and its least denominator. */
export function clearDenominators(a: MultiPolynomial<Fraction>): [numerator: MultiPolynomial, denominator: bigint] {
  const denominator = commonDenominator(a.packed, true);
  return [new MultiPolynomial(a.parent.over(ZZ), numerators(a.packed, denominator)), denominator];
}
