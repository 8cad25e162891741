import type { Code } from "../../runtime/wasm/encoding.js";
import {
  block,
  branch,
  branchIf,
  call,
  doWhile,
  f64,
  i32,
  i64,
  loop,
  memory,
  returns,
  select,
  when,
  whileLoop,
} from "../../runtime/wasm/instructions.js";
import { compile, func, Layout, type Local } from "../../runtime/wasm/module.js";
import { MAX_LISTED_ROWS } from "./listing.js";

// Listing.fill and the look-up of a TupleTally, in WebAssembly. Rows and entries are offsets in bytes. The code of a shape is
// Σ part·multiplier mod 2^64. Where the rows have short ranges it is a mixed radix, and needs no comparison of shapes.
// A record of the table is a code and a count; the count is a double, exact since it grows by 1 at a time.

const layout = new Layout();
const reserve = (count: number, bytes: number) => Array.from({ length: count }, () => layout.reserve(bytes));
export const [ROWS, HEIGHT, MASK, COUNT, CAPACITY, RECORDS, SHAPES, SLOTS, COMPARES, FUEL] = reserve(10, 8);
export const [SHAPE, BOUND, MULTIPLIERS, STARTS, STOPS, FIRSTS, LASTS] = reserve(7, 8 * (MAX_LISTED_ROWS + 1));
export const ENDS = layout.bytes;
export const RECORD_BYTES = 16;
const COUNT_AT = 8;
const [INSERT, IS_SHAPE, FILL] = [0, 1, 2];
export const FIRST_SLOTS = 1024;
export const GOLDEN = 0x9e3779b97f4a7c15n;

const n = i32.const;
const get = (address: number) => i32.load(n(address));
const stepBy = (local: Local, by: Code) => local.set(i32.add(local.get, by));
const replaceIf = (compare: typeof i32.lt_s) => (local: Local, other: Local, value: Code) => [
  other.set(value),
  local.set(select(compare(other.get, local.get), other.get, local.get)),
];
const [lower, raise] = [replaceIf(i32.lt_s), replaceIf(i32.gt_s)];
const firstSlot = (code: Code) =>
  i32.shr_u(i32.wrap_i64(i64.shr_u(i64.mul(code, i64.const(GOLDEN)), i64.const(32))), i32.clz(get(MASK)));
const slotAt = (slot: Code) => i32.add(get(SLOTS), i32.shl(slot, n(2)));
const nextSlot = (slot: Local) => slot.set(i32.and(i32.add(slot.get, n(1)), get(MASK)));
const shapeOf = (record: Code) =>
  i32.add(get(SHAPES), i32.mul(i32.shr_u(i32.sub(record, get(RECORDS)), n(4)), get(ROWS)));

/** Gives the shape a record at an empty slot. Slots hold the addresses of records, and double when a quarter full. */
const insert = () =>
  func("insert", ["i64", "i32"], [], (local, code, slot) => {
    const record = local("i32");
    const rehash = [
      i32.store(n(MASK), i32.add(i32.shl(get(MASK), n(1)), n(1))),
      memory.fill(get(SLOTS), n(0), i32.shl(i32.add(get(MASK), n(1)), n(2))),
      doWhile(
        [
          slot.set(firstSlot(i64.load(record.get))),
          whileLoop(i32.load(slotAt(slot.get)), nextSlot(slot)),
          i32.store(slotAt(slot.get), record.get),
        ],
        i32.ge_s(record.tee(i32.sub(record.get, n(RECORD_BYTES))), get(RECORDS)),
      ),
    ];
    return [
      when(i32.eq(get(COUNT), get(CAPACITY)), [i64.store(n(FUEL), i64.const(-1)), returns()]),
      i32.store(slotAt(slot.get), record.tee(i32.add(get(RECORDS), i32.mul(get(COUNT), n(RECORD_BYTES))))),
      i64.store(record.get, code.get),
      f64.store(record.get, f64.const(1), COUNT_AT),
      memory.copy(shapeOf(record.get), n(SHAPE), get(ROWS)),
      i32.store(n(COUNT), i32.add(get(COUNT), n(1))),
      when(i32.gt_s(i32.shl(get(COUNT), n(2)), get(MASK)), rehash),
    ];
  });

const isShape = () =>
  func("isShape", ["i32"], ["i32"], (local, record) => {
    const [shape, v] = [local("i32"), local("i32")];
    return [
      shape.set(shapeOf(record.get)),
      doWhile(
        when(i32.ne(i32.load(v.get, SHAPE), i32.load(i32.add(shape.get, v.get))), returns(n(0))),
        i32.lt_s(v.tee(i32.add(v.get, n(4))), get(ROWS)),
      ),
      n(1),
    ];
  });

/** Adds 1 to the count of the shape. */
const countShape = (code: Code, slot: Local, record: Local): Code =>
  block([
    slot.set(firstSlot(code)),
    loop([
      when(i32.eqz(record.tee(i32.load(slotAt(slot.get)))), [call(INSERT, code, slot.get), branch(2)]),
      when(
        i64.eq(i64.load(record.get), code),
        block([
          when(get(COMPARES), branchIf(1, i32.eqz(call(IS_SHAPE, record.get)))),
          f64.store(record.get, f64.add(f64.load(record.get, COUNT_AT), f64.const(1)), COUNT_AT),
          branch(3),
        ]),
      ),
      nextSlot(slot),
      branch(0),
    ]),
  ]);

const outOfFuel = () => i64.lt_s(i64.load(n(FUEL)), i64.const(0));

/** Calls `fill` on row r, with `v` as a scratch local. */
function beginRow(r: Code, code: Code, v: Local): Code {
  const flush = i32.eq(i32.load(r, STARTS), i32.load(r, STARTS - 4));
  const roof = select(v.get, i32.load(v.get, SHAPE - 4), get(BOUND));
  return [
    v.set(select(flush, i32.add(i32.load(r, FIRSTS - 4), n(4)), n(0))),
    when(i32.lt_s(v.get, get(ROWS)), call(FILL, r, v.get, i32.load(r, STARTS), roof, code)),
  ];
}

const list = () => func("list", [], [], (local) => beginRow(n(4), i64.const(0), local("i32")));

const fill = () =>
  func("fill", ["i32", "i32", "i32", "i32", "i64"], [], (local, r, v, at, roof, code) => {
    const [left, ends, part, least, length, spare, last, record] = Array.from({ length: 8 }, () => local("i32"));
    const next = local("i64");
    const end = i32.add(ends.get, v.get);
    const shortest = [
      least.set(i32.add(i32.sub(left.get, part.get), i32.load(last.get, SHAPE))),
      raise(least, spare, i32.sub(i32.load(i32.sub(i32.add(r.get, last.get), v.get), STOPS), at.get)),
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
    const finishRow = when(i32.eq(r.get, get(HEIGHT)), countShape(next.get, spare, record), [
      i32.store(r.get, v.get, LASTS),
      beginRow(i32.add(r.get, n(4)), next.get, spare),
    ]);
    const multiplierOf = (entry: Local) => i64.load(i32.shl(entry.get, n(1)), MULTIPLIERS);
    const grown = (by: Code, multiplier: Code) => i64.add(code.get, i64.mul(i64.extend_i32_u(by), multiplier));
    // Most fillings end with the last row shared between the last two entries, which needs no call.
    const lastTwoRuns = [
      longest,
      length.set(select(i32.gt_s(length.get, n(0)), length.get, n(0))),
      roof.set(i32.load(last.get, SHAPE)),
      raise(least, spare, i32.sub(i32.add(left.get, roof.get), i32.load(last.get, BOUND))),
      raise(least, spare, n(0)),
      code.set(grown(left.get, multiplierOf(last))),
      whileLoop(i32.ge_s(length.get, least.get), [
        i32.store(v.get, i32.add(part.get, length.get), SHAPE),
        i32.store(last.get, i32.sub(i32.add(roof.get, left.get), length.get), SHAPE),
        next.set(grown(length.get, i64.sub(multiplierOf(v), multiplierOf(last)))),
        countShape(next.get, spare, record),
        stepBy(length, n(-1)),
      ]),
      i32.store(v.get, part.get, SHAPE),
      i32.store(last.get, roof.get, SHAPE),
      returns(),
    ];
    const runs = whileLoop(i32.and(i32.gt_s(length.get, n(0)), i32.ge_s(length.get, least.get)), [
      next.set(grown(length.get, multiplierOf(v))),
      i32.store(v.get, i32.add(part.get, length.get), SHAPE),
      i32.store(end, i32.add(at.get, length.get), ENDS),
      when(i32.eq(at.get, i32.load(r.get, STARTS)), i32.store(r.get, v.get, FIRSTS)),
      when(
        i32.lt_s(length.get, left.get),
        call(FILL, r.get, i32.add(v.get, n(4)), i32.add(at.get, length.get), part.get, next.get),
        finishRow,
      ),
      when(outOfFuel(), returns()),
      stepBy(length, n(-1)),
    ]);
    return [
      i64.store(n(FUEL), i64.sub(i64.load(n(FUEL)), i64.const(1))),
      left.set(i32.sub(i32.load(r.get, STOPS), at.get)),
      ends.set(i32.mul(i32.shr_u(r.get, n(2)), get(ROWS))),
      last.set(i32.sub(get(ROWS), n(4))),
      block(
        loop([
          part.set(i32.load(v.get, SHAPE)),
          // A row that is as long as the old one above takes nothing.
          whileLoop(i32.and(i32.eq(roof.get, part.get), i32.lt_s(i32.add(v.get, n(4)), last.get)), [
            i32.store(end, at.get, ENDS),
            stepBy(v, n(4)),
            part.set(i32.load(v.get, SHAPE)),
          ]),
          shortest,
          when(i32.eq(i32.add(v.get, n(4)), last.get), when(i32.eq(r.get, get(HEIGHT)), lastTwoRuns)),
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

export type ListingExports = { list(): void };

export const compileListing = (): WebAssembly.Module => compile([insert(), isShape(), fill(), list()]);
