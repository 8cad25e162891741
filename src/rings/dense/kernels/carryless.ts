// Products over F_2. WebAssembly has no carry-less product, so each half of a byte of b picks a multiple of a from a
// table. 64 bytes of the product are summed in registers at a time, from rows read at any offset in bytes.
import type { Code } from "../../../runtime/wasm/encoding.js";
import { call, i32, i32x4, i64x2, memory, select, v128, whileLoop } from "../../../runtime/wasm/instructions.js";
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
  /**
   * Reduces a of degree m in place modulo b of degree n ≥ 0, sets the bits of the quotient, and gives the new degree.
   * b needs 8 zero words on either side, and a as many after it.
   */
  reduce(a: number, m: number, b: number, n: number, quotient: number): number;
  /** The address, a or b, at which the gcd is left. The quotients overwrite `spare`. */
  euclid(a: number, m: number, b: number, n: number, spare: number): number;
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

const reduce = () =>
  func("reduce", integers(5), ["i32"], (local, a, m, b, n, quotient) => {
    const [shift, bits, at, source, word] = integers(5).map(local);
    const wordOf = (bit: Code) => i32.shl(i32.shr_s(bit, i32.const(5)), i32.const(2));
    const vectorOf = (bit: Local) => i32.shl(i32.shr_u(bit.get, i32.const(7)), i32.const(4));
    const [target, from] = [i32.add(a.get, at.get), i32.add(source.get, at.get)];
    // A lane shifts by at most 63, so the carry goes in two steps.
    const carry = i64x2.shr_u(i64x2.shr_u(v128.load(from), i32.const(1)), i32.sub(i32.const(63), bits.get));
    const digit = i32.add(quotient.get, word.get);
    return [
      whileLoop(i32.ge_s(shift.tee(i32.sub(m.get, n.get)), i32.const(0)), [
        word.set(wordOf(shift.get)),
        i32.store(digit, i32.or(i32.load(digit), i32.shl(i32.const(1), shift.get))),
        bits.set(i32.and(shift.get, i32.const(63))),
        source.set(i32.sub(plus(b, -8), i32.shl(i32.shr_u(shift.get, i32.const(6)), i32.const(3)))),
        // From the top down, so that the next degree is known early.
        at.set(vectorOf(m)),
        whileLoop(i32.ge_s(at.get, vectorOf(shift)), [
          v128.store(target, v128.xor(v128.load(target), v128.or(i64x2.shl(v128.load(from, 8), bits.get), carry))),
          at.set(plus(at, -16)),
        ]),
        at.set(wordOf(m.get)),
        whileLoop(i32.and(i32.gt_s(at.get, i32.const(0)), i32.eqz(i32.load(target))), at.set(plus(at, -4))),
        m.set(i32.sub(i32.add(times(at, 8), i32.const(31)), i32.clz(i32.load(target)))),
      ]),
      m.get,
    ];
  });

/** It calls `reduce`, which is the first function. */
const euclid = () =>
  func("euclid", integers(5), ["i32"], (local, a, m, b, n, spare) => {
    const [rest, degree] = integers(2).map(local);
    return [
      whileLoop(i32.ge_s(n.get, i32.const(0)), [
        degree.set(call(0, a.get, m.get, b.get, n.get, spare.get)),
        [rest.set(a.get), a.set(b.get), b.set(rest.get), m.set(n.get), n.set(degree.get)],
      ]),
      a.get,
    ];
  });

export const carrylessFunctions = (): WasmFunction[] => [reduce(), euclid(), multiples(), addProduct(), square()];
