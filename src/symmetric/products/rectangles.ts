import { latticePaths } from "../../polynomials/gaussian.js";
import { requireRoom } from "../../runtime/meter.js";
import type { Count } from "../partitions/counts.js";
import type { PackedTerms } from "../partitions/packed.js";
import type { Partition } from "../partitions/partitions.js";
import { TERM_BYTES } from "../partitions/price.js";

export const isRectangle = (shape: Partition): boolean => shape.length > 0 && shape[0] === shape[shape.length - 1];

/**
 * weight·s_(a^p)·s_(b^q) within so many rows, for p ≥ q. It has one term for each partition τ in a box of q rows and
 * min(a, b) columns: τ goes under a^p, and the complement of τ in b^q, turned by a half turn, to its right.
 */
export function rectangleProduct(first: Partition, second: Partition, weight: Count, limit: number): PackedTerms {
  const [tall, short] = first.length >= second.length ? [first, second] : [second, first];
  const [a, p, b, q] = [tall[0], tall.length, short[0], short.length];
  const rows = Math.min(limit, p + q);
  const most = Math.min(a, b);
  const count = rows < p ? 0 : Math.round(latticePaths(rows - p, most));
  requireRoom({ bytes: count * (TERM_BYTES + 8 * rows) });
  const parts = new Int32Array(count * rows);
  const shape = Int32Array.from({ length: rows }, (_, r) => (r < q ? a + b : r < p ? a : 0));
  for (let at = 0; at < parts.length; at += rows) {
    for (let r = 0; r < rows; r++) parts[at + r] = shape[r];
    // The next τ, with its last row the most significant, so that the shapes decrease.
    let row = p;
    while (row < rows && shape[row] === most) row++;
    const length = shape[row] + 1;
    for (let r = p; r <= row && row < rows; r++) {
      shape[r] = length;
      shape[p + q - 1 - r] = a + b - length;
    }
  }
  return { rows, parts, weights: new Array<Count>(count).fill(weight), sorted: true };
}
