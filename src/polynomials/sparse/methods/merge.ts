// Linear combinations by merging. This is the plain method, for any ring and any shape.
import { productSeconds } from "../../../rings/price.js";
import { spend } from "../../../runtime/meter.js";
import type { Packing } from "../packed/packing.js";
import { BOXED, type Scalars } from "../packed/scalars.js";
import { type Terms, widerPacking } from "../packed/terms.js";
import { singleTerm, TermWriter } from "../packed/writer.js";
import { CALL_SECONDS, coefficientSeconds, MERGE_SECONDS } from "./prices.js";

/** Some terms, times term `at` of `by` if there is one. Both have the packing of the result, which holds the product. */
export interface Multiple<T> {
  readonly terms: Terms<T>;
  readonly by: Terms<T> | undefined;
  readonly at: number;
  /** The writer whose buffers hold the terms, to be released once they are merged. */
  readonly lender: TermWriter<T> | undefined;
}

export function multiple<T>(terms: Terms<T>, by?: Terms<T>, at = 0, lender?: TermWriter<T>): Multiple<T> {
  return { terms, by, at, lender };
}

const factorOf = ({ by, at }: Multiple<unknown>) => (by ? by.values[at] : 1);
const shiftOf = ({ by, at }: Multiple<unknown>, w: number) => (by ? by.keys[at * by.packing.words + w] : 0);

function elementAt<T>({ terms, by, at }: Multiple<T>, i: number): T {
  const { ring } = terms.scalars;
  const c = terms.coefficient(i);
  return !by ? c : by === minusOnes.get(terms.scalars) ? ring.neg(c) : ring.mul(by.coefficient(at), c);
}

/** A sum of fractions takes as long as a product. */
function sumAt<T>(left: Multiple<T>, i: number, right: Multiple<T>, j: number): T {
  const { ring, coded } = left.terms.scalars;
  const [x, y] = [elementAt(left, i), elementAt(right, j)];
  if (!coded) spend(productSeconds(ring, x, y));
  return ring.add(x, y);
}

/** Appends the terms of a multiple from `start` on. */
function copyRest<T>(out: TermWriter<T>, source: Multiple<T>, start: number): void {
  const { scalars, keys: outKeys, values: outValues } = out;
  const { words } = out.packing;
  const { count, keys, values } = source.terms;
  const f = factorOf(source);
  const shift = shiftOf(source, 0);
  let n = out.count;
  for (let i = start; i < count; i++) {
    let value = f === 1 ? values[i] : scalars.mul(f, values[i]);
    if (!(value < BOXED)) value = out.encode(elementAt(source, i));
    outKeys[n * words] = keys[i * words] + shift;
    for (let w = 1; w < words; w++) outKeys[n * words + w] = keys[i * words + w] + shiftOf(source, w);
    outValues[n] = value;
    if (value !== 0) n++;
  }
  out.count = n;
  source.lender?.release();
}

/** Compares the keys of two multiples from their third word on. */
function compareRest<T>(left: Multiple<T>, i: number, right: Multiple<T>, j: number, words: number): number {
  let lead = 0;
  for (let w = 2; lead === 0 && w < words; w++) {
    lead = left.terms.keys[i * words + w] + shiftOf(left, w) - (right.terms.keys[j * words + w] + shiftOf(right, w));
  }
  return lead;
}

function merge<T>(left: Multiple<T>, right: Multiple<T>): TermWriter<T> {
  const { scalars, packing, count: m, keys: aKeys, values: aValues } = left.terms;
  const { count: n, keys: bKeys, values: bValues } = right.terms;
  const { words } = packing;
  spend(CALL_SECONDS + (m + n) * words * MERGE_SECONDS + multipleSeconds(left) + multipleSeconds(right));
  const out = new TermWriter(scalars, packing, m + n);
  const { keys, values } = out;
  const f = factorOf(left);
  const g = factorOf(right);
  // The first two words of each key stay in registers.
  const second = words > 1 ? 1 : 0;
  const aShift = shiftOf(left, 0);
  const bShift = shiftOf(right, 0);
  const aNext = shiftOf(left, second);
  const bNext = shiftOf(right, second);
  let i = 0;
  let j = 0;
  let count = 0;
  while (i < m && j < n) {
    const x = aKeys[i * words] + aShift;
    const y = bKeys[j * words] + bShift;
    let lead = x - y;
    if (lead === 0 && words > 1) {
      lead = aKeys[i * words + 1] + aNext - (bKeys[j * words + 1] + bNext);
      if (lead === 0 && words > 2) lead = compareRest(left, i, right, j, words);
    }
    let value: number;
    if (lead < 0) {
      keys[count * words] = y;
      if (words > 1) keys[count * words + 1] = bKeys[j * words + 1] + bNext;
      for (let w = 2; w < words; w++) keys[count * words + w] = bKeys[j * words + w] + shiftOf(right, w);
      value = g === 1 ? bValues[j] : scalars.mul(g, bValues[j]);
      if (!(value < BOXED)) value = out.encode(elementAt(right, j));
      j++;
    } else {
      keys[count * words] = x;
      if (words > 1) keys[count * words + 1] = aKeys[i * words + 1] + aNext;
      for (let w = 2; w < words; w++) keys[count * words + w] = aKeys[i * words + w] + shiftOf(left, w);
      if (lead > 0) {
        value = f === 1 ? aValues[i] : scalars.mul(f, aValues[i]);
        if (!(value < BOXED)) value = out.encode(elementAt(left, i));
      } else {
        value = scalars.combine(f, aValues[i], g, bValues[j]);
        if (!(value < BOXED)) value = out.encode(sumAt(left, i, right, j));
        j++;
      }
      i++;
    }
    values[count] = value;
    if (value !== 0) count++;
  }
  out.count = count;
  copyRest(out, left, i);
  copyRest(out, right, j);
  return out;
}

/** The work on the coefficients of a multiple, beyond that on words. */
function multipleSeconds<T>({ terms, by }: Multiple<T>): number {
  if (by) return terms.count * coefficientSeconds(terms, by);
  return Math.min(terms.count, terms.boxes.length) * 10 * MERGE_SECONDS;
}

/**
 * The sum of `count` multiples with no exponent above `bound`. They are asked for in order and merged along a
 * balanced tree, so that a term is moved only log₂(count) times.
 */
export function sumMultiples<T>(
  { scalars, packing }: { scalars: Scalars<T>; packing: Packing },
  bound: number,
  count: number,
  multipleAt: (index: number) => Multiple<T>,
): Terms<T> {
  if (count > 1) return mergeRange(multipleAt, 0, count).finish(bound);
  const only = count === 1 ? multipleAt(0) : undefined;
  const out = new TermWriter(scalars, packing, only?.terms.count ?? 0);
  if (only) {
    spend(CALL_SECONDS + only.terms.count * packing.words * MERGE_SECONDS + multipleSeconds(only));
    copyRest(out, only, 0);
  }
  return out.finish(bound);
}

function mergeRange<T>(multipleAt: (index: number) => Multiple<T>, start: number, end: number): TermWriter<T> {
  const middle = (start + end) >> 1;
  return merge(halfOf(multipleAt, start, middle), halfOf(multipleAt, middle, end));
}

function halfOf<T>(multipleAt: (index: number) => Multiple<T>, start: number, end: number): Multiple<T> {
  if (end - start === 1) return multipleAt(start);
  const lender = mergeRange(multipleAt, start, end);
  return multiple(lender.view(lender.packing.limit), undefined, 0, lender);
}

const minusOnes = new WeakMap<object, Terms<unknown>>();

/** The constant −1 in the packing of a. */
function minusOneLike<T>({ scalars, packing }: Terms<T>): Terms<T> {
  let known = minusOnes.get(scalars) as Terms<T> | undefined;
  if (known?.packing.words !== packing.words) {
    known = singleTerm(scalars, packing, scalars.ring.neg(scalars.ring.one));
    minusOnes.set(scalars, known);
  }
  return known;
}

/** a + b, or a − b. */
export function addTerms<T>(x: Terms<T>, y: Terms<T>, subtract = false): Terms<T> {
  if (y.count === 0) return x;
  if (x.count === 0 && !subtract) return y;
  const packing = widerPacking(x.packing, y.packing);
  const b = y.repacked(packing);
  const sum = merge(multiple(x.repacked(packing)), multiple(b, subtract ? minusOneLike(b) : undefined));
  return sum.finish(Math.max(x.bound, y.bound));
}
