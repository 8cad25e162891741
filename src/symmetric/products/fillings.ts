import { requireRoom, spend } from "../budget.js";
import { fitsIn, type Partition, transpose } from "../partitions/partitions.js";
import { addTerm, partsOf, type ReadonlySum, type Sum } from "../partitions/sums.js";
import { Shapes } from "./shapes.js";

// The Littlewood–Richardson rule: s_λ·s_(outer/inner) has a term for each semistandard filling of outer/inner such
// that, read by rows from the right, each entry v can add a box to row v of the shape grown from λ so far.
// What a partial filling can become depends only on that shape and on its frontier: the last entry, and the entries
// with an empty cell below. Fillings that agree in both are counted together, cell by cell, and never listed.

interface Cell {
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

interface Weights<W> {
  [i: number]: W;
  length: number;
}

interface Counting<W> {
  from(c: bigint): W;
  add(a: W, b: W): W;
  /** A copy with the given greater length. */
  widen(weights: Weights<W>, length: number): Weights<W>;
}

interface States<W> {
  shapes: Shapes;
  groups: Group[];
  ids: Int32Array;
  weights: Weights<W>;
}

class Inexact extends Error {}

/** Two integers below 2^53 in size have an exact sum as doubles, or else one of at least 2^53. */
function exact(n: number): number {
  if (Math.abs(n) > Number.MAX_SAFE_INTEGER) throw new Inexact();
  return n;
}

const doubles: Counting<number> = {
  from: (c) => exact(Number(c)),
  add: (a, b) => exact(a + b),
  widen(weights, length) {
    const wider = new Float64Array(length);
    wider.set(weights);
    return wider;
  },
};

const bigints: Counting<bigint> = {
  from: (c) => c,
  add: (a, b) => a + b,
  widen(weights, length) {
    requireRoom(length * 40);
    spend(length / 4);
    return Array.from({ length }, (_, i) => weights[i] ?? 0n);
  },
};

function widenIds(ids: Int32Array, length: number): Int32Array {
  requireRoom(length * 12);
  const wider = new Int32Array(length);
  wider.set(ids);
  return wider;
}

function cellsOf(outer: Partition, inner: Partition): Cell[] {
  const heights = transpose(outer);
  const cells: Cell[] = [];
  for (const [i, end] of outer.entries()) {
    const start = inner[i] ?? 0;
    for (let j = end - 1; j >= start; j--) {
      cells.push({ hasAbove: i > 0 && j >= (inner[i - 1] ?? 0), hasLeft: j > start, depth: heights[j] - 1 - i });
    }
  }
  return cells;
}

/** For each frontier after `cell`, the groups that lead to it and the entry by which they do. */
function movesAt(cell: Cell, groups: readonly Group[], rows: number): Map<string, { group: Group; entry: number }[]> {
  const moves = new Map<string, { group: Group; entry: number }[]>();
  for (const group of groups) {
    const { frontier } = group;
    const kept = frontier.slice(cell.hasAbove ? 2 : 1);
    const most = Math.min(frontier.charCodeAt(0), rows - 1 - cell.depth);
    for (let entry = cell.hasAbove ? frontier.charCodeAt(1) + 1 : 0; entry <= most; entry++) {
      spend(2 + kept.length / 16 + (group.end - group.start) / 32);
      const next =
        String.fromCharCode(cell.hasLeft ? entry : rows) + kept + (cell.depth ? String.fromCharCode(entry) : "");
      const sources = moves.get(next);
      if (sources) sources.push({ group, entry });
      else moves.set(next, [{ group, entry }]);
    }
    requireRoom(moves.size * (300 + 2 * kept.length));
  }
  return moves;
}

/** The states after one more cell, collected one frontier at a time. */
class Step<W> implements States<W> {
  readonly shapes: Shapes;
  readonly groups: Group[] = [];
  ids: Int32Array;
  weights: Weights<W>;
  private size = 0;
  /** At row·count + id: the number of shape `id` with a box added to `row`, plus 1; −1 if none; 0 if not yet known. */
  private readonly grown: Int32Array;
  /** For each new shape, 1 + the place of its latest state. */
  private places: Int32Array;

  /** Takes over the arrays of `spare`, which are no longer needed. */
  constructor(
    private readonly counting: Counting<W>,
    private readonly bound: Partition,
    private readonly before: States<W>,
    spare: Pick<States<W>, "ids" | "weights">,
  ) {
    const { count, rows } = before.shapes;
    requireRoom(4 * count * rows);
    spend(16 + (count * rows) / 256);
    this.shapes = new Shapes(rows, count);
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
    if (shapes > this.places.length) this.places = widenIds(this.places, 2 * shapes);
    if (states <= this.ids.length) return;
    this.ids = widenIds(this.ids, Math.ceil(1.5 * states));
    this.weights = this.counting.widen(this.weights, this.ids.length);
  }

  private grow(id: number, row: number): number {
    const { shapes } = this.before;
    const at = id * shapes.rows + row;
    const fits = shapes.parts[at] < this.bound[row] && (row === 0 || shapes.parts[at] < shapes.parts[at - 1]);
    return fits ? this.shapes.withBox(shapes, id, row) + 1 : -1;
  }

  private extend(group: Group, row: number, start: number): void {
    const { ids, weights, places, grown, counting } = this;
    const { ids: oldIds, weights: oldWeights } = this.before;
    const offset = row * this.before.shapes.count;
    let { size } = this;
    for (let i = group.start; i < group.end; i++) {
      let next = grown[offset + oldIds[i]];
      if (next === 0) next = grown[offset + oldIds[i]] = this.grow(oldIds[i], row);
      if (next < 0) continue;
      const place = places[next - 1] - 1;
      if (place >= start) weights[place] = counting.add(weights[place], oldWeights[i]);
      else {
        ids[size] = next - 1;
        weights[size] = oldWeights[i];
        places[next - 1] = ++size;
      }
    }
    this.size = size;
  }
}

function fill<W extends number | bigint>(counting: Counting<W>, f: ReadonlySum, cells: Cell[], bound: Partition) {
  const rows = bound.length;
  const shapes = new Shapes(rows, f.size);
  const weights = counting.widen([], f.size);
  for (const [key, c] of f) {
    const parts = partsOf(key);
    if (fitsIn(parts, bound)) weights[shapes.add(parts)] = counting.from(c);
  }
  const groups = [{ frontier: String.fromCharCode(rows), start: 0, end: shapes.count }];
  let states: States<W> = { shapes, groups, ids: new Int32Array(f.size).map((_, i) => i), weights };
  let spare: Pick<States<W>, "ids" | "weights"> = { ids: new Int32Array(0), weights: [] };
  for (const cell of cells) {
    const step = new Step(counting, bound, states, spare);
    for (const [frontier, sources] of movesAt(cell, states.groups, rows)) step.collect(frontier, sources);
    spare = states;
    states = { shapes: step.shapes, groups: step.groups, ids: step.ids, weights: step.weights };
  }
  return states;
}

/** Adds to `target` the terms of factor·f·s_(outer/inner) whose shapes fit in `bound`; f is in the basis s. */
export function addFillings(
  target: Sum,
  f: ReadonlySum,
  { outer, inner, factor }: { outer: Partition; inner: Partition; factor: bigint },
  bound: Partition,
): void {
  const cells = cellsOf(outer, inner);
  let states: States<number | bigint>;
  try {
    states = fill(doubles, f, cells, bound);
  } catch (error) {
    if (!(error instanceof Inexact)) throw error;
    states = fill(bigints, f, cells, bound);
  }
  const { shapes, groups, ids, weights } = states;
  // After the last cell only the empty frontier is left.
  for (let i = 0; i < (groups[0]?.end ?? 0); i++) addTerm(target, shapes.key(ids[i]), BigInt(weights[i]) * factor);
}
