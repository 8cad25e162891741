import { Cache } from "../../../runtime/cache.js";
import { bitLength, inverseMod } from "../../integer.js";
import { sharedHeap } from "./heap.js";
import { type LaneKernels, laneFunctions } from "./lanes.js";
import { type WideKernel, wideFunction } from "./wide.js";

/** Primes below this fit in a lane, with room for a sum. */
export const LANE_PRIME_BOUND = 2 ** 31;

/** The 32-bit words of a residue mod p: one below 2^32, where it is a number, and else whole 64-bit words. */
export const widthOf = (p: bigint) => (p < 2 ** 32 ? 1 : 2 * Math.ceil(bitLength(p) / 64));

let lanes: LaneKernels | undefined;

export function laneKernels(): LaneKernels {
  lanes ??= sharedHeap().link<LaneKernels>(laneFunctions());
  return lanes;
}

/** to[i] = Σ_j y(i, j)·weights[j] mod p for i < n, where y(i, j) is word i of the row at from + j·rowBytes. */
export type WeightedSum = (to: number, n: number, from: number, rowBytes: number) => void;

/** Rows of residues mod p on the heap. T is number for p < 2^32, and bigint above. */
export abstract class Limbs<T> {
  readonly heap = sharedHeap();
  readonly width: number;
  /** Of one residue. */
  readonly bytes: number;

  constructor(readonly p: bigint) {
    this.width = widthOf(p);
    this.bytes = 4 * this.width;
  }

  /** Starts an operation. */
  clear(): void {
    this.heap.clear();
  }

  /** to += c·from, on rows of n residues. */
  abstract addMultiple(to: number, from: number, n: number, c: T): void;
  abstract weightedSum(weights: readonly bigint[]): WeightedSum;

  /** The address of n zeros. */
  zeros(n: number): number {
    const address = this.heap.take(n * this.width);
    this.heap.fill(address, n * this.width);
    return address;
  }

  /** The address of a copy. */
  put(a: readonly T[]): number {
    if (this.width === 1) return this.heap.put(a as readonly number[]);
    const address = this.heap.take(a.length * this.width);
    for (let i = 0; i < a.length; i++) this.write(address + i * this.bytes, a[i] as bigint);
    return address;
  }

  protected write(address: number, c: bigint): void {
    const { longs, words } = this.heap;
    if (this.width === 1) words[address >> 2] = Number(c);
    else if (this.width === 2) longs[address >> 3] = c;
    else for (let i = 0, rest = c; 2 * i < this.width; i++, rest >>= 64n) longs[(address >> 3) + i] = rest;
  }

  get(address: number): T {
    const { longs, words } = this.heap;
    if (this.width === 1) return words[address >> 2] as T;
    let at = ((address + this.bytes) >> 3) - 1;
    let c = longs[at];
    while (at > address >> 3) c = (c << 64n) | longs[--at];
    return c as T;
  }

  /** The length of a row without its leading zeros. */
  trimmed(address: number, n: number): number {
    let words = n * this.width;
    while (words > 0 && this.heap.words[(address >> 2) + words - 1] === 0) words--;
    return Math.ceil(words / this.width);
  }

  /** A row without its leading zeros. */
  read(address: number, n: number): T[] {
    const a = new Array<T>(this.trimmed(address, n));
    if (this.width === 1) readWords(this.heap.words, address >> 2, a as number[]);
    else for (let i = 0; i < a.length; i++) a[i] = this.get(address + i * this.bytes);
    return a;
  }
}

function readWords(words: Uint32Array, from: number, a: number[]): void {
  for (let i = 0; i < a.length; i++) a[i] = words[from + i];
}

class NarrowLimbs extends Limbs<number> {
  private readonly lanes = laneKernels();
  private readonly modulus = Number(this.p);

  addMultiple(to: number, from: number, n: number, c: number): void {
    this.lanes.addMultiple(to, from, n, c, this.modulus);
  }

  weightedSum(weights: readonly bigint[]): WeightedSum {
    const factors = weights.map(Number);
    return (to, n, from, rowBytes) => {
      this.heap.fill(to, n);
      for (let j = 0; j < factors.length; j++) this.addMultiple(to, from + j * rowBytes, n, factors[j]);
    };
  }
}

const wideKernels = new Cache<number, WideKernel>(32);

class WideLimbs<T extends number | bigint> extends Limbs<T> {
  private readonly kernel = wideKernels.get(this.width, () => this.heap.link([wideFunction(this.width)]));
  private readonly constants = this.saved([this.p, 2n ** 32n - inverseMod(this.p % 2n ** 32n, 2n ** 32n)]);
  private modulus = 0;
  /** Room for the weights of the limbs of a residue. */
  private multiples = 0;

  private saved(values: readonly bigint[]): Uint32Array {
    const address = this.heap.take(values.length * this.width);
    for (const [i, c] of values.entries()) this.write(address + i * this.bytes, c);
    return this.heap.save(address, values.length * this.width);
  }

  override clear(): void {
    super.clear();
    this.modulus = this.heap.restore(this.constants);
    this.multiples = this.heap.take(this.width ** 2);
  }

  addMultiple(to: number, from: number, n: number, c: T): void {
    const { width, bytes, multiples } = this;
    for (let i = 0, weight = BigInt(c) << 32n; i < width; i++) {
      weight = (weight << 32n) % this.p;
      this.write(multiples + i * bytes, weight);
    }
    this.kernel.addSums(to, n, from, bytes, 4, multiples, width, this.modulus);
  }

  weightedSum(weights: readonly bigint[]): WeightedSum {
    const saved = this.saved(weights.map((weight) => (weight << 64n) % this.p));
    return (to, n, from, rowBytes) => {
      this.heap.fill(to, n * this.width);
      this.kernel.addSums(to, n, from, 4, rowBytes, this.heap.restore(saved), weights.length, this.modulus);
    };
  }
}

export function limbsModulo<T extends number | bigint>(p: bigint): Limbs<T> {
  return p < LANE_PRIME_BOUND ? (new NarrowLimbs(p) as Limbs<number | bigint> as Limbs<T>) : new WideLimbs<T>(p);
}
