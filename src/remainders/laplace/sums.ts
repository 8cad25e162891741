import type { Packing } from "../../polynomials/sparse/monomials.js";
import type { MultiPolynomial } from "../../polynomials/sparse/multivariate.js";
import type { Scalars } from "./scalars.js";

export type Key = number | bigint;

/** A polynomial with packed monomials, in descending order and without zero coefficients. */
export interface Sum<K, C> {
  readonly keys: readonly K[];
  readonly values: readonly C[];
}

/** factor · monomial · sum. */
export interface Summand<K, C> {
  readonly factor: C;
  readonly monomial: K;
  readonly sum: Sum<K, C>;
}

/** Linear combinations of packed polynomials, by merging. The packing must hold every monomial that arises. */
export class Sums<K extends Key, C> {
  readonly zero: Sum<K, C> = { keys: [], values: [] };
  readonly one: Sum<K, C>;

  constructor(
    readonly packing: Packing<K>,
    readonly width: number,
    readonly scalars: Scalars<C>,
  ) {
    this.one = { keys: [packing.pack(new Uint8Array(width), 0)], values: [scalars.one] };
  }

  pack(polynomial: MultiPolynomial<unknown>): Sum<K, C> {
    return {
      keys: polynomial.coefficients.map((_, i) => this.packing.pack(polynomial.exponents, i * this.width)),
      values: polynomial.coefficients.map((c) => this.scalars.lift(c)),
    };
  }

  /** Appends the summands of ± short · sum. */
  addProduct(summands: Summand<K, C>[], negative: boolean, short: Sum<K, C>, sum: Sum<K, C>): void {
    for (let i = 0; i < short.keys.length; i++) {
      const factor = negative ? this.scalars.neg(short.values[i]) : short.values[i];
      summands.push({ factor, monomial: short.keys[i], sum });
    }
  }

  /** Merges along a balanced tree, so that a term is moved only log₂(summands) times. */
  total(summands: readonly Summand<K, C>[]): Sum<K, C> {
    const plain = (sum: Sum<K, C>) => ({ factor: this.scalars.one, monomial: this.one.keys[0], sum });
    const half = (start: number, end: number): Summand<K, C> =>
      end - start > 1 ? plain(range(start, end)) : end > start ? summands[start] : plain(this.zero);
    const range = (start: number, end: number) => {
      const middle = (start + end + 1) >> 1;
      return this.merge(half(start, middle), half(middle, end));
    };
    return range(0, summands.length);
  }

  private merge(left: Summand<K, C>, right: Summand<K, C>): Sum<K, C> {
    const { packing, scalars } = this;
    const [a, b] = [left.sum, right.sum];
    const keys: K[] = [];
    const values: C[] = [];
    for (let i = 0, j = 0; i < a.keys.length || j < b.keys.length; ) {
      const hasLeft = i < a.keys.length;
      const hasRight = j < b.keys.length;
      const x = hasLeft ? packing.add(a.keys[i], left.monomial) : left.monomial;
      const y = hasRight ? packing.add(b.keys[j], right.monomial) : right.monomial;
      const key = hasLeft && (!hasRight || x >= y) ? x : y;
      let value = scalars.zero;
      if (hasLeft && x === key) value = scalars.addProduct(value, left.factor, a.values[i++]);
      if (hasRight && y === key) value = scalars.addProduct(value, right.factor, b.values[j++]);
      if (scalars.isZero(value)) continue;
      keys.push(key);
      values.push(value);
    }
    return { keys, values };
  }
}
