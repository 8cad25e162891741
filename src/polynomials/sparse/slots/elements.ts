import type { Ring } from "../../../rings/ring.js";
import { WORD_SECONDS } from "../../../runtime/limits.js";
import { type Boxes, elementOf, type Terms } from "../packed/terms.js";
import type { TermWriter } from "../packed/writer.js";
import type { SlotKind, Slots } from "./slots.js";

class ElementSlots<T> implements Slots<T> {
  readonly found: number[] = [];
  private readonly ring: Ring<T>;
  private readonly sums: (T | undefined)[];
  private readonly left: T[] = [];
  private readonly leftSlots: number[] = [];
  private readonly right: T[] = [];

  constructor(
    size: number,
    right: Terms<T>,
    private readonly rightSlots: ArrayLike<number>,
  ) {
    this.ring = right.scalars.ring;
    this.sums = new Array<T | undefined>(size).fill(undefined);
    for (let j = 0; j < right.count; j++) this.right.push(right.coefficient(j));
  }

  pushLeft(value: number, boxes: Boxes<T>, slot: number): void {
    this.left.push(elementOf(value, boxes));
    this.leftSlots.push(slot);
  }

  addProducts(start: number, iEnd: number, jStart: number, jEnd: number): void {
    const { ring, sums, left, leftSlots, right, rightSlots } = this;
    for (let i = start; i < iEnd; i++) {
      for (let j = jStart; j < jEnd; j++) {
        const slot = leftSlots[i] + rightSlots[j];
        const product = ring.mul(left[i], right[j]);
        const sum = sums[slot];
        sums[slot] = sum === undefined ? product : ring.add(sum, product);
      }
    }
  }

  drain(top: number, floor: number, most: number, out: TermWriter<T>): number {
    const { sums, found } = this;
    let count = 0;
    for (let slot = top; slot >= floor && count < most; slot--) {
      const sum = sums[slot];
      if (sum === undefined) continue;
      sums[slot] = undefined;
      const value = out.encode(sum);
      if (value === 0) continue;
      out.values[out.count + count] = value;
      found[count++] = slot;
    }
    return count;
  }

  release(): void {}
}

/** Sums as elements of any ring, in which a product and a sum take `productSeconds`. */
export function elementSlots<T>(productSeconds: number): SlotKind<T> {
  return {
    slotBytes: 8,
    startSeconds: 200 * WORD_SECONDS,
    clearSeconds: WORD_SECONDS,
    scanSeconds: WORD_SECONDS / 3,
    productSeconds,
    leftHeight: Infinity,
    inKernel: false,
    open: (size, right, rightSlots) => new ElementSlots(size, right, rightSlots),
  };
}
