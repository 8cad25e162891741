import type Fraction from "fraction.js";
import { gcd } from "../integer-gcd.js";
import { logSize } from "../integer-price.js";
import { fraction, QQ } from "../rationals.js";
import type { Dense } from "./arrays.js";
import { integerPolynomials } from "./integers.js";
import { PlainPolynomials } from "./plain.js";

/** a as a polynomial over Z and its least denominator. */
export function cleared(a: Dense<Fraction>): [numerator: Dense<bigint>, denominator: bigint] {
  const common = a.reduce(
    (multiple, { d }) => (multiple % d === 0n ? multiple : multiple * (d / gcd(multiple, d))),
    1n,
  );
  return [a.map(({ s, n, d }) => s * n * (common / d)), common];
}

/** Q[T], by way of Z[T]. */
export class RationalPolynomials extends PlainPolynomials<Fraction> {
  constructor() {
    super(QQ);
  }

  /** Nearly all of it goes into the lowest terms of the result, whose denominators hold all those of a and b. */
  protected override fastSeconds(a: Dense<Fraction>, b: Dense<Fraction>): number {
    const denominators = [...new Set([...a, ...b].map(({ d }) => d))];
    const growth = 1 + denominators.reduce((bits, d) => bits + logSize(d), 0) / 4096;
    return (a.length + b.length) * 3 * growth * this.stepSeconds(a, b);
  }

  override fastProduct(a: Dense<Fraction>, b: Dense<Fraction>): Dense<Fraction> {
    const [[x, m], [y, n]] = [cleared(a), cleared(b)];
    return integerPolynomials.mul(x, y).map((c) => fraction(c, m * n));
  }

  override gcd(a: Dense<Fraction>, b: Dense<Fraction>): Dense<Fraction> {
    const common = integerPolynomials.gcd(cleared(a)[0], cleared(b)[0]);
    return common.map((c) => fraction(c, common[common.length - 1]));
  }
}
