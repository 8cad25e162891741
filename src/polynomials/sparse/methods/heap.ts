import { NO_SLOT, type Slots } from "../slots/slots.js";
import type { Chunks } from "./chunks.js";

/** Johnson's heap: each left chunk walks along the right ones, and the pairs come out by descending sum of keys. */
export class PairHeap {
  /** The slots that the last `addPairs` may have touched. */
  top = 0;
  floor = 0;
  /** The products of terms that it took. */
  products = 0;
  /** The left chunks in heap order, and the first word of the key of each one's pair. */
  private readonly rows: number[] = [];
  private readonly leads: number[] = [];
  /** For each left chunk that has entered, the right chunk that it has reached. */
  private readonly columns: number[] = [];
  private size = 0;
  /** Whether the last left chunk has left its first pair, which is greater than any pair of the next. */
  private open = true;

  /** Right chunks before `first` are left out. */
  constructor(
    private readonly words: number,
    private readonly left: Chunks,
    private readonly right: Chunks,
    private readonly first: number,
  ) {}

  /** Writes the greatest key of a pair, if any is left. */
  peek(key: Float64Array): boolean {
    this.admit();
    if (this.size === 0) return false;
    for (let w = 0; w < this.words; w++) key[w] = this.word(this.rows[0], w);
    return true;
  }

  /** Adds to the slots the products of all pairs with this key, which no pair exceeds. */
  addPairs(key: Float64Array, slots: Slots<unknown>): void {
    const { left, right, rows, leads, columns } = this;
    let top = -1;
    let floor = NO_SLOT;
    let products = 0;
    while (this.size > 0 && leads[0] === key[0] && this.matches(rows[0], key)) {
      const row = rows[0];
      const column = columns[row]++;
      const i = left.starts[row];
      const iEnd = left.starts[row + 1];
      const j = right.starts[column];
      const jEnd = right.starts[column + 1];
      slots.addProducts(i, iEnd, j, jEnd);
      products += (iEnd - i) * (jEnd - j);
      top = Math.max(top, left.slots[i] + right.slots[j]);
      floor = Math.min(floor, left.slots[iEnd - 1] + right.slots[jEnd - 1]);
      if (column + 1 < right.count) this.sink(row, this.word(row, 0));
      else if (--this.size > 0) this.sink(rows[this.size], leads[this.size]);
      if (column === this.first) {
        this.open = true;
        this.admit();
      }
    }
    this.top = top;
    this.floor = floor;
    this.products = products;
  }

  private word(row: number, w: number): number {
    return this.left.keys[row * this.words + w] + this.right.keys[this.columns[row] * this.words + w];
  }

  private matches(row: number, key: Float64Array): boolean {
    for (let w = 1; w < this.words; w++) if (this.word(row, w) !== key[w]) return false;
    return true;
  }

  private precedes(row: number, lead: number, other: number, otherLead: number): boolean {
    let difference = lead - otherLead;
    for (let w = 1; difference === 0 && w < this.words; w++) difference = this.word(row, w) - this.word(other, w);
    return difference > 0;
  }

  private admit(): void {
    const { rows, leads, columns } = this;
    if (!this.open || columns.length === this.left.count || this.first === this.right.count) return;
    this.open = false;
    const row = columns.push(this.first) - 1;
    const lead = this.word(row, 0);
    let at = this.size++;
    for (let up = (at - 1) >> 1; at > 0 && this.precedes(row, lead, rows[up], leads[up]); up = (at - 1) >> 1) {
      rows[at] = rows[up];
      leads[at] = leads[up];
      at = up;
    }
    rows[at] = row;
    leads[at] = lead;
  }

  /** Puts a row in place of the first. */
  private sink(row: number, lead: number): void {
    const { rows, leads, size } = this;
    let at = 0;
    for (let down = 1; down < size; down = 2 * at + 1) {
      if (down + 1 < size && this.precedes(rows[down + 1], leads[down + 1], rows[down], leads[down])) down++;
      if (!this.precedes(rows[down], leads[down], row, lead)) break;
      rows[at] = rows[down];
      leads[at] = leads[down];
      at = down;
    }
    rows[at] = row;
    leads[at] = lead;
  }
}
