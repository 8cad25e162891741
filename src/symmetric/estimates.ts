import { latticePaths } from "../polynomials/gaussian.js";
import type { Forecast } from "../runtime/limits.js";
import type { Basis, Expansion } from "./bases/expansion.js";
import { type Bound, hookBound, hullOf, type Limit, limited, powerBound, rowsIn } from "./partitions/bounds.js";
import { countWithin, partitionCounts, shapeCount } from "./partitions/census.js";
import { sizeOf, transpose } from "./partitions/partitions.js";
import { termForecast } from "./partitions/price.js";
import {
  byDegree,
  degreeOf,
  greatest,
  type Key,
  leastDegree,
  lengthOf,
  type ReadonlySum,
  runsOf,
  total,
  widthOf,
} from "./partitions/sums.js";

// Numbers of terms are upper bounds. Numbers of steps are fits to the times measured on shapes of degree 20 to 80.

/** A shape that contains every term of f in the basis s. */
export function schurReach({ basis, sum }: Pick<Expansion, "basis" | "sum">): Bound {
  if (basis === "s") return hullOf(sum);
  const [degree, length] = [greatest(sum, degreeOf), greatest(sum, lengthOf)];
  if (basis === "m") return hookBound(degree, 0, greatest(sum, widthOf));
  if (basis === "p") return hookBound(degree, length, length);
  return basis === "h" ? hookBound(degree, length) : transpose(hookBound(degree, length));
}

/** The number of ways to choose `count` of so many kinds, with repeats. */
const multisets = (kinds: number, count: number) => latticePaths(kinds - 1, count);

/** The terms of a word in h, e or p in another of these bases. */
function substitutedTerms(word: Key): number {
  const counts = partitionCounts(widthOf(word));
  return runsOf(word).reduce((product, { part, count }) => product * multisets(counts[part], count), 1);
}

/** The ways to merge the parts of an index. */
function mergings(key: Key): number {
  const runs = runsOf(key);
  const counts = partitionCounts(key.length);
  return runs.reduce((product, { count }, i) => product * counts[count] * (i + 1) ** Math.min(count, 2), 1);
}

/** The terms of a sum of degree n in another basis. */
function convertedTerms(sum: ReadonlySum, n: number, from: Basis, to: Basis, limit: Limit): number {
  if (from === to) return sum.size;
  if (to === "s") return countWithin(limited(schurReach({ basis: from, sum }), limit), n);
  const [length, width, rows] = [greatest(sum, lengthOf), greatest(sum, widthOf), rowsIn(limit)];
  const route = `${from}${to}`;
  const longest = ["sh", "pm", "mp"].includes(route) ? length : route === "se" ? width : n;
  const widest = route === "em" ? length : route === "sm" ? width : n;
  const box = to === "e" ? shapeCount(n, longest, rows) : shapeCount(n, Math.min(rows, longest), widest);
  if (route === "mp" || route === "pm") return Math.min(box, total(sum, mergings));
  if (from === "s" || from === "m" || to === "m" || (to !== "e" && rows < n)) return box;
  return Math.min(shapeCount(n, n, width), box, total(sum, substitutedTerms));
}

/** The degrees that have the most terms. */
const COUNTED_DEGREES = 16;

function termsByDegree(f: Expansion, to: Basis, limit: Limit): [degree: number, terms: number][] {
  const highest = [...byDegree(f.sum)].sort(([a], [b]) => b - a).slice(0, COUNTED_DEGREES);
  return highest.map(([n, sum]) => [n, convertedTerms(sum, n, f.basis, to, limit)]);
}

/** The number of terms of f in a basis. */
export const termsIn = (f: Expansion, to: Basis): number =>
  termsByDegree(f, to, Infinity).reduce((all, [, terms]) => all + terms, 0);

export function conversionForecast(f: Expansion, to: Basis, limit: Limit): Forecast {
  let [all, steps] = [0, 0];
  for (const [n, terms] of termsByDegree(f, to, limit)) {
    all += terms;
    steps += terms * n * (f.basis === "m" && to !== "p" ? terms ** 0.2 : 1);
  }
  return termForecast(all, steps);
}

/** The partitions in the box that holds a product of so many copies of each factor, in any basis. */
function boxTerms(factors: readonly ReadonlySum[], copies: number, rows: number): number {
  const across = (measure: (sum: ReadonlySum) => number) => factors.reduce((n, sum) => n + copies * measure(sum), 0);
  const most = (measure: (key: Key) => number) => across((sum) => greatest(sum, measure));
  const box = new Array<number>(Math.min(rows, most(lengthOf))).fill(most(widthOf));
  return countWithin(box, across(leastDegree), most(degreeOf));
}

/** The ways to pair some of a parts with some of b parts. */
function matchings(a: number, b: number): number {
  let [all, ways] = [1, 1];
  for (let k = 1; k <= Math.min(a, b); k++) {
    ways *= ((a - k + 1) * (b - k + 1)) / k;
    all += ways;
  }
  return all;
}

/** For a basis other than s, whose products price themselves. */
export function productForecast(f: Expansion, g: Expansion, rows: number): Forecast {
  const [box, pairs] = [boxTerms([f.sum, g.sum], 1, rows), f.sum.size * g.sum.size];
  const [a, b] = [greatest(f.sum, lengthOf), greatest(g.sum, lengthOf)];
  if (f.basis !== "m") return termForecast(Math.min(box, pairs), pairs * (1 + (a + b) / 16));
  const kinds = (key: Key) => new Set(key).size;
  const [i, j] = [greatest(f.sum, kinds), greatest(g.sum, kinds)];
  const ways = pairs * Math.min(matchings(a, b), matchings(i, j) * (1 + Math.min(a / i, b / j)) ** (i + j));
  return termForecast(Math.min(box, ways), ways * (8 + a + b));
}

/** The terms of a product of n terms of f, or the shapes halfway to it, which within a bound may be more. */
function powerTerms(f: ReadonlySum, reach: Bound, n: number, limit: Limit): number {
  const [least, most] = [n * leastDegree(f), n * greatest(f, degreeOf)];
  const bound = powerBound(reach, n, typeof limit === "number" ? hookBound(most, limit) : limit);
  const size = Math.min(most, sizeOf(bound));
  return Math.max(countWithin(bound, least, size), countWithin(bound, size >> 1));
}

export function powerForecast(f: Expansion, n: number, limit: Limit): Forecast {
  if (f.basis === "s") {
    const terms = powerTerms(f.sum, hullOf(f.sum), n, limit);
    return termForecast(
      terms / 2,
      terms * Math.sqrt(n) * (total(f.sum, degreeOf) / 4 + Math.min(n, rowsIn(limit)) / 8),
    );
  }
  const box = boxTerms([f.sum], n, rowsIn(limit));
  const terms = f.basis === "m" ? box : Math.min(box, multisets(f.sum.size, n));
  const length = n * greatest(f.sum, lengthOf);
  return termForecast(terms, terms * Math.sqrt(n) * f.sum.size * (f.basis === "m" ? length : 1 + length / 16));
}

/** For f[g] in the basis s. A strip of g passes through a size for each box, and each shape inside f has its value. */
export function plethysmForecast(f: Expansion, g: Expansion, limit: Limit): Forecast {
  const terms = powerTerms(g.sum, schurReach(g), greatest(f.sum, degreeOf), limit);
  const sizes = Math.min(greatest(g.sum, degreeOf), terms ** 0.4);
  const outerShapes = f.basis === "s" ? countWithin(hullOf(f.sum), 0, greatest(f.sum, degreeOf)) : 1;
  return termForecast(terms / 2, terms * (2 * sizes + outerShapes));
}

/** For work that keeps one table of the shapes inside `outer`, of one size at a time. */
export function descentForecast(outer: Bound, degree: number, tables: number): Forecast {
  const terms = countWithin(outer, degree >> 1);
  return termForecast(terms / 4, (terms * tables * outer.length) / 16);
}
