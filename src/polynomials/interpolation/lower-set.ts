import { latticePaths, partitionsInBox } from "../gaussian.js";
import { allocateExponents, type Exponents } from "../sparse/monomials.js";

/** The exponents α of s_1..s_width with α_i ≤ cap, Σ α_i ≤ degree and Σ i·α_i ≤ weight. */
export interface Bounds {
  readonly width: number;
  readonly cap: number;
  readonly degree: number;
  readonly weight: number;
}

/** The exponents within some bounds, in ascending lexicographic order. */
export interface LowerSet extends Bounds {
  readonly size: number;
  readonly exponents: Exponents;
  /** The greatest i such that the degree and weight of a row leave room for one more factor s_i. */
  readonly room: Int32Array;
}

/** Counting by weight takes width·weight steps, which is instant up to here. */
const COUNTING_STEPS = 200_000;

/** The monomials of G_k, or of the coefficient of T^(d−k−drop) in R_k, with exponents up to `cap`. */
export function supportOf(e: number, d: number, k: number, drop = 0, cap = Infinity): Bounds {
  const degree = e - d + k;
  return { width: d, cap: Math.min(cap, degree), degree, weight: k * degree + drop };
}

/** An upper bound on the size of a lower set, without listing it. */
export function sizeBound({ width, cap, degree, weight }: Bounds): number {
  const used = Math.min(width, weight);
  let box = 1;
  for (let i = 1; i <= used && box < Infinity; i++) box *= Math.min(cap, Math.floor(weight / i)) + 1;
  const bound = Math.min(box, latticePaths(used, degree));
  if (Math.min(used, degree) * weight > COUNTING_STEPS) return bound;
  return Math.min(
    bound,
    partitionsInBox(used, degree, weight).reduce((a, b) => a + b),
  );
}

/** Calls `visit` on each exponent row in ascending order, with its room. */
function forEachRow(bounds: Bounds, visit: (row: Int32Array, room: number) => void): void {
  const row = new Int32Array(bounds.width);
  let { degree, weight } = bounds;
  for (let v = 0; v >= 0; ) {
    visit(row, degree > 0 ? Math.min(weight, bounds.width) : 0);
    for (v = bounds.width - 1; v >= 0 && (row[v] === bounds.cap || degree === 0 || weight <= v); v--) {
      degree += row[v];
      weight += row[v] * (v + 1);
      row[v] = 0;
    }
    if (v >= 0) row[v]++;
    degree--;
    weight -= v + 1;
  }
}

export function lowerSet(bounds: Bounds): LowerSet {
  const { width } = bounds;
  let size = 0;
  forEachRow(bounds, () => size++);
  const exponents = allocateExponents(size * width, bounds.cap);
  const room = new Int32Array(size);
  let i = 0;
  forEachRow(bounds, (row, left) => {
    for (let v = 0; v < width; v++) exponents[i * width + v] = row[v];
    room[i++] = left;
  });
  return { ...bounds, size, exponents, room };
}

/**
 * For each row α, the row of α + 1 in position v, or 0 if that lies outside. The shift keeps the order, so the rows
 * that can grow pair off in order with the rows that have α_v > 0.
 */
export function successors({ size, width, cap, exponents, room }: LowerSet, v: number, next: Int32Array): void {
  for (let i = 0, j = 0; i < size; i++) {
    next[i] = 0;
    if (room[i] <= v || exponents[i * width + v] === cap) continue;
    while (exponents[j * width + v] === 0) j++;
    next[i] = j++;
  }
}
