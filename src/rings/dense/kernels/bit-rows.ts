// Long division and Gaussian elimination over F_2.
import type { Code } from "../../../runtime/wasm/encoding.js";
import { call, i32, i64, i64x2, memory, v128, when, whileLoop } from "../../../runtime/wasm/instructions.js";
import { func, type Local, type WasmFunction } from "../../../runtime/wasm/module.js";
import { forOffsets, integers, plus, times } from "./lanes.js";

export interface BitRowKernels {
  /**
   * Reduces a of degree m in place modulo b of degree n ≥ 0, sets the bits of the quotient, and gives the new degree.
   * b needs 8 zero words on either side, and a as many after it.
   */
  reduce(a: number, m: number, b: number, n: number, quotient: number): number;
  /** The address, a or b, at which the gcd is left. The quotients overwrite `spare`. */
  euclid(a: number, m: number, b: number, n: number, spare: number): number;
  /**
   * Writes n rows of n bits, `stride` bytes apart, a multiple of 16 past n/8. Row j is `source` from bit n − 1 − 2j on,
   * with bit j flipped.
   */
  bandRows(rows: number, stride: number, n: number, source: number): void;
  /**
   * Clears the columns m to m + 7 of those rows, which have no higher ones, for m a multiple of 8. The pivots go into a
   * zeroed matrix in echelon form, whose row i is 0 or has the leading bit i. `table` starts as zeroed room for 256 rows and
   * 256 bytes.
   */
  eliminate(matrix: number, stride: number, n: number, rows: number, table: number, m: number): void;
  /** Makes h a solution, by setting its bits at the leading bits of the rows. */
  solve(matrix: number, stride: number, n: number, h: number): void;
}

const wordOf = (bit: Code) => i32.shl(i32.shr_s(bit, i32.const(5)), i32.const(2));
const vectorOf = (bit: Local) => i32.shl(i32.shr_u(bit.get, i32.const(7)), i32.const(4));
const maskOf = (bit: Local) => i32.shl(i32.const(1), bit.get);

/** The word of a row that holds a bit. */
const placeOf = (row: Local, bit: Local) => i32.add(row.get, wordOf(bit.get));
const flip = (row: Local, bit: Local) =>
  i32.store(placeOf(row, bit), i32.xor(i32.load(placeOf(row, bit)), maskOf(bit)));

/** Lowers m to the degree of a row that has no higher bit, or to −1. */
function findDegree(row: Local, m: Local, at: Local): Code {
  const word = i32.load(i32.add(row.get, at.get));
  return [
    at.set(wordOf(m.get)),
    whileLoop(i32.and(i32.gt_s(at.get, i32.const(0)), i32.eqz(word)), at.set(plus(at, -4))),
    m.set(i32.sub(i32.add(times(at, 8), i32.const(31)), i32.clz(word))),
  ];
}

/** Runs `body` at the offsets of the vectors from that of the bit m down to `last`, so that the top is ready first. */
const downFrom = (m: Local, last: Code, at: Local, body: Code) => [
  at.set(vectorOf(m)),
  whileLoop(i32.ge_s(at.get, last), [body, at.set(plus(at, -16))]),
];

const addVector = (target: Code, vector: Code) => v128.store(target, v128.xor(v128.load(target), vector));

/** The vector at from + 8, moved up by `bits` < 64. A lane shifts by at most 63, so the carry goes in two steps. */
const shifted = (from: Code, bits: Local) =>
  v128.or(
    i64x2.shl(v128.load(from, 8), bits.get),
    i64x2.shr_u(i64x2.shr_u(v128.load(from), i32.const(1)), i32.sub(i32.const(63), bits.get)),
  );

/** Sets `source` and `bits` so that `shifted` reads a·T^shift, for a shift of either sign. */
const aim = (source: Local, bits: Local, a: Local, shift: Code) => [
  bits.set(i32.and(shift, i32.const(63))),
  source.set(i32.sub(plus(a, -8), i32.shl(i32.shr_s(shift, i32.const(6)), i32.const(3)))),
];

const reduce = () =>
  func("reduce", integers(5), ["i32"], (local, a, m, b, n, quotient) => {
    const [shift, bits, at, source] = integers(4).map(local);
    return [
      whileLoop(i32.ge_s(shift.tee(i32.sub(m.get, n.get)), i32.const(0)), [
        flip(quotient, shift),
        aim(source, bits, b, shift.get),
        downFrom(m, vectorOf(shift), at, addVector(i32.add(a.get, at.get), shifted(i32.add(source.get, at.get), bits))),
        findDegree(a, m, at),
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

const bandRows = () =>
  func("bandRows", integers(4), [], (local, row, stride, n, source) => {
    const [j, at, from, bits] = integers(4).map(local);
    return forOffsets(j, n.get, i32.const(1), [
      aim(from, bits, source, i32.sub(times(j, 2), plus(n, -1))),
      downFrom(n, i32.const(0), at, v128.store(i32.add(row.get, at.get), shifted(i32.add(from.get, at.get), bits))),
      flip(row, j),
      i32.store(placeOf(row, n), i32.and(i32.load(placeOf(row, n)), i32.sub(maskOf(n), i32.const(1)))),
      memory.fill(i32.add(placeOf(row, n), i32.const(4)), i32.const(0), i32.sub(plus(stride, -4), wordOf(n.get))),
      row.set(i32.add(row.get, stride.get)),
    ]);
  });

/**
 * The method of the four Russians, on one byte of columns. Row v of the table is a sum of rows in
 * which that byte is v, if there is one so far. A row with a new byte doubles the table, and each row cancels its byte.
 */
const eliminate = () =>
  func("eliminate", integers(6), [], (local, matrix, stride, n, rows, table, m) => {
    const [offset, row, value, entry, sum, known, count, i, at] = integers(9).map(local);
    const byteOf = (start: Code) => i32.add(start, i32.shr_u(m.get, i32.const(3)));
    const entryOf = (byte: Code) => i32.add(table.get, i32.mul(byte, stride.get));
    const knownByte = i32.load8_u(i32.add(known.get, i.get));
    const add = (to: Local, a: Local, b: Local) => {
      const [x, y] = [a, b].map((source) => v128.load(i32.add(source.get, at.get)));
      return downFrom(m, i32.const(0), at, v128.store(i32.add(to.get, at.get), v128.xor(x, y)));
    };
    const double = [
      forOffsets(i, count.get, i32.const(1), [
        i32.store8(i32.add(i32.add(known.get, count.get), i.get), i32.xor(knownByte, value.get)),
        entry.set(entryOf(knownByte)),
        sum.set(entryOf(i32.xor(knownByte, value.get))),
        add(sum, entry, row),
      ]),
      count.set(times(count, 2)),
    ];
    const leadingBit = i32.add(m.get, i32.sub(i32.const(31), i32.clz(knownByte)));
    return [
      known.set(entryOf(i32.const(256))),
      count.set(i32.const(1)),
      forOffsets(i, i32.const(256), i32.const(1), i32.store8(byteOf(entryOf(i.get)), i32.const(0))),
      forOffsets(offset, i32.mul(n.get, stride.get), stride.get, [
        when(value.tee(i32.load8_u(byteOf(row.tee(i32.add(rows.get, offset.get))))), [
          when(i32.eqz(i32.load8_u(byteOf(entryOf(value.get)))), double),
          entry.set(entryOf(value.get)),
          add(row, row, entry),
        ]),
      ]),
      forOffsets(i, count.get, i32.const(1), [
        row.set(i32.add(matrix.get, i32.mul(leadingBit, stride.get))),
        entry.set(entryOf(knownByte)),
        when(i.get, when(i32.eqz(i32.load8_u(byteOf(row.get))), add(row, row, entry))),
      ]),
    ];
  });

const solve = () =>
  func("solve", integers(4), [], (local, row, stride, n, h) => {
    const [m, at, sum] = [local("i32"), local("i32"), local("v128")];
    const terms = v128.and(v128.load(i32.add(row.get, at.get)), v128.load(i32.add(h.get, at.get)));
    const ones = i64.popcnt(i64.xor(i64x2.extract_lane(sum.get, 0), i64x2.extract_lane(sum.get, 1)));
    return forOffsets(m, n.get, i32.const(1), [
      sum.set(v128.xor(sum.get, sum.get)),
      downFrom(m, i32.const(0), at, sum.set(v128.xor(sum.get, terms))),
      when(i32.and(i32.wrap_i64(ones), i32.const(1)), flip(h, m)),
      row.set(i32.add(row.get, stride.get)),
    ]);
  });

export const bitRowFunctions = (): WasmFunction[] => [reduce(), euclid(), bandRows(), eliminate(), solve()];
