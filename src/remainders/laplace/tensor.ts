import { allocateExponents } from "../../polynomials/sparse/monomials.js";
import type { Terms } from "../../polynomials/sparse/terms.js";
import type { Key, Sum, Summand, Sums } from "./sums.js";

/** Each monomial's position among the distinct monomials of some sums, which descend. */
function positions<K extends Key, C>(sums: Sums<K, C>, list: readonly Sum<K, C>[]): [ArrayLike<K>, Int32Array[]] {
  const places = new Map<K, number>();
  for (const { keys } of list) for (let i = 0; i < keys.length; i++) places.set(keys[i], 0);
  const distinct = sums.packing.descending(places.keys());
  for (let i = 0; i < distinct.length; i++) places.set(distinct[i], i);
  const indices = list.map(({ keys }) => {
    const index = new Int32Array(keys.length);
    for (let i = 0; i < keys.length; i++) index[i] = places.get(keys[i]) as number;
    return index;
  });
  return [distinct, indices];
}

/** For each monomial, the sums that hold it and its coefficients there. */
function transposed<K, C>(list: readonly Sum<K, C>[]): Map<K, { sources: number[]; factors: C[] }> {
  const uses = new Map<K, { sources: number[]; factors: C[] }>();
  for (const [source, { keys, values }] of list.entries()) {
    for (let i = 0; i < keys.length; i++) {
      let use = uses.get(keys[i]);
      if (!use) {
        use = { sources: [], factors: [] };
        uses.set(keys[i], use);
      }
      use.sources.push(source);
      use.factors.push(values[i]);
    }
  }
  return uses;
}

/**
 * A sum of products Q·P with Q and P in separate variables, kept as one polynomial P for each monomial of the Q.
 * The two sides are packed apart, so their keys stay short.
 */
export class TensorSum<J extends Key, K extends Key, C> {
  private readonly rows = new Map<J, Summand<K, C>[]>();

  constructor(
    private readonly left: Sums<J, C>,
    private readonly right: Sums<K, C>,
  ) {}

  /** Adds factor · monomial · Σ Q_i·P_i. The P_i share a weight and so most monomials, and add up in a dense row. */
  add(factor: C, monomial: K, Q: readonly Sum<J, C>[], P: readonly Sum<K, C>[]): void {
    const [distinct, indices] = positions(this.right, P);
    const row = new Array<C>(distinct.length).fill(this.right.scalars.zero);
    for (const [key, { sources, factors }] of transposed(Q)) {
      for (let i = 0; i < sources.length; i++) this.scatter(row, factors[i], indices[sources[i]], P[sources[i]].values);
      const summands = this.rows.get(key) ?? [];
      summands.push({ factor, monomial, sum: this.drain(row, distinct) });
      this.rows.set(key, summands);
    }
  }

  private scatter(row: C[], factor: C, index: Int32Array, values: readonly C[]): void {
    const { scalars } = this.right;
    for (let i = 0; i < index.length; i++) row[index[i]] = scalars.addProduct(row[index[i]], factor, values[i]);
  }

  private drain(row: C[], distinct: ArrayLike<K>): Sum<K, C> {
    const { scalars } = this.right;
    const keys: K[] = [];
    const values: C[] = [];
    for (let i = 0; i < row.length; i++) {
      if (scalars.isZero(row[i])) continue;
      keys.push(distinct[i]);
      values.push(row[i]);
      row[i] = scalars.zero;
    }
    return { keys, values };
  }

  /** Empties the sum into terms, the left variables first. `image` gives undefined for a coefficient that vanishes. */
  terms<T>(greatestExponent: number, image: (c: C) => T | undefined): Terms<T> {
    const { left, right, rows } = this;
    const width = left.width + right.width;
    let bound = 0;
    for (const summands of rows.values()) for (const { sum } of summands) bound += sum.keys.length;
    const exponents = allocateExponents(bound * width, greatestExponent);
    const prefix = allocateExponents(left.width, greatestExponent);
    const coefficients: T[] = [];
    for (const key of Array.from(left.packing.descending(rows.keys()))) {
      const { keys, values } = right.total(rows.get(key) as Summand<K, C>[]);
      rows.delete(key);
      left.packing.unpack(key, prefix, 0);
      for (let i = 0; i < keys.length; i++) {
        const c = image(values[i]);
        if (c === undefined) continue;
        const at = coefficients.length * width;
        for (let v = 0; v < left.width; v++) exponents[at + v] = prefix[v];
        right.packing.unpack(keys[i], exponents, at + left.width);
        coefficients.push(c);
      }
    }
    return { coefficients, exponents: exponents.subarray(0, coefficients.length * width) };
  }
}
