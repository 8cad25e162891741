import type Fraction from "fraction.js";
import type { Forecast } from "../../runtime/limits.js";
import { logSize } from "../integer-price.js";
import { isFiniteField, type Ring } from "../ring.js";
import type { DenseArithmetic } from "./arithmetic.js";
import type { Dense } from "./arrays.js";
import { fieldPolynomials } from "./fields.js";
import { integerPolynomials } from "./integers.js";
import { kroneckerSeconds } from "./kronecker.js";
import { PlainPolynomials } from "./plain.js";
import { cleared, RationalPolynomials } from "./rationals.js";

/** The arithmetic that suits a ring, with the ways between it and arrays of that ring's elements. */
export interface Representation<T, P = unknown> {
  readonly arithmetic: DenseArithmetic<P>;
  write(coefficients: Dense<T>): P;
  read(a: P): Dense<T>;
}

export function representationOver<T>(ring: Ring<T>): Representation<T> {
  if (isFiniteField(ring)) {
    const arithmetic = fieldPolynomials(ring);
    const write = (coefficients: Dense<T>) => arithmetic.from({ coefficients: coefficients as Dense<bigint> });
    return { arithmetic, write, read: (a) => arithmetic.codes(a) as T[] };
  }
  const arithmetic =
    ring.id === "Z" ? integerPolynomials : ring.id === "Q" ? new RationalPolynomials() : new PlainPolynomials(ring);
  return { arithmetic, write: (a) => a, read: (a) => a as Dense<T> };
}

/** The cost of a^n, which is about twice that of the last squaring. Other rings than Z, Q and F_q have no forecast. */
export function powerForecast<T>(ring: Ring<T>, a: Dense<T>, n: number): Forecast {
  const weight = a.filter((c) => !ring.isZero(c)).length;
  const terms = weight < 2 ? 1 : Math.min((a.length - 1) * n + 1, (n + 1) ** (weight - 1));
  if (isFiniteField(ring)) return { seconds: 2 * fieldPolynomials(ring).productSeconds(terms / 2, terms / 2) };
  if (ring.id !== "Z" && ring.id !== "Q") return { seconds: 0 };
  const [numerators, denominator] = ring.id === "Z" ? [a as Dense<bigint>, 1n] : cleared(a as Dense<Fraction>);
  const bits = n * (logSize(numerators.reduce((norm, c) => norm + (c < 0n ? -c : c), 0n)) + logSize(denominator));
  // V8 ends at 2^30 bits, and a product holds several copies.
  const bytes = bits > 2 ** 29 ? Math.max(bits * 8, (terms * bits) / 2) : (terms * bits) / 2;
  return { seconds: 2 * kroneckerSeconds(terms / 2, terms / 2, bits), bytes };
}
