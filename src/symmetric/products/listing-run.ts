import { instantiate } from "../../runtime/wasm/module.js";
import type { PackedTerms } from "../partitions/packed.js";
import { multiplier, TupleTally } from "../partitions/tally.js";
import type { Listing } from "./listing.js";
import * as kernel from "./listing-kernel.js";

type ListingInstance = { exports: kernel.ListingExports; buffer: ArrayBuffer };

/** Small products share one memory of this size. A larger one is given up after its product. */
const KEPT_BYTES = 2 ** 22;

/** The table of one product, well inside the 2 GB that its signed addresses reach. */
const MAX_TABLE_BYTES = 2 ** 30;

let module: WebAssembly.Module | undefined;
let kept: ListingInstance | undefined;

function instanceOf(bytes: number): ListingInstance {
  module ??= kernel.compileListing();
  if (bytes > KEPT_BYTES) return instantiate(module, bytes);
  kept ??= instantiate(module, KEPT_BYTES);
  return kept;
}

/**
 * The places of a mixed radix for the rows that can grow from `start`, or else, past 2^64, multipliers that only hash.
 * The first row is left out, since the others settle it.
 */
function codeOf(start: Int32Array, bound: Int32Array): { multipliers: bigint[]; exact: boolean } {
  const places = [0n, 1n];
  for (let v = 1; v < start.length && places[v] <= 2n ** 64n; v++)
    places.push(places[v] * BigInt(bound[v] - start[v] + 1));
  if (places[places.length - 1] <= 2n ** 64n) return { multipliers: places.slice(0, -1), exact: true };
  return { multipliers: Array.from(start, (_, v) => BigInt(multiplier(v)) ** 2n * kernel.GOLDEN), exact: false };
}

/**
 * The terms that Listing.addProduct gives, from its kernel. Undefined if that needs more `runs`, or if one shape of f
 * gives more `terms`, or more than the table holds.
 */
export function listInKernel(
  listing: Listing,
  f: TupleTally,
  { runs, terms }: { runs: number; terms: number },
): PackedTerms | undefined {
  const { rows, height } = listing;
  // There are at most 8 slots of 4 bytes for each record.
  const capacity = Math.ceil(Math.min(terms, MAX_TABLE_BYTES / (32 + kernel.RECORD_BYTES + 4 * rows)));
  const slots = kernel.ENDS + 16 * Math.ceil(((height + 1) * rows) / 4);
  const records = slots + 32 * (capacity + kernel.FIRST_SLOTS);
  const shapes = records + kernel.RECORD_BYTES * capacity;
  const { exports, buffer } = instanceOf(shapes + 4 * rows * capacity);
  const [words, longs] = [new Int32Array(buffer), new BigInt64Array(buffer)];
  const put = (address: number, values: ArrayLike<number>) => words.set(values, address / 4);
  for (const address of [kernel.ROWS, kernel.FIRSTS, kernel.LASTS]) put(address, [4 * rows]);
  put(kernel.HEIGHT, [4 * height]);
  put(kernel.CAPACITY, [capacity]);
  put(kernel.SLOTS, [slots]);
  put(kernel.RECORDS, [records]);
  put(kernel.SHAPES, [shapes]);
  put(kernel.BOUND, listing.bound);
  put(kernel.STARTS, listing.starts);
  put(kernel.STOPS, listing.stops);
  longs[kernel.FUEL / 8] = BigInt(Math.ceil(Math.min(runs, 2 ** 53)));
  const listFrom = (start: Int32Array): PackedTerms | undefined => {
    const { multipliers, exact } = codeOf(start, listing.bound);
    longs.set(multipliers, kernel.MULTIPLIERS / 8);
    put(kernel.COMPARES, [exact ? 0 : 1]);
    put(kernel.SHAPE, start);
    put(kernel.COUNT, [0]);
    put(kernel.MASK, [kernel.FIRST_SLOTS - 1]);
    words.fill(0, slots / 4, slots / 4 + kernel.FIRST_SLOTS);
    exports.list();
    if (longs[kernel.FUEL / 8] < 0n) return undefined;
    const count = words[kernel.COUNT / 4];
    const counts = new Float64Array(buffer, records, 2 * count);
    const weights: number[] = [];
    for (let id = 0; id < count; id++) weights.push(counts[2 * id + 1]);
    return { rows, parts: words.slice(shapes / 4, shapes / 4 + count * rows), weights };
  };
  const sum = new TupleTally(rows);
  for (let id = 0; id < f.count; id++) {
    const product = listFrom(f.read(id, new Int32Array(rows)));
    if (!product || (f.count === 1 && f.weights[id] === 1)) return product;
    sum.addMultiple(product, f.weights[id]);
  }
  return sum;
}
