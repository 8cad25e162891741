import { InputError } from "../../runtime/errors.js";
import { requireAtMost } from "../../runtime/limits.js";
import { withoutStrips } from "../families/shapes.js";
import {
  descending,
  dimension,
  dominates,
  indexText,
  type Partition,
  requireIndex,
  sizeOf,
  toPartition,
} from "../partitions/partitions.js";
import { kostkaNumber } from "../products/numbers.js";

/**
 * The rows of a tableau, longest first.
 * @example
 * const [P]: Tableau[] = rsk([2, 1, 2]);
 * P; // [ [ 1, 2 ], [ 2 ] ]
 */
export type Tableau = number[][];

/** So many are listed within a few seconds, and drawn in about 100 MB of text. */
const MAX_BOXES = 2 ** 24;

/** Places the greatest letter first. A shape can be filled exactly when it dominates the sorted weight. */
function fillings(shape: Partition, weight: readonly number[]): Tableau[] {
  const letters = [...weight.keys()].filter((i) => weight[i] > 0).reverse();
  const rows = shape.map((length) => new Array<number>(length).fill(0));
  if (letters.length === 0) return [rows];
  const standard = letters.length === sizeOf(shape);
  const found: Tableau[] = [];
  const level = (outer: Partition, letter: number) => ({ outer, inners: withoutStrips(outer, weight[letter]) });
  const levels = [level(shape, letters[0])];
  while (levels.length > 0) {
    const { outer, inners } = levels[levels.length - 1];
    const [inner, letter] = [inners.pop(), letters[levels.length - 1]];
    if (!inner) levels.pop();
    else if (standard || dominates(inner, weight.slice(0, letter).sort(descending))) {
      for (const [i, length] of outer.entries()) rows[i].fill(letter + 1, inner[i] ?? 0, length);
      if (levels.length === letters.length) found.push(rows.map((row) => [...row]));
      else levels.push(level(inner, letters[levels.length]));
    }
  }
  return found;
}

function byRows(a: Tableau, b: Tableau): number {
  for (let i = 0; i < a.length; i++) {
    for (let j = 0; j < a[i].length; j++) if (a[i][j] !== b[i][j]) return a[i][j] - b[i][j];
  }
  return 0;
}

/**
 * The semistandard tableaux of a shape in which i occurs weight[i − 1] times, or without a weight the standard ones, in
 * lexicographic order of their rows. Rows weakly increase and columns strictly increase.
 * @example
 * tableaux([2, 1]); // [ [ [ 1, 2 ], [ 3 ] ], [ [ 1, 3 ], [ 2 ] ] ]
 * tableaux([3, 1], [2, 2]); // [ [ [ 1, 1, 2 ], [ 2 ] ] ]
 */
export function tableaux(shape: Partition, weight?: readonly number[]): Tableau[] {
  const lambda = toPartition(shape);
  const size = sizeOf(lambda);
  if (weight !== undefined) requireIndex(weight);
  const steps = weight ? weight.length * (weight.length + lambda.length) : size * lambda.length;
  requireAtMost("The number of steps for one tableau", steps, MAX_BOXES, "Take a smaller shape.");
  const count = weight ? kostkaNumber(lambda, weight) : dimension(lambda);
  if (weight && sizeOf(weight) !== size) {
    throw new InputError(
      `A shape and its weight have one size, but ${indexText(lambda)} has ${size} and ${indexText(weight)} has ${sizeOf(weight)}.`,
    );
  }
  const most = Math.floor(MAX_BOXES / (1 + size + 8 * lambda.length + steps / 16));
  requireAtMost("The number of these tableaux", count, most, "Take a smaller shape, or count them by a Kostka number.");
  return count === 0n ? [] : fillings(lambda, weight ?? new Array<number>(size).fill(1)).sort(byRows);
}
