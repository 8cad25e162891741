// The product of two polynomials, by the cheapest of merges, chunks and Kronecker's substitution.
import type Fraction from "fraction.js";
import { MAX_BYTES, WORD_SECONDS } from "../../../runtime/limits.js";
import { requireRoom, spend } from "../../../runtime/meter.js";
import { withKernels } from "../../../runtime/wasm/support.js";
import { borrow, giveBack } from "../packed/buffers.js";
import { productBound, type Terms, widerPacking } from "../packed/terms.js";
import { BOX_BYTES, noTerms, POLYNOMIAL_WORK, singleTerm, TermWriter } from "../packed/writer.js";
import { chooseSlots, loadOf } from "../slots/choice.js";
import { BATCH, type SlotKind } from "../slots/slots.js";
import { Chunks, chooseCut, chunkCount, Grid } from "./chunks.js";
import { drainChunk } from "./drain.js";
import { dehomogenize, formDegree, homogenize } from "./forms.js";
import { PairHeap } from "./heap.js";
import { productBySubstitution, substitutedProductSeconds } from "./kronecker.js";
import { multiple, sumMultiples } from "./merge.js";
import { CALL_SECONDS, coefficientSeconds, MERGE_SECONDS, SUBSTITUTION_SECONDS } from "./prices.js";
import { commonDenominator, numerators, overRationals } from "./rationals.js";
import { boxSize, productDegrees, sampledSupport } from "./support.js";

/** Up to this many rows or products, merging is over before another method has started. */
const FEW_ROWS = 2;
const FEW_PRODUCTS = 32;
/** Merges need twice the memory of their result, so they are left to products shorter than this. */
const MAX_MERGED = 2 ** 22;
/** A form with fewer terms does not repay the passes that take its last variable out and put it back. */
const FORM_TERMS = 12;
/** Writing one term of the result, on a fresh page. */
export const TERM_SECONDS = 8 * WORD_SECONDS;

/** A way to multiply, and its price. */
export interface ProductPlan<T> {
  readonly seconds: number;
  run(): Terms<T>;
}

/** The factors in a packing that holds their product, the shorter first, and a bound on its exponents. */
export function alignFactors<T>(a: Terms<T>, b: Terms<T>): [short: Terms<T>, long: Terms<T>, bound: number] {
  const bound = productBound(a, b);
  const packing = widerPacking(a.packing, b.packing).holding(bound);
  const [x, y] = [a.repacked(packing), b.repacked(packing)];
  return x.count <= y.count ? [x, y, bound] : [y, x, bound];
}

/** The sum of b times each term of a. */
export function productByMerges<T>(a: Terms<T>, b: Terms<T>, bound: number): Terms<T> {
  return sumMultiples(a, bound, a.count, (i) => multiple(b, a, i));
}

export function productByChunks<T>(a: Terms<T>, b: Terms<T>, kind: SlotKind<T>, cut: number): Terms<T> {
  const { scalars, packing } = a;
  const degrees = productDegrees(a, b);
  const grid = new Grid(packing, degrees, cut);
  const [left, right] = [Chunks.of(grid, a), Chunks.of(grid, b)];
  const slots = kind.open(grid.size, b, right.slots);
  for (let i = 0; i < a.count; i++) slots.pushLeft(a.values[i], a.boxes, left.slots[i]);
  const most = Math.min(a.count * b.count, boxSize(degrees)) + BATCH;
  const out = new TermWriter(scalars, packing, Math.min(most, 2 * BATCH), most);
  out.boxBytes = boxBytes(a, b);
  const heap = new PairHeap(packing.words, left, right, 0);
  const key = borrow(packing.words);
  while (heap.peek(key)) {
    heap.addPairs(key, slots);
    drainChunk(slots, heap.top, heap.floor, grid, key, out);
  }
  giveBack(key);
  slots.release();
  spend(out.count * TERM_SECONDS);
  return out.finish(degrees.reduce((x, y) => Math.max(x, y), 0));
}

/** The bytes of a coefficient of a·b that is no word. */
function boxBytes<T>(a: Terms<T>, b: Terms<T>): number {
  return a.scalars.coded ? BOX_BYTES / 2 + (a.height() + b.height()) / 8 : 2 * BOX_BYTES;
}

/** About the bytes of a term of a·b. Over Z it counts a box once the heights make that likely. */
export function productTermBytes<T>(a: Terms<T>, b: Terms<T>): number {
  const { closed, kind } = a.scalars;
  const bits = kind === "integers" ? a.height() + b.height() : Infinity;
  const box = closed || bits < 64 ? 0 : bits < 512 ? bits / 8 : boxBytes(a, b);
  return 8 * (a.packing.words + 1) + box;
}

function planMerges<T>(a: Terms<T>, b: Terms<T>, bound: number): ProductPlan<T> {
  const products = a.count * b.count;
  // Merges box every product that is no word.
  const boxing = a.scalars.kind === "integers" && a.height() + b.height() > 53 ? 40 * WORD_SECONDS : 0;
  const each = Math.ceil(Math.log2(a.count)) * a.packing.words * MERGE_SECONDS + coefficientSeconds(a, b) + boxing;
  const seconds = products > MAX_MERGED ? Infinity : a.count * CALL_SECONDS + products * each;
  return { seconds, run: () => productByMerges(a, b, bound) };
}

function planChunks<T>(a: Terms<T>, b: Terms<T>, bound: number, degrees: readonly number[]): ProductPlan<T> {
  const kind = chooseSlots(a, b, loadOf(a, b, a.count), a.count * b.count);
  const chunks = (cut: number) => [chunkCount(a, cut), chunkCount(b, cut), Infinity] as const;
  const { cut, seconds } = chooseCut(a.packing, { degrees, leftTerms: a.count, rightTerms: b.count, chunks }, kind);
  const run = () => {
    spend(seconds);
    return productByChunks(a, b, kind, cut);
  };
  return { seconds, run: kind.inKernel ? () => withKernels(run, () => planProduct(a, b, bound).run()) : run };
}

/** For two forms, the plan of their product without the last variable. */
function planForms<T>(a: Terms<T>, b: Terms<T>, bound: number, degrees: readonly number[]): ProductPlan<T> | undefined {
  const [ofA, ofB] = [formDegree(a), formDegree(b)];
  if (ofA === undefined || ofB === undefined || ofA + ofB === 0) return undefined;
  const v = degrees.findLastIndex((degree) => degree > 0);
  const left = dehomogenize(a, v);
  const { seconds, run } = planProduct(left, a === b ? left : dehomogenize(b, v), bound);
  return { seconds, run: () => homogenize(run(), v, ofA + ofB, bound) };
}

const cheaper = <T>(x: ProductPlan<T>, y: ProductPlan<T>) => (y.seconds < x.seconds ? y : x);

/** The cheapest method for aligned, non-zero factors. */
export function planProduct<T>(a: Terms<T>, b: Terms<T>, bound: number): ProductPlan<T> {
  const degrees = productDegrees(a, b);
  const forms = a.count >= FORM_TERMS ? planForms(a, b, bound, degrees) : undefined;
  if (forms) return forms;
  const plan = cheaper(planChunks(a, b, bound, degrees), planMerges(a, b, bound));
  if (plan.seconds < SUBSTITUTION_SECONDS) return plan;
  return cheaper(plan, { seconds: substitutedProductSeconds(a, b, degrees), run: () => productBySubstitution(a, b) });
}

function rationalProduct(a: Terms<Fraction>, b: Terms<Fraction>): Terms<Fraction> | undefined {
  const [ofA, ofB] = [commonDenominator(a), commonDenominator(b)];
  return ofA && ofB ? overRationals(multiplyTerms(numerators(a, ofA), numerators(b, ofB)), 1n, ofA * ofB) : undefined;
}

const isOne = (a: Terms<unknown>) => a.bound === 0 && a.values[0] === 1;

export function multiplyTerms<T>(x: Terms<T>, y: Terms<T>): Terms<T> {
  if (x.count === 0 || y.count === 0) return noTerms(x);
  if (isOne(x) || isOne(y)) return isOne(x) ? y : x;
  const [a, b, bound] = alignFactors(x, y);
  const products = a.count * b.count;
  if (a.scalars.kind === "rationals" && a.count > 1) {
    const product = rationalProduct(a as Terms<unknown> as Terms<Fraction>, b as Terms<unknown> as Terms<Fraction>);
    if (product) return product as Terms<unknown> as Terms<T>;
  }
  if (a.count <= FEW_ROWS || products <= FEW_PRODUCTS) return productByMerges(a, b, bound);
  const bytes = productTermBytes(a, b);
  if (products * bytes > MAX_BYTES && boxSize(productDegrees(a, b)) * bytes > MAX_BYTES) {
    requireRoom({ bytes: sampledSupport(a, b) * bytes }, POLYNOMIAL_WORK);
  }
  return planProduct(a, b, bound).run();
}

/** c·a. */
export function scaleTerms<T>(a: Terms<T>, c: T): Terms<T> {
  const by = singleTerm(a.scalars, a.packing, c);
  return by.values[0] === 1 ? a : productByMerges(by, a, a.bound);
}
