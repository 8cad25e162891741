import Fraction from "fraction.js";
import { decimal, fractionalDecimal } from "../../output/layout.js";

/** A rational number as plain data. */
export interface Exact {
  readonly text: string;
  readonly decimal: string;
}

export function exactOf(number: Fraction | bigint): Exact {
  const fraction = new Fraction(number);
  return { text: fraction.toFraction(), decimal: fractionalDecimal(fraction) };
}

/** Such as "= 0.64" or "≈ 0.333333". */
export function relation(fraction: Fraction, digits: number): string {
  const text = decimal(fraction, digits);
  const [mantissa, exponent = "0"] = text.split("e");
  const printed = new Fraction(mantissa).mul(new Fraction(10).pow(Number(exponent)));
  return `${printed.equals(fraction) ? "=" : "≈"} ${text}`;
}

/** log10 of a fraction, which a double holds even where the fraction underflows. It is −Infinity at 0. */
export function magnitudeOf(fraction: Fraction): number {
  const [mantissa, exponent = 0] = decimal(fraction).split("e").map(Number);
  return Math.log10(mantissa) + exponent;
}
