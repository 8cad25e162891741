// Monk's rule on sums of numbered permutations, in typed arrays.
import { WORD_SECONDS } from "../../runtime/limits.js";
import { requireRoom, spend } from "../../runtime/meter.js";
import { type Permutation, type PermutationKey, permutationKey } from "./permutations.js";

/** A sum of Schubert polynomials. Its coefficients are positive integers. */
export interface Combination {
  readonly vertices: Int32Array;
  readonly coefficients: Float64Array;
}

function grown<A extends Int32Array | Uint16Array | Float64Array>(array: A, length: number): A {
  const larger = new (array.constructor as new (length: number) => A)(length);
  larger.set(array);
  return larger;
}

/** The permutations of one length that a product meets, numbered from 1, with the covers that were asked for. */
export class BruhatGraph {
  /** Whether each sum so far was exact in doubles. Otherwise no result counts. */
  exact = true;
  /** The greatest coefficient so far. */
  private height = 0;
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
  /** The sum that is being formed, and the vertices at which it has left 0. */
  private pending = new Float64Array(0);
  private readonly touched: number[] = [];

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
    const capacity = 2 ** Math.ceil(Math.log2(Math.max(1024, this.count + more)));
    requireRoom({ bytes: capacity * (20 + 2 * this.width + 4 * this.places) + 8 * this.covers.length });
    this.capacity = capacity;
    this.entries = grown(this.entries, capacity * this.width);
    this.starts = grown(this.starts, capacity * this.places);
    this.hashes = grown(this.hashes, capacity);
    this.pending = grown(this.pending, capacity);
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

  private vertexOf(w: Permutation): number {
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
    return permutationKey(this.entries.subarray(vertex * this.width, (vertex + 1) * this.width));
  }

  private exchanged(vertex: number, i: number, j: number): number {
    const { entries, width, count, multipliers } = this;
    const from = vertex * width;
    const to = count * width;
    entries.copyWithin(to, from, from + width);
    entries[to + i] = entries[from + j];
    entries[to + j] = entries[from + i];
    this.hashes[count] =
      this.hashes[vertex] + Math.imul(entries[to + i] - entries[to + j], multipliers[i] - multipliers[j]);
    return this.find(count);
  }

  /** x_r·𝔖_w = Σ 𝔖_(w·(r j)) over j > r, less the same over j < r, where the exchange adds one inversion. */
  private listCovers(vertex: number, r: number): void {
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
  }

  private addProduct({ vertices, coefficients }: Combination, place: number): void {
    const { places, touched } = this;
    const { length } = vertices;
    for (let i = 0; i < length; i++)
      if (this.starts[vertices[i] * places + place] === 0) this.listCovers(vertices[i], place);
    const { starts, covers, pending } = this;
    for (let i = 0; i < length; i++) {
      const c = coefficients[i];
      for (let at = starts[vertices[i] * places + place], cover = covers[at]; cover !== 0; cover = covers[++at]) {
        const vertex = cover > 0 ? cover : -cover;
        const old = pending[vertex];
        if (old === 0) touched.push(vertex);
        pending[vertex] = cover > 0 ? old + c : old - c;
      }
    }
  }

  private addCombination({ vertices, coefficients }: Combination): void {
    const { pending, touched } = this;
    for (let i = 0, { length } = vertices; i < length; i++) {
      const old = pending[vertices[i]];
      if (old === 0) touched.push(vertices[i]);
      pending[vertices[i]] = old + coefficients[i];
    }
  }

  private collect(): Combination {
    const { touched, pending } = this;
    const { length } = touched;
    const vertices = new Int32Array(length);
    const coefficients = new Float64Array(length);
    let { height } = this;
    let count = 0;
    for (let i = 0; i < length; i++) {
      const c = pending[touched[i]];
      if (c === 0) continue;
      pending[touched[i]] = 0;
      vertices[count] = touched[i];
      coefficients[count++] = c;
      if (c > height) height = c;
    }
    this.height = height;
    touched.length = 0;
    return { vertices: vertices.subarray(0, count), coefficients: coefficients.subarray(0, count) };
  }

  /** The sum of terms, none negative. */
  combinationOf(terms: readonly (readonly [w: Permutation, c: number])[]): Combination {
    const vertices = Int32Array.from(terms, ([w]) => this.vertexOf(w));
    this.addCombination({ vertices, coefficients: Float64Array.from(terms, ([, c]) => c) });
    return this.collect();
  }

  /** x_(place + 1)·shorter + Σ others, for a transition. That has no negative coefficient. */
  step(place: number, shorter: Combination, others: readonly Combination[]): Combination {
    // A vertex gets at most one term from each other place, and one from each of the others.
    this.exact &&= (this.width + others.length) * this.height < 2 ** 53;
    const listed = this.coversEnd;
    this.addProduct(shorter, place);
    for (let i = 0; i < others.length; i++) this.addCombination(others[i]);
    spend((300 + 8 * this.touched.length + (this.coversEnd - listed) * (20 + this.width)) * WORD_SECONDS);
    return this.collect();
  }
}
