// Terms that differ only in the last few variables form a chunk. Products of chunks add up in a dense array of slots,
// one for each monomial in those variables. With no such variable this is the heap method, and with all the dense one.
import { WORD_SECONDS } from "../../../runtime/limits.js";
import type { Packing } from "../packed/packing.js";
import type { Terms } from "../packed/terms.js";
import type { SlotPrices } from "../slots/slots.js";

/** The slots take at most this many bytes. */
const MAX_SLOT_BYTES = 2 ** 25;
/** Slots past these sizes leave the second and the third level of a processor's cache. */
const NEAR_BYTES = 2 ** 19;
const FAR_BYTES = 2 ** 23;

/** The monomials of the last `cut` variables, up to some degrees, numbered in a mixed radix. */
export class Grid {
  readonly size: number = 1;
  /** From the last variable backwards. */
  private readonly radices: number[] = [];
  /** The last word of a key, below this, holds those variables. */
  private readonly span: number;

  constructor(
    readonly packing: Packing,
    degrees: readonly number[],
    readonly cut: number,
  ) {
    for (let v = packing.width - 1; v >= packing.width - cut; v--) {
      this.radices.push(degrees[v] + 1);
      this.size *= degrees[v] + 1;
    }
    this.span = spanOf(packing, cut);
  }

  /** The last word of a key without the variables of the grid. */
  high(word: number): number {
    return Math.floor(word / this.span) * this.span;
  }

  /** The slot of a key with this last word. */
  slot(word: number): number {
    const { radices } = this;
    const { inverses, limit, width } = this.packing;
    let slot = 0;
    for (let r = radices.length - 1; r >= 0; r--) slot = slot * radices[r] + ((word * inverses[width - 1 - r]) & limit);
    return slot;
  }

  /** The key of the monomial of a slot, within the last word. */
  low(slot: number): number {
    const { radices } = this;
    const { units, width } = this.packing;
    let key = 0;
    for (let r = 0, rest = slot; rest > 0; r++) {
      const quotient = (rest / radices[r]) | 0;
      key += (rest - quotient * radices[r]) * units[width - 1 - r];
      rest = quotient;
    }
    return key;
  }

  /** The number of consecutive slots that differ only in the last variable. */
  get line(): number {
    return this.cut > 0 ? this.radices[0] : 1;
  }
}

function spanOf({ units, width, limit }: Packing, cut: number): number {
  return cut > 0 ? units[width - cut] * (limit + 1) : 1;
}

/** Terms by chunks, to which more can be appended. */
export class Chunks {
  count = 0;
  /** Chunk c runs from term starts[c] to before starts[c + 1]. */
  readonly starts = [0];
  /** The key that the terms of each chunk share. */
  readonly keys: number[] = [];
  /** The slot of each term. */
  readonly slots: number[] = [];

  constructor(private readonly grid: Grid) {}

  /** Appends the term with key i of `keys`. */
  push(keys: ArrayLike<number>, i: number): void {
    const { grid, keys: own } = this;
    const { words } = grid.packing;
    const last = keys[i * words + words - 1];
    const high = grid.high(last);
    let same = this.count > 0 && own[own.length - 1] === high;
    for (let w = 0; same && w < words - 1; w++) same = own[own.length - words + w] === keys[i * words + w];
    if (!same) {
      for (let w = 0; w < words - 1; w++) own.push(keys[i * words + w]);
      own.push(high);
      this.count++;
    }
    this.starts[this.count] = this.slots.push(grid.slot(last));
  }

  static of(grid: Grid, { keys, count }: Terms<unknown>): Chunks {
    const chunks = new Chunks(grid);
    for (let i = 0; i < count; i++) chunks.push(keys, i);
    return chunks;
  }
}

/** Of more neighbouring terms, only about this many pairs are looked at. */
const SAMPLED_PAIRS = 20_000;

/** About the number of chunks when the last `cut` variables go to the slots. */
export function chunkCount({ packing, keys, count }: Terms<unknown>, cut: number): number {
  if (cut === 0) return count;
  if (cut === packing.width) return 1;
  const { words } = packing;
  const inverse = 1 / spanOf(packing, cut);
  let chunks = 1;
  const stride = Math.floor(count / SAMPLED_PAIRS) | 1;
  for (let at = 2 * words - 1; at < count * words; at += stride * words) {
    let same = Math.floor(keys[at] * inverse) === Math.floor(keys[at - words] * inverse);
    for (let w = 1; same && w < words; w++) same = keys[at - w] === keys[at - w - words];
    if (!same) chunks += stride;
  }
  return chunks;
}

/** What the choice of a grid knows of a product. */
export interface ProductShape {
  /** Of the product. */
  readonly degrees: readonly number[];
  readonly leftTerms: number;
  readonly rightTerms: number;
  /** The chunks of the two factors and, at most, of the product. */
  chunks(cut: number): readonly [left: number, right: number, product: number];
}

/** The cheapest cut, and the seconds that it takes beyond the writing of the result. */
export function chooseCut(packing: Packing, shape: ProductShape, prices: SlotPrices): { cut: number; seconds: number } {
  const { degrees, leftTerms, rightTerms } = shape;
  const { width, perWord } = packing;
  const products = leftTerms * rightTerms;
  let best = { cut: 0, seconds: Infinity };
  for (let cut = 0, size = 1; cut <= Math.min(width, perWord); size *= degrees[width - ++cut] + 1) {
    const bytes = size * prices.slotBytes;
    if (cut > 0 && (bytes > MAX_SLOT_BYTES || size * prices.clearSeconds > best.seconds)) break;
    const [left, right, most] = shape.chunks(cut);
    let box = 1;
    for (let v = 0; v < width - cut; v++) box *= degrees[v] + 1;
    const drains = Math.min(left * right, box, most);
    const misses = bytes > FAR_BYTES ? 1 : bytes > NEAR_BYTES ? 0.2 : 0;
    const steps = left * right * (6 + 2 * Math.log2(left)) + leftTerms * right + drains * 12 + products * misses;
    const seconds = steps * WORD_SECONDS + size * (prices.clearSeconds + drains * prices.scanSeconds);
    if (seconds < best.seconds) best = { cut, seconds };
  }
  const operands = (leftTerms + rightTerms) * 10 * WORD_SECONDS;
  return { cut: best.cut, seconds: best.seconds + operands + prices.startSeconds + products * prices.productSeconds };
}
