import { addFromRunners, toRunners } from "../bases/abacus.js";
import type { Bound } from "../partitions/bounds.js";
import { times, toCount } from "../partitions/counts.js";
import { type ReadonlySum, single } from "../partitions/sums.js";
import { hashOf, TupleTally } from "../partitions/tally.js";
import { JOIN, splitSchur } from "./tensors.js";

/**
 * p_k[g] within a bound, for g in the basis s. By Littlewood's rule its terms are those of the k-fold coproduct of g,
 * each factor moving the beads on one runner of the empty shape.
 */
export function byQuotients(g: ReadonlySum, k: number, bound: Bound): TupleTally {
  const rows = bound.length;
  const empty = toRunners(TupleTally.of(single(""), bound), k);
  const runners = Array.from({ length: k }, (_, j) => ({
    size: Math.ceil(Math.max(0, rows - j) / k),
    negative: false,
  }));
  const [moved, beads, shapes] = [new TupleTally(rows), new Int32Array(rows), new TupleTally(rows)];
  for (const [key, c] of splitSchur(g, runners)) {
    empty.read(0, beads);
    let first = 0;
    for (const [j, quotient] of key.split(JOIN).entries()) {
      for (let i = 0; i < quotient.length; i++) beads[first + i] += k * quotient.charCodeAt(i);
      first += runners[j].size;
    }
    moved.add(beads, hashOf(beads), times(toCount(c), empty.weights[0]));
  }
  addFromRunners(shapes, moved, bound);
  return shapes;
}
