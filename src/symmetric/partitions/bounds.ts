import { type Partition, transpose } from "./partitions.js";
import { type Key, type ReadonlySum, select } from "./sums.js";

/**
 * A shape that contains all the wanted ones. The Schur functions of the shapes that do not fit in it span an ideal,
 * which plethysm keeps too. So products, powers and the inner side of a plethysm may drop them as they arise.
 */
export type Bound = Partition;

/** A number of rows, which may be infinite, or a bound. */
export type Limit = number | Bound;

export const rowsIn = (limit: Limit): number => (typeof limit === "number" ? limit : limit.length);

export const rectangle = (rows: number, columns: number): Bound =>
  new Array<number>(columns > 0 ? rows : 0).fill(columns);

/** Holds the shapes of at most that degree whose rows after the first `rows` have at most `columns` boxes. */
export function hookBound(degree: number, rows = degree, columns = 0): Bound {
  const length = columns > 0 ? degree : Math.min(rows, degree);
  return Array.from({ length }, (_, i) => Math.min(Math.floor(degree / (i + 1)), i < rows ? degree : columns));
}

/** The least shape that contains every term. */
export function hullOf(sum: ReadonlySum): Bound {
  const hull: number[] = [];
  for (const key of sum.keys()) {
    for (let i = 0; i < key.length; i++) hull[i] = Math.max(i < hull.length ? hull[i] : 0, key.charCodeAt(i));
  }
  return hull;
}

/** The boxes that two shapes share. */
export const meet = (a: Bound, b: Bound): Bound => a.slice(0, b.length).map((part, i) => Math.min(part, b[i]));

export const limited = (bound: Bound, limit: Limit): Bound =>
  typeof limit === "number" ? bound.slice(0, limit) : meet(bound, limit);

/** A limit as a bound on shapes of at most that degree. */
export const boundFor = (limit: Limit, degree: number): Bound => limited(hookBound(degree, rowsIn(limit)), limit);

/** The limit on the conjugates of shapes of at most that degree. */
export const transposedLimit = (limit: Limit, degree: number): Limit =>
  limit === Infinity ? limit : transpose(boundFor(limit, degree));

/** Weyl's inequalities: each term of s_λ·s_μ has ν_(i+j) ≤ λ_i + μ_j, counting from 0. */
export function productBound(a: Bound, b: Bound, rows = Infinity): Bound {
  const bound = new Array<number>(Math.min(rows, a.length + b.length)).fill(Infinity);
  // In a run of equal parts the first gives the strongest inequalities.
  const corners = (shape: Bound) => [...shape, 0].flatMap((part, i) => (i > 0 && part === shape[i - 1] ? [] : [i]));
  const others = corners(b);
  for (const i of corners(a)) {
    for (const j of others) if (i + j < bound.length) bound[i + j] = Math.min(bound[i + j], (a[i] ?? 0) + (b[j] ?? 0));
  }
  for (let k = 1; k < bound.length; k++) bound[k] = Math.min(bound[k], bound[k - 1]);
  return bound;
}

/** Holds the terms of every product of at most n shapes that fit in `a`, as far as they fit in `within`. */
export function powerBound(a: Bound, n: number, within: Bound): Bound {
  if (n === 0) return [];
  const half = powerBound(a, n >> 1, within);
  const even = productBound(half, half, within.length);
  return meet(n % 2 ? productBound(even, a, within.length) : even, within);
}

export function keyFits(key: Key, bound: Bound): boolean {
  if (key.length > bound.length) return false;
  for (let i = 0; i < key.length; i++) if (key.charCodeAt(i) > bound[i]) return false;
  return true;
}

export const fitting = (sum: ReadonlySum, bound: Bound): ReadonlySum => select(sum, (key) => keyFits(key, bound));

/** The partitions of n that fit in a bound and have no part above `most`. */
export function* partitionsWithin(bound: Bound, n: number, most = n): Generator<number[]> {
  if (n === 0 || most === 1) {
    if (n <= bound.length) yield new Array<number>(n).fill(1);
    return;
  }
  const below = bound.slice(1);
  for (let part = Math.min(n, most, bound[0] ?? 0); part > 0; part--) {
    if (below.reduce((room, width) => room + Math.min(width, part), part) < n) return;
    for (const rest of partitionsWithin(below, n - part, part)) yield [part, ...rest];
  }
}
