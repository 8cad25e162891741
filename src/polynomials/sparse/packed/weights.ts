// Weighted sums of the exponents of each term.
import { greatestOf } from "../monomials.js";
import { borrow, giveBack } from "./buffers.js";
import type { Terms } from "./terms.js";

/** Neighbouring fields are read together, through a table, if they have at most this many bits in all. */
const TABLE_BITS = 15;
/** Terms are summed in blocks that stay in the nearest cache. */
const BLOCK = 1024;

/** Some neighbouring fields of a word, and their weighted sum: from a table, or a weight times a single one. */
interface Fields {
  readonly word: number;
  readonly inverse: number;
  readonly mask: number;
  readonly weight: number;
  readonly table?: Float64Array;
}

function tableOf(weights: readonly number[], bits: number): Float64Array {
  const table = new Float64Array(1 << (bits * weights.length));
  for (const [field, weight] of weights.entries()) {
    const unit = 1 << (bits * field);
    for (let at = unit; at < unit << bits; at++) table[at] = table[at - unit] + weight;
  }
  return table;
}

function fieldsOf({ packing, count }: Terms<unknown>, weights: readonly number[]): Fields[] {
  const { bits, wordOf, inverses, limit } = packing;
  const most = count > 1 << TABLE_BITS ? TABLE_BITS / bits : 1;
  const groups: Fields[] = [];
  for (let v = weights.length - 1; v >= 0; v--) {
    if (weights[v] === 0) continue;
    const own = [weights[v]];
    const first = { word: wordOf[v], inverse: inverses[v], weight: weights[v] };
    while (own.length + 1 <= most && wordOf[v - 1] === first.word) own.push(weights[--v]);
    const table = own.length > 1 ? tableOf(own, bits) : undefined;
    groups.push({ ...first, mask: table ? table.length - 1 : limit, table });
  }
  return groups;
}

function addFields(sums: Float64Array, a: Terms<unknown>, start: number, fields: Fields): void {
  const { keys } = a;
  const { words } = a.packing;
  const { inverse, mask, weight, table } = fields;
  const count = Math.min(sums.length, a.count - start);
  for (let i = 0, at = start * words + fields.word; i < count; i++, at += words) {
    const bits = (keys[at] * inverse) & mask;
    sums[i] += table ? table[bits] : (bits >>> 0) * weight;
  }
}

/** For each term, `base` plus the sum of its exponents times their weights. The caller keeps that below 2^53. */
export function weightedSums(a: Terms<unknown>, weights: readonly number[], base = 0): Float64Array {
  const sums = new Float64Array(a.count).fill(base);
  for (const fields of fieldsOf(a, weights)) addFields(sums, a, 0, fields);
  return sums;
}

/** The greatest sum of the exponents of some variables, or −1 for the zero polynomial. */
export function greatestDegree(a: Terms<unknown>, variables: readonly number[]): number {
  const weights = a.packing.wordOf.map(() => 0);
  for (const v of variables) weights[v]++;
  const groups = fieldsOf(a, weights);
  const sums = borrow(Math.min(a.count, BLOCK));
  let greatest = -1;
  for (let start = 0; start < a.count; start += sums.length) {
    sums.fill(0);
    for (const fields of groups) addFields(sums, a, start, fields);
    greatest = Math.max(greatest, greatestOf(sums));
  }
  giveBack(sums);
  return greatest;
}
