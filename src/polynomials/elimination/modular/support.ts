// Which powers occur in a polynomial, from its values at 1, ω, ω², …
import { Nodes } from "./nodes.js";
import type { Workspace } from "./workspace.js";

/**
 * The shortest linear recurrence of `count` cells a stride apart, by Berlekamp and Massey without inverses. Writes its
 * characteristic polynomial from the top down, and gives its degree, unless that leaves no value to confirm it.
 */
function shortestRecurrence(w: Workspace, to: number, values: number, stride: number, count: number) {
  const discrepancy = w.allocate(2 * count + 5);
  const [lastDiscrepancy, factor] = [discrepancy + 1, discrepancy + 2];
  let [last, spare] = [discrepancy + 3, discrepancy + count + 4];
  let [length, lastLength, shift] = [0, 0, 1];
  w.clear(to, count + 1);
  for (const cell of [to, last, lastDiscrepancy]) w.copy(cell, w.one, 1);
  for (let i = 0; i < count && 2 * length < count; i++, shift++) {
    w.combine(discrepancy, to, length + 1, values + i * stride, -stride, 1);
    if (w.isZero(discrepancy)) continue;
    w.copy(spare, to, length + 1);
    w.scale(to, lastDiscrepancy, to, length + 1);
    w.scale(factor, w.minusOne, discrepancy, 1);
    w.addMultiple(to + shift, factor, last, lastLength + 1);
    if (2 * length > i) continue;
    w.copy(lastDiscrepancy, discrepancy, 1);
    [last, spare, lastLength, length, shift] = [spare, last, length, i + 1 - length, 0];
  }
  w.top = discrepancy;
  return 2 * length < count ? length : undefined;
}

/** The places of the cells, a stride apart, that are 0 or that are not. */
function placesOf(w: Workspace, at: number, stride: number, count: number, zero: boolean): number[] {
  const places: number[] = [];
  for (let i = 0; i < count; i++) if (w.isZero(at + i * stride) === zero) places.push(i);
  return places;
}

/** A row for each of the first `count` of the points 1, ω, …, ω^degree, with the values of `width` polynomials. */
export interface ValueTable {
  readonly points: number;
  readonly degree: number;
  readonly values: number;
  readonly count: number;
  readonly width: number;
}

/**
 * The exponents that occur in each polynomial, or undefined if more values are needed. A polynomial with t terms has
 * values with a recurrence of length t, whose roots are the ω^exponent (Prony). So 2t + 1 values do, with a small
 * chance of error, and degree + 1 values always do.
 */
export function supportsOf(w: Workspace, { points, degree, values, count, width }: ValueTable): number[][] | undefined {
  const { top } = w;
  const supports: number[][] = [];
  if (count > degree) {
    const [coefficients, copy] = [w.allocate(count * width), w.allocate(count * width)];
    const nodes = new Nodes(w, points, count);
    w.copy(copy, values, count * width);
    nodes.interpolate(coefficients, copy, width);
    for (let j = 0; nodes.distinct && j < width; j++) supports.push(placesOf(w, coefficients + j, width, count, false));
  } else {
    const [recurrence, ones, images] = [count + 1, degree + 1, degree + 1].map((n) => w.allocate(n));
    w.powers(ones, w.one, degree + 1);
    for (let j = 0; j < width; j++) {
      const length = shortestRecurrence(w, recurrence, values + j, width, count);
      if (length === undefined) break;
      w.clear(images, degree + 1);
      for (let k = 0; k <= length; k++) w.horner(images, points, recurrence + k, ones, degree + 1);
      const roots = placesOf(w, images, 1, degree + 1, true);
      if (roots.length !== length) break;
      supports.push(roots);
    }
  }
  w.top = top;
  return supports.length === width ? supports : undefined;
}
