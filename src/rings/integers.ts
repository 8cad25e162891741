import { excerpt, InputError } from "../runtime/errors.js";
import { BaseRing, divisionByZero } from "./base.js";
import { type IntegerLike, toBigInt } from "./integer.js";
import { bigProductSeconds, logSize } from "./integer-price.js";
import type { Ring } from "./ring.js";

class Integers extends BaseRing<bigint> {
  readonly name = "Z";
  readonly id = "Z";
  readonly characteristic = 0n;
  readonly zero = 0n;
  readonly one = 1n;

  from(n: IntegerLike): bigint {
    return toBigInt(n);
  }

  element(a: IntegerLike): bigint {
    return toBigInt(a);
  }

  add(a: bigint, b: bigint): bigint {
    return a + b;
  }

  neg(a: bigint): bigint {
    return -a;
  }

  mul(a: bigint, b: bigint): bigint {
    return a * b;
  }

  divide(a: bigint, b: bigint): bigint {
    if (b === 0n) throw divisionByZero(this);
    if (a % b !== 0n) throw new InputError(`${excerpt(`${b}`)} does not divide ${excerpt(`${a}`)} in Z.`);
    return a / b;
  }

  productSeconds(a = 1n, b = a): number {
    return bigProductSeconds(logSize(a), logSize(b));
  }
}

/**
 * The integers, as bigints.
 * @example
 * ZZ.pow(2n, 64); // 18446744073709551616n
 */
export const ZZ: Ring<bigint> = new Integers();
