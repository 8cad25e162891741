import { InputError } from "../runtime/errors.js";
import { type IntegerLike, toBigInt } from "./integer.js";
import { power, type Ring } from "./ring.js";

/** The operations that follow from the others in any ring. */
export abstract class BaseRing<T> implements Ring<T> {
  abstract readonly name: string;
  abstract readonly id: string;
  abstract readonly characteristic: bigint;
  abstract readonly zero: T;
  abstract readonly one: T;
  abstract from(n: IntegerLike): T;
  abstract element(a: T | IntegerLike): T;
  abstract add(a: T, b: T): T;
  abstract neg(a: T): T;
  abstract mul(a: T, b: T): T;
  abstract divide(a: T, b: T): T;

  sub(a: T, b: T): T {
    return this.add(a, this.neg(b));
  }

  pow(a: T, n: number | bigint): T {
    const exponent = toBigInt(n);
    return exponent < 0n ? power(this, this.divide(this.one, a), -exponent) : power(this, a, exponent);
  }

  isZero(a: T): boolean {
    return this.equals(a, this.zero);
  }

  equals(a: T, b: T): boolean {
    return a === b;
  }

  format(a: T): string {
    return String(a);
  }

  /**
   * The name of the ring.
   * @example
   * String(GF(49)); // "F_49"
   */
  toString(): string {
    return this.name;
  }

  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.name;
  }
}

export function divisionByZero(ring: { name: string }): InputError {
  return new InputError(`Division by zero in ${ring.name}.`);
}

export function requireSameRing(a: Ring<unknown>, b: Ring<unknown>): void {
  if (a.id !== b.id)
    throw new InputError(`Both operands must be over one ring, but they are over ${a.id} and ${b.id}.`);
}
