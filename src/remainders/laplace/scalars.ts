import { ZZ } from "../../rings/integers.js";
import { isFiniteField, type Ring } from "../../rings/ring.js";
import { fitsWords, wordField } from "../../rings/words.js";

/** The arithmetic of an expansion, on values C that stand for the elements T of a ring. */
export interface Scalars<C, T = unknown> {
  readonly zero: C;
  readonly one: C;
  /** sum + a·b. */
  addProduct(sum: C, a: C, b: C): C;
  neg(a: C): C;
  isZero(a: C): boolean;
  lift(element: T): C;
  element(a: C): T;
}

/**
 * Integers in doubles stay below this. A product that is rounded reaches 2^53, so adding a smaller sum to it cannot
 * come back under the bound, and is caught.
 */
export const DOUBLE_BOUND = 2 ** 52;

class Overflow extends Error {}

function checked(value: number): number {
  if (Math.abs(value) < DOUBLE_BOUND) return value;
  throw new Overflow();
}

const doubles: Scalars<number, bigint> = {
  zero: 0,
  one: 1,
  addProduct: (sum, a, b) => checked(sum + a * b),
  neg: (a) => 0 - a,
  isZero: (a) => a === 0,
  lift: (n) => checked(Number(n)),
  element: BigInt,
};

function ownScalars<T>(ring: Ring<T>): Scalars<T, T> {
  return {
    zero: ring.zero,
    one: ring.one,
    addProduct: (sum, a, b) => ring.add(sum, ring.mul(a, b)),
    neg: (a) => ring.neg(a),
    isZero: (a) => ring.isZero(a),
    lift: (a) => a,
    element: (a) => a,
  };
}

/** Runs `work` on the fastest exact scalars of a ring. Over Z it starts again on bigints if a double would overflow. */
export function withScalars<T, R>(ring: Ring<T>, work: <C>(scalars: Scalars<C, T>) => R): R {
  const onNumbers = (scalars: Scalars<number, bigint>) => work(scalars as Scalars<number> as Scalars<number, T>);
  if (isFiniteField(ring) && fitsWords(ring)) {
    const words = wordField(ring);
    const addProduct = (sum: number, a: number, b: number) => words.add(sum, words.mul(a, b));
    return onNumbers({ ...doubles, addProduct, neg: (a) => words.neg(a) });
  }
  try {
    if (ring.id === ZZ.id) return onNumbers(doubles);
  } catch (error) {
    if (!(error instanceof Overflow)) throw error;
  }
  return work(ownScalars(ring));
}
