import type { Boxes, Terms } from "../packed/terms.js";
import type { TermWriter } from "../packed/writer.js";

/** One drain gives at most this many sums. */
export const BATCH = 1024;

/** Above every slot. */
export const NO_SLOT = 2 ** 29;

/** A dense array of sums of products, of left terms that may be appended as it works and of fixed right terms. */
export interface Slots<T> {
  /** The slots of the sums of the last drain. */
  readonly found: ArrayLike<number>;
  /** Appends a left term, which must be within the height of the load. */
  pushLeft(value: number, boxes: Boxes<T>, slot: number): void;
  /** Adds each product of a left term from i to before iEnd and a right one from j to before jEnd, at the sum of their
   * slots. The slots of each range descend. */
  addProducts(i: number, iEnd: number, j: number, jEnd: number): void;
  /**
   * Empties the slots from `top` down to `floor`, but stops after `most` non-zero sums. Writes their values after the
   * terms of `out`, which must have room, and gives their number. It leaves the keys and the count to the caller.
   */
  drain(top: number, floor: number, most: number, out: TermWriter<T>): number;
  /** Ends the work. The slots need not be empty. */
  release(): void;
}

/** What bounds the sums. Heights count only where elements are bigints. */
export interface Load {
  readonly leftHeight: number;
  readonly rightHeight: number;
  /** The most products in one slot. */
  readonly overlap: number;
}

export interface SlotPrices {
  readonly slotBytes: number;
  readonly startSeconds: number;
  /** For each slot: once, and in each drain. */
  readonly clearSeconds: number;
  readonly scanSeconds: number;
  readonly productSeconds: number;
}

/** One way to hold the sums, and its prices. */
export interface SlotKind<T> extends SlotPrices {
  /** Left terms up to this height keep the sums exact. */
  readonly leftHeight: number;
  readonly inKernel: boolean;
  open(size: number, right: Terms<T>, rightSlots: ArrayLike<number>): Slots<T>;
}
