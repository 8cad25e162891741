import { requireRoom } from "../../../runtime/meter.js";
import { borrow, type Doubles, giveBack, keep } from "./buffers.js";
import type { Packing } from "./packing.js";
import { BOXED, type Scalars } from "./scalars.js";
import { type Boxes, elementOf, Terms } from "./terms.js";
import { WideIntegers } from "./wide.js";

/** A result that outgrows the first number of terms gets room for the second at once. Untouched pages are free. */
const LONG_TERMS = 2 ** 18;
const RESERVED_TERMS = 2 ** 24;
/** Fewer wide integers than this are turned into bigints, which frees their block. */
const FEW_WIDE = 128;
/** About the bytes of a boxed coefficient of small size, with its pointer. */
export const BOX_BYTES = 64;

const NO_BOXES: readonly never[] = [];

/** What refusals call a polynomial that is made outside any metered work. */
export const POLYNOMIAL_WORK = { name: "This polynomial", remedy: "Take fewer terms or a lower degree." };

/** Terms in the making. Loops may write `keys`, `values` and `count` themselves, within what they have reserved. */
export class TermWriter<T> {
  count = 0;
  keys: Float64Array;
  values: Float64Array;
  /** Filled through `encode`, or else by a kernel. */
  boxes: Boxes<T> = NO_BOXES;
  /** The bytes that a boxed coefficient is taken to need. */
  boxBytes = BOX_BYTES;
  private capacity: number;

  /** It starts with room for `capacity` terms, and will never need it for more than `most`. */
  constructor(
    readonly scalars: Scalars<T>,
    readonly packing: Packing,
    capacity: number,
    private readonly most = Infinity,
  ) {
    if (capacity > LONG_TERMS) this.requireRoomFor(capacity);
    this.capacity = capacity;
    this.keys = borrow(capacity * packing.words);
    this.values = borrow(capacity);
  }

  private requireRoomFor(terms: number): void {
    const bytes = 8 * (this.packing.words + 1) * terms + this.boxBytes * this.boxes.length;
    requireRoom({ bytes }, POLYNOMIAL_WORK);
  }

  /** Makes room for some more terms. That may replace `keys` and `values`. */
  reserve(more: number): void {
    const needed = this.count + more;
    if (needed <= this.capacity) return;
    this.requireRoomFor(needed);
    const { words } = this.packing;
    const ample = needed < LONG_TERMS ? 4 * needed : Math.max(RESERVED_TERMS / words, 1.5 * needed);
    this.capacity = Math.max(needed, Math.ceil(Math.min(this.most, ample)));
    this.keys = moved(this.keys, this.count * words, this.capacity * words);
    this.values = moved(this.values, this.count, this.capacity);
  }

  /** The value of an element, which is 0 for zero. */
  encode(c: T): number {
    const word = this.scalars.word(c);
    if (!Number.isNaN(word)) return word;
    if (this.boxes === NO_BOXES) this.boxes = [];
    const length = (this.boxes as T[]).push(c);
    if ((length & 0x3fff) === 0) this.requireRoomFor(this.count);
    return BOXED + 2 * (length - 1);
  }

  /** The value here of a value of other terms. */
  adopt(value: number, boxes: Boxes<T>): number {
    return value < BOXED ? value : this.encode(elementOf(value, boxes));
  }

  /** Appends a term with key i of `keys`, unless its value is 0. There must be room. */
  push(keys: Doubles, i: number, value: number): void {
    if (value === 0) return;
    const { words } = this.packing;
    for (let w = 0; w < words; w++) this.keys[this.count * words + w] = keys[i * words + w];
    this.values[this.count++] = value;
  }

  /** The terms so far, on the writer's own buffers. They last until it is released or written again. */
  view(bound: number): Terms<T> {
    return new Terms(this.scalars, this.packing, this.count, this.keys, this.values, this.boxes, bound);
  }

  /** Forgets every term. */
  clear(): void {
    this.count = 0;
    if (this.boxes.length > 0) (this.boxes as { length: number }).length = 0;
  }

  release(): void {
    giveBack(this.keys);
    giveBack(this.values);
  }

  /** The terms for good, with no exponent above `bound`. The writer is spent. */
  finish(bound: number): Terms<T> {
    const { scalars, packing, count, boxes } = this;
    const few = boxes instanceof WideIntegers && boxes.length < FEW_WIDE;
    const kept = few ? Array.from({ length: boxes.length }, (_, i) => boxes.at(i) as T) : boxes;
    const keys = keep(this.keys, count * packing.words);
    return new Terms(scalars, packing, count, keys, keep(this.values, count), kept, bound);
  }
}

function moved(buffer: Float64Array, used: number, length: number): Float64Array {
  if (length <= buffer.length) return buffer;
  const larger = borrow(length);
  larger.set(buffer.subarray(0, used));
  giveBack(buffer);
  return larger;
}

/** c times the monomial with these exponents, or c alone. */
export function singleTerm<T>(scalars: Scalars<T>, packing: Packing, c: T, exponents?: readonly number[]): Terms<T> {
  const bound = exponents ? exponents.reduce((a, b) => Math.max(a, b), 0) : 0;
  const out = new TermWriter(scalars, packing.holding(bound), 1);
  if (exponents) out.packing.pack(exponents, 0, out.keys, 0);
  else for (let w = 0; w < packing.words; w++) out.keys[w] = 0;
  out.push(out.keys, 0, out.encode(c));
  return out.finish(bound);
}

export function noTerms<T>({ scalars, packing }: Pick<Terms<T>, "scalars" | "packing">): Terms<T> {
  return new TermWriter(scalars, packing, 0).finish(0);
}
