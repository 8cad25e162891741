import { excerpt, InputError, requireInteger } from "../../runtime/errors.js";
import { requireAtMost } from "../../runtime/limits.js";

/**
 * Positive whole numbers that never increase, as in Sage. Functions that take one also accept trailing zeros.
 * @example
 * const shape: Partition = [3, 1, 1];
 * conjugatePartition(shape); // [ 3, 1, 1 ]
 */
export type Partition = readonly number[];

/** Every part and every length then fits in one UTF-16 unit of a key. */
export const MAX_DEGREE = 2 ** 16 - 1;

export const sizeOf = (parts: readonly number[]): number => parts.reduce((sum, part) => sum + part, 0);

export const descending = (a: number, b: number): number => b - a;

export const indexText = (index: readonly number[]): string => excerpt(`[${index.join(",")}]`);

export function requireDegree(degree: number): void {
  requireAtMost("The degree", degree, MAX_DEGREE);
}

/** Throws unless `index` is a list of whole numbers, of either sign, within the limit on degrees. */
export function requireIndex(index: readonly number[]): void {
  if (!Array.isArray(index) || ![...index].every(Number.isSafeInteger)) {
    const given = Array.isArray(index) ? indexText(index) : excerpt(String(index));
    throw new InputError(`An index must be a list of whole numbers, such as [2,1], but it is ${given}.`);
  }
  requireDegree(sizeOf(index.map(Math.abs)));
}

/** A checked copy without trailing zeros. */
export function toPartition(parts: readonly number[]): number[] {
  requireIndex(parts);
  if (parts.some((part, i) => part < (parts[i + 1] ?? 0))) {
    throw new InputError(`The parts of a partition never increase and are not negative, unlike ${indexText(parts)}.`);
  }
  return parts.filter((part) => part > 0);
}

/** Writes into `parts` the greatest tail of size `rest` with no part above `most`. */
function appendGreatest(parts: number[], rest: number, most: number): void {
  for (let left = rest; left > 0; left -= most) parts.push(Math.min(left, most));
}

function* partitionsInBox(n: number, rows: number, columns: number): Generator<number[]> {
  if (n > 0 && !(n <= rows * columns)) return;
  const parts: number[] = [];
  appendGreatest(parts, n, columns);
  for (;;) {
    yield [...parts];
    // Lower the last part that can lose a box while the rest still fits in the rows left.
    let [rest, most] = [0, 0];
    do {
      const last = parts.pop();
      if (last === undefined) return;
      [rest, most] = [rest + last, last - 1];
    } while (most * (rows - parts.length) < rest);
    appendGreatest(parts, rest, most);
  }
}

/**
 * The partitions of n one at a time, in decreasing lexicographic order, with at most so many rows and columns.
 * @example
 * [...partitions(4, { rows: 2 })]; // [ [ 4 ], [ 3, 1 ], [ 2, 2 ] ]
 */
export function partitions(n: number, box: { rows?: number; columns?: number } = {}): Generator<number[]> {
  const { rows = n, columns = n } = box;
  requireInteger("The size of a partition", n, 0, MAX_DEGREE);
  requireInteger("The number of rows", rows, 0);
  requireInteger("The number of columns", columns, 0);
  return partitionsInBox(n, rows, columns);
}

/** The columns of a partition that is known to be one. */
export function transpose(parts: Partition): number[] {
  const columns: number[] = [];
  for (let i = parts.length; i > 0; i--) while (columns.length < parts[i - 1]) columns.push(i);
  return columns;
}

/**
 * The partition whose rows are the columns of this one.
 * @example
 * conjugatePartition([3, 1]); // [ 2, 1, 1 ]
 */
export function conjugatePartition(partition: Partition): number[] {
  return transpose(toPartition(partition));
}

export const fitsIn = (inner: Partition, outer: Partition): boolean =>
  inner.every((part, i) => part <= (outer[i] ?? 0));

/**
 * Whether the diagram of `outer` contains that of `inner`.
 * @example
 * partitionContains([3, 1], [2, 2]); // false
 */
export function partitionContains(outer: Partition, inner: Partition): boolean {
  return fitsIn(toPartition(inner), toPartition(outer));
}

/**
 * Whether λ_1 + … + λ_i ≥ μ_1 + … + μ_i for every i. As in Sage, the sizes may differ.
 * @example
 * dominates([3, 1], [2, 2]); // true
 */
export function dominates(lambda: Partition, mu: Partition): boolean {
  const upper = toPartition(lambda);
  let lead = 0;
  return toPartition(mu).every((part, i) => {
    lead += (upper[i] ?? 0) - part;
    return lead >= 0;
  });
}

/**
 * The hook length of each box, row by row.
 * @example
 * hookLengths([3, 1]); // [ [ 4, 2, 1 ], [ 1 ] ]
 */
export function hookLengths(partition: Partition): number[][] {
  const rows = toPartition(partition);
  const columns = transpose(rows);
  return rows.map((row, i) => columns.slice(0, row).map((column, j) => row - j + column - i - 1));
}

/** By halves, which keeps the factors of each product of one size. */
export function productOf(factors: readonly number[], start = 0, end = factors.length): bigint {
  if (end - start <= 32) {
    // A product of whole numbers that comes out below 2^53 was never rounded.
    let product = 1;
    for (let i = start; i < end; i++) product *= factors[i];
    if (Number.isSafeInteger(product)) return BigInt(product);
  }
  const middle = (start + end) >> 1;
  return productOf(factors, start, middle) * productOf(factors, middle, end);
}

export const factorial = (n: number): bigint => productOf(Array.from({ length: n }, (_, i) => i + 1));

/** The number of standard tableaux, by the hook formula. */
export function dimension(partition: Partition): bigint {
  return factorial(sizeOf(partition)) / productOf(hookLengths(partition).flat());
}

/** ∏ m_i!, where the part i occurs m_i times. */
export function symmetries(parts: Partition): bigint {
  const runs: number[] = [];
  for (let i = 0; i < parts.length; i++) runs.push(i > 0 && parts[i] === parts[i - 1] ? runs[i - 1] + 1 : 1);
  return productOf(runs);
}

/** z_λ = ∏ i^(m_i)·m_i!, the number of permutations that commute with one of cycle type λ. */
export const centralizer = (parts: Partition): bigint => symmetries(parts) * productOf(parts);

/**
 * The Schur function of any decreasing-style index as ± that of a partition, by sorting the rows of
 * det(h_(index_i − i + j)). Undefined when the determinant is 0.
 * @example
 * straighten([1, 3]); // { sign: -1, partition: [ 2, 2 ] }
 * straighten([1, 2]); // undefined
 */
export function straighten(index: readonly number[]): { sign: 1 | -1; partition: number[] } | undefined {
  requireIndex(index);
  const order = [...index.keys()].sort((i, j) => index[j] - j - (index[i] - i));
  const parts = order.map((from, to) => index[from] - from + to);
  if (parts.some((part, i) => part < (parts[i + 1] ?? 0))) return undefined;
  let odd = false;
  for (let i = 0; i < order.length; i++) {
    for (let j = order[i]; j !== i; j = order[i]) [order[i], order[j], odd] = [order[j], j, !odd];
  }
  return { sign: odd ? -1 : 1, partition: parts.filter((part) => part > 0) };
}

/**
 * The paper's increasing index of a partition, with zeros in front up to `length`.
 * @example
 * toIncreasingIndex([3, 1], 3); // [ 0, 1, 3 ]
 */
export function toIncreasingIndex(partition: Partition, length?: number): number[] {
  const parts = toPartition(partition);
  if (length !== undefined) requireInteger("The length of the index", length, parts.length, MAX_DEGREE);
  return Array.from({ length: length ?? parts.length }, (_, i) => parts[i] ?? 0).reverse();
}

/**
 * The partition of one of the paper's increasing indices. For any other index, reverse it and use `straighten`.
 * @example
 * fromIncreasingIndex([0, 1, 3]); // [ 3, 1 ]
 */
export function fromIncreasingIndex(index: readonly number[]): number[] {
  requireIndex(index);
  if (index.some((part, i) => part < (index[i - 1] ?? 0))) {
    throw new InputError(`An increasing index never decreases and is not negative, unlike ${indexText(index)}.`);
  }
  return index.filter((part) => part > 0).reverse();
}
