import type { Key, Sum, Summand, Sums } from "./sums.js";

export interface Minor<K, C> {
  /** In ascending order. */
  readonly columns: readonly number[];
  readonly sum: Sum<K, C>;
}

/**
 * The non-zero minors of order k in the k rows of g in Sylvester's matrix, which has a_(c−r) in row r and column c.
 * A minor takes at most one of the columns from `spare` to `last`. `entries` lists the non-zero a_i with their i.
 */
export function minorsOfRows<K extends Key, C>(
  sums: Sums<K, C>,
  entries: readonly (readonly [index: number, entry: Sum<K, C>])[],
  k: number,
  spare: number,
  last: number,
): Minor<K, C>[] {
  let minors: Minor<K, C>[] = [{ columns: [], sum: sums.one }];
  for (let row = 0; row < k; row++) {
    const next = new Map<string, { columns: number[]; summands: Summand<K, C>[] }>();
    for (const minor of minors) {
      const limit = row > 0 && minor.columns[row - 1] >= spare ? spare - 1 : last;
      let before = 0;
      for (const [index, entry] of entries) {
        const column = row + index;
        if (column > limit) break;
        while (before < row && minor.columns[before] < column) before++;
        if (minor.columns[before] === column) continue;
        const columns = minor.columns.toSpliced(before, 0, column);
        const name = columns.join();
        const target = next.get(name) ?? { columns, summands: [] };
        next.set(name, target);
        sums.addProduct(target.summands, (row - before) % 2 === 1, entry, minor.sum);
      }
    }
    minors = Array.from(next.values(), ({ columns, summands }) => ({ columns, sum: sums.total(summands) }));
    minors = minors.filter(({ sum }) => sum.keys.length > 0);
  }
  return minors;
}
