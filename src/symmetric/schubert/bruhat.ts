// Monk's rule on sums of numbered permutations, in typed arrays.
import { WORD_SECONDS } from "../../runtime/limits.js";
import { requireRoom, spend } from "../../runtime/meter.js";
import { type Permutation, type PermutationKey, permutationKey } from "./permutations.js";

/** A sum of Schubert polynomials. Its coefficients are integers. */
export interface Combination {
  readonly vertices: Int32Array;
  readonly coefficients: Float64Array;
}

/** The sum of two integers of this size is exact in a double. */
export const MAX_COEFFICIENT = 2 ** 52;

function grown<A extends Int32Array | Uint16Array | Float64Array>(array: A, length: number): A {
  const larger = new (array.constructor as new (length: number) => A)(length);
  larger.set(array);
  return larger;
}

/** The permutations of one length that a product meets, numbered from 1, with the covers that were asked for. */
export class BruhatGraph {
  /** The greatest size that a coefficient has had. Past MAX_COEFFICIENT no result counts. */
  height = 0;
  private count = 1;
  private capacity = 0;
  private entries = new Uint16Array(0);
  /** Σ entry·multiplier modulo 2^32, which an exchange of two entries updates in one step. */
  private hashes = new Int32Array(0);
  private readonly multipliers: Int32Array;
  /** Open addressing, at most half full. */
  private slots = new Int32Array(0);
  /** By vertex and place, where its list starts in `covers`, or 0. */
  private starts = new Int32Array(0);
  /** Lists of vertices with the signs of Monk's rule, each ended by 0. */
  private covers = new Int32Array(1024);
  private coversEnd = 1;
  private pending = new Float64Array(0);
  /** The vertices whose pending coefficient was ever set in this step, and for each vertex the last such step. */
  private touched = new Int32Array(0);
  private touchedCount = 0;
  private stamps = new Int32Array(0);
  private stamp = 0;

  /** For products with x_1, …, x_places, of permutations that fix `width`. */
  constructor(
    private readonly width: number,
    private readonly places: number,
  ) {
    this.multipliers = Int32Array.from({ length: width }, (_, i) => {
      const mixed = Math.imul(i + 1, 0x9e3779b1);
      return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) ^ (mixed >>> 7);
    });
  }

  /** Makes room for so many more vertices and covers. */
  private reserve(more: number): void {
    if (this.coversEnd + more > this.covers.length) this.covers = grown(this.covers, 2 * (this.coversEnd + more));
    if (this.count + more <= this.capacity) return;
    const capacity = 2 ** Math.ceil(Math.log2(Math.max(256, this.count + more)));
    requireRoom({ bytes: capacity * (28 + 2 * this.width + 4 * this.places) + 8 * this.covers.length });
    this.capacity = capacity;
    this.entries = grown(this.entries, capacity * this.width);
    this.starts = grown(this.starts, capacity * this.places);
    this.hashes = grown(this.hashes, capacity);
    this.pending = grown(this.pending, capacity);
    this.touched = grown(this.touched, capacity);
    this.stamps = grown(this.stamps, capacity);
    this.slots = new Int32Array(2 * capacity);
    for (let vertex = 1; vertex < this.count; vertex++) this.find(vertex);
  }

  /** The vertex with the entries and the hash of `vertex`, which is entered if there is none. */
  private find(vertex: number): number {
    const { slots, hashes, entries, width } = this;
    const hash = hashes[vertex];
    for (
      let slot = Math.imul(hash, 0x9e3779b1) >>> Math.clz32(slots.length - 1);
      ;
      slot = (slot + 1) & (slots.length - 1)
    ) {
      const other = slots[slot];
      if (other === 0) {
        slots[slot] = vertex;
        if (vertex === this.count) this.count++;
        return vertex;
      }
      if (hashes[other] !== hash) continue;
      let i = 0;
      while (i < width && entries[other * width + i] === entries[vertex * width + i]) i++;
      if (i === width) return other;
    }
  }

  vertexOf(w: Permutation): number {
    this.reserve(1);
    const { count, width } = this;
    this.hashes[count] = 0;
    for (let i = 0; i < width; i++) {
      this.entries[count * width + i] = w[i] ?? i + 1;
      this.hashes[count] += Math.imul(w[i] ?? i + 1, this.multipliers[i]);
    }
    return this.find(count);
  }

  keyAt(vertex: number): PermutationKey {
    return permutationKey(Array.from(this.entries.subarray(vertex * this.width, (vertex + 1) * this.width)));
  }

  private exchanged(vertex: number, i: number, j: number): number {
    const { entries, width, count, multipliers } = this;
    const from = vertex * width;
    const to = count * width;
    for (let k = 0; k < width; k++) entries[to + k] = entries[from + k];
    entries[to + i] = entries[from + j];
    entries[to + j] = entries[from + i];
    this.hashes[count] =
      this.hashes[vertex] + Math.imul(entries[to + i] - entries[to + j], multipliers[i] - multipliers[j]);
    return this.find(count);
  }

  /** x_r·𝔖_w = Σ 𝔖_(w·(r j)) over j > r, less the same over j < r, where the exchange adds one inversion. */
  private listCovers(vertex: number, r: number): number {
    this.reserve(this.width + 1);
    const { entries, width, covers, coversEnd: start } = this;
    const row = vertex * width;
    const own = entries[row + r];
    let end = start;
    for (let j = r + 1, ceiling = width + 1; j < width && ceiling > own + 1; j++) {
      if (entries[row + j] < own || entries[row + j] > ceiling) continue;
      ceiling = entries[row + j];
      covers[end++] = this.exchanged(vertex, r, j);
    }
    for (let j = r - 1, floor = 0; j >= 0; j--) {
      if (entries[row + j] > own || entries[row + j] < floor) continue;
      floor = entries[row + j];
      covers[end++] = -this.exchanged(vertex, j, r);
    }
    this.coversEnd = end + 1;
    this.starts[vertex * this.places + r] = start;
    spend((end + 1 - start) * (20 + width) * WORD_SECONDS);
    return start;
  }

  private add(vertex: number, c: number): void {
    if (this.stamps[vertex] === this.stamp) {
      const sum = this.pending[vertex] + c;
      this.pending[vertex] = sum;
      if (Math.abs(sum) > this.height) this.height = Math.abs(sum);
    } else {
      this.stamps[vertex] = this.stamp;
      this.pending[vertex] = c;
      this.touched[this.touchedCount++] = vertex;
    }
  }

  private addProduct({ vertices, coefficients }: Combination, place: number): void {
    for (let i = 0; i < vertices.length; i++) {
      let at = this.starts[vertices[i] * this.places + place] || this.listCovers(vertices[i], place);
      for (let cover = this.covers[at]; cover !== 0; cover = this.covers[++at]) {
        this.add(Math.abs(cover), cover > 0 ? coefficients[i] : -coefficients[i]);
      }
    }
  }

  private addCombination({ vertices, coefficients }: Combination): void {
    for (let i = 0; i < vertices.length; i++) this.add(vertices[i], coefficients[i]);
  }

  private collect(): Combination {
    const { touched, pending } = this;
    let count = 0;
    for (let i = 0; i < this.touchedCount; i++) if (pending[touched[i]] !== 0) touched[count++] = touched[i];
    const coefficients = new Float64Array(count);
    for (let i = 0; i < count; i++) coefficients[i] = pending[touched[i]];
    return { vertices: touched.slice(0, count), coefficients };
  }

  /** x_(place + 1)·shorter + Σ others. */
  step(place: number, shorter: Combination, others: readonly Combination[]): Combination {
    this.stamp++;
    this.touchedCount = 0;
    this.addProduct(shorter, place);
    for (const other of others) this.addCombination(other);
    spend((300 + 8 * this.touchedCount) * WORD_SECONDS);
    return this.collect();
  }
}
