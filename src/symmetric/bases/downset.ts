import { WORD_SECONDS } from "../../runtime/limits.js";
import { spend } from "../../runtime/meter.js";
import { hullOf } from "../partitions/bounds.js";
import { type Count, plus, times } from "../partitions/counts.js";
import { addTerm, type Key, type ReadonlySum, type Sum } from "../partitions/sums.js";
import { hashOf, TupleTally, tallySeconds } from "../partitions/tally.js";

/** A sum of the shapes of one size, by their numbers. */
type Vector = Count[];

/** Pairs of numbers: a shape, and the one that it is lowered to. */
type Edges = number[];

const EDGE_SECONDS = 5 * WORD_SECONDS;

function addAlong(target: Vector, source: Vector, edges: Edges, sign = 1): void {
  for (let i = 0; i < edges.length; i += 2) {
    const weight = source[edges[i]];
    if (weight !== 0) target[edges[i + 1]] = plus(target[edges[i + 1]], sign > 0 ? weight : -weight);
  }
}

/**
 * The shapes inside the terms of a homogeneous f, numbered once. The coefficients of f in m or p pass through the same
 * shapes thousands of times, and here each step from one to another is a look-up in a list.
 */
export class Downset {
  private readonly levels: TupleTally[] = [];
  /** For each size and each row, the ways to remove a box. */
  private readonly boxes: Edges[][] = [];
  /** For each size and each k, the rim hooks of k boxes with the signs + and −. */
  private readonly hooks: [Edges, Edges][][] = [];
  /** The numbers of standard tableaux. */
  private readonly dimensions: Vector[] = [[1]];
  private readonly rows: number;

  constructor(
    f: ReadonlySum,
    private readonly degree: number,
  ) {
    this.levels[degree] = TupleTally.of(f, hullOf(f));
    this.rows = this.levels[degree].rows;
    for (let size = degree; size > 0; size--) this.descend(size);
    for (let size = 1; size <= degree; size++) {
      const [below, here] = [this.dimensions[size - 1], this.zero(size)];
      for (const edges of this.boxes[size]) {
        for (let i = 0; i < edges.length; i += 2) here[edges[i]] = plus(here[edges[i]], below[edges[i + 1]]);
      }
      this.dimensions[size] = here;
    }
  }

  /** Adds ⟨f, b_μ⟩ for each μ with at most `rows` parts and none above `widest`, where b is h or p. A tail of ones is counted at once. */
  addPairings(result: Sum, basis: "h" | "p", rows: number, widest: number): void {
    const pending = [{ prefix: "" as Key, vector: this.levels[this.degree].weights, size: this.degree, most: widest }];
    for (let node = pending.pop(); node; node = pending.pop()) {
      const { prefix, vector, size } = node;
      if (prefix.length + size <= rows) addTerm(result, prefix + "\x01".repeat(size), this.tableaux(vector, size));
      const least = Math.max(2, Math.ceil(size / (rows - prefix.length)));
      const most = Math.min(node.most, size);
      if (!(least <= most)) continue;
      const strips = basis === "h" ? this.withoutStrips(vector, size, most) : undefined;
      for (let k = least; k <= most; k++) {
        const rest = strips ? strips[k] : this.withoutHooks(vector, size, k);
        if (rest.some(Boolean))
          pending.push({ prefix: prefix + String.fromCharCode(k), vector: rest, size: size - k, most: k });
      }
    }
  }

  private zero(size: number): Vector {
    return new Array<Count>(this.levels[size].count).fill(0);
  }

  private descend(size: number): void {
    const { rows } = this;
    const level = this.levels[size];
    const { parts, count } = level;
    spend(count * (1 + rows / 2) * tallySeconds(rows));
    const below = new TupleTally(rows, count);
    this.levels[size - 1] = below;
    this.hooks[size] = [];
    this.boxes[size] = [];
    for (let row = 0; row < Math.min(rows, size); row++) {
      const edges: Edges = [];
      for (let id = 0, at = row; id < count; id++, at += rows) {
        if (parts[at] > (row + 1 < rows ? parts[at + 1] : 0)) edges.push(id, below.raised(level, id, row, -1));
      }
      this.boxes[size].push(edges);
    }
  }

  private tableaux(vector: Vector, size: number): bigint {
    const dimensions = this.dimensions[size];
    spend(4 * vector.length * EDGE_SECONDS);
    let all: Count = 0;
    for (let id = 0; id < vector.length; id++) if (vector[id] !== 0) all = plus(all, times(vector[id], dimensions[id]));
    return BigInt(all);
  }

  /** The adjoints of the products with h_0, …, h_most: from the first row down, each shrinks as far as the next. */
  private withoutStrips(vector: Vector, size: number, most: number): Vector[] {
    const rests = [vector];
    for (let k = 1; k <= most; k++) rests.push(this.zero(size - k));
    let steps = 0;
    for (let row = 0; row < this.boxes[size].length; row++) {
      for (let k = 0; k < most && row < size - k; k++) {
        const edges = this.boxes[size - k][row];
        if (edges.length > 0) addAlong(rests[k + 1], rests[k], edges);
        steps += 2 + edges.length / 2;
      }
    }
    spend(steps * EDGE_SECONDS);
    return rests;
  }

  /** The adjoint of the product with p_k. */
  private withoutHooks(vector: Vector, size: number, k: number): Vector {
    this.hooks[size][k] ??= this.findHooks(size, k);
    const [positive, negative] = this.hooks[size][k];
    const rest = this.zero(size - k);
    spend((16 + rest.length + positive.length + negative.length) * EDGE_SECONDS);
    addAlong(rest, vector, positive);
    addAlong(rest, vector, negative, -1);
    return rest;
  }

  private findHooks(size: number, k: number): [Edges, Edges] {
    const { rows } = this;
    const [level, below] = [this.levels[size], this.levels[size - k]];
    const [parts, shrunk] = [new Int32Array(rows), new Int32Array(rows)];
    const edges: [Edges, Edges] = [[], []];
    spend(4 * level.count * tallySeconds(rows));
    for (let id = 0; id < level.count; id++) {
      level.read(id, parts);
      for (let first = 0, last = 0; first < rows && parts[first] > 0; first++) {
        const bead = parts[first] - first - k;
        if (bead <= -rows) break;
        while (last + 1 < rows && parts[last + 1] - last - 1 >= bead) last++;
        if (parts[last] - last === bead) continue;
        for (let r = 0; r < rows; r++) shrunk[r] = r >= first && r < last ? parts[r + 1] - 1 : parts[r];
        shrunk[last] = bead + last;
        edges[(last - first) % 2].push(id, below.find(shrunk, 0, hashOf(shrunk)));
      }
    }
    return edges;
  }
}
