import { spendSteps } from "../partitions/price.js";
import { addTerm, keyOf, partsOf, type ReadonlySum, type Sum } from "../partitions/sums.js";

/** Adds to `target` the image of `source` under the k-th operator of a family. */
export type Operator = (target: Sum, source: ReadonlySum, k: number) => void;

/** Visits every way to remove k boxes in all, at most room[i] of them from row i. */
function distribute(parts: number[], room: number[], k: number, visit: () => void): void {
  const rows: number[] = [];
  let capacity = 0;
  for (let i = 0; i < room.length; i++) {
    if (room[i] > 0) rows.push(i);
    capacity += room[i];
  }
  const place = (at: number, left: number, available: number): void => {
    if (left === 0) {
      visit();
      return;
    }
    const row = rows[at];
    const [start, later] = [parts[row], available - room[row]];
    for (let n = Math.min(left, room[row]); n >= 0 && n + later >= left; n--) {
      parts[row] = start - n;
      place(at + 1, left - n, later);
    }
    parts[row] = start;
  };
  spendSteps(1 + room.length / 16);
  if (k <= capacity) place(0, k, capacity);
}

/** The key of parts of which only the last may be 0. */
const trimmedKey = (parts: number[]) => keyOf(parts[parts.length - 1] === 0 ? parts.slice(0, -1) : parts);

/** The adjoint of the product with h_k. */
export const removeStrips: Operator = (target, source, k) => {
  for (const [key, c] of source) {
    const parts = partsOf(key);
    const room = parts.map((part, i) => (i + 1 < parts.length ? part - parts[i + 1] : part));
    distribute(parts, room, k, () => addTerm(target, trimmedKey(parts), c));
  }
};

/** The adjoint of the product with p_k. */
export const removeRimHooks: Operator = (target, source, k) => {
  for (const [key, c] of source) {
    const parts = partsOf(key);
    const { length } = parts;
    spendSteps(1 + length / 16);
    for (let first = 0, last = 0; first < length; first++) {
      const bead = parts[first] - first - k;
      if (bead <= -length) break;
      while (last + 1 < length && parts[last + 1] - last - 1 >= bead) last++;
      if (parts[last] - last === bead) continue;
      const shrunk = parts.slice();
      for (let i = first; i < last; i++) shrunk[i] = parts[i + 1] - 1;
      shrunk[last] = bead + last;
      while (shrunk.length > 0 && shrunk[shrunk.length - 1] === 0) shrunk.pop();
      addTerm(target, keyOf(shrunk), (last - first) % 2 ? -c : c);
    }
  }
};
