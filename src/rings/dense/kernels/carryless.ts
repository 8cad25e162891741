// Products over F_2. WebAssembly has no carry-less product, so each half of a byte of b picks a multiple of a from a
// table. 64 bytes of the product are summed in registers at a time, from rows read at any offset in bytes.
import type { Code } from "../../../runtime/wasm/encoding.js";
import { i32, i32x4, i64x2, memory, select, v128, whileLoop } from "../../../runtime/wasm/instructions.js";
import { func, type Local, type WasmFunction } from "../../../runtime/wasm/module.js";
import { forOffsets, integers, plus, times } from "./lanes.js";

/** Zeros before and after each row, in bytes. */
const MARGIN = 64;

/** The words of a table of the multiples of n words: 32 rows, each with a margin and room for 7 more bits. */
export const tableWords = (n: number) => 32 * (((n + 16) & -16) + MARGIN / 4) + MARGIN / 4;

/** Lengths are in words. A product is written in whole blocks of 16 words. */
export interface CarrylessKernels {
  /** Fills a table with the multiples of a by each value of the low half of a byte, and then of the high half. */
  multiples(table: number, a: number, n: number): void;
  /** to ^= the words `first` to `first + count − 1` of a·b, given the table of a, which has n words, and b with m. */
  addProduct(to: number, first: number, count: number, table: number, n: number, b: number, m: number): void;
  /** to = a². */
  square(to: number, a: number, n: number): void;
}

const rowBytes = (n: Local) => i32.add(i32.and(i32.add(times(n, 4), i32.const(64)), i32.const(-64)), i32.const(MARGIN));

const multiples = () =>
  func("multiples", integers(3), [], (local, table, a, n) => {
    const [stride, at, address] = integers(3).map(local);
    const [word, before] = [local("v128"), local("v128")];
    const rows = Array.from({ length: 16 }, () => local("v128"));
    const start = i32.add(plus(table, MARGIN), stride.get);
    const shifted = (bits: number) =>
      bits === 0
        ? word.get
        : v128.or(i64x2.shl(word.get, i32.const(bits)), i64x2.shr_u(before.get, i32.const(64 - bits)));
    const half = (bits: number) =>
      rows.map((row, i) => {
        const lowest = i & -i;
        const sum = i === lowest ? shifted(bits + Math.log2(i || 1)) : v128.xor(rows[lowest].get, rows[i - lowest].get);
        return [i > 0 ? v128.store(address.get, row.tee(sum)) : [], address.set(i32.add(address.get, stride.get))];
      });
    // The row for 1 is a itself, so it serves as a copy with zeros around it.
    return [
      stride.set(rowBytes(n)),
      memory.fill(table.get, i32.const(0), i32.add(times(stride, 32), i32.const(MARGIN))),
      memory.copy(start, a.get, times(n, 4)),
      forOffsets(at, i32.add(times(n, 4), i32.const(1)), i32.const(16), [
        word.set(v128.load(i32.add(start, at.get))),
        before.set(v128.load(i32.add(start, plus(at, -8)))),
        address.set(i32.add(plus(table, MARGIN), at.get)),
        half(0),
        half(4),
      ]),
    ];
  });

const addProduct = () =>
  func("addProduct", integers(7), [], (local, to, first, count, table, n, b, m) => {
    const [stride, block, position, i, end, byte, origin, low, high] = integers(9).map(local);
    const sums = Array.from({ length: 4 }, () => local("v128"));
    const clamped = (a: Code, isInside: (a: Code, b: Code) => Code, bound: Code) =>
      select(isInside(a, bound), a, bound);
    const row = (index: Code) => i32.add(origin.get, i32.mul(index, stride.get));
    const target = i32.add(to.get, block.get);
    return [
      stride.set(rowBytes(n)),
      forOffsets(block, times(count, 4), i32.const(64), [
        position.set(i32.add(times(first, 4), block.get)),
        // Byte i of b reaches this block if −64 < position − i ≤ 4n.
        i.set(clamped(i32.sub(position.get, times(n, 4)), i32.gt_s, i32.const(0))),
        end.set(clamped(plus(position, 64), i32.lt_s, times(m, 4))),
        origin.set(i32.sub(i32.add(plus(table, MARGIN), position.get), i.get)),
        sums.map((sum, j) => sum.set(v128.load(target, 16 * j))),
        whileLoop(i32.lt_s(i.get, end.get), [
          byte.set(i32.load8_u(i32.add(b.get, i.get))),
          low.set(row(i32.and(byte.get, i32.const(15)))),
          high.set(row(i32.add(i32.shr_u(byte.get, i32.const(4)), i32.const(16)))),
          sums.map((sum, j) =>
            sum.set(v128.xor(sum.get, v128.xor(v128.load(low.get, 16 * j), v128.load(high.get, 16 * j)))),
          ),
          origin.set(plus(origin, -1)),
          i.set(plus(i, 1)),
        ]),
        sums.map((sum, j) => v128.store(target, sum.get, 16 * j)),
      ]),
    ];
  });

/** Squaring puts a zero after each bit. */
const square = () =>
  func("square", integers(3), [], (local, to, a, n) => {
    const [at, x] = [local("i32"), local("v128")];
    const masks = [0x0000ffff, 0x00ff00ff, 0x0f0f0f0f, 0x33333333, 0x55555555];
    return forOffsets(at, times(n, 4), i32.const(8), [
      x.set(v128.load32x2_u(i32.add(a.get, at.get))),
      masks.map((mask, i) => x.set(v128.and(v128.or(x.get, i64x2.shl(x.get, i32.const(16 >> i))), i32x4.const(mask)))),
      v128.store(i32.add(to.get, times(at, 2)), x.get),
    ]);
  });

export const carrylessFunctions = (): WasmFunction[] => [multiples(), addProduct(), square()];
