// Work over Q is done over Z, where no sum needs a gcd.
import type Fraction from "fraction.js";
import { bitLength } from "../../../rings/integer.js";
import { gcd } from "../../../rings/integer-gcd.js";
import { ZZ } from "../../../rings/integers.js";
import { fraction, QQ } from "../../../rings/rationals.js";
import { mapCoefficients } from "../packed/maps.js";
import { BOXED, scalarsOf } from "../packed/scalars.js";
import type { Terms } from "../packed/terms.js";

/** The least common denominator, or undefined once it is far longer than any single one. */
export function commonDenominator(a: Terms<Fraction>, patient: true): bigint;
export function commonDenominator(a: Terms<Fraction>): bigint | undefined;
export function commonDenominator(a: Terms<Fraction>, patient = false): bigint | undefined {
  let common = 1n;
  let longest = 0;
  for (let i = 0; i < a.count; i++) {
    const { d } = a.coefficient(i);
    if (common % d === 0n) continue;
    common *= d / gcd(common, d);
    longest = Math.max(longest, bitLength(d));
    if (!patient && bitLength(common) > 2048 + 16 * longest) return undefined;
  }
  return common;
}

/** a times a common denominator. */
export function numerators(a: Terms<Fraction>, denominator: bigint): Terms<bigint> {
  return mapCoefficients(a, scalarsOf(ZZ), ({ s, n, d }) => s * n * (denominator / d));
}

/** a times numerator/denominator. */
export function overRationals(a: Terms<bigint>, numerator: bigint, denominator: bigint): Terms<Fraction> {
  return mapCoefficients(a, scalarsOf(QQ), (c) => fraction(c * numerator, denominator));
}

/** The gcd of the coefficients, which is 0 for zero. */
export function contentOf(a: Terms<bigint>): bigint {
  let word = 0;
  for (let i = 0; i < a.count && word !== 1; i++) {
    for (let rest = a.values[i] < BOXED ? Math.abs(a.values[i]) : 0; rest > 0; ) {
      const remainder = word % rest;
      word = rest;
      rest = remainder;
    }
  }
  let content = BigInt(word);
  for (let i = 0; i < a.count && content !== 1n; i++)
    if (a.values[i] >= BOXED) content = gcd(content, a.coefficient(i));
  return content;
}
