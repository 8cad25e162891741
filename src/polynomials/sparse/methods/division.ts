// Long division by chunks. Each chunk of the dividend is compared with the products that fall in it, slot by slot, and
// a difference gives the next term of the quotient.
import { bitLength } from "../../../rings/integer.js";
import { isFiniteField } from "../../../rings/ring.js";
import { InputError } from "../../../runtime/errors.js";
import { WORD_SECONDS } from "../../../runtime/limits.js";
import { spend } from "../../../runtime/meter.js";
import { borrow, giveBack } from "../packed/buffers.js";
import { BOXED } from "../packed/scalars.js";
import { elementOf, sameElement, type Terms, wordBits } from "../packed/terms.js";
import { TermWriter } from "../packed/writer.js";
import type { SlotKind, Slots } from "../slots/slots.js";
import { Chunks, Grid } from "./chunks.js";
import { PairHeap } from "./heap.js";

/** Divides coefficients by the leading one of b, into values of a writer. NaN says that it does not divide. */
export class LeadingDivisor<T> {
  private readonly lead: T;
  private readonly word: number;
  private readonly inverse?: T;
  private readonly inverseWord: number = Number.NaN;

  constructor(
    b: Terms<T>,
    private readonly out: TermWriter<T>,
  ) {
    const { ring } = b.scalars;
    this.lead = b.coefficient(0);
    this.word = b.values[0];
    if (!isFiniteField(ring)) return;
    this.inverse = this.word === 1 ? this.lead : ring.divide(ring.one, this.lead);
    this.inverseWord = b.scalars.word(this.inverse);
  }

  ofWord(x: number): number {
    const { scalars } = this.out;
    // Below 2^53 a quotient is rounded by less than 1/word, so it comes out whole only if it is.
    if (scalars.kind === "integers") return Number.isInteger(x / this.word) ? x / this.word : Number.NaN;
    const value = scalars.mul(this.inverseWord, x);
    return Number.isNaN(value) ? this.ofElement(BigInt(x) as T) : value;
  }

  ofElement(c: T): number {
    const { out, lead, inverse } = this;
    const { ring, kind } = out.scalars;
    if (inverse !== undefined) return out.encode(ring.mul(c, inverse));
    if (kind === "integers" && (c as bigint) % (lead as bigint) !== 0n) return Number.NaN;
    try {
      return out.encode(ring.divide(c, lead));
    } catch (error) {
      if (error instanceof InputError) return Number.NaN;
      throw error;
    }
  }
}

/** The quotient; or that there is none; or the height of a coefficient that the slots cannot take. */
export type DivisionOutcome<T> = Terms<T> | undefined | number;

/** One attempt to divide a by b, in one packing. The quotient has at most the degrees `room`. */
export class Division<T> {
  private readonly grid: Grid;
  private readonly left: Chunks;
  private readonly right: Chunks;
  private readonly slots: Slots<T>;
  private readonly out: TermWriter<T>;
  /** Holds one sum of products at a time. */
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
      this.floor = heap.floor;
      exact = this.cancelChunk(heap.top);
      spend(heap.products * this.kind.productSeconds + (20 + 10 * (this.at - start)) * WORD_SECONDS);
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

  /** The slot of the next term of a, or −1 if that lies in a later chunk. */
  private nextSlot(): number {
    const { keys, packing } = this.a;
    return this.nextLead() === 0 ? this.grid.slot(keys[(this.at + 1) * packing.words - 1]) : -1;
  }

  private cancelChunk(highest: number): boolean {
    const { a, slots, sum } = this;
    for (let top = highest, next = this.nextSlot(); ; ) {
      const floor = Math.max(this.floor, next);
      sum.clear();
      const summed = top >= floor && slots.drain(top, floor, 1, sum) > 0;
      const slot = summed ? slots.found[0] : next;
      if (slot < 0) return true;
      const y = summed ? sum.values[0] : 0;
      let x = 0;
      if (slot === next) {
        x = a.values[this.at++];
        next = this.nextSlot();
      }
      top = slot - 1;
      if (!sameElement(a.scalars, x, a.boxes, y, sum.boxes) && !this.cancel(slot, x, y)) return false;
    }
  }

  /** Takes the term of the quotient that cancels x − y at a slot, if there is one. */
  private cancel(slot: number, x: number, y: number): boolean {
    const { a, out, left, right, slots, kind } = this;
    const { scalars } = a;
    out.reserve(1);
    if (!this.placeMonomial(slot)) return false;
    const word = y === 0 && x < BOXED ? x : scalars.combine(1, x, scalars.minusOne, y);
    const value = word < BOXED ? this.divisor.ofWord(word) : this.divisor.ofElement(this.difference(x, y));
    if (Number.isNaN(value)) return false;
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

  private difference(x: number, y: number): T {
    const { ring } = this.a.scalars;
    const minuend = x === 0 ? ring.zero : elementOf(x, this.a.boxes);
    return y === 0 ? minuend : ring.sub(minuend, elementOf(y, this.sum.boxes));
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
