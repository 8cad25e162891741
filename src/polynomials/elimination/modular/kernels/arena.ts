import { requireRoom } from "../../../../runtime/meter.js";
import { compile, createMemory, growMemory, link } from "../../../../runtime/wasm/module.js";
import type { Cells } from "./cells.js";
import { euclidKernels } from "./euclid.js";
import { vectorKernels } from "./vectors.js";

/** Addresses in bytes stay below 2^31, since kernels compare some of them as signed. */
const MAX_BYTES = 2 ** 31;
/** A memory up to this size is kept for the next call. A larger one lasts until the event loop turns. */
const KEPT_BYTES = 2 ** 24;

let kept: Arena | undefined;
let last: WeakRef<Arena> | undefined;

/** The one memory of all workspaces in WebAssembly, so only the one that was opened last may be used. */
export class Arena {
  private readonly memory = createMemory(1, MAX_BYTES);
  doubles = new Float64Array(this.memory.buffer);
  words = new BigUint64Array(this.memory.buffer);
  halves = new Int32Array(this.memory.buffer);

  static current(): Arena {
    const known = kept ?? last?.deref();
    if (known) return known;
    kept = new Arena();
    last = new WeakRef(kept);
    return kept;
  }

  /** The kernels for a kind of cells, on this memory. */
  kernels(cells: Cells): object {
    return link(compile([...vectorKernels(cells), ...euclidKernels(cells)]), this.memory);
  }

  reserve(cells: number): void {
    const bytes = 8 * cells;
    requireRoom({ bytes });
    growMemory(this.memory, Math.max(bytes, Math.min(1.25 * bytes, MAX_BYTES)));
    this.doubles = new Float64Array(this.memory.buffer);
    this.words = new BigUint64Array(this.memory.buffer);
    this.halves = new Int32Array(this.memory.buffer);
    if (bytes > KEPT_BYTES) kept = undefined;
  }
}
