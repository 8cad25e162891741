import Fraction from "fraction.js";
import { BaseRing, divisionByZero } from "./base.js";
import { type IntegerLike, toBigInt } from "./integer.js";
import { bigProductSeconds, logSize, lowestTermsSeconds } from "./integer-price.js";
import type { Field } from "./ring.js";

/** A value of another copy of fraction.js, or a structured clone of one. */
function isFractionLike(a: unknown): a is Record<"s" | "n" | "d", IntegerLike> {
  if (typeof a !== "object" || !a || !("s" in a && "n" in a && "d" in a)) return false;
  return [1n, -1n, 1, -1].includes(a.s as bigint | number);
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
    return a.add(b);
  }

  neg(a: Fraction): Fraction {
    return a.neg();
  }

  mul(a: Fraction, b: Fraction): Fraction {
    return a.mul(b);
  }

  inv(a: Fraction): Fraction {
    if (a.n === 0n) throw divisionByZero(this);
    return a.inverse();
  }

  divide(a: Fraction, b: Fraction): Fraction {
    return a.mul(this.inv(b));
  }

  override equals(a: Fraction, b: Fraction): boolean {
    return a.equals(b);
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
