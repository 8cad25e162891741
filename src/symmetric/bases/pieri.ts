import { WORD_SECONDS } from "../../runtime/limits.js";
import { requireRoom, spend } from "../../runtime/meter.js";
import type { Bound } from "../partitions/bounds.js";
import { type Count, plus, times, toCount } from "../partitions/counts.js";
import { type Key, partsOf, type ReadonlySum } from "../partitions/sums.js";
import { TupleTally, tallySeconds } from "../partitions/tally.js";
import { addFromRunners, addRimHooks, type MoveTest, staysWithin, toRunners } from "./abacus.js";

/** The summand factor·b_degree·source, where b_0 = 1. */
interface Product {
  readonly degree: number;
  readonly source: TupleTally;
  readonly factor: Count;
}

/** Raises one row of each tuple by `by`, unless that passes `cap` or comes closer than `gap` to the row above. */
function raiseRow(
  target: TupleTally,
  source: TupleTally,
  row: number,
  by: number,
  cap: number,
  gap: number,
  test?: MoveTest,
): void {
  const { rows, parts, weights, count } = source;
  let moved = 0;
  for (let id = 0, at = row; id < count; id++, at += rows) {
    if (parts[at] + by > cap || (row > 0 && parts[at] + gap === parts[at - 1]) || weights[id] === 0) continue;
    if (test && !test(parts, at - row, row)) continue;
    const next = target.raised(source, id, row, by);
    target.weights[next] = plus(target.weights[next], weights[id]);
    moved++;
  }
  spend((test ? 2 : 1) * moved * tallySeconds(rows) + (count + 8) * WORD_SECONDS);
}

/** The product with h_1, shape by shape: a pass for each row would read a table of long tuples many times. */
function addBoxes(target: TupleTally, source: TupleTally, factor: Count, bound: Bound): void {
  const { rows, parts, weights, count } = source;
  for (let id = 0; id < count; id++) {
    const weight = times(weights[id], factor);
    let moved = 0;
    for (let row = 0, above = Infinity; row < rows && above > 0 && weight !== 0; row++) {
      const part = parts[id * rows + row];
      if (part < above && part < bound[row]) {
        const next = target.raised(source, id, row, 1);
        target.weights[next] = plus(target.weights[next], weight);
        moved++;
      }
      above = part;
    }
    spend(moved * tallySeconds(rows));
  }
}

/**
 * Pieri's rule without listing strips: from the last row up, each row grows one step at a time as far as the old row
 * above. Partial strips that agree are counted together. `missing[d]` holds the tuples that still lack d steps.
 */
function sweep(
  target: TupleTally,
  missing: (TupleTally | undefined)[],
  step: number,
  caps: Bound,
  test?: MoveTest,
): void {
  const gap = step > 1 ? step : 0;
  for (let row = target.rows - 1; row > 0; row--) {
    let bytes = 0;
    for (let d = missing.length - 1; d > 0; d--) {
      const source = missing[d];
      if (!source || source.count === 0) continue;
      missing[d - 1] ??= d > 1 ? new TupleTally(target.rows, source.count) : target;
      raiseRow(missing[d - 1] as TupleTally, source, row, step, caps[row], gap, test);
      bytes += source.bytes;
      if (bytes > 2 ** 28) requireRoom({ bytes });
    }
  }
  // The first row has nothing above it, and takes what is missing at once.
  for (const [d, source] of missing.entries()) {
    if (d > 0 && source && target.rows > 0) raiseRow(target, source, 0, d * step, caps[0], gap);
  }
}

/** Adds products with h_degree[p_k]. On the abacus with k runners, that is Pieri's rule on all runners at once. */
function addStripProducts(target: TupleTally, products: readonly Product[], k: number, bound: Bound): void {
  const { rows } = target;
  const missing: (TupleTally | undefined)[] = [];
  for (const { degree, source, factor } of products) {
    if (degree === 0) target.addMultiple(source, factor);
    else if (degree === 1 && k === 1) addBoxes(target, source, factor, bound);
    else if (degree === 1) addRimHooks(target, source, k, factor, bound);
    else
      missing[degree] = new TupleTally(rows, source.count).addMultiple(k > 1 ? toRunners(source, k) : source, factor);
  }
  if (missing.length === 0) return;
  if (k === 1) {
    sweep(target, missing, 1, bound);
    return;
  }
  const runners = new TupleTally(rows);
  sweep(runners, missing, k, new Array<number>(rows).fill(bound[0] + rows - 1), staysWithin(bound, k));
  addFromRunners(target, runners, bound);
}

/** Adds to `target` a list of products with the generators of one family. */
export type Generators = (target: TupleTally, products: readonly Product[]) => void;

/** The h_i[p_k], acting on Schur functions within a bound. */
export const completeGenerators =
  (bound: Bound, k = 1): Generators =>
  (target, products) =>
    addStripProducts(target, products, k, bound);

/** Generators that are given one at a time, by a function that adds factor·b_degree·source. */
export const separateGenerators =
  (add: (target: TupleTally, source: TupleTally, degree: number, factor: Count) => void): Generators =>
  (target, products) => {
    for (const { degree, source, factor } of products) {
      if (degree === 0) target.addMultiple(source, factor);
      else add(target, source, degree, factor);
    }
  };

/** The p_i[p_k]. */
export const powerGenerators = (bound: Bound, k = 1): Generators =>
  separateGenerators((target, source, degree, factor) => addRimHooks(target, source, degree * k, factor, bound));

/**
 * Adds Σ c_μ·b_(μ_1)·b_(μ_2)·…·start by Horner's rule: the words with a common first part share its product. Each word
 * may have a start of its own.
 */
export function addWords(
  target: TupleTally,
  start: TupleTally | ((word: Key) => TupleTally),
  words: ReadonlySum,
  generators: Generators,
): TupleTally {
  // open[i] has the summands that follow the first i parts of `path`.
  const open: Product[][] = [[]];
  let path: number[] = [];
  const closeTo = (depth: number) => {
    while (open.length - 1 > depth) {
      const products = open.pop() as Product[];
      const [{ source, factor, degree }] = products;
      const bare = products.length === 1 && degree === 0;
      const value = bare ? source : new TupleTally(target.rows, source.count);
      if (!bare) generators(value, products);
      open[open.length - 1].push({ degree: path[open.length - 1], source: value, factor: bare ? factor : 1 });
    }
  };
  for (const word of [...words.keys()].sort()) {
    const parts = partsOf(word);
    let common = 0;
    while (common < path.length && parts[common] === path[common]) common++;
    closeTo(common);
    path = parts;
    while (open.length <= parts.length) open.push([]);
    open[parts.length].push({
      degree: 0,
      source: start instanceof TupleTally ? start : start(word),
      factor: toCount(words.get(word) as bigint),
    });
  }
  closeTo(0);
  generators(target, open[0]);
  return target;
}
