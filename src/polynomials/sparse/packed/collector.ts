import { productSeconds } from "../../../rings/price.js";
import { WORD_SECONDS } from "../../../runtime/limits.js";
import { spend } from "../../../runtime/meter.js";
import { sortByKeys } from "../monomials.js";
import type { Packing } from "./packing.js";
import type { Scalars } from "./scalars.js";
import { elementOf, type Terms } from "./terms.js";
import { TermWriter } from "./writer.js";

/** Fewer terms are sorted by comparisons, and more by digits. */
const RADIX_TERMS = 256;
/** Repeats are added up whenever this many terms have come, and as many as there were before. */
const BATCH_TERMS = 2 ** 20;

/** The positions of some keys, from the greatest key to the least. */
export function descendingOrder(packing: Packing, keys: Float64Array, count: number): ArrayLike<number> {
  const { words } = packing;
  if (count < RADIX_TERMS) {
    const order: number[] = [];
    for (let i = 0; i < count; i++) order.push(i);
    return order.sort((i, j) => packing.compare(keys, j, keys, i));
  }
  const radix = 2 ** Math.min(14, 31 - Math.clz32(count));
  const digits = new Float64Array(count);
  let order: Uint32Array = new Uint32Array(count).map((_, i) => i);
  for (let w = words - 1; w >= 0; w--) {
    for (let scale = 1, more = true; more; scale /= radix) {
      let varies = false;
      more = false;
      for (let i = 0; i < count; i++) {
        const rest = keys[i * words + w] * scale;
        digits[i] = ~rest & (radix - 1);
        more ||= rest >= radix;
        varies ||= digits[i] !== digits[0];
      }
      if (varies) order = sortByKeys(order, digits, radix);
    }
  }
  return order;
}

/** Adds up terms that come in any order, in time linear in their number. */
export class Collector<T> {
  private out: TermWriter<T>;
  private bound = 0;
  private descending = true;
  private batchEnd = BATCH_TERMS;

  constructor(scalars: Scalars<T>, packing: Packing, expected = 16) {
    this.out = new TermWriter(scalars, packing, expected);
  }

  /** Adds c times the monomial whose exponents start at `offset`. */
  add(c: T, exponents: ArrayLike<number>, offset = 0): void {
    this.place(exponents, offset);
    this.accept(this.out.encode(c));
  }

  /** Adds coefficient i of some terms times a monomial. */
  addFrom({ values, boxes }: Terms<T>, i: number, exponents: ArrayLike<number>): void {
    this.place(exponents, 0);
    this.accept(this.out.adopt(values[i], boxes));
  }

  private place(exponents: ArrayLike<number>, offset: number): void {
    let { bound } = this;
    for (let v = this.out.packing.width - 1; v >= 0; v--) bound = Math.max(bound, exponents[offset + v]);
    if (bound > this.out.packing.limit) this.widen(this.out.packing.holding(bound));
    this.bound = bound;
    this.out.reserve(1);
    this.out.packing.pack(exponents, offset, this.out.keys, this.out.count);
  }

  private accept(value: number): void {
    if (value === 0) return;
    const { packing, keys, values, count } = this.out;
    this.descending &&= count === 0 || packing.compare(keys, count - 1, keys, count) > 0;
    values[this.out.count++] = value;
    if (count < this.batchEnd) return;
    this.settle();
    this.batchEnd = this.out.count + Math.max(this.out.count, BATCH_TERMS);
  }

  private widen(packing: Packing): void {
    const old = this.out;
    const { keys, values, count } = old.view(this.bound).repacked(packing);
    this.out = new TermWriter(old.scalars, packing, count);
    this.out.boxes = old.boxes;
    for (let i = 0; i < count; i++) this.out.push(keys, i, values[i]);
    old.release();
  }

  private settle(): void {
    if (this.descending) return;
    const old = this.out;
    const { scalars, packing, keys, values, boxes, count } = old;
    spend(count * packing.words * 20 * WORD_SECONDS);
    const order = descendingOrder(packing, keys, count);
    const out = new TermWriter(scalars, packing, count);
    for (let start = 0, end = 1; start < count; start = end++) {
      let sum = values[order[start]];
      for (; end < count && packing.compare(keys, order[start], keys, order[end]) === 0; end++) {
        sum = scalars.combine(1, sum, 1, values[order[end]]);
      }
      if (Number.isNaN(sum)) {
        let c = elementOf(values[order[start]], boxes);
        for (let i = start + 1; i < end; i++) {
          const next = elementOf(values[order[i]], boxes);
          spend(productSeconds(scalars.ring, c, next));
          c = scalars.ring.add(c, next);
        }
        out.push(keys, order[start], out.encode(c));
      } else out.push(keys, order[start], out.adopt(sum, boxes));
    }
    old.release();
    this.out = out;
    this.descending = true;
  }

  /** The sum. The collector starts again from zero. */
  finish(): Terms<T> {
    this.settle();
    const { out, bound } = this;
    this.out = new TermWriter(out.scalars, out.packing, 0);
    this.bound = 0;
    return out.finish(bound);
  }
}
