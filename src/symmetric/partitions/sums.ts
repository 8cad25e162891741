import { requireRoom } from "../../runtime/meter.js";
import { type Partition, transpose } from "./partitions.js";
import { spendSteps, TERM_BYTES } from "./price.js";

/** A partition with one character a part, so that keys compare as partitions do lexicographically. */
export type Key = string;

/** An integer combination of partitions, with no zero coefficient. */
export type Sum = Map<Key, bigint>;
export type ReadonlySum = ReadonlyMap<Key, bigint>;

/** A rational combination, over one positive denominator. */
export interface Quotient {
  readonly sum: ReadonlySum;
  readonly denominator: bigint;
}

export const keyOf = (parts: Partition): Key => String.fromCharCode.apply(null, parts as number[]);

export function partsOf(key: Key): number[] {
  const parts: number[] = [];
  for (let i = 0; i < key.length; i++) parts.push(key.charCodeAt(i));
  return parts;
}

export function degreeOf(key: Key): number {
  let degree = 0;
  for (let i = 0; i < key.length; i++) degree += key.charCodeAt(i);
  return degree;
}

export const widthOf = (key: Key): number => (key ? key.charCodeAt(0) : 0);

export const lengthOf = (key: Key): number => key.length;

/** The greatest measure of a term; 0 for the empty sum. */
export function greatest(sum: ReadonlySum, measure: (key: Key) => number): number {
  let most = 0;
  for (const key of sum.keys()) most = Math.max(most, measure(key));
  return most;
}

export function leastDegree(sum: ReadonlySum): number {
  let least = sum.size > 0 ? Infinity : 0;
  for (const key of sum.keys()) least = Math.min(least, degreeOf(key));
  return least;
}

export function total(sum: ReadonlySum, measure: (key: Key) => number): number {
  let all = 0;
  for (const key of sum.keys()) all += measure(key);
  return all;
}

/** Each distinct part with the number of times that it occurs. */
export function runsOf(key: Key): { part: number; count: number }[] {
  const runs: { part: number; count: number }[] = [];
  for (let i = 0; i < key.length; i++) {
    if (i > 0 && key[i] === key[i - 1]) runs[runs.length - 1].count++;
    else runs.push({ part: key.charCodeAt(i), count: 1 });
  }
  return runs;
}

/** The parts of both. */
export function union(a: Key, b: Key): Key {
  if (!a || !b) return a || b;
  if (a.length < b.length) return union(b, a);
  let merged = "";
  let from = 0;
  for (let i = 0, j = 0; j < b.length; j++) {
    const part = b.charCodeAt(j);
    while (i < a.length && a.charCodeAt(i) >= part) i++;
    if (i === a.length) return merged + a.slice(from) + b.slice(j);
    merged += a.slice(from, i) + b[j];
    from = i;
  }
  return merged + a.slice(from);
}

export const withoutPart = (key: Key, i: number): Key => key.slice(0, i) + key.slice(i + 1);

export const single = (key: Key, c = 1n): Sum => new Map(c === 0n ? [] : [[key, c]]);

/** A sum is checked against the limit on memory each time it has grown by this many terms. */
const CHECKED_TERMS = 4096;

/** Its caller counts the step. */
function put(sum: Sum, key: Key, c: bigint): void {
  const old = sum.get(key);
  if (old === undefined) {
    if (c === 0n) return;
    if (sum.set(key, c).size % CHECKED_TERMS === 0) requireRoom({ bytes: sum.size * (TERM_BYTES + 8 * key.length) });
    return;
  }
  const value = old + c;
  if (value === 0n) sum.delete(key);
  else sum.set(key, value);
}

export function addTerm(sum: Sum, key: Key, c: bigint): void {
  spendSteps(1 + key.length / 16);
  put(sum, key, c);
}

export function addMultiple(sum: Sum, other: ReadonlySum, factor = 1n): Sum {
  spendSteps(other.size);
  other.forEach((c, key) => {
    put(sum, key, factor === 1n ? c : c * factor);
  });
  return sum;
}

/** New coefficients; a term whose new coefficient is 0 is dropped. */
export function mapCoefficients(sum: ReadonlySum, image: (c: bigint, key: Key) => bigint): Sum {
  const result: Sum = new Map();
  sum.forEach((c, key) => {
    const value = image(c, key);
    if (value !== 0n) result.set(key, value);
  });
  return result;
}

export const select = (sum: ReadonlySum, keep: (key: Key) => boolean): Sum =>
  mapCoefficients(sum, (c, key) => (keep(key) ? c : 0n));

/** New keys, by a map that is one-to-one. */
export function mapKeys(sum: ReadonlySum, image: (parts: number[]) => Partition): Sum {
  const result: Sum = new Map();
  for (const [key, c] of sum) addTerm(result, keyOf(image(partsOf(key))), c);
  return result;
}

export const transposed = (sum: ReadonlySum): Sum => mapKeys(sum, transpose);

/** The homogeneous parts, by degree. */
export function byDegree(sum: ReadonlySum): Map<number, Sum> {
  const parts = new Map<number, Sum>();
  for (const [key, c] of sum) {
    const degree = degreeOf(key);
    parts.set(degree, (parts.get(degree) ?? new Map()).set(key, c));
  }
  return parts;
}

/** By decreasing degree, then in decreasing lexicographic order. */
export function sortedKeys(sum: ReadonlyMap<Key, unknown>): Key[] {
  const levels: Key[][] = [];
  for (const key of sum.keys()) {
    const degree = degreeOf(key);
    levels[degree] ??= [];
    levels[degree].push(key);
  }
  return levels.flatMap((keys) => keys.sort()).reverse();
}

/** Adds factor·b_word·other, in a basis where b_λ·b_μ = b_(λ∪μ). */
export function addWordMultiple(target: Sum, other: ReadonlySum, word: Key, factor: bigint): void {
  let parts = 0;
  other.forEach((c, key) => {
    put(target, union(word, key), c * factor);
    parts += key.length;
  });
  spendSteps(other.size * (1 + word.length / 16) + parts / 16);
}

/** The product in such a basis, added to `target`. */
export function addFreeProduct(target: Sum, a: ReadonlySum, b: ReadonlySum): Sum {
  const long = a.size < b.size ? b : a;
  (a.size < b.size ? a : b).forEach((c, word) => {
    addWordMultiple(target, long, word, c);
  });
  return target;
}

export function gcd(a: bigint, b: bigint): bigint {
  let [x, y] = [a, b];
  while (y !== 0n) [x, y] = [y, x % y];
  return x < 0n ? -x : x;
}

export const lcm = (a: bigint, b: bigint): bigint => (a % b === 0n ? a : (a / gcd(a, b)) * b);

/** Each term divided by its own positive divisor. */
export function divideEach(sum: ReadonlySum, divisorOf: (parts: number[]) => bigint): Quotient {
  const divisors = mapCoefficients(sum, (_, key) => divisorOf(partsOf(key)));
  const denominator = [...divisors.values()].reduce(lcm, 1n);
  return { sum: mapCoefficients(sum, (c, key) => c * (denominator / (divisors.get(key) as bigint))), denominator };
}

export function lowestTerms({ sum, denominator }: Quotient): Quotient {
  if (denominator === 1n) return { sum, denominator };
  let common = denominator;
  for (const c of sum.values()) {
    if (common === 1n) break;
    common = gcd(c, common);
  }
  if (common === 1n) return { sum, denominator };
  return { sum: mapCoefficients(sum, (c) => c / common), denominator: denominator / common };
}

/** Remembers the values of a function for as long as the result is kept, which is one computation. */
export function remembered<K, V>(compute: (key: K) => V): (key: K) => V {
  const values = new Map<K, V>();
  return (key) => {
    let value = values.get(key);
    if (value === undefined) {
      value = compute(key);
      if (values.size === 2 ** 18) values.clear();
      values.set(key, value);
    }
    return value;
  };
}
