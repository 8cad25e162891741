// Two ways to g mod f in lanes. A row f holds 1, s_1, …, s_d, and a remainder holds d coefficients.
import type { Code } from "../../runtime/wasm/encoding.js";
import { i32, when } from "../../runtime/wasm/instructions.js";
import { affine, type Frame, type Index, indexCode, memoryRow, type Row } from "./frame.js";
import { type LaneField, storeLanes } from "./lanes.js";
import type { Split } from "./powers.js";

/** The most blocks that one step of Horner's rule takes: lanes hold a sum of three products. */
const BLOCKS_PER_STEP = 3;

/**
 * A split of the codes of g lies in memory as vectors: a header with two i32, the numbers of division steps and of powers; the
 * dense part; and for each power a header with its exponent and bits, its coefficient, and the row of T^head.
 */
export function splitVectors({ dense, powers }: Split<number>, d: number): number {
  return 1 + dense.length + powers.length * (d + 2);
}

export function storeSplit(field: LaneField, buffer: ArrayBuffer, base: number, split: Split<number>, d: number) {
  const { dense, powers } = split;
  let next = 0;
  const header = (...words: number[]) => new Int32Array(buffer).set(words, base / 4 + 4 * next++);
  const splat = (code: number) => {
    const value = field.encode(code);
    storeLanes(field, buffer, base + 16 * next++, () => value);
  };
  header(dense.length - d, powers.length);
  for (let i = dense.length - 1; i >= 0; i--) splat(dense[i]);
  for (const { coefficient, exponent, head, bits } of powers) {
    header(exponent, bits);
    splat(coefficient);
    for (let i = d - 1; i >= 0; i--) splat(i === head ? 1 : 0);
  }
}

/** r ← (r·T + c + extra) mod f. The row r has a spare entry. */
function shift(frame: Frame, d: number, f: Row, r: Row, c: Code, extra?: (j: Index) => Code): Code {
  const { add, sub, mul, reduce } = frame.lanes;
  const [top] = frame.vectors(1);
  const shifted = (j: Index) => (extra ? add(r.get(j, 1), extra(j)) : r.get(j, 1));
  return [
    top.set(r.get(0)),
    r.set(d, c),
    frame.each(d, (j) => r.set(j, reduce(sub(shifted(j), mul(top.get, f.get(j, 1)))))),
  ];
}

/** x ← x² mod f, by Horner's rule on one factor. */
function square(frame: Frame, d: number, f: Row, x: Row): Code {
  const { zero, mul, reduce } = frame.lanes;
  const product = frame.row(d + 1);
  return [
    frame.each(d, (j) => product.set(j, reduce(mul(x.get(0), x.get(j))))),
    frame.each(d - 1, (i) => shift(frame, d, f, product, zero, (j) => mul(x.get(i, 1), x.get(j)))),
    frame.copy(d, x, product),
  ];
}

/** r ← r + c·T^n mod f, for the power stored at `address`. */
function addPower(frame: Frame, d: number, f: Row, r: Row, address: Index): Code {
  const { zero, add, mul, reduce } = frame.lanes;
  const [stored, x] = [memoryRow(address), frame.row(d + 1)];
  const [exponent, bits] = [0, 4].map((offset) => i32.load(indexCode(address), offset));
  const bit = (i: Index) => i32.and(i32.shr_u(exponent, i32.add(bits, indexCode(affine(-1, i, -1)))), i32.const(1));
  return [
    frame.each(d, (j) => x.set(j, stored.get(j, 2))),
    frame.loop([bits], (i) => [square(frame, d, f, x), when(bit(i), shift(frame, d, f, x, zero))]),
    frame.each(d, (j) => r.set(j, reduce(add(r.get(j), mul(stored.get(1), x.get(j)))))),
  ];
}

/** r ← g mod f by long division and squaring, for the split stored at `base`. */
export function divideSplit(frame: Frame, d: number, f: Row, r: Row, base: number, withPowers: boolean): Code {
  const dense = memoryRow(base + 16);
  const [steps, powers] = [0, 4].map((offset) => i32.load(i32.const(base), offset));
  const address = (i: Index) => affine(16, [i32.add(steps, indexCode(affine(d + 2, i, d + 1)))], base);
  return [
    frame.copy(d, r, dense),
    frame.loop([steps], (i) => shift(frame, d, f, r, dense.get(i, d))),
    withPowers ? frame.loop([powers], (i) => addPower(frame, d, f, r, address(i))) : [],
  ];
}

/**
 * On a line f = h + s. Written in base h, g = Σ c_i·h^i with blocks c_i of degree below d, and g mod f = Σ c_i·(−s)^i.
 * This is how many blocks are kept, with zeros in front so that Horner's steps are all alike.
 */
export function lineBlocks(e: number, d: number): number {
  const degree = Math.floor(e / d);
  return 1 + (degree <= BLOCKS_PER_STEP ? degree : BLOCKS_PER_STEP * Math.ceil(degree / BLOCKS_PER_STEP));
}

/** Writes the blocks to `target`, highest first, by dividing the g stored at `base` by h again and again in place. */
export function expandInBase(frame: Frame, d: number, h: Row, base: number, blocks: number, target: number): Code {
  const { sub, mul, reduce } = frame.lanes;
  const [top] = frame.vectors(1);
  const eliminate = (row: Row) => [
    top.set(row.get(0)),
    frame.each(d - 1, (j) => row.set(j, reduce(sub(row.get(j, 1), mul(top.get, h.get(j, 1)))), 1)),
  ];
  return [
    frame.loop(blocks * d, (i) => memoryRow(target).set(i, memoryRow(base).get(i, 1))),
    frame.loop(blocks - 1, (done) =>
      frame.loop(affine(-d, done, (blocks - 1) * d), (i) => eliminate(memoryRow(affine(16, i, target)))),
    ),
  ];
}

/** r ← g mod (h + s), from the blocks at `base`. */
export function evaluateBlocks(frame: Frame, d: number, s: Code, r: Row, blocks: number, base: number): Code {
  const { zero, add, sub, mul, reduce } = frame.lanes;
  const width = Math.min(blocks - 1, BLOCKS_PER_STEP);
  // (−s)^1 … (−s)^width.
  const powers = frame.vectors(width);
  const step = (row: Row) =>
    frame.each(d, (j) => {
      const products = powers.map((x, i) => mul(x.get, i === width - 1 ? r.get(j) : row.get(j, (width - 1 - i) * d)));
      return r.set(j, reduce(products.reduce((sum, product) => add(sum, product), row.get(j, width * d))));
    });
  const steps = (blocks - 1) / width;
  return [
    powers.map((x, i) => x.set(i === 0 ? sub(zero, s) : reduce(mul(powers[0].get, powers[i - 1].get)))),
    frame.copy(d, r, memoryRow(base)),
    steps === 1 ? step(memoryRow(base)) : frame.loop(steps, (i) => step(memoryRow(affine(16 * width * d, i, base)))),
  ];
}
