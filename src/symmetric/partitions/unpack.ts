import { requireRoom, spend } from "../../runtime/meter.js";
import type { Count } from "./counts.js";
import { STEP_SECONDS, TERM_BYTES } from "./price.js";
import type { Sum } from "./sums.js";

/** Partitions with zeros up to one length, end to end, and their weights. */
interface PackedTerms {
  readonly rows: number;
  readonly parts: Int32Array;
  readonly weights: readonly Count[];
}

/** A long sum of short shapes is made in the order in which it prints, since sorting it here takes far less time. */
const [SORTED_TERMS, SORTED_ROWS] = [2048, 32];

/** A stable counting sort by one row, the longest first. */
function sortByRow(order: Int32Array, { rows, parts }: PackedTerms, row: number): Int32Array {
  const lengths = new Int32Array(order.length);
  let most = 0;
  for (let i = 0; i < order.length; i++) {
    lengths[i] = parts[order[i] * rows + row];
    if (lengths[i] > most) most = lengths[i];
  }
  const places = new Int32Array(most + 2);
  for (let i = 0; i < order.length; i++) places[most - lengths[i] + 1]++;
  for (let i = 0; i <= most; i++) places[i + 1] += places[i];
  const sorted = new Int32Array(order.length);
  for (let i = 0; i < order.length; i++) sorted[places[most - lengths[i]]++] = order[i];
  return sorted;
}

/** The numbers of the terms whose weight is not 0. Conjugates of one size compare by their last rows first. */
function termOrder(terms: PackedTerms, conjugate: boolean): Int32Array {
  const { rows, weights } = terms;
  let order: Int32Array = new Int32Array(weights.length);
  let count = 0;
  for (let id = 0; id < weights.length; id++) if (weights[id] !== 0) order[count++] = id;
  order = order.subarray(0, count);
  if (count < SORTED_TERMS || rows > SORTED_ROWS) return order;
  for (let i = 1; i < rows; i++) order = sortByRow(order, terms, conjugate ? i : rows - 1 - i);
  return order;
}

function keyAt({ rows, parts }: PackedTerms, id: number, conjugate: boolean, scratch: number[][]): string {
  const at = id * rows;
  let length = rows;
  while (length > 0 && parts[at + length - 1] === 0) length--;
  const size = conjugate && length > 0 ? parts[at] : length;
  // One array for each length, since changing the length of an array is slow.
  scratch[size] ??= Array.from({ length: size }, () => 0);
  const shape = scratch[size];
  if (!conjugate) for (let r = 0; r < length; r++) shape[r] = parts[at + r];
  else for (let r = length, j = 0; r > 0; r--) while (j < parts[at + r - 1]) shape[j++] = r;
  return String.fromCharCode.apply(null, shape);
}

export function toSum(terms: PackedTerms, conjugate: boolean): Sum {
  const order = termOrder(terms, conjugate);
  requireRoom({ bytes: order.length * (TERM_BYTES + 8 * (conjugate ? (terms.parts[0] ?? 0) : terms.rows)) });
  spend(2 * order.length * STEP_SECONDS);
  const sum: Sum = new Map();
  const scratch: number[][] = [];
  // Most coefficients are small, and share their bigints.
  const small: bigint[] = order.length < SORTED_TERMS ? [] : Array.from({ length: 1024 }, (_, n) => BigInt(n));
  for (let i = 0; i < order.length; i++) {
    const weight = terms.weights[order[i]];
    const shared = typeof weight === "number" && weight > 0 && weight < small.length;
    sum.set(keyAt(terms, order[i], conjugate, scratch), shared ? small[weight] : BigInt(weight));
  }
  return sum;
}
