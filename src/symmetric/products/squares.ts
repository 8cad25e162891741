import type { Bound } from "../partitions/bounds.js";
import { type Partition, partitions, transpose } from "../partitions/partitions.js";
import { spendSteps } from "../partitions/price.js";
import { addTerm, keyOf, type Sum } from "../partitions/sums.js";

/**
 * s_shape[h_2] in the rectangle around a bound, for a row or a column, and otherwise undefined. By Littlewood, h_n[h_2]
 * has the shapes with even rows, and e_n[h_2] those with the Frobenius form (α + 1 | α).
 */
export function symmetricSquareTerms(shape: Partition, bound: Bound): Sum | undefined {
  const n = shape[0] + shape.length - 1;
  if (shape.length > 1 && shape[0] > 1) return undefined;
  const sum: Sum = new Map();
  const add = (parts: Partition) => {
    spendSteps(4 + parts.length / 2);
    addTerm(sum, keyOf(parts), 1n);
  };
  const columns = shape.length === 1 ? bound[0] >> 1 : bound[0] - 1;
  const strictRows = Math.floor((Math.sqrt(8 * n + 1) - 1) / 2);
  if (shape.length === 1) {
    for (const parts of partitions(n, { rows: bound.length, columns })) add(parts.map((part) => 2 * part));
    return sum;
  }
  for (let d = 1; d <= strictRows; d++) {
    // The d diagonal hooks make a rectangle, with a partition to its right and the conjugate below it.
    const side = Math.min(columns, bound.length) - d;
    for (const parts of side < 0 ? [] : partitions(n - (d * (d + 1)) / 2, { rows: d, columns: side })) {
      add([...Array.from({ length: d }, (_, i) => d + 1 + (parts[i] ?? 0)), ...transpose(parts)]);
    }
  }
  return sum;
}
