/**
 * What a method finds on a range of f. The f = T^d + s_1·T^(d−1) + … + s_d are numbered from 0 to q^d − 1 by reading
 * the codes s_1 … s_d as digits in base q, with s_d last. A line is the q polynomials that differ only in s_d.
 */
export interface Tally {
  /** The number of generic f. */
  generic: bigint;
  /**
   * The number of f with each zero pattern that occurs, if asked for. Bit k − 1 of a pattern is set when G_k vanishes,
   * that is, when no remainder has degree d − k. So the generic f have the pattern 0.
   */
  patterns?: Map<number, bigint>;
}

/** The points numbered start ≤ i < end. */
export type Range = readonly [start: bigint, end: bigint];

/** A range whose every point stands for `weight` points, by default 1. */
export type Cell = readonly [start: bigint, end: bigint, weight?: bigint];

/** Tallies the f numbered start ≤ i < end, at most 2^50 of them. For d > 1, both bounds are multiples of q. */
export type RangeCounter = (start: bigint, end: bigint) => Tally;

/** Degree sequences are counted in a table of 2^d entries, up to this d. */
export const MAX_SEQUENCE_DEGREE = 20;

export function emptyTally(sequences: boolean): Tally {
  return sequences ? { generic: 0n, patterns: new Map() } : { generic: 0n };
}

/** The tally of a table of counts by pattern, each below 2^53. */
export function tallyOf(histogram: ArrayLike<number>): Tally {
  const patterns = new Map<number, bigint>();
  for (let i = 0; i < histogram.length; i++) if (histogram[i] !== 0) patterns.set(i, BigInt(histogram[i]));
  return { generic: BigInt(histogram[0]), patterns };
}

export function addTally(sum: Tally, part: Tally, weight = 1n): void {
  sum.generic += weight * part.generic;
  for (const [pattern, count] of part.patterns ?? []) {
    sum.patterns?.set(pattern, (sum.patterns.get(pattern) ?? 0n) + weight * count);
  }
}

/** The points in some cells. */
export const sizeOf = (cells: readonly Cell[]) => cells.reduce((size, [start, end]) => size + end - start, 0n);

/** The points that some cells stand for. */
export const weightOf = (cells: readonly Cell[]) =>
  cells.reduce((size, [start, end, weight = 1n]) => size + weight * (end - start), 0n);

export const isWeighted = (cells: readonly Cell[]) => cells.some(([, , weight = 1n]) => weight !== 1n);

/** Adds a cell after the others, as part of the last if it can be. */
export function appendCell(cells: Cell[], [start, end, weight]: Cell): void {
  const last = cells.at(-1);
  if (last?.[1] === start && last[2] === weight) cells[cells.length - 1] = [last[0], end, weight];
  else cells.push([start, end, weight]);
}
