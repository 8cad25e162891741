import { WORD_SECONDS } from "../../runtime/limits.js";
import { spend } from "../../runtime/meter.js";
import type { Bound } from "../partitions/bounds.js";
import type { Count } from "../partitions/counts.js";
import { type Partition, sizeOf } from "../partitions/partitions.js";
import { multiplier, type TupleTally } from "../partitions/tally.js";

// The Littlewood–Richardson rule: s_λ·s_(outer/inner) has a term for each semistandard filling of outer/inner in which
// each row adds a horizontal strip to the shape grown from λ so far, an entry v adding a box to row v.
// Here the fillings are listed. A row is filled by runs of equal entries, so long rows cost no more than short ones.

export interface SkewShape {
  readonly outer: Partition;
  readonly inner: Partition;
}

/** Choosing one run, with its share of the look-ups of the finished shapes. */
export const RUN_SECONDS = 28 * WORD_SECONDS;

/** Runs are counted against the meter, and against the caller's limit, this many at a time. */
const BATCH = 256;

/** The most rows of the shapes, and the most runs in one filling, each of which takes a frame of the stack. */
export const MAX_LISTED_ROWS = 1200;

export const canList = ({ outer, inner }: SkewShape, { length }: Bound): boolean =>
  length <= MAX_LISTED_ROWS &&
  sizeOf(outer.map((end, r) => Math.min(end - (inner[r] ?? 0), length))) <= MAX_LISTED_ROWS;

export class Listing {
  readonly rows: number;
  /** The shape grown so far. */
  private readonly shape: Int32Array;
  readonly bound: Int32Array;
  private readonly multipliers: Int32Array;
  /** Row r of the skew shape, from 1, has the columns from starts[r] up to stops[r]. */
  readonly starts: Int32Array;
  readonly stops: Int32Array;
  readonly height: number;
  /** The least and the greatest entry of each row, and between them at r·rows + v where its entries up to v end. */
  private readonly firsts: Int32Array;
  private readonly lasts: Int32Array;
  private readonly ends: Int32Array;
  private target!: TupleTally;
  private weight: Count = 1;
  private runs = 0;
  private batches = 0;

  constructor({ outer, inner }: SkewShape, bound: Bound) {
    const rows = bound.length;
    const filled = [...outer.keys()].filter((r) => outer[r] > (inner[r] ?? 0));
    this.rows = rows;
    this.height = filled.length;
    this.shape = new Int32Array(rows);
    this.bound = Int32Array.from(bound);
    this.multipliers = this.bound.map((_, v) => multiplier(v));
    this.starts = Int32Array.from([outer[0] ?? 0, ...filled.map((r) => inner[r] ?? 0)]);
    this.stops = new Int32Array(this.height + rows + 1);
    for (const [i, r] of filled.entries()) this.stops[i + 1] = outer[r];
    this.firsts = new Int32Array(this.height + 1).fill(rows);
    this.lasts = this.firsts.slice();
    this.ends = new Int32Array((this.height + 1) * rows);
  }

  /** Adds f·s_(outer/inner) to `target`. Gives false, with only a part added, if that needs more `runs`. */
  addProduct(target: TupleTally, f: TupleTally, runs = Infinity): boolean {
    this.target = target;
    this.batches = Math.ceil(runs / BATCH);
    for (let id = 0; id < f.count && this.batches > 0; id++) {
      if (f.weights[id] === 0) continue;
      f.read(id, this.shape);
      this.weight = f.weights[id];
      this.beginRow(1, f.hashes[id]);
    }
    return this.batches > 0;
  }

  /** The run of v from column `at` leaves no more than later entries can take, nor a column too deep for them. */
  private shortest(r: number, v: number, at: number): number {
    const { shape, rows, stops } = this;
    return Math.max(stops[r] - shape[v] + shape[rows - 1], stops[r + rows - 1 - v]) - at;
  }

  /** It stays under smaller entries, and row v of the shape stays under `roof`, the old length of the row above. */
  private longest(r: number, v: number, at: number, roof: number): number {
    let stop = this.stops[r];
    if (v <= this.firsts[r - 1]) stop = Math.min(stop, this.starts[r - 1]);
    else if (v <= this.lasts[r - 1]) stop = Math.min(stop, this.ends[(r - 1) * this.rows + v - 1]);
    return Math.min(stop - at, Math.min(roof, this.bound[v]) - this.shape[v]);
  }

  private beginRow(r: number, hash: number): void {
    if (r > this.height) {
      this.target.add(this.shape, hash, this.weight);
      return;
    }
    const v = this.starts[r] === this.starts[r - 1] ? this.firsts[r - 1] + 1 : 0;
    if (v < this.rows) this.fill(r, v, this.starts[r], v > 0 ? this.shape[v - 1] : this.bound[0], hash);
  }

  /** Every way to fill row r from column `at` with entries from `entry` on, and then the rows below. */
  private fill(r: number, entry: number, at: number, above: number, hash: number): void {
    const { shape, ends } = this;
    const left = this.stops[r] - at;
    const opens = at === this.starts[r];
    if (++this.runs === BATCH) this.pay();
    for (let v = entry, roof = above, place = r * this.rows + v; ; v++, place++) {
      const part = shape[v];
      const least = this.shortest(r, v, at);
      const step = this.multipliers[v];
      for (let length = roof > part ? this.longest(r, v, at, roof) : 0; length > 0 && length >= least; length--) {
        const next = (hash + Math.imul(length, step)) | 0;
        shape[v] = part + length;
        ends[place] = at + length;
        if (opens) this.firsts[r] = v;
        if (length < left) this.fill(r, v + 1, at + length, part, next);
        else {
          this.lasts[r] = v;
          this.beginRow(r + 1, next);
        }
        if (this.batches <= 0) return;
      }
      shape[v] = part;
      if (least > 0) return;
      ends[place] = at;
      roof = part;
    }
  }

  private pay(): void {
    this.runs = 0;
    spend(BATCH * RUN_SECONDS);
    this.batches--;
  }
}
