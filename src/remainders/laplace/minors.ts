import type { MultiPolynomial, PolynomialRing } from "../../polynomials/sparse/multivariate.js";
import { sumOfProducts } from "../../polynomials/sparse/operations.js";

export interface Minor<T> {
  /** In ascending order. */
  readonly columns: readonly number[];
  readonly value: MultiPolynomial<T>;
}

/** A non-zero a_i with its i. */
export type Entry<T> = readonly [index: number, value: MultiPolynomial<T>];

/**
 * The non-zero minors of order k in the k rows of g in Sylvester's matrix, which has a_(c−r) in row r and column c.
 * A minor takes at most one of the columns from `spare` to `last`. The entries ascend.
 */
export function minorsOfRows<T>(
  ring: PolynomialRing<T>,
  entries: readonly Entry<T>[],
  k: number,
  spare: number,
  last: number,
): Minor<T>[] {
  const signed = entries.map(([index, value]) => ({ index, values: k > 1 ? [value, value.neg()] : [value] }));
  let minors: Minor<T>[] = [{ columns: [], value: ring.one }];
  for (let row = 0; row < k; row++) {
    const next = new Map<string, { columns: number[]; pairs: [MultiPolynomial<T>, MultiPolynomial<T>][] }>();
    for (const minor of minors) {
      const limit = row > 0 && minor.columns[row - 1] >= spare ? spare - 1 : last;
      let before = 0;
      for (const { index, values } of signed) {
        const column = row + index;
        if (column > limit) break;
        while (before < row && minor.columns[before] < column) before++;
        if (minor.columns[before] === column) continue;
        const columns = minor.columns.toSpliced(before, 0, column);
        const name = columns.join();
        const larger = next.get(name) ?? { columns, pairs: [] };
        next.set(name, larger);
        larger.pairs.push([values[(row - before) % 2], minor.value]);
      }
    }
    minors = Array.from(next.values(), ({ columns, pairs }) => ({ columns, value: sumOfProducts(ring, pairs) }));
    minors = minors.filter(({ value }) => !value.isZero());
  }
  return minors;
}
