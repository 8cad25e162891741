import type { Basis, Expansion } from "./bases/expansion.js";
import type { Estimate } from "./budget.js";
import { type Partition, sizeOf } from "./partitions/partitions.js";
import {
  byDegree,
  degreeOf,
  greatest,
  type Key,
  leastDegree,
  lengthOf,
  partsOf,
  type ReadonlySum,
  total,
  widthOf,
} from "./partitions/sums.js";

// Numbers of terms are upper bounds. Numbers of steps are fits to the steps counted on shapes of degree 20 to 60.

/** A size with this many allowed parts is far past every limit, so more need not be counted. */
const MOST_PARTS = 200;

/** The number of partitions of each size up to n with parts up to `most`, as doubles. */
function partitionCounts(n: number, most: number): Float64Array {
  const counts = new Float64Array(n + 1);
  counts[0] = 1;
  for (let part = 1; part <= Math.min(most, n, MOST_PARTS); part++) {
    for (let size = part; size <= n; size++) counts[size] += counts[size - part];
  }
  return counts;
}

/** A bound on the number of partitions of n in a box, or of their complements in it. */
export function shapeCount(n: number, rows = n, columns = n): number {
  const size = Math.min(n, Math.min(rows, n) * Math.min(columns, n) - n);
  return size < 0 ? 0 : partitionCounts(size, Math.min(rows, columns))[size];
}

/** The same over all sizes from `least` to `most`. */
export function shapeCountBetween(least: number, most: number, rows = most, columns = most): number {
  if (least === most) return shapeCount(most, rows, columns);
  return partitionCounts(most, Math.min(rows, columns))
    .subarray(least)
    .reduce((a, b) => a + b, 0);
}

/** The number of partitions of n with low[i] ≤ part i ≤ high[i]. */
export function countBetween(n: number, low: Partition, high: Partition): number {
  const [width, spare] = [(high[0] ?? 0) + 1, n - sizeOf(low) + 1];
  if (spare < 1) return 0;
  if (high.length * width * spare > 2e7) return shapeCount(n, high.length, high[0]);
  // ways[part·spare + used]: the rows so far end in at least `part` and hold `used` boxes more than `low`.
  let ways = new Float64Array((width + 1) * spare);
  for (let part = 0; part < width; part++) ways[part * spare] = 1;
  for (const [i, most] of high.entries()) {
    const next = new Float64Array(ways.length);
    for (let part = most; part >= 0; part--) {
      const extra = part - (low[i] ?? 0);
      for (let used = 0, at = part * spare; used < spare; used++, at++) {
        next[at] = next[at + spare] + (extra >= 0 && used >= extra ? ways[at - extra] : 0);
      }
    }
    ways = next;
  }
  return ways[spare - 1];
}

/** Weyl's inequalities bound each row of a term of s_λ·s_μ: ν_(i+j) ≤ λ_i + μ_j, counting from 0. */
function productTerms(lambda: Partition, mu: Partition, rows: number): number {
  const length = Math.min(rows, lambda.length + mu.length);
  const n = sizeOf(lambda) + sizeOf(mu);
  if (length > 2000) return shapeCount(n, length, lambda[0] + mu[0]);
  const [low, high]: number[][] = [[], []];
  for (let k = 0; k < length; k++) {
    let [least, most] = [0, Infinity];
    for (let i = 0; i <= k; i++) most = Math.min(most, (lambda[i] ?? 0) + (mu[k - i] ?? 0));
    for (let i = k; i < length; i++) least = Math.max(least, (lambda[i] ?? 0) + (mu[length - 1 + k - i] ?? 0));
    low.push(least);
    high.push(most);
  }
  return countBetween(n, low, high);
}

/** A cell of a filling meets about terms^(1/5) frontiers for each shape. */
const fillingSteps = (terms: number, cells: number) => (terms ** 1.2 * cells) / 16;

/** The terms of a product of `copies` copies of each factor, in any basis. */
function boxTerms(factors: ReadonlySum[], copies: number, rows: number): number {
  const across = (measure: (sum: ReadonlySum) => number) => copies * sizeOf(factors.map(measure));
  const longest = (measure: (key: Key) => number) => across((sum) => greatest(sum, measure));
  return shapeCountBetween(across(leastDegree), longest(degreeOf), Math.min(rows, longest(lengthOf)), longest(widthOf));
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

export function productEstimate(f: Expansion, g: Expansion, rows: number): Estimate {
  const [box, pairs] = [boxTerms([f.sum, g.sum], 1, rows), f.sum.size * g.sum.size];
  const [a, b] = [greatest(f.sum, lengthOf), greatest(g.sum, lengthOf)];
  if (f.basis === "m") {
    const kinds = (key: Key) => new Set(key).size;
    const [i, j] = [greatest(f.sum, kinds), greatest(g.sum, kinds)];
    const ways = pairs * Math.min(matchings(a, b), matchings(i, j) * (1 + Math.min(a / i, b / j)) ** (i + j));
    return { terms: Math.min(box, ways), steps: ways * (8 + a + b) };
  }
  if (f.basis !== "s") return { terms: Math.min(box, pairs), steps: pairs * (1 + (a + b) / 16) };
  const each = (lambda: Key) => total(g.sum, (mu) => productTerms(partsOf(lambda), partsOf(mu), rows));
  const terms = Math.min(box, pairs <= 4 ? total(f.sum, each) : Infinity);
  return { terms, steps: fillingSteps(terms, Math.min(total(f.sum, degreeOf), total(g.sum, degreeOf))) };
}

export function powerEstimate(f: Expansion, n: number, rows: number): Estimate {
  let terms = boxTerms([f.sum], n, rows);
  if (f.basis === "s") return { terms, steps: fillingSteps(terms, total(f.sum, degreeOf) * Math.sqrt(n)) };
  if (f.basis !== "m") {
    let monomials = 1;
    for (let i = 1; i < f.sum.size; i++) monomials *= (n + i) / i;
    terms = Math.min(terms, monomials);
  }
  const length = n * greatest(f.sum, lengthOf);
  return { terms, steps: terms * n * f.sum.size * (f.basis === "m" ? length : 1 + length / 16) };
}

export function skewEstimate(f: ReadonlySum, g: ReadonlySum): Estimate {
  const cells = Math.max(0, greatest(f, degreeOf) - leastDegree(g));
  const least = Math.max(0, leastDegree(f) - greatest(g, degreeOf));
  const inside = (key: Key) => countBetween(cells, [], partsOf(key));
  const terms = Math.min(
    shapeCountBetween(least, cells, greatest(f, lengthOf), greatest(f, widthOf)),
    f.size === 1 && least === cells ? total(f, inside) : Infinity,
  );
  return { terms, steps: f.size * g.size * fillingSteps(terms, cells) };
}

/** For work that keeps one table of the shapes inside `outer` and outside `inner`, of one size at a time. */
export function intervalEstimate(inner: Partition, outer: Partition, tables: number): Estimate {
  const terms = countBetween((sizeOf(inner) + sizeOf(outer)) >> 1, inner, outer);
  return { terms, steps: fillingSteps(terms, tables) * outer.length };
}

function homogeneousTerms(sum: ReadonlySum, n: number, from: Basis, to: Basis, rows: number): number {
  const [length, width] = [greatest(sum, lengthOf), greatest(sum, widthOf)];
  const route = `${from}${to}`;
  const longest = ["hs", "sh", "pm", "mp"].includes(route) ? length : route === "se" ? width : n;
  const widest = route === "es" || route === "em" ? length : ["sm", "ms"].includes(route) ? width : n;
  const box = to === "e" ? shapeCount(n, longest, rows) : shapeCount(n, Math.min(rows, longest), widest);
  if (from === "s" || from === "m" || to === "s" || to === "m") return box;
  const counts = partitionCounts(width, width);
  const factors = (key: Key) => partsOf(key).reduce((product, part) => product * counts[part], 1);
  return Math.min(shapeCount(n, n, width), box, total(sum, factors));
}

export function conversionEstimate(f: Expansion, to: Basis, rows: number): Estimate {
  const estimate = { terms: 0, steps: 0 };
  for (const [n, sum] of [...byDegree(f.sum)].sort(([a], [b]) => b - a).slice(0, 64)) {
    const terms = homogeneousTerms(sum, n, f.basis, to, rows);
    estimate.terms += terms;
    estimate.steps += terms * n * Math.max(2, terms ** 0.3);
  }
  return estimate;
}

/** For work that passes through the basis p in every degree from `least` to `most`, and back. */
export function powerSumEstimate(least: number, most: number): Estimate {
  const terms = shapeCountBetween(least, most);
  return { terms, steps: terms ** 1.3 * most };
}
