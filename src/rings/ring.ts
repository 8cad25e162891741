import type { IntegerLike } from "./integer.js";

/**
 * A commutative ring with one: an immutable object that acts on plain values of type T.
 * @example
 * const square = <T>(ring: Ring<T>, a: T): T => ring.mul(a, a);
 * square(GF(7), 3n); // 2n
 */
export interface Ring<T> {
  /**
   * A short name.
   * @example
   * GF(49).name; // "F_49"
   */
  readonly name: string;
  /**
   * Equal exactly when two rings read their values the same way.
   * @example
   * GF(4).id; // "F_4 with modulus z^2 + z + 1"
   */
  readonly id: string;
  /**
   * The least n > 0 whose image is 0, or else 0.
   * @example
   * GF(49).characteristic; // 7n
   */
  readonly characteristic: bigint;
  /**
   * The neutral element of the sum.
   * @example
   * ZZ.zero; // 0n
   */
  readonly zero: T;
  /**
   * The neutral element of the product.
   * @example
   * ZZ.one; // 1n
   */
  readonly one: T;
  /**
   * The image of an integer.
   * @example
   * GF(7).from(-1); // 6n
   */
  from(n: IntegerLike): T;
  /**
   * Checks a value from outside, and gives it in canonical form. An integer that is no element stands for its image.
   * @example
   * GF(7).element("10"); // 3n
   */
  element(a: T | IntegerLike): T;
  /**
   * a + b.
   * @example
   * GF(7).add(5n, 4n); // 2n
   */
  add(a: T, b: T): T;
  /**
   * a − b.
   * @example
   * GF(7).sub(4n, 5n); // 6n
   */
  sub(a: T, b: T): T;
  /**
   * −a.
   * @example
   * GF(7).neg(2n); // 5n
   */
  neg(a: T): T;
  /**
   * a·b.
   * @example
   * GF(7).mul(5n, 4n); // 6n
   */
  mul(a: T, b: T): T;
  /**
   * a^n. A negative n needs a unit.
   * @example
   * GF(7).pow(3n, -2); // 4n
   */
  pow(a: T, n: number | bigint): T;
  /**
   * The c with b·c = a. Throws if there is none or b = 0.
   * @example
   * ZZ.divide(6n, -3n); // -2n
   */
  divide(a: T, b: T): T;
  /**
   * Whether a = 0.
   * @example
   * GF(7).isZero(GF(7).from(14)); // true
   */
  isZero(a: T): boolean;
  /**
   * Whether a = b. Values that are objects cannot be compared with `===`.
   * @example
   * QQ.equals(QQ.from(1), QQ.one); // true
   */
  equals(a: T, b: T): boolean;
  /**
   * The text of a, which parses back.
   * @example
   * GF(9).format(5n); // "z + 2"
   */
  format(a: T): string;
  /**
   * About the seconds that a·b and a sum take, for estimates. A ring without it counts as one of small integers.
   * @example
   * (ZZ.productSeconds?.(10n ** 9999n) ?? 0) > (ZZ.productSeconds?.(10n) ?? 0); // true
   */
  productSeconds?(a?: T, b?: T): number;
}

/**
 * A ring in which every non-zero element has an inverse.
 * @example
 * const field: Field<bigint> = GF(7);
 * field.inv(3n); // 5n
 */
export interface Field<T> extends Ring<T> {
  /**
   * 1/a. Throws for 0.
   * @example
   * GF(7).inv(2n); // 4n
   */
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
