import { productBound, type Terms, widerPacking } from "../packed/terms.js";
import { multiple, sumMultiples } from "./merge.js";
import { multiplyTerms } from "./product.js";
import { sumByRuns } from "./runs.js";

/** Up to this many polynomials are merged in pairs. */
const FEW_SUMMANDS = 4;

/** The sum of non-zero terms, of which `zero` gives the ring and the width. */
export function sumTerms<T>(zero: Terms<T>, list: readonly Terms<T>[]): Terms<T> {
  if (list.length <= 1) return list[0] ?? zero;
  const packing = list.reduce((widest, terms) => widerPacking(widest, terms.packing), zero.packing);
  const bound = list.reduce((greatest, terms) => Math.max(greatest, terms.bound), 0);
  const aligned = list.map((terms) => terms.repacked(packing));
  if (list.length > FEW_SUMMANDS) return sumByRuns(aligned, bound);
  return sumMultiples(aligned[0], bound, list.length, (i) => multiple(aligned[i]));
}

/** Σ a·b, of which `zero` gives the ring and the width. Products are made only as the merge comes to them. */
export function sumProducts<T>(zero: Terms<T>, factors: readonly (readonly [Terms<T>, Terms<T>])[]): Terms<T> {
  const pairs = factors.filter(([a, b]) => a.count > 0 && b.count > 0);
  if (pairs.length === 1) return multiplyTerms(pairs[0][0], pairs[0][1]);
  let { packing } = zero;
  let bound = 0;
  for (const [a, b] of pairs) {
    bound = Math.max(bound, productBound(a, b));
    packing = widerPacking(packing, widerPacking(a.packing, b.packing));
  }
  packing = packing.holding(bound);
  return sumMultiples({ scalars: zero.scalars, packing }, bound, pairs.length, (i) => {
    const a = pairs[i][0].repacked(packing);
    const b = pairs[i][1].repacked(packing);
    return a.count === 1 ? multiple(b, a) : b.count === 1 ? multiple(a, b) : multiple(multiplyTerms(a, b));
  });
}
