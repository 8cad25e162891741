import { excerpt, InputError, requireInteger } from "../../runtime/errors.js";
import { requireAtMost } from "../../runtime/limits.js";
import { MAX_DEGREE } from "../partitions/partitions.js";
import type { Tableau } from "./tableaux.js";

/** The place of the first entry greater than `letter`. A letter that was bumped from place `high` lands no later. */
function placeAbove(row: readonly number[], letter: number, high: number): number {
  let [low, end] = [0, Math.min(high, row.length)];
  while (low < end) {
    const middle = (low + end) >> 1;
    if (row[middle] > letter) end = middle;
    else low = middle + 1;
  }
  return low;
}

/**
 * The Robinson–Schensted–Knuth pair of a word of positive integers: the semistandard tableau P of row insertion, and
 * the standard tableau Q that records the order in which its boxes appear.
 * @example
 * rsk([3, 1, 2, 1]); // [ [ [ 1, 1 ], [ 2 ], [ 3 ] ], [ [ 1, 3 ], [ 2 ], [ 4 ] ] ]
 */
export function rsk(word: readonly number[]): [insertion: Tableau, recording: Tableau] {
  if (!Array.isArray(word)) throw new InputError(`A word is a list such as [3,1,2,1], not ${excerpt(String(word))}.`);
  requireAtMost("The length of the word", word.length, MAX_DEGREE);
  const [P, Q]: Tableau[] = [[], []];
  for (const [time, first] of word.entries()) {
    requireInteger("A letter of the word", first, 1);
    let letter: number | undefined = first;
    for (let i = 0, place = word.length; letter !== undefined; i++) {
      if (i === P.length) [P[i], Q[i]] = [[], []];
      place = placeAbove(P[i], letter, place);
      const bumped: number | undefined = P[i][place];
      P[i][place] = letter;
      if (bumped === undefined) Q[i].push(time + 1);
      letter = bumped;
    }
  }
  return [P, Q];
}
