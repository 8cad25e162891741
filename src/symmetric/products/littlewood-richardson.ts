import { schurToComplete } from "../bases/jacobi-trudi.js";
import { addWords, completeGenerators } from "../bases/pieri.js";
import {
  type Bound,
  fitting,
  hullOf,
  type Limit,
  limited,
  meet,
  powerBound,
  productBound,
} from "../partitions/bounds.js";
import { shapeCount } from "../partitions/census.js";
import { toCount } from "../partitions/counts.js";
import { type PackedTerms, packedSum } from "../partitions/packed.js";
import { factorial, sizeOf, transpose } from "../partitions/partitions.js";
import {
  addMultiple,
  byDegree,
  degreeOf,
  greatest,
  type Key,
  lengthOf,
  partsOf,
  type ReadonlySum,
  type Sum,
  single,
  total,
  transposed,
} from "../partitions/sums.js";
import { TupleTally } from "../partitions/tally.js";
import { fillingProduct } from "./fillings.js";
import { isRectangle, rectangleProduct } from "./rectangles.js";

/** With this many terms in a factor, it pays to take them all at once. */
export const MANY_TERMS = 12;

/** A filling of one shape costs about as much as this many words in h. */
const WORDS_PER_SHAPE = 4;

/** A bound on the number of terms of g in the basis h. */
function wordCount(g: ReadonlySum): number {
  const count = (n: number, sum: ReadonlySum) =>
    Math.min(
      shapeCount(n, greatest(sum, lengthOf)),
      total(sum, (key) => Number(factorial(Math.min(key.length, 20)))),
    );
  return sizeOf([...byDegree(g)].map(([n, sum]) => count(n, sum)));
}

/** Makes the product with g, for sums of Schur functions within a bound. */
export function schurMultiplier(factor: ReadonlySum, bound: Bound): (f: TupleTally) => PackedTerms {
  const g = fitting(factor, bound);
  let words: ReadonlySum | false | undefined;
  return (f) => {
    const product = new TupleTally(bound.length);
    if (f.count === 0) return product;
    if (f.count >= MANY_TERMS) words ??= wordCount(g) <= WORDS_PER_SHAPE * g.size && schurToComplete()(g);
    if (words && f.count >= MANY_TERMS) return addWords(product, f, words, completeGenerators(bound));
    let left = g.size;
    for (const [key, c] of g) {
      const term = fillingProduct(f, { outer: partsOf(key), inner: [] }, bound, Math.ceil(left-- / 3));
      if (g.size === 1 && c === 1n) return term;
      product.addMultiple(term, toCount(c));
    }
    return product;
  };
}

/** The fewer cells are filled the better, and of two single shapes, the fewer rows. */
const fillingWeight = (f: ReadonlySum) => total(f, (key) => degreeOf(key) * (2 + key.length));

/** The product in the basis s, without the shapes that pass a limit. */
export function schurProduct(f: ReadonlySum, g: ReadonlySum, limit: Limit = Infinity): ReadonlySum {
  const [first, second] = [hullOf(f), hullOf(g)];
  if (f.size * g.size === 1 && isRectangle(first) && isRectangle(second) && typeof limit === "number") {
    const [[c], [d]] = [f.values(), g.values()];
    return packedSum(rectangleProduct(first, second, toCount(c * d), limit));
  }
  const reach = limited(productBound(first, second), limit);
  // Each run tries every row, so tall shapes are multiplied as their conjugates.
  const tall = reach.length > reach[0];
  const [a, b, bound] = tall ? [transposed(f), transposed(g), transpose(reach)] : [f, g, reach];
  const [start, filled] = fillingWeight(a) >= fillingWeight(b) ? [a, b] : [b, a];
  return packedSum(schurMultiplier(filled, bound)(TupleTally.of(start, bound)), tall);
}

/** Σ f·g over pairs of sums in s. Where many of the g have the same words in h, each word is multiplied in once. */
export function sumOfProducts(
  pairs: readonly (readonly [f: ReadonlySum, g: ReadonlySum])[],
  within: Bound,
): ReadonlySum {
  const [left, right] = [0, 1].map((i) => new Map(pairs.flatMap((pair) => [...pair[i]])));
  const fillings = sizeOf(pairs.map(([, g]) => g.size));
  if (2 * wordCount(right) > fillings) {
    return pairs.reduce((sum: Sum, [f, g]) => addMultiple(sum, schurProduct(f, g, within)), new Map());
  }
  const bound = meet(within, productBound(hullOf(left), hullOf(right)));
  const toWords = schurToComplete();
  const starts = new Map<Key, TupleTally>();
  for (const [f, g] of pairs) {
    const start = TupleTally.of(f, bound);
    for (const [word, c] of toWords(g))
      starts.set(word, (starts.get(word) ?? new TupleTally(bound.length)).addMultiple(start, toCount(c)));
  }
  const words = new Map([...starts.keys()].map((word) => [word, 1n]));
  return addWords(
    new TupleTally(bound.length),
    (word) => starts.get(word) as TupleTally,
    words,
    completeGenerators(bound),
  ).toSum();
}

/** f^n in the basis s, one factor at a time, which is cheaper than squaring when terms multiply to many terms. */
export function schurPower(f: ReadonlySum, n: number, within: Bound): ReadonlySum {
  const reach = powerBound(hullOf(f), n, within);
  const tall = reach.length > reach[0];
  const bound = tall ? transpose(reach) : reach;
  const times = schurMultiplier(tall ? transposed(f) : f, bound);
  let power: PackedTerms = TupleTally.of(single(""), bound);
  for (let i = 0; i < n; i++) power = times(TupleTally.from(power));
  return packedSum(power, tall);
}
