import { isFiniteField, type Ring } from "../ring.js";
import type { DenseArithmetic } from "./arithmetic.js";
import type { Dense } from "./arrays.js";
import { fieldPolynomials } from "./fields.js";
import { integerPolynomials } from "./integers.js";
import { PlainPolynomials } from "./plain.js";
import { RationalPolynomials } from "./rationals.js";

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
