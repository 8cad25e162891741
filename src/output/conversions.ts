import Fraction from "fraction.js";
import JSBI from "jsbi";
import { type IntegerLike, toBigInt } from "../rings/integer.js";
import { QQ } from "../rings/rationals.js";
import { excerpt, InputError } from "../runtime/errors.js";

/** Under Node's resolution, jsbi's declarations put its class one `default` deeper than under a bundler's. */
type Unwrapped<Module> = Module extends { default: infer Class } ? Class : Module;
type Jsbi = ReturnType<Unwrapped<typeof JSBI>["BigInt"]>;

/**
 * An integer as a JSBI value. The way back is {@link toBigInt}.
 * @example
 * toBigInt(toJSBI(2n ** 64n)); // 18446744073709551616n
 */
export function toJSBI(n: IntegerLike): Jsbi {
  const value = toBigInt(n);
  // JSBI reads hexadecimal in linear time, and only without a sign.
  const magnitude = JSBI.BigInt(`0x${(value < 0n ? -value : value).toString(16)}`);
  return value < 0n ? JSBI.unaryMinus(magnitude) : magnitude;
}

/**
 * The exact value of an integer, of text such as the "3/67" in JSON, or of a Fraction from any copy of fraction.js
 * or mathjs. A `number` that is no integer is refused, since it may be rounded already.
 * @example
 * toFraction("6/134").toFraction(); // "3/67"
 * toFraction(10n ** 20n, 3).n; // 100000000000000000000n
 */
export function toFraction(value: IntegerLike | Fraction, denominator: IntegerLike = 1n): Fraction {
  return QQ.divide(exactValue(value), QQ.from(denominator));
}

function exactValue(value: IntegerLike | Fraction): Fraction {
  if (typeof value === "object" && value !== null && "n" in value) {
    return new Fraction(toBigInt(value.s) * toBigInt(value.n), toBigInt(value.d));
  }
  if (typeof value !== "string") return QQ.from(value);
  const [, top, bottom = "1"] = /^([+-]?\d+)(?: *\/ *(\d+))?$/.exec(value.trim()) ?? [];
  if (!top) throw new InputError(`Expected an integer or a fraction such as 3/67, but got "${excerpt(value)}".`);
  return QQ.divide(QQ.from(top), QQ.from(bottom));
}
