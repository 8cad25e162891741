import { WORD_SECONDS } from "../../runtime/limits.js";
import { requireRoom, spend } from "../../runtime/meter.js";
import type { Bound } from "../partitions/bounds.js";
import { type Count, plus } from "../partitions/counts.js";
import { transpose } from "../partitions/partitions.js";
import { spendSteps } from "../partitions/price.js";
import { TupleTally, tallySeconds } from "../partitions/tally.js";
import type { SkewShape } from "./listing.js";

// The fillings of listing.ts, cell by cell with each row read from the right. What a partial filling can become depends
// only on the shape grown so far and on its frontier: the last entry, and the entries with an empty cell below.
// Fillings that agree in both are counted together, and never listed.

/** For each cell and each term of the product. */
export const FRONTIER_SECONDS = 24 * WORD_SECONDS;

interface Box {
  hasAbove: boolean;
  hasLeft: boolean;
  /** The number of cells below it. */
  depth: number;
}

/** The states with one frontier are those from `start` to `end`. */
interface Group {
  /** The bound on the next entry, then the entries with an empty cell below, oldest first; one character each. */
  frontier: string;
  start: number;
  end: number;
}

/** A state is the number of a shape and a weight. */
interface States {
  shapes: TupleTally;
  groups: Group[];
  ids: Int32Array;
  weights: Count[];
}

function widened(ids: Int32Array, length: number): Int32Array {
  requireRoom({ bytes: length * 48 });
  const wider = new Int32Array(length);
  wider.set(ids);
  return wider;
}

function cellsOf({ outer, inner }: SkewShape): Box[] {
  const heights = transpose(outer);
  const cells: Box[] = [];
  for (const [i, end] of outer.entries()) {
    const start = inner[i] ?? 0;
    for (let j = end - 1; j >= start; j--) {
      cells.push({ hasAbove: i > 0 && j >= (inner[i - 1] ?? 0), hasLeft: j > start, depth: heights[j] - 1 - i });
    }
  }
  return cells;
}

/** For each frontier after `cell`, the groups that lead to it and the entry by which they do. */
function movesAt(cell: Box, groups: readonly Group[], rows: number): Map<string, { group: Group; entry: number }[]> {
  const moves = new Map<string, { group: Group; entry: number }[]>();
  for (const group of groups) {
    const { frontier } = group;
    const kept = frontier.slice(cell.hasAbove ? 2 : 1);
    const most = Math.min(frontier.charCodeAt(0), rows - 1 - cell.depth);
    for (let entry = cell.hasAbove ? frontier.charCodeAt(1) + 1 : 0; entry <= most; entry++) {
      spendSteps(2 + kept.length / 16 + (group.end - group.start) / 32);
      const next =
        String.fromCharCode(cell.hasLeft ? entry : rows) + kept + (cell.depth ? String.fromCharCode(entry) : "");
      const sources = moves.get(next);
      if (sources) sources.push({ group, entry });
      else moves.set(next, [{ group, entry }]);
    }
    if (moves.size > 2 ** 16) requireRoom({ bytes: moves.size * (600 + 4 * kept.length) });
  }
  return moves;
}

/** The states after one more cell, collected one frontier at a time. */
class Step implements States {
  readonly shapes: TupleTally;
  readonly groups: Group[] = [];
  ids: Int32Array;
  weights: Count[];
  private size = 0;
  /** At row·count + id: the number of shape `id` with a box added to `row`, plus 1; −1 if none; 0 if not yet known. */
  private readonly grown: Int32Array;
  /** For each new shape, 1 + the place of its latest state. */
  private places: Int32Array;

  /** Takes over the arrays of `spare`, which are no longer needed. */
  constructor(
    private readonly bound: Bound,
    private readonly before: States,
    spare: Pick<States, "ids" | "weights">,
  ) {
    const { count, rows } = before.shapes;
    spend(1000 * WORD_SECONDS + (count * rows * tallySeconds(rows)) / 8);
    this.shapes = new TupleTally(rows, count);
    this.grown = new Int32Array(count * rows);
    this.places = new Int32Array(count);
    [this.ids, this.weights] = [spare.ids, spare.weights];
  }

  collect(frontier: string, sources: readonly { group: Group; entry: number }[]): void {
    const start = this.size;
    for (const { group, entry } of sources) {
      this.reserve(group.end - group.start);
      this.extend(group, entry, start);
    }
    if (this.size > start) this.groups.push({ frontier, start, end: this.size });
  }

  private reserve(more: number): void {
    const [states, shapes] = [this.size + more, this.shapes.count + more];
    if (shapes > this.places.length) this.places = widened(this.places, 2 * shapes);
    if (states > this.ids.length) this.ids = widened(this.ids, Math.ceil(1.5 * states));
  }

  private grow(id: number, row: number): number {
    const { shapes } = this.before;
    const at = id * shapes.rows + row;
    const fits = shapes.parts[at] < this.bound[row] && (row === 0 || shapes.parts[at] < shapes.parts[at - 1]);
    return fits ? this.shapes.raised(shapes, id, row, 1) + 1 : -1;
  }

  private extend(group: Group, row: number, start: number): void {
    const { ids, weights, places, grown } = this;
    const { ids: oldIds, weights: oldWeights } = this.before;
    const offset = row * this.before.shapes.count;
    let { size } = this;
    for (let i = group.start; i < group.end; i++) {
      let next = grown[offset + oldIds[i]];
      if (next === 0) next = grown[offset + oldIds[i]] = this.grow(oldIds[i], row);
      if (next < 0) continue;
      const place = places[next - 1] - 1;
      if (place >= start) weights[place] = plus(weights[place], oldWeights[i]);
      else {
        ids[size] = next - 1;
        weights[size] = oldWeights[i];
        places[next - 1] = ++size;
      }
    }
    this.size = size;
  }
}

/** The terms of f·s_(outer/inner) that fit in the bound. */
export function productByFrontiers(f: TupleTally, skew: SkewShape, bound: Bound): TupleTally {
  const groups = [{ frontier: String.fromCharCode(f.rows), start: 0, end: f.count }];
  let states: States = { shapes: f, groups, ids: new Int32Array(f.count).map((_, i) => i), weights: f.weights.slice() };
  let spare: Pick<States, "ids" | "weights"> = { ids: new Int32Array(0), weights: [] };
  for (const cell of cellsOf(skew)) {
    const step = new Step(bound, states, spare);
    for (const [frontier, sources] of movesAt(cell, states.groups, f.rows)) step.collect(frontier, sources);
    spare = states;
    states = { shapes: step.shapes, groups: step.groups, ids: step.ids, weights: step.weights };
  }
  const { shapes, ids, weights } = states;
  // After the last cell only the empty frontier is left.
  for (let i = 0; i < (states.groups[0]?.end ?? 0); i++) shapes.weights[ids[i]] = weights[i];
  return shapes;
}
