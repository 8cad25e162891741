import { WORD_SECONDS } from "../../../runtime/limits.js";
import { borrow, giveBack } from "../packed/buffers.js";
import type { Scalars } from "../packed/scalars.js";
import type { Terms } from "../packed/terms.js";
import type { TermWriter } from "../packed/writer.js";
import type { Load, SlotKind, Slots } from "./slots.js";

class WordSlots<T> implements Slots<T> {
  readonly found: number[] = [];
  private readonly sums: Float64Array;
  private readonly left: number[] = [];
  private readonly leftSlots: number[] = [];

  /** `lazy` sums are taken as integers, and reduced only as they leave. */
  constructor(
    size: number,
    private readonly right: Terms<T>,
    private readonly rightSlots: ArrayLike<number>,
    private readonly lazy: boolean,
  ) {
    this.sums = borrow(size).fill(0, 0, size);
  }

  pushLeft(value: number, _: unknown, slot: number): void {
    this.left.push(value);
    this.leftSlots.push(slot);
  }

  addProducts(start: number, iEnd: number, jStart: number, jEnd: number): void {
    const { sums, left, leftSlots, rightSlots, lazy } = this;
    const { scalars, values } = this.right;
    for (let i = start; i < iEnd; i++) {
      const factor = left[i];
      const base = leftSlots[i];
      if (lazy) for (let j = jStart; j < jEnd; j++) sums[base + rightSlots[j]] += factor * values[j];
      else {
        for (let j = jStart; j < jEnd; j++) {
          const slot = base + rightSlots[j];
          sums[slot] = scalars.combine(1, sums[slot], factor, values[j]);
        }
      }
    }
  }

  drain(top: number, floor: number, most: number, out: TermWriter<T>): number {
    const { sums, found } = this;
    const { scalars, values } = out;
    let count = 0;
    for (let slot = top; slot >= floor; slot--) {
      if (sums[slot] === 0) continue;
      const value = scalars.reduce(sums[slot]);
      sums[slot] = 0;
      if (value === 0) continue;
      values[out.count + count] = value;
      found[count++] = slot;
      if (count === most) break;
    }
    return count;
  }

  release(): void {
    giveBack(this.sums);
  }
}

/** The greatest height of left terms for which sums of products stay below 2^53, and so are exact in doubles. */
export function lazyHeight({ rightHeight, overlap }: Load): number {
  return 53 - rightHeight - (32 - Math.clz32(overlap - 1));
}

/** Sums in doubles, if they are exact there or the field works on words. */
export function wordSlots<T>(scalars: Scalars<T>, load: Load): SlotKind<T> | undefined {
  const lazy = scalars.bound > 0 && load.leftHeight <= lazyHeight(load);
  if (!lazy && !scalars.closed) return undefined;
  return {
    slotBytes: 8,
    startSeconds: 200 * WORD_SECONDS,
    clearSeconds: WORD_SECONDS / 10,
    scanSeconds: WORD_SECONDS / 3,
    productSeconds: lazy ? 0.7 * WORD_SECONDS : 4 * WORD_SECONDS,
    leftHeight: lazy ? lazyHeight(load) : Infinity,
    inKernel: false,
    open: (size, right, rightSlots) => new WordSlots(size, right, rightSlots, lazy),
  };
}
