import { requireAtMost } from "../../runtime/limits.js";

/** The exponents of all terms, one row a term, in the narrowest type that holds them. */
export type Exponents = Uint8Array | Uint16Array | Uint32Array;

export const MAX_EXPONENT = 2 ** 32 - 1;

export function requireExponent(exponent: number | bigint): void {
  requireAtMost("An exponent", exponent, MAX_EXPONENT);
}

/** A zeroed array for exponents up to `greatest`. */
export function allocateExponents(length: number, greatest: number): Exponents {
  requireExponent(greatest);
  return new (greatest < 2 ** 8 ? Uint8Array : greatest < 2 ** 16 ? Uint16Array : Uint32Array)(length);
}

/** Variables share a sort while their joint keys stay below this. */
const SORT_KEYS = 2 ** 16;

/** Sorts rows stably by keys below `bound`, by counting unless the keys are far more than the rows. */
export function sortByKeys(order: Uint32Array, keys: Float64Array, bound: number): Uint32Array {
  const count = order.length;
  if (bound > 4 * count + 256) return Uint32Array.from([...order].sort((a, b) => keys[a] - keys[b]));
  const starts = new Uint32Array(bound + 1);
  const sorted = new Uint32Array(count);
  for (let row = 0; row < count; row++) starts[keys[row] + 1]++;
  for (let key = 1; key < bound; key++) starts[key] += starts[key - 1];
  for (let i = 0; i < count; i++) sorted[starts[keys[order[i]]]++] = order[i];
  return sorted;
}

/** Adds `factor` times every `width`-th exponent from `first` on. */
function addColumn(sums: Float64Array, exponents: Exponents, first: number, width: number, factor: number): void {
  for (let row = 0; row < sums.length; row++) sums[row] += factor * exponents[row * width + first];
}

/** The greatest of every `step`-th value from `first` on, or 0. */
export function greatestOf(values: ArrayLike<number>, first = 0, step = 1): number {
  let greatest = 0;
  for (let at = first; at < values.length; at += step) if (values[at] > greatest) greatest = values[at];
  return greatest;
}

/** The rows from greatest to least in Sage's default order, degrevlex, by a radix sort. */
export function degrevlexOrder(exponents: Exponents, count: number, width: number): Uint32Array {
  let order: Uint32Array = new Uint32Array(count);
  for (let row = 0; row < count; row++) order[row] = row;
  const keys = new Float64Array(count);
  // The total degree settles the first exponent.
  for (let i = 1; i < width; keys.fill(0)) {
    let bound = 1;
    for (; i < width; i++) {
      const radix = greatestOf(exponents, i, width) + 1;
      if (bound > 1 && bound * radix > SORT_KEYS) break;
      addColumn(keys, exponents, i, width, bound);
      bound *= radix;
    }
    order = sortByKeys(order, keys, bound);
  }
  for (let i = 0; i < width; i++) addColumn(keys, exponents, i, width, 1);
  const top = greatestOf(keys);
  for (let row = 0; row < count; row++) keys[row] = top - keys[row];
  return sortByKeys(order, keys, top + 1);
}
