import { requireRoom, spend } from "../budget.js";
import type { Partition } from "../partitions/partitions.js";
import type { Key } from "../partitions/sums.js";

/** An odd multiplier for each row. A shape hashes to Σ part·multiplier, so one more box is one addition. */
const multiplier = (row: number) => {
  const mixed = Math.imul(row + 1, 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) | 1;
};

/** Numbers distinct partitions of at most `rows` rows from 0, without an object for each. */
export class Shapes {
  count = 0;
  /** Row r of shape i is at i·rows + r. */
  parts: Uint16Array;
  private hashes: Int32Array;
  /** Open addressing, at most half full: the number of a shape plus 1, or 0. */
  private slots: Int32Array;

  constructor(
    readonly rows: number,
    expected: number,
  ) {
    const capacity = 2 ** Math.ceil(Math.log2(expected + 1));
    requireRoom(2 * capacity * rows);
    this.parts = new Uint16Array(capacity * rows);
    this.hashes = new Int32Array(capacity);
    this.slots = new Int32Array(2 * capacity);
  }

  /** The number of a partition that is not yet here. */
  add(partition: Partition): number {
    this.parts.set(partition, this.count * this.rows);
    return this.register(partition.reduce((hash, part, row) => (hash + Math.imul(part, multiplier(row))) | 0, 0));
  }

  /** The number here of shape `id` of `source` with one more box in `row`. */
  withBox(source: Shapes, id: number, row: number): number {
    const { rows, parts, slots, hashes } = this;
    const old = source.parts;
    const from = id * rows;
    const hash = (source.hashes[id] + multiplier(row)) | 0;
    for (let slot = this.slotOf(hash); slots[slot] !== 0; slot = (slot + 1) & (slots.length - 1)) {
      const found = slots[slot] - 1;
      if (hashes[found] !== hash) continue;
      let r = 0;
      while (r < rows && parts[found * rows + r] === old[from + r] + (r === row ? 1 : 0)) r++;
      if (r === rows) return found;
    }
    const to = this.count * rows;
    for (let r = 0; r < rows; r++) parts[to + r] = old[from + r];
    parts[to + row]++;
    return this.register(hash);
  }

  key(id: number): Key {
    const parts: number[] = [];
    for (let r = 0, at = id * this.rows; r < this.rows && this.parts[at] > 0; r++) parts.push(this.parts[at++]);
    return String.fromCharCode.apply(null, parts);
  }

  private slotOf(hash: number): number {
    return Math.imul(hash ^ (hash >>> 16), 0x9e3779b1) >>> (Math.clz32(this.slots.length) + 1);
  }

  private place(id: number): void {
    let slot = this.slotOf(this.hashes[id]);
    while (this.slots[slot] !== 0) slot = (slot + 1) & (this.slots.length - 1);
    this.slots[slot] = id + 1;
  }

  /** Takes in the shape just written after the last, and leaves room for one more. */
  private register(hash: number): number {
    spend(0.5 + this.rows / 32);
    this.hashes[this.count] = hash;
    this.place(this.count++);
    if (this.count === this.hashes.length) {
      const wider = new Shapes(this.rows, this.count);
      wider.parts.set(this.parts);
      wider.hashes.set(this.hashes);
      [this.parts, this.hashes, this.slots] = [wider.parts, wider.hashes, wider.slots];
      for (let id = 0; id < this.count; id++) this.place(id);
    }
    return this.count - 1;
  }
}
