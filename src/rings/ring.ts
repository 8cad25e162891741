import type { IntegerLike } from "./integer.js";

/**
 * A commutative ring with one: an immutable object that acts on plain values of type T.
 * @example
 * const square = <T>(ring: Ring<T>, a: T): T => ring.mul(a, a);
 * square(GF(7), 3n); // 2n
 */
export interface Ring<T> {
  /** Such as `Z` or `F_49`. */
  readonly name: string;
  /** Equal exactly when two rings read their values the same way. */
  readonly id: string;
  readonly characteristic: bigint;
  readonly zero: T;
  readonly one: T;
  /** The image of an integer. */
  from(n: IntegerLike): T;
  /** Checks a value from outside, and gives it in canonical form. An integer that is no element stands for its image. */
  element(a: T | IntegerLike): T;
  add(a: T, b: T): T;
  sub(a: T, b: T): T;
  neg(a: T): T;
  mul(a: T, b: T): T;
  /** a^n. A negative n needs a unit. */
  pow(a: T, n: number | bigint): T;
  /** The c with b·c = a. Throws if there is none or b = 0. */
  divide(a: T, b: T): T;
  isZero(a: T): boolean;
  equals(a: T, b: T): boolean;
  format(a: T): string;
  /** About the seconds that a·b and a sum take, for estimates. A ring without it counts as one of small integers. */
  productSeconds?(a?: T, b?: T): number;
}

/**
 * A ring in which every non-zero element has an inverse.
 * @example
 * const field: Field<bigint> = GF(7);
 * field.inv(3n); // 5n
 */
export interface Field<T> extends Ring<T> {
  inv(a: T): T;
}

/**
 * F_q with q = p^n. The element c_0 + c_1·z + … is the bigint c_0 + c_1·p + …, from 0 to q − 1.
 * @example
 * const field: FiniteField = GF(9);
 * field.format(field.mul(field.generator, field.generator)); // "z + 1"
 */
export interface FiniteField extends Field<bigint> {
  /** q. */
  readonly order: bigint;
  /** n. */
  readonly degree: number;
  /** The monic minimal polynomial of z over F_p, constant term first. For n = 1 it is z − 1. */
  readonly modulus: readonly bigint[];
  /** z, which generates the field over F_p; 1 for n = 1. */
  readonly generator: bigint;
}

/** a^n for n ≥ 0, by repeated squaring. */
export function power<T>(monoid: { one: T; mul(a: T, b: T): T }, a: T, n: number | bigint): T {
  const bits = n.toString(2);
  let result = bits === "0" ? monoid.one : a;
  for (let i = 1; i < bits.length; i++) {
    result = monoid.mul(result, result);
    if (bits[i] === "1") result = monoid.mul(result, a);
  }
  return result;
}

export function isFiniteField(ring: object): ring is FiniteField {
  return "order" in ring && "modulus" in ring && "generator" in ring && "inv" in ring;
}
