import Fraction from "fraction.js";
import { BaseRing, divisionByZero } from "./base.js";
import { type IntegerLike, toBigInt } from "./integer.js";
import { gcd } from "./integer-gcd.js";
import { bigProductSeconds, logSize, lowestTermsSeconds } from "./integer-price.js";
import type { Field } from "./ring.js";

/** A value of another copy of fraction.js, or a structured clone of one. */
function isFractionLike(a: unknown): a is Record<"s" | "n" | "d", IntegerLike> {
  if (typeof a !== "object" || !a || !("s" in a && "n" in a && "d" in a)) return false;
  return [1n, -1n, 1, -1].includes(a.s as bigint | number);
}

/** n/d for d > 0. The gcd of fraction.js takes ten times as long on long numbers, so this fills in its fields. */
export function fraction(n: bigint, d: bigint): Fraction {
  const common = d === 1n ? d : gcd(n, d);
  const result: Fraction = Object.create(Fraction.prototype);
  result.s = n < 0n ? -1n : 1n;
  result.n = (n < 0n ? -n : n) / common;
  result.d = d / common;
  return result;
}

class Rationals extends BaseRing<Fraction> implements Field<Fraction> {
  readonly name = "Q";
  readonly id = "Q";
  readonly characteristic = 0n;
  readonly zero = new Fraction(0n);
  readonly one = new Fraction(1n);

  from(n: IntegerLike): Fraction {
    return new Fraction(toBigInt(n));
  }

  element(a: Fraction | IntegerLike): Fraction {
    if (a instanceof Fraction) return a;
    if (!isFractionLike(a)) return this.from(a);
    return this.divide(this.from(toBigInt(a.s) * toBigInt(a.n)), this.from(a.d));
  }

  add(a: Fraction, b: Fraction): Fraction {
    return a.d === b.d ? fraction(a.s * a.n + b.s * b.n, a.d) : fraction(a.s * a.n * b.d + b.s * b.n * a.d, a.d * b.d);
  }

  neg(a: Fraction): Fraction {
    return fraction(-a.s * a.n, a.d);
  }

  mul(a: Fraction, b: Fraction): Fraction {
    return fraction(a.s * b.s * a.n * b.n, a.d * b.d);
  }

  inv(a: Fraction): Fraction {
    if (a.n === 0n) throw divisionByZero(this);
    return fraction(a.s * a.d, a.n);
  }

  divide(a: Fraction, b: Fraction): Fraction {
    if (b.n === 0n) throw divisionByZero(this);
    return fraction(a.s * b.s * a.n * b.d, a.d * b.n);
  }

  override equals(a: Fraction, b: Fraction): boolean {
    return a.equals(b);
  }

  override isZero(a: Fraction): boolean {
    return a.n === 0n;
  }

  override format(a: Fraction): string {
    return a.toFraction();
  }

  /** The product and the sum are each put in lowest terms, which is quick only for integers. */
  productSeconds(a = this.one, b = a): number {
    const [m, n] = [a, b].map((c) => logSize(c.n) + logSize(c.d));
    return 2e-7 + 3 * bigProductSeconds(m, n) + (a.d === 1n && b.d === 1n ? 0 : 2 * lowestTermsSeconds(m + n));
  }
}

/**
 * The rationals, as fraction.js values.
 * @example
 * QQ.format(QQ.divide(QQ.from(6), QQ.from(4))); // "3/2"
 */
export const QQ: Field<Fraction> = new Rationals();
