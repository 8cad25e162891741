// Whether a survey covers all g or draws a sample decides its numbers. So the choice reads a table and no estimate of
// time, and the table must never change. It holds the surveys that take some minutes at most, one g at a time.
import type { SurveyShape } from "./tally.js";

/** For each e, the greatest q at d = 1, 2, …. The last entry stands for all greater d too. */
const GREATEST_ORDERS: Readonly<Record<number, readonly number[]>> = {
  2: [2 ** 22],
  3: [2420123, 16903],
  4: [4219, 773, 349],
  5: [283, 181, 73, 47],
  6: [67, 61, 37, 23, 16],
  7: [29, 29, 23, 17, 11, 8],
  8: [16, 16, 13, 11, 9, 7, 5],
  9: [9, 9, 9, 8, 7, 5],
  10: [7, 7, 7, 7, 5, 5, 5, 4, 3],
  11: [5, 5, 5, 5, 5, 5, 4, 3],
  12: [5, 5, 5, 5, 4, 4, 4, 3],
  13: [4, 4, 4, 4, 4, 3, 3, 3, 3, 3, 2],
  14: [3, 3, 3, 3, 3, 3, 3, 3, 3, 2],
  15: [3, 3, 3, 3, 3, 3, 3, 3, 2],
  16: [3, 3, 3, 3, 3, 3, 2],
};
/** Past that table, F_2 alone is covered up to this e. */
const GREATEST_BINARY_DEGREE = 22;

/** The lesser q that are sampled all the same, by "e,d". */
const EXCEPTIONS: Readonly<Record<string, readonly number[]>> = {
  "3,1": [3 ** 8, 3 ** 9, 3 ** 10, 3 ** 11, 3 ** 12, 3 ** 13],
  "3,2": [3 ** 7, 3 ** 8],
  "4,1": [4096],
  "4,3": [343],
  "5,2": [169, 173],
  "7,4": [16],
};

/** Whether a survey covers all g unasked. */
export function coversAll({ field, e, d }: SurveyShape): boolean {
  const q = Number(field.order);
  const greatest = GREATEST_ORDERS[e] ?? [e <= GREATEST_BINARY_DEGREE ? 2 : 0];
  return q <= greatest[Math.min(d, greatest.length) - 1] && !EXCEPTIONS[`${e},${d}`]?.includes(q);
}
