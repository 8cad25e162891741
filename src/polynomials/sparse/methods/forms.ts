// In a homogeneous polynomial the other exponents settle the last one. Without it the terms lie far closer together.
import { borrow, keep } from "../packed/buffers.js";
import { Terms } from "../packed/terms.js";
import { weightedSums } from "../packed/weights.js";

function degreeOf(a: Terms<unknown>, i: number): number {
  let degree = 0;
  for (let v = 0; v < a.packing.width; v++) degree += a.exponent(i, v);
  return degree;
}

/** The degree of every term, if they have the same. */
export function formDegree(a: Terms<unknown>): number | undefined {
  const degree = degreeOf(a, 0);
  for (let i = a.count - 1; i > 0; i--) if (degreeOf(a, i) !== degree) return undefined;
  return degree;
}

/** The terms with `change(i)` added to the exponent of variable v in term i, which must keep their order. */
function shifted<T>(a: Terms<T>, v: number, bound: number, change: (i: number) => number): Terms<T> {
  const { scalars, packing, count, values, boxes } = a;
  const { words, wordOf, units } = packing;
  const keys = borrow(count * words);
  keys.set(a.keys);
  for (let i = 0; i < count; i++) keys[i * words + wordOf[v]] += change(i) * units[v];
  return new Terms(scalars, packing, count, keep(keys, count * words), values, boxes, bound);
}

/** A form with 1 in place of variable v, after which no variable occurs. */
export function dehomogenize<T>(a: Terms<T>, v: number): Terms<T> {
  return shifted(a, v, a.bound, (i) => -a.exponent(i, v));
}

/** The inverse, for a form of this degree with no exponent above `bound`. */
export function homogenize<T>(a: Terms<T>, v: number, degree: number, bound: number): Terms<T> {
  const missing = weightedSums(
    a,
    a.packing.wordOf.map(() => -1),
    degree,
  );
  return shifted(a, v, bound, (i) => missing[i]);
}
