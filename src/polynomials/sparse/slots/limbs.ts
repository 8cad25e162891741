import { mod } from "../../../rings/integer.js";
import { Cache } from "../../../runtime/cache.js";
import { WORD_SECONDS } from "../../../runtime/limits.js";
import { requireRoom } from "../../../runtime/meter.js";
import { createMemory, growMemory, link } from "../../../runtime/wasm/module.js";
import { BOXED, type Scalars } from "../packed/scalars.js";
import { type Boxes, elementOf, type Terms } from "../packed/terms.js";
import { WideIntegers } from "../packed/wide.js";
import { POLYNOMIAL_WORK, type TermWriter } from "../packed/writer.js";
import * as kernel from "./limb-kernel.js";
import { BATCH, type Load, NO_SLOT, type SlotKind, type Slots } from "./slots.js";
import { lazyHeight } from "./words.js";

/** Past this many products of limbs, bigints are as fast. */
const MAX_LIMB_PRODUCTS = 900;
/** Fewer products are marked sooner than a range is. */
const DENSE_PRODUCTS = 64;
/** A memory never shrinks, so one that has grown past this is dropped after its work. */
const KEPT_BYTES = 2 ** 26;
/** Addresses are positive as i32. */
const MEMORY_BYTES = 2 ** 31;

/** One memory, with the kernels that are linked to it. */
class Workspace {
  readonly memory = createMemory(2 * kernel.MARKS, MEMORY_BYTES);
  readonly kernels = new Cache<string, kernel.LimbKernel>(64);
  bytes = new Uint8Array(this.memory.buffer);
  words = new Int32Array(this.memory.buffer);
  doubles = new Float64Array(this.memory.buffer);

  reserve(bytes: number): void {
    if (bytes <= this.words.byteLength) return;
    requireRoom({ bytes }, POLYNOMIAL_WORK);
    growMemory(this.memory, Math.max(bytes, Math.min(1.5 * bytes, MEMORY_BYTES)));
    this.bytes = new Uint8Array(this.memory.buffer);
    this.words = new Int32Array(this.memory.buffer);
    this.doubles = new Float64Array(this.memory.buffer);
  }
}

/** The workspace while no slots use it. */
let idle: Workspace | undefined;

class LimbSlots<T> implements Slots<T> {
  found: Int32Array;
  private readonly space = idle ?? new Workspace();
  private readonly run: kernel.LimbKernel;
  private readonly slotBytes: number;
  private readonly leftBytes: number;
  private readonly rightBytes: number;
  /** Addresses. */
  private readonly slots: number;
  private readonly right: number;
  private readonly left: number;
  private leftEnd: number;
  /** Products that outnumber their slots leave no marks, and this range is marked before the next drain. */
  private denseTop = -1;
  private denseFloor = NO_SLOT;
  /** Holds sums modulo a large p until they are reduced. */
  private readonly unreduced: WideIntegers;

  constructor(
    private readonly limbs: kernel.Limbs,
    size: number,
    right: Terms<T>,
    rightSlots: ArrayLike<number>,
  ) {
    const { space } = this;
    idle = undefined;
    this.run = space.kernels.get(Object.values(limbs).join(), () =>
      link(kernel.compileLimbKernel(limbs), space.memory),
    );
    this.slotBytes = kernel.slotBytes(limbs);
    this.leftBytes = kernel.leftBytes(limbs);
    this.rightBytes = kernel.rightBytes(limbs);
    this.slots = kernel.MARKS + 64 * Math.ceil(size / 64);
    this.right = this.slots + size * this.slotBytes;
    this.left = this.leftEnd = this.right + right.count * this.rightBytes;
    this.unreduced = new WideIntegers(limbs.size);
    space.reserve(this.left);
    space.doubles.fill(0, kernel.MARKS / 8, this.right / 8);
    this.found = space.words.subarray(kernel.FOUND / 4, kernel.FOUND / 4 + BATCH);
    for (let j = 0, at = this.right; j < right.count; j++, at += this.rightBytes) {
      space.words[at >> 2] = rightSlots[j];
      space.words[(at >> 2) + 1] = rightSlots[j] * this.slotBytes;
      this.cut(right.values[j], right.boxes, (at >> 3) + 1, limbs.right);
    }
  }

  /** Writes a value as `count` limbs. All but the last are at most 2^(bits−1) in size. */
  private cut(value: number, boxes: Boxes<T>, start: number, count: number): void {
    const { doubles } = this.space;
    const { bits } = this.limbs;
    const last = start + count - 1;
    let at = start;
    let rest = value;
    if (value >= BOXED) {
      let large = elementOf(value, boxes) as bigint;
      for (const shift = BigInt(bits); Math.abs(Number(large)) >= BOXED; at++) {
        const limb = BigInt.asIntN(bits, large);
        doubles[at] = Number(limb);
        large = (large - limb) >> shift;
      }
      rest = Number(large);
    }
    for (const radix = 1 << bits; at < last; at++) {
      const higher = Math.round(rest / radix);
      doubles[at] = rest - higher * radix;
      rest = higher;
    }
    doubles[last] = rest;
  }

  pushLeft(value: number, boxes: Boxes<T>, slot: number): void {
    const { space, limbs, leftEnd: at } = this;
    this.leftEnd += this.leftBytes;
    space.reserve(this.leftEnd);
    if (this.found.length === 0) this.found = space.words.subarray(kernel.FOUND / 4, kernel.FOUND / 4 + BATCH);
    space.words[at >> 2] = slot;
    space.words[(at >> 2) + 1] = this.slots + slot * this.slotBytes;
    space.doubles[(at >> 3) + 1] = 0;
    space.doubles[(this.leftEnd >> 3) - 1] = 0;
    this.cut(value, boxes, (at >> 3) + 1 + kernel.leftPadding(limbs), limbs.left);
  }

  addProducts(i: number, iEnd: number, j: number, jEnd: number): void {
    const { words } = this.space;
    const left = this.left + i * this.leftBytes;
    const leftEnd = this.left + iEnd * this.leftBytes;
    const right = this.right + j * this.rightBytes;
    const rightEnd = this.right + jEnd * this.rightBytes;
    const top = words[left >> 2] + words[right >> 2];
    const floor = words[(leftEnd - this.leftBytes) >> 2] + words[(rightEnd - this.rightBytes) >> 2];
    if ((iEnd - i) * (jEnd - j) < top - floor + 1 || (iEnd - i) * (jEnd - j) < DENSE_PRODUCTS)
      this.run.addMarking(left, leftEnd, right, rightEnd);
    else {
      this.run.addUnmarked(left, leftEnd, right, rightEnd);
      this.denseTop = Math.max(this.denseTop, top);
      this.denseFloor = Math.min(this.denseFloor, floor);
    }
  }

  drain(top: number, floor: number, most: number, out: TermWriter<T>): number {
    if (this.denseTop >= 0) {
      this.space.bytes.fill(255, kernel.MARKS + this.denseFloor, kernel.MARKS + this.denseTop + 1);
      this.denseTop = -1;
      this.denseFloor = NO_SLOT;
    }
    const { scalars, values, count: start } = out;
    if (scalars.kind === "residues" && !scalars.closed) return this.drainReduced(top, floor, most, out);
    const { words, doubles } = this.space;
    const count = this.run.drain(top, floor, most, this.slots, out.boxes.length, scalars.modulus | 0);
    for (let i = 0; i < count; i++) values[start + i] = doubles[kernel.VALUES / 8 + i];
    const wides = words[kernel.WIDE_COUNT];
    if (wides > 0) {
      if (!(out.boxes instanceof WideIntegers)) out.boxes = new WideIntegers(this.limbs.size);
      out.boxBytes = 4 * this.limbs.size;
      out.boxes.append(words, kernel.WIDE / 4, wides);
    }
    return count;
  }

  /** For p ≥ 2^32 the kernel gives integers, of which any may vanish. */
  private drainReduced(top: number, floor: number, most: number, out: TermWriter<T>): number {
    const { found, unreduced } = this;
    const { words, doubles } = this.space;
    const p = out.scalars.ring.characteristic;
    const slots: number[] = [];
    for (let from = top; slots.length < most; ) {
      const asked = most - slots.length;
      const count = this.run.drain(from, floor, asked, this.slots, 0, 0);
      unreduced.length = 0;
      unreduced.append(words, kernel.WIDE / 4, words[kernel.WIDE_COUNT]);
      for (let i = 0; i < count; i++) {
        const value = out.encode(mod(elementOf<bigint>(doubles[kernel.VALUES / 8 + i], unreduced), p) as T);
        if (value !== 0) out.values[out.count + slots.push(found[i]) - 1] = value;
      }
      if (count < asked) break;
      from = found[count - 1] - 1;
    }
    found.set(slots);
    return slots.length;
  }

  release(): void {
    if (this.space.words.byteLength <= KEPT_BYTES) idle = this.space;
  }
}

/**
 * The longest limbs that keep every position of a sum within 2^53, and the left height that they hold. An integer
 * below 2^(n·bits − 1) has n limbs of size at most 2^(bits−1), and a position adds min(left, right) products of them.
 */
function cutsFor(load: Load): { bits: number; left: number; right: number; leftHeight: number } | undefined {
  if (load.leftHeight <= lazyHeight(load)) return { bits: 26, left: 1, right: 1, leftHeight: lazyHeight(load) };
  for (let bits = 26; bits >= 8; bits--) {
    const left = Math.ceil((load.leftHeight + 1) / bits);
    const right = Math.ceil((load.rightHeight + 1) / bits);
    if (load.overlap * Math.min(left, right) * 4 ** (bits - 1) > BOXED) continue;
    return { bits, left, right, leftHeight: left * bits - 1 };
  }
  return undefined;
}

/** Sums in a kernel, over Z and F_p, unless the coefficients are too long. */
export function limbSlots<T>(scalars: Scalars<T>, load: Load): SlotKind<T> | undefined {
  const cuts = scalars.bound > 0 ? cutsFor(load) : undefined;
  if (!cuts) return undefined;
  const { bits, left, right, leftHeight } = cuts;
  const sumBits = leftHeight + load.rightHeight + Math.ceil(Math.log2(load.overlap));
  const limbs = { bits, left, right, size: scalars.closed ? 0 : Math.max(2, Math.ceil((sumBits + 1) / 32)) };
  if (left * right > MAX_LIMB_PRODUCTS || limbs.size > kernel.MAX_SIZE) return undefined;
  const slotBytes = kernel.slotBytes(limbs);
  return {
    slotBytes,
    startSeconds: 1000 * WORD_SECONDS,
    clearSeconds: (slotBytes * WORD_SECONDS) / 60,
    scanSeconds: WORD_SECONDS / 100,
    productSeconds: (0.25 + ((left + 1) * right) / 25) * WORD_SECONDS,
    leftHeight,
    inKernel: true,
    open: (size, terms, slots) => new LimbSlots(limbs, size, terms, slots),
  };
}
