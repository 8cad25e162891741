// Kronecker substitution: at t = 2^bits and q = t^stride a polynomial is one integer, whose digits are its
// coefficients. A recurrence then runs on integers, with exact divisions. Only what is read back must keep the bounds.
import { PolynomialBuilder } from "../../polynomials/sparse/builder.js";
import type { MultiPolynomial, PolynomialRing } from "../../polynomials/sparse/multivariate.js";
import { bitLength } from "../../rings/integer.js";
import { WORD_SECONDS } from "../../runtime/limits.js";
import { requireRoom, spend } from "../../runtime/meter.js";

/** Hexadecimal digits that stay below 2^53. */
const NUMBER_DIGITS = 13;

/** The product of two integers of so many bits, by the schoolbook below 32 words and by Karatsuba above. */
export function integerProductSeconds(bits: number, otherBits = bits): number {
  const [short, long] = [Math.min(bits, otherBits) / 64 + 1, Math.max(bits, otherBits) / 64 + 1];
  return WORD_SECONDS * (40 + 0.5 * long * Math.min(short, 32 * (short / 32) ** 0.585));
}

/** A point at which the polynomials of a ring in t, or in q and t, are told apart by their values. */
export class Packing {
  /** The bits of one digit. */
  readonly bits: number;

  /** For coefficients of absolute value at most `bound`, and in two variables for degrees in t below `stride`. */
  constructor(
    readonly ring: PolynomialRing,
    bound: bigint,
    readonly stride = 0,
  ) {
    this.bits = 4 * Math.ceil((bitLength(bound) + 1) / 4);
  }

  /** The exponent of 2 in q^a·t^b. */
  shift(a: number, b: number): number {
    return (a * this.stride + b) * this.bits;
  }

  /** q^a·t^b. */
  monomial(a: number, b: number): bigint {
    requireRoom({ bytes: 64 * this.shift(a, b) });
    return 1n << BigInt(this.shift(a, b));
  }

  /** The value of a polynomial in q and t that keeps the bounds, and has no negative coefficient. */
  pack(P: MultiPolynomial): bigint {
    const width = this.bits / 4;
    let [text, above] = ["0x0", -1];
    for (const [c, [a, b]] of P.terms()) {
      const place = a * this.stride + b;
      text += c.toString(16).padStart(above < 0 ? width : (above - place) * width, "0");
      above = place;
    }
    spend(10 * WORD_SECONDS * text.length);
    return BigInt(text) << BigInt(Math.max(0, above) * this.bits);
  }

  /** The polynomial with this value. With `mirror` = d, each t^b becomes t^(d−b). */
  unpack(value: bigint, mirror?: number): MultiPolynomial {
    const { ring, stride } = this;
    const width = this.bits / 4;
    const count = Math.floor(value.toString(16).length / width) + 1;
    spend(WORD_SECONDS * count * (100 + 5 * width));
    // Half a digit is added to each, which leaves none negative.
    const zero = "8".padEnd(width, "0");
    const text = (value + BigInt(`0x${zero.repeat(count)}`)).toString(16).padStart(count * width, "0");
    const [half, smallHalf] = [1n << BigInt(this.bits - 1), 2 ** (this.bits - 1)];
    const builder = new PolynomialBuilder(ring);
    for (let i = 0; i < count; i++) {
      const digit = text.slice(i * width, (i + 1) * width);
      if (digit === zero) continue;
      const c = width <= NUMBER_DIGITS ? BigInt(Number.parseInt(digit, 16) - smallHalf) : BigInt(`0x${digit}`) - half;
      const place = count - 1 - i;
      const b = stride ? place % stride : place;
      const exponent = mirror === undefined ? b : mirror - b;
      builder.add(c, stride ? [(place - b) / stride, exponent] : [exponent]);
    }
    return builder.build();
  }
}
