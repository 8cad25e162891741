import { WORD_SECONDS } from "../../runtime/limits.js";
import { requireRoom, spend } from "../../runtime/meter.js";
import { type Bound, keyFits } from "./bounds.js";
import { type Count, plus, times, toCount } from "./counts.js";
import { type PackedTerms, packedSum } from "./packed.js";
import type { ReadonlySum } from "./sums.js";

/** Finding a tuple in a tally and adding to its weight. */
export const tallySeconds = (rows: number): number => (20 + 2 * rows) * WORD_SECONDS;

/** An odd multiplier for each row. A tuple hashes to Σ part·multiplier, so a change of one part is one addition. */
export function multiplier(row: number): number {
  const mixed = Math.imul(row + 1, 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) | 1;
}

export function hashOf(parts: Int32Array, from = 0, rows = parts.length): number {
  let hash = 0;
  for (let row = 0; row < rows; row++) hash = (hash + Math.imul(parts[from + row], multiplier(row))) | 0;
  return hash;
}

const NONE = new Int32Array(0);

/**
 * An integer combination of shapes, as the inner loops want it: tuples of one length, numbered from 0, without an
 * object for each. Weights may be 0.
 */
export class TupleTally implements PackedTerms {
  count = 0;
  readonly weights: Count[] = [];
  /** Row r of tuple i is at i·rows + r. */
  parts = NONE;
  hashes = NONE;
  /** Open addressing, at most half full: the number of a tuple plus 1, or 0. */
  private slots = NONE;
  private shift = 0;

  constructor(
    readonly rows: number,
    expected = 3,
  ) {
    this.reserve(2 << (31 - Math.clz32(expected | 1)));
  }

  /** The terms of a sum that fit in a bound, in tuples of its length. */
  static of(sum: ReadonlySum, bound: Bound): TupleTally {
    const tally = new TupleTally(bound.length, sum.size);
    const tuple = new Int32Array(bound.length);
    for (const [key, c] of sum) {
      if (!keyFits(key, bound)) continue;
      for (let r = 0; r < tuple.length; r++) tuple[r] = r < key.length ? key.charCodeAt(r) : 0;
      tally.add(tuple, hashOf(tuple), toCount(c));
    }
    return tally;
  }

  static from(terms: PackedTerms): TupleTally {
    return terms instanceof TupleTally ? terms : new TupleTally(terms.rows, terms.weights.length).addMultiple(terms, 1);
  }

  get bytes(): number {
    return this.hashes.length * (4 * this.rows + 24);
  }

  /** New weights, without the tuples whose weight was 0. */
  mapWeights(image: (weight: Count) => Count): TupleTally {
    const result = new TupleTally(this.rows).addMultiple(this, 1);
    for (let id = 0; id < result.count; id++) result.weights[id] = image(result.weights[id]);
    return result;
  }

  /** Copies a tuple out. */
  read(id: number, tuple: Int32Array): Int32Array {
    const { rows, parts } = this;
    for (let r = 0, at = id * rows; r < rows; r++) tuple[r] = parts[at + r];
    return tuple;
  }

  add(tuple: Int32Array, hash: number, weight: Count): void {
    const id = this.find(tuple, 0, hash);
    this.weights[id] = plus(this.weights[id], weight);
  }

  addMultiple(other: PackedTerms, factor: Count): this {
    const { weights, rows } = this;
    const hashes = other instanceof TupleTally ? other.hashes : undefined;
    spend(other.weights.length * tallySeconds(rows));
    for (let i = 0; i < other.weights.length; i++) {
      if (other.weights[i] === 0) continue;
      const id = this.find(other.parts, i * rows, hashes ? hashes[i] : hashOf(other.parts, i * rows, rows));
      weights[id] = plus(weights[id], times(other.weights[i], factor));
    }
    return this;
  }

  /** The number here of tuple `id` of another tally with one row raised. */
  raised(source: TupleTally, id: number, row: number, by: number): number {
    const { parts } = source;
    const at = id * this.rows;
    parts[at + row] += by;
    const found = this.find(parts, at, (source.hashes[id] + Math.imul(by, multiplier(row))) | 0);
    parts[at + row] -= by;
    return found;
  }

  /** The number of the tuple that starts at `from` in `source`. A new one gets the weight 0. */
  find(source: Int32Array, from: number, hash: number): number {
    const { rows, parts, slots, hashes } = this;
    let slot = this.slotOf(hash);
    for (let id = slots[slot] - 1; id >= 0; id = slots[slot] - 1) {
      if (hashes[id] === hash) {
        let r = 0;
        for (const at = id * rows; r < rows && parts[at + r] === source[from + r]; ) r++;
        if (r === rows) return id;
      }
      slot = (slot + 1) & (slots.length - 1);
    }
    const id = this.count++;
    for (let r = 0, at = id * rows; r < rows; r++) parts[at + r] = source[from + r];
    hashes[id] = hash;
    slots[slot] = id + 1;
    this.weights.push(0);
    if (this.count === hashes.length) this.reserve(2 * this.count);
    return id;
  }

  /** The sum of the tuples, which are partitions, or of their conjugates. The tally must not change afterwards. */
  toSum(conjugate = false): ReadonlySum {
    return packedSum(this, conjugate);
  }

  private slotOf(hash: number): number {
    return Math.imul(hash ^ (hash >>> 16), 0x9e3779b1) >>> this.shift;
  }

  /** The capacity is a power of 2. */
  private reserve(capacity: number): void {
    const { rows, parts, hashes } = this;
    if (capacity * rows > 2 ** 20) requireRoom({ bytes: 2 * capacity * (4 * rows + 24) });
    const store = new Int32Array(capacity * (rows + 3));
    store.set(parts);
    store.set(hashes, capacity * rows);
    this.parts = store.subarray(0, capacity * rows);
    this.hashes = store.subarray(capacity * rows, capacity * (rows + 1));
    const slots = store.subarray(capacity * (rows + 1));
    this.slots = slots;
    this.shift = Math.clz32(capacity);
    for (let id = 0; id < this.count; id++) {
      let slot = this.slotOf(hashes[id]);
      while (slots[slot] !== 0) slot = (slot + 1) & (slots.length - 1);
      slots[slot] = id + 1;
    }
  }
}
