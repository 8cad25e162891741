import { compile, createMemory, growMemory, link, type WasmFunction } from "../../../runtime/wasm/module.js";

/** Addresses stay positive as 32-bit integers. */
const MAX_HEAP_BYTES = 2 ** 31;

/** The one memory of the dense kernels. It holds nothing between operations: each starts with `clear`. */
export class Heap {
  private readonly memory = createMemory(1 << 18, MAX_HEAP_BYTES);
  private top = 0;
  /** Views that `take` may replace. */
  words = new Uint32Array(this.memory.buffer);
  longs = new BigUint64Array(this.memory.buffer);

  link<Exports>(functions: readonly WasmFunction[]): Exports {
    return link<Exports>(compile(functions), this.memory);
  }

  clear(): void {
    this.top = 0;
  }

  /** The address of room for some words, on a cache line of its own, with anything in it. */
  take(words: number): number {
    const address = this.top;
    this.top += 64 * Math.ceil(words / 16);
    // A kernel may read, and write back, one vector past the end.
    if (this.top + 16 > this.words.byteLength) {
      growMemory(this.memory, this.top + 16);
      this.words = new Uint32Array(this.memory.buffer);
      this.longs = new BigUint64Array(this.memory.buffer);
    }
    return address;
  }

  fill(address: number, words: number, value = 0): void {
    this.words.fill(value, address / 4, address / 4 + words);
  }

  copy(to: number, from: number, words: number): void {
    this.words.copyWithin(to / 4, from / 4, from / 4 + words);
  }

  /** A copy that outlasts the operation. */
  save(address: number, words: number): Uint32Array {
    return this.words.slice(address / 4, address / 4 + words);
  }

  /** The address of a copy of saved words. */
  restore(words: Uint32Array): number {
    const address = this.take(words.length);
    this.words.set(words, address / 4);
    return address;
  }

  /** The address of a copy of an array, followed by `zeros`. A loop is faster than `set` on most kinds of array. */
  put(a: readonly number[], zeros = 0): number {
    const address = this.take(a.length + zeros);
    const { words } = this;
    const start = address >> 2;
    for (let i = 0; i < a.length; i++) words[start + i] = a[i];
    for (let i = 0; i < zeros; i++) words[start + a.length + i] = 0;
    return address;
  }
}

let shared: Heap | undefined;

/** Throws NoMemory if the host gives none, so the first call belongs in `withKernels`. */
export function sharedHeap(): Heap {
  shared ??= new Heap();
  return shared;
}
