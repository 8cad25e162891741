import { WORD_SECONDS } from "../runtime/limits.js";
import { BaseRing, divisionByZero } from "./base.js";
import { type IntegerLike, inverseMod, mod, reducer, toBigInt } from "./integer.js";
import { bigProductSeconds, logSize } from "./integer-price.js";
import { NARROW_PRIME_BOUND, WORD_PRIME_BOUND } from "./prime-words.js";
import type { FiniteField } from "./ring.js";

/** F_p, for a p that the caller has shown to be prime. */
export class PrimeField extends BaseRing<bigint> implements FiniteField {
  readonly name: string;
  readonly id: string;
  readonly order: bigint;
  readonly degree = 1;
  readonly modulus: readonly bigint[];
  readonly generator = 1n;
  readonly zero = 0n;
  readonly one = 1n;
  private readonly reduce: (n: bigint) => bigint;

  constructor(readonly characteristic: bigint) {
    super();
    this.order = characteristic;
    this.name = this.id = `F_${characteristic}`;
    this.modulus = [characteristic - 1n, 1n];
    this.reduce = reducer(characteristic);
  }

  from(n: IntegerLike): bigint {
    return mod(toBigInt(n), this.order);
  }

  element(a: IntegerLike): bigint {
    return typeof a === "bigint" && a >= 0n && a < this.order ? a : this.from(a);
  }

  add(a: bigint, b: bigint): bigint {
    const sum = a + b;
    return sum >= this.order ? sum - this.order : sum;
  }

  override sub(a: bigint, b: bigint): bigint {
    return a >= b ? a - b : a - b + this.order;
  }

  neg(a: bigint): bigint {
    return a === 0n ? a : this.order - a;
  }

  mul(a: bigint, b: bigint): bigint {
    return this.reduce(a * b);
  }

  inv(a: bigint): bigint {
    if (a === 0n) throw divisionByZero(this);
    return inverseMod(a, this.order);
  }

  divide(a: bigint, b: bigint): bigint {
    return this.mul(a, this.inv(b));
  }

  /** On words where the field fits. On bigints, the remainder costs about two products. */
  productSeconds(): number {
    if (this.order < WORD_PRIME_BOUND) return this.order < NARROW_PRIME_BOUND ? WORD_SECONDS : 2 * WORD_SECONDS;
    const bits = logSize(this.order);
    return 3 * bigProductSeconds(bits, bits);
  }
}
