import { bitLength } from "../../../rings/integer.js";
import { borrow, type Doubles, keep } from "./buffers.js";
import type { Packing } from "./packing.js";
import { BOXED, type Scalars } from "./scalars.js";
import { WideIntegers } from "./wide.js";

/** The coefficients that are no words. */
export type Boxes<T> = readonly T[] | WideIntegers;

/** The element that a value stands for. */
export function elementOf<T>(value: number, boxes: Boxes<T>): T {
  return (value < BOXED ? BigInt(value) : boxes.at((value - BOXED) / 2)) as T;
}

/** Whether two values stand for one element. An element that can be a word is never boxed. */
export function sameElement<T>(scalars: Scalars<T>, x: number, ofX: Boxes<T>, y: number, ofY: Boxes<T>): boolean {
  if (x < BOXED || y < BOXED) return x === y;
  if (ofX instanceof WideIntegers && ofY instanceof WideIntegers) {
    return ofX.equals((x - BOXED) / 2, ofY, (y - BOXED) / 2);
  }
  return scalars.ring.equals(elementOf(x, ofX), elementOf(y, ofY));
}

/** The least b with |n| < 2^b, for a word. */
export function wordBits(n: number): number {
  const size = Math.abs(n);
  return size < 2 ** 32 ? 32 - Math.clz32(size) : 64 - Math.clz32(size / 2 ** 32);
}

/** A sum of terms with distinct monomials and non-zero coefficients, in descending lexicographic order. */
export class Terms<T> {
  readonly #bound: number;
  #degrees?: readonly number[];
  #height = -1;

  /** No exponent is above `bound`, which the packing holds. */
  constructor(
    readonly scalars: Scalars<T>,
    readonly packing: Packing,
    readonly count: number,
    readonly keys: Doubles,
    readonly values: Doubles,
    readonly boxes: Boxes<T>,
    bound: number,
  ) {
    this.#bound = bound;
  }

  /** A bound on the exponents that needs no pass over them. */
  get bound(): number {
    return this.#bound;
  }

  coefficient(i: number): T {
    return elementOf(this.values[i], this.boxes);
  }

  exponent(i: number, v: number): number {
    return this.packing.exponent(this.keys, i, v);
  }

  /** The exponents of term i. */
  row(i: number): number[] {
    const row = new Array<number>(this.packing.width);
    this.packing.unpack(this.keys, i, row);
    return row;
  }

  /** The degree in each variable; 0 for the zero polynomial. */
  degrees(): readonly number[] {
    this.#degrees ??= this.packing.wordOf.map((word, v) => {
      const { count, keys, packing } = this;
      const { words, limit } = packing;
      const inverse = packing.inverses[v];
      let degree = 0;
      for (let at = word, end = count * words; at < end; at += words) {
        degree = Math.max(degree, ((keys[at] * inverse) & limit) >>> 0);
      }
      return degree;
    });
    return this.#degrees;
  }

  /** Where elements are bigints, a b with every coefficient below 2^b in size, at most 1 above the least. */
  height(): number {
    if (this.#height >= 0) return this.#height;
    const { count, values, boxes } = this;
    let word = 0;
    const wide = boxes instanceof WideIntegers;
    let large = 0n;
    for (let i = 0; i < count; i++) {
      if (values[i] < BOXED) word = Math.max(word, Math.abs(values[i]));
      else if (!wide) {
        const c = this.coefficient(i) as bigint;
        if (c > large || -c > large) large = c < 0n ? -c : c;
      }
    }
    this.#height = Math.max(wordBits(word), wide ? boxes.height() : 0, bitLength(large));
    return this.#height;
  }

  /** The same terms in a packing that holds them. */
  repacked(packing: Packing): Terms<T> {
    if (packing.words === this.packing.words) return this;
    const { count } = this;
    const keys = borrow(count * packing.words);
    const row = new Array<number>(packing.width).fill(0);
    for (let i = 0; i < count; i++) {
      this.packing.unpack(this.keys, i, row);
      packing.pack(row, 0, keys, i);
    }
    const bound = Math.min(this.bound, packing.limit);
    return new Terms(this.scalars, packing, count, keep(keys, count * packing.words), this.values, this.boxes, bound);
  }

  /** The terms from `start` to before `end`. */
  slice(start: number, end: number): Terms<T> {
    const { scalars, packing, keys, values, boxes, bound } = this;
    const { words } = packing;
    return new Terms(
      scalars,
      packing,
      end - start,
      keys.slice(start * words, end * words),
      values.slice(start, end),
      boxes,
      bound,
    );
  }

  equals(other: Terms<T>): boolean {
    if (this.count !== other.count) return false;
    const packing = widerPacking(this.packing, other.packing);
    const [a, b] = [this.repacked(packing), other.repacked(packing)];
    for (let i = 0; i < a.count; i++) {
      if (packing.compare(a.keys, i, b.keys, i) !== 0) return false;
      if (!sameElement(a.scalars, a.values[i], a.boxes, b.values[i], b.boxes)) return false;
    }
    return true;
  }
}

export const widerPacking = (a: Packing, b: Packing): Packing => (a.words >= b.words ? a : b);

/** A bound on the exponents of a·b, which is exact if the packings would not hold a rougher one. */
export function productBound(a: Terms<unknown>, b: Terms<unknown>): number {
  const rough = a.bound + b.bound;
  if (rough <= widerPacking(a.packing, b.packing).limit) return rough;
  const others = b.degrees();
  return a.degrees().reduce((greatest, degree, v) => Math.max(greatest, degree + others[v]), 0);
}
