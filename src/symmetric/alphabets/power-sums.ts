import type { Ring } from "../../rings/ring.js";
import type { Alphabet } from "./alphabet.js";

/** p_0 (unused), p_1, …, p_degree by Newton's identities, which need no division in this direction. */
export function powerSums<T>(ring: Ring<T>, alphabet: Alphabet<T>, degree: number): T[] {
  const c = alphabet.neg().series(degree);
  const present = [...c.keys()].filter((i) => i > 0 && !ring.isZero(c[i]));
  const sums = [ring.zero];
  for (let k = 1; k <= degree; k++) {
    let sum = ring.mul(ring.from(k), c[k]);
    for (const i of present) if (i < k) sum = ring.add(sum, ring.mul(c[i], sums[k - i]));
    sums.push(ring.neg(sum));
  }
  return sums;
}

/** S^n from S^0, …, S^(n−1) and the power sums, by n·S^n = Σ p_k·S^(n−k). The ring must not have n = 0. */
export function nextComplete<T>(ring: Ring<T>, known: readonly T[], powers: readonly T[]): T {
  const n = known.length;
  const sum = known.reduce((all, value, i) => ring.add(all, ring.mul(value, powers[n - i])), ring.zero);
  return ring.divide(sum, ring.from(n));
}
