import { type Partition, sizeOf } from "./partitions.js";

// Numbers of partitions, as doubles, for estimates.

/** A size with this many allowed parts is far past every limit, so more need not be counted. */
const MOST_PARTS = 200;

/** The number of partitions of each size up to n with parts up to `most`. */
export function partitionCounts(n: number, most = n): Float64Array {
  const counts = new Float64Array(n + 1);
  counts[0] = 1;
  for (let part = 1; part <= Math.min(most, n, MOST_PARTS); part++) {
    for (let size = part; size <= n; size++) counts[size] += counts[size - part];
  }
  return counts;
}

/** A bound on the number of partitions of n in a box, or of their complements in it. */
export function shapeCount(n: number, rows = n, columns = n): number {
  const size = Math.min(n, Math.min(rows, n) * Math.min(columns, n) - n);
  return size < 0 ? 0 : partitionCounts(size, Math.min(rows, columns))[size];
}

/** An exact count of an interval may take this many additions. */
const MOST_ADDITIONS = 2e7;

/**
 * The numbers of partitions that contain `low` and fit in `high`, for each size from that of `low` up to n. For very
 * large shapes they are bounds.
 */
export function intervalCounts(low: Partition, high: Partition, n: number): Float64Array {
  const sizes = Math.max(0, n - sizeOf(low) + 1);
  if (sizes === 0 || low.some((part, i) => part > (high[i] ?? 0))) return new Float64Array(sizes);
  const ranges = high.map((part, i) => Math.min(sizes, part - (low[i] ?? 0) + 1));
  if (sizeOf(ranges) * sizes > MOST_ADDITIONS) {
    return partitionCounts(n, Math.min(high.length, high[0])).subarray(sizeOf(low));
  }
  // ways[extra·sizes + used]: the rows so far hold `used` boxes more than `low`, and the last at least `extra` more.
  let ways = new Float64Array(sizes);
  ways[0] = 1;
  for (const [i, range] of ranges.entries()) {
    const next = new Float64Array((range + 1) * sizes);
    const drop = i > 0 ? (low[i - 1] ?? 0) - (low[i] ?? 0) : Infinity;
    for (let extra = range - 1; extra >= 0; extra--) {
      const from = Math.max(0, extra - drop) * sizes - extra;
      for (let used = 0, at = extra * sizes; used < sizes; used++, at++) {
        next[at] = next[at + sizes] + (used >= extra ? ways[from + used] : 0);
      }
    }
    ways = next;
  }
  return ways.subarray(0, sizes);
}

/** The number of partitions that fit in a shape, of the sizes from `least` to `most`. */
export const countWithin = (shape: Partition, least: number, most = least): number =>
  intervalCounts([], shape, most)
    .subarray(least)
    .reduce((a, b) => a + b, 0);
