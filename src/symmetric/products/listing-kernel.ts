import type { Code } from "../../runtime/wasm/encoding.js";
import {
  block,
  branch,
  branchIf,
  call,
  doWhile,
  f64,
  i32,
  loop,
  memory,
  returns,
  select,
  when,
  whileLoop,
} from "../../runtime/wasm/instructions.js";
import { compile, func, instantiate, Layout, type Local } from "../../runtime/wasm/module.js";
import { type Count, plus, times } from "../partitions/counts.js";
import type { Tally } from "../partitions/tally.js";
import { type Listing, MAX_LISTED_ROWS } from "./listing.js";

// Listing.fill and the look-up of a Tally, in WebAssembly. An entry of the table is a count as a double, which is exact
// since it grows by 1 at a time, then a hash and the rows of a shape. Rows and entries are offsets in bytes.

const layout = new Layout();
const [ROWS, HEIGHT, MASK, COUNT, CAPACITY, ENTRIES, SLOTS, FUEL] = Array.from({ length: 8 }, () => layout.reserve(8));
const [SHAPE, BOUND, MULTIPLIERS, STARTS, STOPS, FIRSTS, LASTS] = Array.from({ length: 7 }, () =>
  layout.reserve(8 * (MAX_LISTED_ROWS + 1)),
);
const ENDS = layout.bytes;
const [HASH_AT, PARTS_AT] = [8, 12];
const [RECORD, BEGIN_ROW, FILL] = [0, 1, 2];
const FIRST_SLOTS = 1024;

const n = i32.const;
const get = (address: number) => i32.load(n(address));
const stepBy = (local: Local, by: Code) => local.set(i32.add(local.get, by));
const strideOf = (rowBytes: Code) => i32.add(rowBytes, n(PARTS_AT));
const lower = (local: Local, other: Local, value: Code) => [
  other.set(value),
  local.set(select(i32.lt_s(other.get, local.get), other.get, local.get)),
];
const firstSlot = (hash: Code) =>
  i32.shr_u(i32.mul(i32.xor(hash, i32.shr_u(hash, n(16))), n(0x9e3779b1)), i32.clz(get(MASK)));
const slotAt = (slot: Code) => i32.add(get(SLOTS), i32.shl(slot, n(2)));
const nextSlot = (slot: Local) => slot.set(i32.and(i32.add(slot.get, n(1)), get(MASK)));
const entryAt = (id: Code) => i32.add(get(ENTRIES), i32.mul(id, strideOf(get(ROWS))));

/** Doubles the slots, which hold the addresses of the entries. */
const rehash = (entry: Local, slot: Local): Code => [
  i32.store(n(MASK), i32.add(i32.shl(get(MASK), n(1)), n(1))),
  memory.fill(get(SLOTS), n(0), i32.shl(i32.add(get(MASK), n(1)), n(2))),
  doWhile(
    [
      slot.set(firstSlot(i32.load(entry.get, HASH_AT))),
      whileLoop(i32.load(slotAt(slot.get)), nextSlot(slot)),
      i32.store(slotAt(slot.get), entry.get),
    ],
    i32.ge_s(entry.tee(i32.sub(entry.get, strideOf(get(ROWS)))), get(ENTRIES)),
  ),
];

const record = () =>
  func("record", ["i32"], [], (local, hash) => {
    const [slot, entry, v, differs] = Array.from({ length: 4 }, () => local("i32"));
    const compare = doWhile(
      differs.set(i32.or(differs.get, i32.xor(i32.load(v.get, SHAPE), i32.load(i32.add(entry.get, v.get), PARTS_AT)))),
      i32.lt_s(v.tee(i32.add(v.get, n(4))), get(ROWS)),
    );
    return [
      slot.set(firstSlot(hash.get)),
      whileLoop(entry.tee(i32.load(slotAt(slot.get))), [
        when(i32.eq(i32.load(entry.get, HASH_AT), hash.get), [
          v.set(differs.tee(n(0))),
          compare,
          when(i32.eqz(differs.get), [f64.store(entry.get, f64.add(f64.load(entry.get), f64.const(1))), returns()]),
        ]),
        nextSlot(slot),
      ]),
      when(i32.eq(get(COUNT), get(CAPACITY)), [f64.store(n(FUEL), f64.const(-1)), returns()]),
      i32.store(slotAt(slot.get), entry.tee(entryAt(get(COUNT)))),
      f64.store(entry.get, f64.const(1)),
      i32.store(entry.get, hash.get, HASH_AT),
      memory.copy(i32.add(entry.get, n(PARTS_AT)), n(SHAPE), get(ROWS)),
      i32.store(n(COUNT), i32.add(get(COUNT), n(1))),
      when(i32.gt_s(i32.shl(get(COUNT), n(1)), get(MASK)), rehash(entry, slot)),
    ];
  });

const beginRow = () =>
  func("beginRow", ["i32", "i32"], [], (local, r, hash) => {
    const [v, start] = [local("i32"), local("i32")];
    const flush = i32.eq(start.tee(i32.load(r.get, STARTS)), i32.load(r.get, STARTS - 4));
    const roof = select(v.get, i32.load(v.get, SHAPE - 4), get(BOUND));
    return [
      f64.store(n(FUEL), f64.sub(f64.load(n(FUEL)), f64.const(1))),
      when(f64.lt(f64.load(n(FUEL)), f64.const(0)), returns()),
      v.set(select(flush, i32.add(i32.load(r.get, FIRSTS - 4), n(4)), n(0))),
      when(i32.lt_s(v.get, get(ROWS)), call(FILL, r.get, v.get, start.get, roof, hash.get)),
    ];
  });

const fill = () =>
  func("fill", ["i32", "i32", "i32", "i32", "i32"], [], (local, r, v, at, roof, hash) => {
    const [left, ends, part, least, length, next, spare, last] = Array.from({ length: 8 }, () => local("i32"));
    const end = i32.add(ends.get, v.get);
    const shortest = [
      least.set(i32.add(i32.sub(left.get, part.get), i32.load(last.get, SHAPE))),
      spare.set(i32.sub(i32.load(i32.sub(i32.add(r.get, last.get), v.get), STOPS), at.get)),
      least.set(select(i32.gt_s(spare.get, least.get), spare.get, least.get)),
    ];
    const under = select(
      i32.le_s(v.get, i32.load(r.get, FIRSTS - 4)),
      i32.load(r.get, STARTS - 4),
      i32.load(i32.sub(end, get(ROWS)), ENDS - 4),
    );
    const longest = [
      length.set(roof.get),
      lower(length, spare, i32.load(v.get, BOUND)),
      length.set(i32.sub(length.get, part.get)),
      lower(length, spare, left.get),
      when(i32.le_s(v.get, i32.load(r.get, LASTS - 4)), lower(length, spare, i32.sub(under, at.get))),
    ];
    const finishRow = when(i32.eq(r.get, get(HEIGHT)), call(RECORD, next.get), [
      i32.store(r.get, v.get, LASTS),
      call(BEGIN_ROW, i32.add(r.get, n(4)), next.get),
    ]);
    const runs = whileLoop(i32.and(i32.gt_s(length.get, n(0)), i32.ge_s(length.get, least.get)), [
      next.set(i32.add(hash.get, i32.mul(length.get, i32.load(v.get, MULTIPLIERS)))),
      i32.store(v.get, i32.add(part.get, length.get), SHAPE),
      i32.store(end, i32.add(at.get, length.get), ENDS),
      when(i32.eq(at.get, i32.load(r.get, STARTS)), i32.store(r.get, v.get, FIRSTS)),
      when(
        i32.lt_s(length.get, left.get),
        call(FILL, r.get, i32.add(v.get, n(4)), i32.add(at.get, length.get), part.get, next.get),
        finishRow,
      ),
      when(f64.lt(f64.load(n(FUEL)), f64.const(0)), returns()),
      stepBy(length, n(-1)),
    ]);
    return [
      left.set(i32.sub(i32.load(r.get, STOPS), at.get)),
      ends.set(i32.mul(i32.shr_u(r.get, n(2)), get(ROWS))),
      last.set(i32.sub(get(ROWS), n(4))),
      block(
        loop([
          part.set(i32.load(v.get, SHAPE)),
          shortest,
          when(i32.gt_s(roof.get, part.get), [longest, runs, i32.store(v.get, part.get, SHAPE)]),
          branchIf(1, i32.gt_s(least.get, n(0))),
          i32.store(end, at.get, ENDS),
          roof.set(part.get),
          stepBy(v, n(4)),
          branch(0),
        ]),
      ),
    ];
  });

type ListingKernel = { exports: { beginRow(r: number, hash: number): void }; buffer: ArrayBuffer };

/** Small products share one memory of this size. A larger one is given up after its product. */
const KEPT_BYTES = 2 ** 23;

let module: WebAssembly.Module | undefined;
let kept: ListingKernel | undefined;

function kernelOf(bytes: number): ListingKernel {
  module ??= compile([record(), beginRow(), fill()]);
  if (bytes > KEPT_BYTES) return instantiate(module, bytes);
  kept ??= instantiate(module, KEPT_BYTES);
  return kept;
}

/**
 * Listing.addProduct in a kernel. It gives false once it has begun `runs` rows, or if one shape of f has more than
 * `terms` terms, or more than 1 GB holds.
 */
export function addListedProduct(
  listing: Listing,
  target: Tally,
  f: Tally,
  { runs, terms }: { runs: number; terms: number },
): boolean {
  const { rows, height } = listing;
  const stride = PARTS_AT + 4 * rows;
  const capacity = Math.ceil(Math.min(terms, 2 ** 30 / (stride + 16)));
  const slots = ENDS + 4 * (height + 1) * rows;
  const entries = slots + 16 * (capacity + FIRST_SLOTS);
  const { exports, buffer } = kernelOf(entries + capacity * stride);
  const [words, view] = [new Int32Array(buffer), new DataView(buffer)];
  const put = (address: number, values: ArrayLike<number>) => words.set(values, address / 4);
  const header = { [ROWS]: 4 * rows, [HEIGHT]: 4 * height, [CAPACITY]: capacity, [ENTRIES]: entries, [SLOTS]: slots };
  for (const [address, value] of Object.entries({ ...header, [FIRSTS]: 4 * rows, [LASTS]: 4 * rows })) {
    put(Number(address), [value]);
  }
  put(BOUND, listing.bound);
  put(MULTIPLIERS, listing.multipliers);
  put(STARTS, listing.starts);
  put(STOPS, listing.stops);
  view.setFloat64(FUEL, runs, true);
  const collect = (weight: Count) => {
    const count = words[COUNT / 4];
    target.expect(count);
    for (let at = entries; at < entries + count * stride; at += stride) {
      const id = target.find(words, (at + PARTS_AT) >> 2, words[(at + HASH_AT) >> 2]);
      target.weights[id] = plus(target.weights[id], times(view.getFloat64(at, true), weight));
    }
  };
  for (let id = 0; id < f.count; id++) {
    if (f.weights[id] === 0) continue;
    put(SHAPE, f.parts.subarray(id * rows, (id + 1) * rows));
    put(COUNT, [0]);
    put(MASK, [FIRST_SLOTS - 1]);
    words.fill(0, slots / 4, slots / 4 + FIRST_SLOTS);
    exports.beginRow(4, f.hashes[id]);
    if (view.getFloat64(FUEL, true) < 0) return false;
    collect(f.weights[id]);
  }
  return true;
}
