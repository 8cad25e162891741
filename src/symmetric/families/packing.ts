// Kronecker substitution: at t = 2^bits and q = t^stride a polynomial is one integer, whose digits are its
// coefficients. A recurrence then runs on integers, with exact divisions. Only what is read back must keep the bounds.
import { PolynomialBuilder } from "../../polynomials/sparse/builder.js";
import type { MultiPolynomial, PolynomialRing } from "../../polynomials/sparse/multivariate.js";
import { packDigits, unpackDigits } from "../../rings/dense/kronecker.js";
import { bitLength } from "../../rings/integer.js";
import { logSize } from "../../rings/integer-price.js";
import { spendSteps } from "../partitions/price.js";

/** Coefficients by rows: that of q^a·t^b is at origin + a·qStep + b·tStep. */
export interface Grid {
  readonly digits: readonly bigint[];
  readonly qDegree: number;
  readonly tDegree: number;
  readonly origin: number;
  readonly qStep: number;
  readonly tStep: number;
}

/** t^tDegree·P(q, 1/t). */
export const mirrored = (P: Grid): Grid => ({ ...P, origin: P.origin + P.tDegree * P.tStep, tStep: -P.tStep });

/** P(t, q). */
export const exchanged = (P: Grid): Grid => ({
  ...P,
  qDegree: P.tDegree,
  tDegree: P.qDegree,
  qStep: P.tStep,
  tStep: P.qStep,
});

/** In a ring of two variables, or of one, which stands for t. */
export function polynomialOf(
  ring: PolynomialRing,
  { digits, qDegree, tDegree, origin, qStep, tStep }: Grid,
): MultiPolynomial {
  const builder = new PolynomialBuilder(ring);
  const exponents = [0, 0];
  const offset = 2 - ring.variables.length;
  for (let a = qDegree; a >= 0; a--) {
    for (let b = tDegree; b >= 0; b--) {
      const c = digits[origin + a * qStep + b * tStep];
      if (!c) continue;
      exponents[0] = a;
      exponents[1] = b;
      builder.add(c, exponents, offset);
    }
  }
  return builder.build();
}

/** A point at which polynomials in t, or in q and t, are told apart by their values. */
export class Packing {
  /** The bits of one digit. */
  readonly bits: number;

  /** For coefficients of absolute value at most `bound`, and in two variables for degrees in t below `stride`. */
  constructor(
    private readonly ring: PolynomialRing,
    bound: bigint,
    private readonly stride = 0,
  ) {
    this.bits = bitLength(bound) + 1;
  }

  /** The exponent of 2 in q^a·t^b. */
  shift(a: number, b: number): number {
    return (a * this.stride + b) * this.bits;
  }

  /** t^b. */
  power(b: number): bigint {
    return 1n << BigInt(b * this.bits);
  }

  pack({ digits, qDegree, tDegree, origin, qStep, tStep }: Grid): bigint {
    spendSteps(digits.length);
    const rows = Array.from({ length: qDegree + 1 }, (_, a) => {
      const row: bigint[] = [];
      for (let b = 0; b <= tDegree; b++) row.push(digits[origin + a * qStep + b * tStep] ?? 0n);
      return packDigits(row, this.bits);
    });
    return packDigits(rows, this.shift(1, 0));
  }

  grid(value: bigint): Grid {
    const length = Math.floor((logSize(value) + 2) / this.bits) + 1;
    spendSteps(length * (1 + this.bits / 512));
    const stride = this.stride || length;
    const digits = unpackDigits(value, length, this.bits);
    return {
      digits,
      qDegree: Math.floor((length - 1) / stride),
      tDegree: stride - 1,
      origin: 0,
      qStep: stride,
      tStep: 1,
    };
  }

  unpack(value: bigint): MultiPolynomial {
    return value === 0n ? this.ring.zero : polynomialOf(this.ring, this.grid(value));
  }
}
