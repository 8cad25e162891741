// What the families need to know of diagrams.
import { requireAtMost } from "../../runtime/limits.js";
import { type Partition, transpose } from "../partitions/partitions.js";
import { spendSteps } from "../partitions/price.js";
import { degreeOf, type Key, keyOf, partsOf } from "../partitions/sums.js";

/** The recurrences go one call deeper for each part. */
const MAX_FAMILY_DEGREE = 1000;

/** Listing so many takes a few tenths of a second, and each would get a polynomial of a thousand bits or more. */
const MAX_SHAPES = 2 ** 17;

export const SMALLER = "Take a lower degree, or limit the `rows`.";

export const requireFamilyDegree = (degree: number) =>
  requireAtMost("The degree in a family", degree, MAX_FAMILY_DEGREE, "Take a lower degree.");

/** n(λ) = Σ (i − 1)·λ_i, the sum of the legs. */
export const legSum = (shape: Partition): number => shape.reduce((sum, part, i) => sum + i * part, 0);

/** n(λ′), the sum of the arms. */
export const armSum = (shape: Partition): number => shape.reduce((sum, part) => sum + (part * (part - 1)) / 2, 0);

/** For each box, the numbers of boxes to its right and below it. */
export function armsAndLegs(shape: Partition): [arm: number, leg: number][] {
  const columns = transpose(shape);
  return shape.flatMap((row, i) =>
    Array.from({ length: row }, (_, j): [number, number] => [row - j - 1, columns[j] - i - 1]),
  );
}

export const conjugateKey = (key: Key): Key => keyOf(transpose(partsOf(key)));

export const isStrict = (key: Key): boolean => partsOf(key).every((part, i) => part !== key.charCodeAt(i + 1));

/** For two partitions of one size. */
export function isAbove(upper: Key, lower: Key): boolean {
  if (upper.length > lower.length) return false;
  for (let i = 0, lead = 0; i < upper.length; i++) {
    lead += upper.charCodeAt(i) - lower.charCodeAt(i);
    if (lead < 0) return false;
  }
  return true;
}

/**
 * In decreasing lexicographic order, the partitions within so many rows and columns that lie below the least upper
 * bound, in dominance, of the partial sums of some partitions of one size.
 */
export function shapesBelow(tops: readonly Key[], rows = Infinity, columns = Infinity): Key[] {
  const n = degreeOf(tops[0]);
  requireFamilyDegree(n);
  const ceilings = new Array<number>(n).fill(0);
  for (const top of tops) {
    for (let i = 0, sum = 0; i < n; i++) {
      sum += i < top.length ? top.charCodeAt(i) : 0;
      ceilings[i] = Math.max(ceilings[i], sum);
    }
  }
  const found: Key[] = [];
  const parts: number[] = [];
  const extend = (size: number, most: number): void => {
    spendSteps(1);
    if (size === n) {
      requireAtMost("The number of terms so far", found.push(keyOf(parts)), MAX_SHAPES, SMALLER);
      return;
    }
    const left = rows - parts.length;
    for (let k = Math.min(most, ceilings[parts.length] - size); k > 0 && k * left >= n - size; k--) {
      parts.push(k);
      extend(size + k, k);
      parts.pop();
    }
  };
  extend(0, columns);
  return found;
}

export const allShapes = (n: number, rows = Infinity, columns = Infinity): Key[] =>
  shapesBelow([keyOf(n > 0 ? [n] : [])], rows, columns);

/** As `shapesBelow`, but above some partitions, in no stated order. */
export const shapesAbove = (bottoms: readonly Key[], rows = Infinity): Key[] =>
  shapesBelow(bottoms.map(conjugateKey), Infinity, rows).map(conjugateKey);

/** The partitions of size `size` whose row i has from low[i] to high[i] boxes, where low[i] ≥ high[i + 1]. */
export function interlacing(low: readonly number[], high: readonly number[], size: number): number[][] {
  const found: number[][] = [];
  const parts = [...low];
  const free = [...low.keys()].filter((row) => high[row] > low[row]);
  const place = (at: number, extra: number, room: number): void => {
    if (extra === 0) {
      found.push(parts.filter((part) => part > 0));
      return;
    }
    const row = free[at];
    const own = high[row] - low[row];
    for (let k = Math.min(extra, own); k >= 0 && extra - k <= room - own; k--) {
      parts[row] = low[row] + k;
      place(at + 1, extra - k, room - own);
    }
    parts[row] = low[row];
  };
  const least = low.reduce((sum, part) => sum + part, 0);
  const room = high.reduce((sum, part) => sum + part, 0) - least;
  if (size >= least && size - least <= room) place(0, size - least, room);
  spendSteps((1 + found.length) * (2 + low.length / 4));
  return found;
}

/** What is left of a shape without a horizontal strip of k boxes. */
export const withoutStrips = (shape: Partition, k: number): number[][] =>
  interlacing(
    shape.map((_, i) => shape[i + 1] ?? 0),
    shape,
    shape.reduce((sum, part) => sum + part, -k),
  );
