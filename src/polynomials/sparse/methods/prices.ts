import { productSeconds } from "../../../rings/price.js";
import { WORD_SECONDS } from "../../../runtime/limits.js";
import type { Terms } from "../packed/terms.js";

/** One operation on polynomials, apart from its terms. */
export const CALL_SECONDS = 50 * WORD_SECONDS;
/** One term of a merge, for each word of its key. */
export const MERGE_SECONDS = 2 * WORD_SECONDS;
/** Shorter work is not worth pricing by Kronecker's substitution. */
export const SUBSTITUTION_SECONDS = 1e-4;

/** A product and a sum of typical coefficients of a and b, as elements of their ring. */
export function elementSeconds<T>(a: Terms<T>, b: Terms<T>): number {
  const typical = (terms: Terms<T>) => (terms.count > 0 ? terms.coefficient(terms.count >> 1) : undefined);
  return Math.max(20 * WORD_SECONDS, productSeconds(a.scalars.ring, typical(a), typical(b)));
}

/** The same, on words where that is likely to do. */
export function coefficientSeconds<T>(a: Terms<T>, b: Terms<T>): number {
  const { closed, kind } = a.scalars;
  return closed || (kind === "integers" && a.boxes.length + b.boxes.length === 0) ? WORD_SECONDS : elementSeconds(a, b);
}
