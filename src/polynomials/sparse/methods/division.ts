// Long division by chunks. Each chunk of the dividend is compared with the products that fall in it. Where they differ,
// the difference is divided by the first chunk of the divisor, slot by slot.
import { bitLength } from "../../../rings/integer.js";
import { WORD_SECONDS } from "../../../runtime/limits.js";
import { spend } from "../../../runtime/meter.js";
import { borrow, giveBack } from "../packed/buffers.js";
import { BOXED } from "../packed/scalars.js";
import { elementOf, sameElement, type Terms, wordBits } from "../packed/terms.js";
import { TermWriter } from "../packed/writer.js";
import { NO_SLOT, type SlotKind, type Slots } from "../slots/slots.js";
import { Chunks, Grid } from "./chunks.js";
import { drainChunk } from "./drain.js";
import { PairHeap } from "./heap.js";
import { LeadingDivisor } from "./leading.js";
import { addTerms } from "./merge.js";

/** The quotient; or that there is none; or the height of a coefficient that the slots cannot take. */
export type DivisionOutcome<T> = Terms<T> | undefined | number;

/** One attempt to divide a by b, in one packing. The quotient has at most the degrees `room`. */
export class Division<T> {
  private readonly grid: Grid;
  private readonly left: Chunks;
  private readonly right: Chunks;
  private readonly slots: Slots<T>;
  private readonly out: TermWriter<T>;
  /** Holds the sums that were drained last. */
  private readonly sum: TermWriter<T>;
  private readonly divisor: LeadingDivisor<T>;
  /** The key of the chunk in hand, the next term of a, and the least slot that may hold a sum. */
  private readonly key: Float64Array;
  private at = 0;
  private floor = 0;
  private tooHigh?: number;

  constructor(
    private readonly a: Terms<T>,
    private readonly b: Terms<T>,
    private readonly room: readonly number[],
    private readonly kind: SlotKind<T>,
    cut: number,
  ) {
    const { scalars, packing } = a;
    this.grid = new Grid(packing, a.degrees(), cut);
    this.left = new Chunks(this.grid);
    this.right = Chunks.of(this.grid, b);
    this.slots = kind.open(this.grid.size, b, this.right.slots);
    this.out = new TermWriter(scalars, packing, 16);
    this.sum = new TermWriter(scalars, packing, 1);
    this.divisor = new LeadingDivisor(b, this.out);
    this.key = borrow(packing.words);
  }

  run(): DivisionOutcome<T> {
    const { a, key, slots, out } = this;
    const heap = new PairHeap(a.packing.words, this.left, this.right, 1);
    let exact = true;
    for (let pairs = false; exact && (pairs || this.at < a.count); pairs = heap.peek(key)) {
      if (!pairs || this.nextLead() > 0) this.takeKey();
      heap.addPairs(key, slots);
      const start = this.at;
      this.sum.clear();
      drainChunk(slots, heap.top, heap.floor, this.grid, key, this.sum);
      exact = this.skipEqual() || this.cancelChunk();
      spend(heap.products * this.kind.productSeconds + (20 + 6 * (this.at - start)) * WORD_SECONDS);
    }
    slots.release();
    giveBack(key);
    this.sum.release();
    if (exact) return out.finish(this.room.reduce((x, y) => Math.max(x, y), 0));
    out.release();
    return this.tooHigh;
  }

  /** Compares the chunk of the next term of a with the one in hand. */
  private nextLead(): number {
    const { a, at, key } = this;
    if (at === a.count) return -1;
    const last = a.packing.words - 1;
    for (let w = 0; w < last; w++)
      if (a.keys[at * (last + 1) + w] !== key[w]) return a.keys[at * (last + 1) + w] - key[w];
    return this.grid.high(a.keys[at * (last + 1) + last]) - key[last];
  }

  private takeKey(): void {
    const { a, at, key } = this;
    const { words } = a.packing;
    for (let w = 0; w < words; w++) key[w] = a.keys[at * words + w];
    key[words - 1] = this.grid.high(key[words - 1]);
  }

  /** Passes the chunk of a if the sums are all of it. */
  private skipEqual(): boolean {
    const { a, at, sum } = this;
    const { scalars, keys, values, count, boxes } = sum;
    const { words } = a.packing;
    if (at + count > a.count) return false;
    for (let w = 0; w < count * words; w++) if (keys[w] !== a.keys[at * words + w]) return false;
    for (let i = 0; i < count; i++)
      if (!sameElement(scalars, values[i], boxes, a.values[at + i], a.boxes)) return false;
    this.at += count;
    if (this.nextLead() !== 0) return true;
    this.at = at;
    return false;
  }

  /** Divides what the sums leave of the chunk of a. */
  private cancelChunk(): boolean {
    const { a, at, slots, sum, grid } = this;
    const { words } = a.packing;
    while (this.nextLead() === 0) this.at++;
    const rest = addTerms(a.slice(at, this.at), sum.view(a.bound), true);
    const slotOf = (i: number) => (i < rest.count ? grid.slot(rest.keys[(i + 1) * words - 1]) : -1);
    this.floor = NO_SLOT;
    for (let i = 0, next = slotOf(0), top = -1; ; ) {
      const floor = Math.max(this.floor, next);
      sum.clear();
      const summed = top >= floor && slots.drain(top, floor, 1, sum) > 0;
      const slot = summed ? slots.found[0] : next;
      if (slot < 0) return true;
      const y = summed ? sum.values[0] : 0;
      const x = slot === next ? rest.values[i++] : 0;
      if (slot === next) next = slotOf(i);
      top = slot - 1;
      if (!sameElement(a.scalars, x, rest.boxes, y, sum.boxes) && !this.cancel(slot, this.divide(x, rest, y)))
        return false;
    }
  }

  /** The value of (x − y)/lead, for a value x of `rest` and a value y of the sums. */
  private divide(x: number, rest: Terms<T>, y: number): number {
    const { scalars, boxes } = this.sum;
    const { ring } = scalars;
    const word = y === 0 ? x : scalars.combine(1, x, scalars.minusOne, y);
    if (word < BOXED) return this.divisor.ofWord(word);
    const minuend = x === 0 ? ring.zero : elementOf(x, rest.boxes);
    return this.divisor.ofElement(y === 0 ? minuend : ring.sub(minuend, elementOf(y, boxes)));
  }

  /** Takes the term of the quotient that cancels a slot, if there is one. */
  private cancel(slot: number, value: number): boolean {
    const { out, left, right, slots, kind } = this;
    const { scalars } = out;
    out.reserve(1);
    if (Number.isNaN(value) || !this.placeMonomial(slot)) return false;
    if (scalars.kind === "integers") {
      const height = value < BOXED ? wordBits(value) : bitLength(elementOf(value, out.boxes) as bigint);
      out.boxBytes = Math.max(out.boxBytes, height / 8);
      if (height > kind.leftHeight) {
        this.tooHigh = height;
        return false;
      }
    }
    const i = out.count++;
    out.values[i] = value;
    left.push(out.keys, i);
    slots.pushLeft(value, out.boxes, left.slots[i]);
    // The products with the rest of the first chunk of b fall in the chunk in hand.
    const end = right.starts[1];
    spend(30 * WORD_SECONDS + end * kind.productSeconds);
    if (end === 1) return true;
    slots.addProducts(i, i + 1, 1, end);
    this.floor = Math.min(this.floor, left.slots[i] + right.slots[end - 1]);
    return true;
  }

  /** Writes the next key of the quotient, unless it is none: its last is that of a less that of b. */
  private placeMonomial(slot: number): boolean {
    const { a, b, key, room } = this;
    const { keys, count, packing } = this.out;
    const { words } = packing;
    for (let w = 0; w < words; w++) keys[count * words + w] = key[w];
    keys[(count + 1) * words - 1] += this.grid.low(slot);
    for (let v = 0; v < room.length; v++) {
      const exponent = packing.exponent(keys, count, v) - b.exponent(0, v);
      if (exponent < 0 || exponent > room[v]) return false;
    }
    let lead = 0;
    for (let w = 0; w < words; w++) {
      keys[count * words + w] -= b.keys[w];
      lead ||= keys[count * words + w] + b.keys[(b.count - 1) * words + w] - a.keys[(a.count - 1) * words + w];
    }
    return lead >= 0;
  }
}
