import { excerpt, InputError } from "../../runtime/errors.js";
import { requireAtMost } from "../../runtime/limits.js";
import { indexText } from "../partitions/partitions.js";
import { keyOf, partsOf } from "../partitions/sums.js";

/**
 * The numbers 1, …, n in any order, as one-line notation. Fixed points at the end do not matter.
 * @example
 * const w: Permutation = [1, 3, 2];
 * schubert(w).toString(); // "x1 + x2"
 */
export type Permutation = readonly number[];

/** A permutation with one character an entry, without fixed points at its end. */
export type PermutationKey = string;

/** A term of a Schubert polynomial has an exponent for each entry, and a step of Monk's rule reads them all. */
const MAX_ENTRIES = 4096;

export const requireEntries = (count: number) => requireAtMost("The length of a permutation", count, MAX_ENTRIES);

export function permutationKey(w: Permutation | Uint16Array): PermutationKey {
  let end = w.length;
  while (end > 0 && w[end - 1] === end) end--;
  return keyOf(w as Permutation).slice(0, end);
}

/** The key of a permutation from outside. */
export function checkedPermutation(w: Permutation): PermutationKey {
  if (!Array.isArray(w)) throw new InputError(`A permutation is a list such as [1,3,2], not ${excerpt(String(w))}.`);
  requireEntries(w.length);
  const seen = new Set<number>();
  for (const entry of w) {
    if (!Number.isInteger(entry) || entry < 1 || entry > w.length || seen.has(entry)) {
      const fault = `${excerpt(String(entry))}${seen.has(entry) ? " twice" : ""}`;
      throw new InputError(
        `${indexText(w)} is not a permutation: it must list each of 1 to ${w.length} once, but it has ${fault}.`,
      );
    }
    seen.add(entry);
  }
  return permutationKey(w);
}

/** The Lehmer code: for each entry, the number of smaller ones after it. */
export const codeOf = (w: Permutation): number[] =>
  w.map((entry, i) => w.reduce((count, later, j) => (j > i && later < entry ? count + 1 : count), 0));

function swapped(w: number[], i: number, j: number): PermutationKey {
  const a = w[i];
  const b = w[j];
  w[i] = b;
  w[j] = a;
  const key = permutationKey(w);
  w[i] = a;
  w[j] = b;
  return key;
}

/** The permutations with one more inversion that come from exchanging place r with an earlier place. */
export function coversBefore(w: number[], r: number): PermutationKey[] {
  const covers: PermutationKey[] = [];
  for (let i = r - 1, floor = 0; i >= 0; i--) {
    if (w[i] > w[r] || w[i] < floor) continue;
    floor = w[i];
    covers.push(swapped(w, i, r));
  }
  return covers;
}

/** The same with a later place. The list must end in a fixed point after place r. */
export function coversAfter(w: number[], r: number): PermutationKey[] {
  const covers: PermutationKey[] = [];
  for (let j = r + 1, ceiling = w.length + 1; j < w.length; j++) {
    if (w[j] < w[r] || w[j] > ceiling) continue;
    ceiling = w[j];
    covers.push(swapped(w, r, j));
  }
  return covers;
}

/** Terms in increasing lexicographic order, as Sage lists them. */
export const permutationTerms = <T>(sum: ReadonlyMap<PermutationKey, T>): [coefficient: T, permutation: number[]][] =>
  [...sum.keys()].sort().map((key) => [sum.get(key) as T, partsOf(key)]);
