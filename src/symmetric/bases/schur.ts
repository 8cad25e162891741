import {
  type Bound,
  fitting,
  hookBound,
  hullOf,
  type Limit,
  limited,
  rowsIn,
  transposedLimit,
} from "../partitions/bounds.js";
import { countWithin, shapeCount } from "../partitions/census.js";
import {
  byDegree,
  degreeOf,
  greatest,
  lengthOf,
  type ReadonlySum,
  type Sum,
  select,
  single,
  widthOf,
} from "../partitions/sums.js";
import { TupleTally } from "../partitions/tally.js";
import { MAX_MASK_DEGREE, monomialToSchurByMasks } from "./bit-masks.js";
import { Downset } from "./downset.js";
import type { Basis } from "./expansion.js";
import { monomialToSchur } from "./jacobi-trudi.js";
import { flipPowers } from "./multiplicative.js";
import { addWords, completeGenerators, powerGenerators } from "./pieri.js";
import { pairings } from "./schemes.js";
import { removeRimHooks, removeStrips } from "./strips.js";

/** A sum in h or p as Schur functions within a limit, or as their conjugates. */
function wordsToSchur(words: ReadonlySum, from: "h" | "p", limit: Limit, conjugate: boolean): ReadonlySum {
  const degree = greatest(words, degreeOf);
  const bound: Bound = limited(hookBound(degree, from === "h" ? greatest(words, lengthOf) : degree), limit);
  const generators = (from === "h" ? completeGenerators : powerGenerators)(bound);
  return addWords(new TupleTally(bound.length), TupleTally.of(single(""), bound), words, generators).toSum(conjugate);
}

/** A sum in any basis as Schur functions, without those that pass a limit. */
export function toSchur(sum: ReadonlySum, from: Basis, limit: Limit): ReadonlySum {
  const rows = rowsIn(limit);
  if (from === "s" || from === "m") {
    const short = rows === Infinity ? sum : select(sum, (key) => key.length <= rows);
    const byMasks = rows === Infinity && from === "m" && greatest(sum, degreeOf) <= MAX_MASK_DEGREE;
    const schur = from === "s" ? short : byMasks ? monomialToSchurByMasks(short) : monomialToSchur(short, rows);
    return typeof limit === "number" ? schur : fitting(schur, limit);
  }
  const columns = () => transposedLimit(limit, greatest(sum, degreeOf));
  if (from === "e") return wordsToSchur(sum, "h", columns(), true);
  const tall = from === "p" && typeof limit !== "number" && rows > limit[0];
  return tall ? wordsToSchur(flipPowers(sum), "p", columns(), true) : wordsToSchur(sum, from, limit, false);
}

/** Up to this degree there are under 30,000 shapes in all. */
const SMALL_DEGREE = 30;

/** The rows of all the shapes of a Downset. */
const MAX_DOWNSET_PARTS = 4e7;

/** Not so for a few coefficients of large shapes, which pass through few of the shapes inside them. */
function isWorthNumbering(f: ReadonlySum, degree: number, rows: number): boolean {
  if (degree <= SMALL_DEGREE) return true;
  const hull = hullOf(f);
  const shapes = countWithin(hull, 0, degree);
  return (
    shapes * hull.length <= MAX_DOWNSET_PARTS && shapes <= 16 * degree * shapeCount(degree, rows, greatest(f, widthOf))
  );
}

/** ⟨f, b_μ⟩ for a sum of Schur functions and every μ with at most `rows` parts, where b is h or p. */
export function schurPairings(f: ReadonlySum, basis: "h" | "p", rows: number): Sum {
  const result: Sum = new Map();
  for (const [degree, part] of byDegree(f)) {
    const reach = basis === "h" ? greatest(part, widthOf) : degree;
    if (isWorthNumbering(part, degree, rows)) new Downset(part, degree).addPairings(result, basis, rows, reach);
    else for (const [key, c] of pairings(part, basis === "h" ? removeStrips : removeRimHooks, rows)) result.set(key, c);
  }
  return result;
}
