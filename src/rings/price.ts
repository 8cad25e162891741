import { WORD_SECONDS } from "../runtime/limits.js";
import { isFiniteField, type Ring } from "./ring.js";
import { fitsWords } from "./words.js";

/** The seconds of one product and sum in a ring. Where they depend on the operands, a and b are typical ones. */
export function productSeconds<T>(ring: Ring<T>, a?: T, b?: T): number {
  if (ring.productSeconds) return ring.productSeconds(a, b);
  if (!isFiniteField(ring)) return 30 * WORD_SECONDS;
  if (fitsWords(ring)) return WORD_SECONDS;
  return WORD_SECONDS * (ring.degree === 1 ? 33 + ring.order.toString(2).length / 6 : 20 * ring.degree ** 2);
}
