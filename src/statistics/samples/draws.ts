import { type Random, randomElement } from "../../rings/random.js";
import type { FiniteField } from "../../rings/ring.js";
import { fitsWords } from "../../rings/words.js";

/**
 * Uniform integers from 0 to q − 1, for q ≤ 2^32. The 32-bit words fall into q equal runs, and one past the last run
 * is drawn again. Runs go by the high bits: the lowest bit of xoroshiro128+ obeys a linear recurrence, which Euclid's
 * algorithm over F_2 would find.
 */
export function wordDraws(random: Random, q: number): () => number {
  const run = Math.floor(2 ** 32 / q);
  return () => {
    for (;;) {
      const value = Math.floor((random.next() >>> 0) / run);
      if (value < q) return value;
    }
  };
}

/** Uniform elements, as `withArithmetic` holds them: numbers where the field fits words, and bigints otherwise. */
export function elementDraws(random: Random, field: FiniteField): () => number | bigint {
  return fitsWords(field) ? wordDraws(random, Number(field.order)) : () => randomElement(random, field);
}
