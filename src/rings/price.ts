import { WORD_SECONDS } from "../runtime/limits.js";
import type { Ring } from "./ring.js";

/** The seconds of one product and sum in a ring. Where they depend on the operands, a and b are typical ones. */
export function productSeconds<T>(ring: Ring<T>, a?: T, b?: T): number {
  return ring.productSeconds?.(a, b) ?? 30 * WORD_SECONDS;
}
