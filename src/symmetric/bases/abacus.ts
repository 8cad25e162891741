import { spend } from "../../runtime/meter.js";
import type { Bound } from "../partitions/bounds.js";
import { type Count, times } from "../partitions/counts.js";
import { hashOf, TupleTally, tallySeconds } from "../partitions/tally.js";

// A shape of n rows is the set of beads λ_i + n − 1 − i, and s_λ is the alternant of those exponents. The product with
// p_k moves one bead up by k, so along its runner: the positions of one residue mod k. Listed runner by runner, beads
// that make such moves never change their order. The sign of a term is that of the permutation that sorts them.

/** Sorts the beads by increasing `rank`, and gives the sign of the permutation. */
function sortBeads(beads: Int32Array, ranks: Int32Array): number {
  let moves = 0;
  for (let i = 1; i < beads.length; i++) {
    const bead = beads[i];
    const rank = ranks[i];
    let j = i;
    for (; j > 0 && ranks[j - 1] > rank; j--) {
      beads[j] = beads[j - 1];
      ranks[j] = ranks[j - 1];
    }
    beads[j] = bead;
    ranks[j] = rank;
    moves += i - j;
  }
  return moves % 2 ? -1 : 1;
}

const sortingSeconds = ({ count, rows }: TupleTally) => count * (1 + rows / 3) * tallySeconds(rows);

/** The beads of each shape, runner by runner and from the highest. */
export function toRunners(shapes: TupleTally, k: number): TupleTally {
  const { rows, parts, weights } = shapes;
  spend(sortingSeconds(shapes));
  const result = new TupleTally(rows, shapes.count);
  const [beads, ranks] = [new Int32Array(rows), new Int32Array(rows)];
  for (let id = 0; id < shapes.count; id++) {
    if (weights[id] === 0) continue;
    for (let r = 0; r < rows; r++) {
      beads[r] = parts[id * rows + r] + rows - 1 - r;
      ranks[r] = beads[r] % k;
    }
    const sign = sortBeads(beads, ranks);
    result.add(beads, hashOf(beads), times(weights[id], sign));
  }
  return result;
}

/** Adds the shapes of beads in any order, where they fit in the bound. */
export function addFromRunners(target: TupleTally, runners: TupleTally, bound: Bound): void {
  const { rows, weights } = runners;
  spend(sortingSeconds(runners));
  const [beads, ranks] = [new Int32Array(rows), new Int32Array(rows)];
  for (let id = 0; id < runners.count; id++) {
    if (weights[id] === 0) continue;
    runners.read(id, beads);
    for (let r = 0; r < rows; r++) ranks[r] = -beads[r];
    const sign = sortBeads(beads, ranks);
    let r = 0;
    for (; r < rows && beads[r] - (rows - 1 - r) <= bound[r]; r++) beads[r] -= rows - 1 - r;
    if (r === rows) target.add(beads, hashOf(beads), times(weights[id], sign));
  }
}

/** Whether the tuple that starts at `from` may have one of its rows raised. */
export type MoveTest = (parts: Int32Array, from: number, row: number) => boolean;

/** Makes the test that beads stay within a bound when one of them moves up by k. */
export function staysWithin(bound: Bound, k: number): MoveTest {
  const rows = bound.length;
  const highest = Int32Array.from(bound, (part, r) => part + rows - 1 - r);
  const passed = new Int32Array(k);
  return (beads, from, row) => {
    // The bead and those that it passes change their places among the sorted beads, and the others keep theirs.
    const start = beads[from + row];
    let place = 0;
    for (let r = from; r < from + rows; r++) {
      if (beads[r] > start + k) place++;
      else if (beads[r] > start) passed[beads[r] - start - 1] = 1;
    }
    let fits = start + k <= highest[place];
    for (let i = k - 2; i >= 0; i--) if (passed[i] === 1 && start + i + 1 > highest[++place]) fits = false;
    for (let i = 0; i < k; i++) passed[i] = 0;
    return fits;
  };
}

/** The Murnaghan–Nakayama rule: adds factor·p_k·source. A rim hook starts in row `first` and ends in row `last`. */
export function addRimHooks(target: TupleTally, source: TupleTally, k: number, factor: Count, bound: Bound): void {
  const { rows, weights } = source;
  const [parts, grown] = [new Int32Array(rows), new Int32Array(rows)];
  for (let id = 0; id < source.count; id++) {
    if (weights[id] === 0) continue;
    source.read(id, parts);
    const weight = times(weights[id], factor);
    let hooks = 1;
    for (let last = 0, first = 0; last < rows; last++) {
      const bead = parts[last] - last + k;
      while (parts[first] - first > bead) first++;
      if (parts[first] - first === bead) {
        if (parts[first] === 0) break;
        continue;
      }
      let fits = bead + first <= bound[first];
      for (let r = first + 1; r <= last && fits; r++) fits = parts[r - 1] < bound[r];
      if (!fits) continue;
      for (let r = 0; r < rows; r++) grown[r] = r > first && r <= last ? parts[r - 1] + 1 : parts[r];
      grown[first] = bead + first;
      target.add(grown, hashOf(grown), (last - first) % 2 ? -weight : weight);
      hooks++;
    }
    spend(2 * hooks * tallySeconds(rows));
  }
}
