// Instructions as functions of their operands, with the opcodes of the WebAssembly 2.0 specification.
import { type Code, signed, unsigned } from "./encoding.js";

const simd = (opcode: number): Code => [0xfd, unsigned(opcode)];
const unary =
  (opcode: Code) =>
  (a: Code): Code => [a, opcode];
const binary =
  (opcode: Code) =>
  (a: Code, b: Code): Code => [a, b, opcode];
const load =
  (opcode: Code) =>
  (address: Code, offset = 0): Code => [address, opcode, 0, unsigned(offset)];
const store =
  (opcode: Code) =>
  (address: Code, value: Code, offset = 0): Code => [address, value, opcode, 0, unsigned(offset)];

/** The arithmetic of i32 and i64, whose opcodes run in the same order from `eqz` and from `clz`. */
function scalar(eqz: number, clz: number) {
  return {
    eqz: unary(eqz),
    eq: binary(eqz + 1),
    ne: binary(eqz + 2),
    lt_s: binary(eqz + 3),
    lt_u: binary(eqz + 4),
    gt_s: binary(eqz + 5),
    gt_u: binary(eqz + 6),
    le_s: binary(eqz + 7),
    le_u: binary(eqz + 8),
    ge_s: binary(eqz + 9),
    ge_u: binary(eqz + 10),
    clz: unary(clz),
    ctz: unary(clz + 1),
    popcnt: unary(clz + 2),
    add: binary(clz + 3),
    sub: binary(clz + 4),
    mul: binary(clz + 5),
    div_s: binary(clz + 6),
    div_u: binary(clz + 7),
    rem_s: binary(clz + 8),
    rem_u: binary(clz + 9),
    and: binary(clz + 10),
    or: binary(clz + 11),
    xor: binary(clz + 12),
    shl: binary(clz + 13),
    shr_s: binary(clz + 14),
    shr_u: binary(clz + 15),
  };
}

export const i32 = {
  ...scalar(0x45, 0x67),
  const: (n: number): Code => [0x41, signed(BigInt(n | 0))],
  load: load(0x28),
  load8_u: load(0x2d),
  load16_u: load(0x2f),
  store: store(0x36),
  store8: store(0x3a),
  store16: store(0x3b),
  wrap_i64: unary(0xa7),
  trunc_sat_f64_s: unary([0xfc, 2]),
  trunc_sat_f64_u: unary([0xfc, 3]),
};

export const i64 = {
  ...scalar(0x50, 0x79),
  const: (n: number | bigint): Code => [0x42, signed(BigInt.asIntN(64, BigInt(n)))],
  load: load(0x29),
  load32_s: load(0x34),
  load32_u: load(0x35),
  store32: store(0x3e),
  store: store(0x37),
  extend_i32_s: unary(0xac),
  extend_i32_u: unary(0xad),
  trunc_f64_s: unary(0xb0),
};

const bytesOf = (values: ArrayBufferView): Code => [...new Uint8Array(values.buffer)];

export const f64 = {
  const: (x: number): Code => [0x44, bytesOf(Float64Array.of(x))],
  eq: binary(0x61),
  ne: binary(0x62),
  lt: binary(0x63),
  gt: binary(0x64),
  abs: unary(0x99),
  neg: unary(0x9a),
  floor: unary(0x9c),
  nearest: unary(0x9e),
  sub: binary(0xa1),
  mul: binary(0xa2),
  div: binary(0xa3),
  convert_i32_s: unary(0xb7),
  convert_i64_s: unary(0xb9),
  load: load(0x2b),
  store: store(0x39),
  add: binary(0xa0),
  convert_i32_u: unary(0xb8),
};

export const v128 = {
  load: load(simd(0)),
  /** Two 32-bit words into two 64-bit lanes. */
  load32x2_s: load(simd(5)),
  load32x2_u: load(simd(6)),
  load64_zero: load(simd(93)),
  store: store(simd(11)),
  not: unary(simd(77)),
  and: binary(simd(78)),
  /** a & ~b. */
  andnot: binary(simd(79)),
  or: binary(simd(80)),
  xor: binary(simd(81)),
  /** The bits of a where the mask is set, and of b elsewhere. */
  bitselect: (a: Code, b: Code, mask: Code): Code => [a, b, mask, simd(82)],
  any_true: unary(simd(83)),
};

/** The instructions that lanes of 8, 16 and 32 bits share, for rank 0, 1 and 2. */
function lanes(rank: 0 | 1 | 2) {
  const bytes = 1 << rank;
  const compare = (opcode: number) => binary(simd(opcode + 10 * rank));
  const arithmetic = (opcode: number) => binary(simd(opcode + 32 * rank));
  return {
    bytes,
    count: 16 / bytes,
    /** The vector with value(i) in lane i, or with one value in all. */
    const(value: number | ((lane: number) => number)): Code {
      const lane = typeof value === "number" ? () => value : value;
      return [simd(12), Array.from({ length: 16 }, (_, i) => (lane(i >> rank) >> (8 * (i % bytes))) & 255)];
    },
    splat: unary(simd(15 + rank)),
    load_splat: load(simd(7 + rank)),
    /** The vector a with one lane read from memory. */
    load_lane: (address: Code, a: Code, lane: number, offset = 0): Code => [
      load(simd(84 + rank))([address, a], offset),
      lane,
    ],
    /** Unsigned. */
    extract_lane: (a: Code, lane: number): Code => [a, simd([22, 25, 27][rank]), lane],
    /** One lane's worth of memory, as an unsigned i32. */
    loadScalar: [i32.load8_u, i32.load16_u, i32.load][rank],
    storeScalar: [i32.store8, i32.store16, i32.store][rank],
    eq: compare(35),
    lt_s: compare(37),
    lt_u: compare(38),
    gt_s: compare(39),
    neg: unary(simd(97 + 32 * rank)),
    all_true: unary(simd(99 + 32 * rank)),
    bitmask: unary(simd(100 + 32 * rank)),
    /** Shifts take an i32 count. */
    shl: arithmetic(107),
    shr_s: arithmetic(108),
    shr_u: arithmetic(109),
    add: arithmetic(110),
    sub: arithmetic(113),
    min_s: arithmetic(118),
    min_u: arithmetic(119),
    max_s: arithmetic(120),
    max_u: arithmetic(121),
  };
}

export type Lanes = ReturnType<typeof lanes>;

export const i8x16 = {
  ...lanes(0),
  shuffle: (a: Code, b: Code, indices: readonly number[]): Code => [a, b, simd(13), indices],
  swizzle: binary(simd(14)),
  popcnt: unary(simd(98)),
  narrow_i16x8_s: binary(simd(101)),
};

export const i16x8 = {
  ...lanes(1),
  extadd_pairwise_i8x16_u: unary(simd(125)),
  q15mulr_sat_s: binary(simd(130)),
  narrow_i32x4_s: binary(simd(133)),
  mul: binary(simd(149)),
};

export const i32x4 = {
  ...lanes(2),
  extadd_pairwise_i16x8_u: unary(simd(127)),
  mul: binary(simd(181)),
  dot_i16x8_s: binary(simd(186)),
  extmul_low_i16x8_s: binary(simd(188)),
  extmul_high_i16x8_s: binary(simd(189)),
  trunc_sat_f32x4_s: unary(simd(248)),
  trunc_sat_f64x2_s_zero: unary(simd(252)),
};

export const i64x2 = {
  extract_lane: (a: Code, lane: number): Code => [a, simd(29), lane],
  replace_lane: (a: Code, value: Code, lane: number): Code => [a, value, simd(30), lane],
  splat: unary(simd(18)),
  load_splat: load(simd(10)),
  bitmask: unary(simd(196)),
  shl: binary(simd(203)),
  shr_s: binary(simd(204)),
  shr_u: binary(simd(205)),
  add: binary(simd(206)),
  sub: binary(simd(209)),
  mul: binary(simd(213)),
  eq: binary(simd(214)),
  extmul_low_i32x4_s: binary(simd(220)),
  extmul_high_i32x4_s: binary(simd(221)),
  extmul_low_i32x4_u: binary(simd(222)),
  extmul_high_i32x4_u: binary(simd(223)),
};

/** The arithmetic of f32x4 and f64x2, whose opcodes run in the same order from `eq` and from `add`. */
function floatLanes(eq: number, add: number, nearest: number) {
  return {
    eq: binary(simd(eq)),
    ne: binary(simd(eq + 1)),
    lt: binary(simd(eq + 2)),
    gt: binary(simd(eq + 3)),
    ge: binary(simd(eq + 5)),
    abs: unary(simd(add - 4)),
    neg: unary(simd(add - 3)),
    add: binary(simd(add)),
    sub: binary(simd(add + 1)),
    mul: binary(simd(add + 2)),
    div: binary(simd(add + 3)),
    nearest: unary(simd(nearest)),
  };
}

export const f32x4 = {
  ...floatLanes(65, 228, 106),
  const: (x: number): Code => [simd(12), bytesOf(new Float32Array(4).fill(x))],
  convert_i32x4_s: unary(simd(250)),
};

export const f64x2 = {
  ...floatLanes(71, 240, 148),
  const: (x: number): Code => [simd(12), bytesOf(Float64Array.of(x, x))],
  splat: unary(simd(20)),
  extract_lane: (a: Code, lane: number): Code => [a, simd(33), lane],
  floor: unary(simd(117)),
  convert_low_i32x4_s: unary(simd(254)),
};

export const memory = {
  copy: (to: Code, from: Code, bytes: Code): Code => [to, from, bytes, 0xfc, 10, 0, 0],
  fill: (to: Code, byte: Code, bytes: Code): Code => [to, byte, bytes, 0xfc, 11, 0],
};

export function select(condition: Code, then: Code, otherwise: Code): Code {
  return [then, otherwise, condition, 0x1b];
}

export function when(condition: Code, body: Code, otherwise?: Code): Code {
  return [condition, 0x04, 0x40, body, otherwise === undefined ? [] : [0x05, otherwise], 0x0b];
}

export const block = (body: Code): Code => [0x02, 0x40, body, 0x0b];
export const loop = (body: Code): Code => [0x03, 0x40, body, 0x0b];

/** Leaves the block, or repeats the loop, that is `depth` blocks, loops and conditions out; 0 is the innermost. */
export const branch = (depth: number): Code => [0x0c, depth];
export const branchIf = (depth: number, condition: Code): Code => [condition, 0x0d, depth];
export const returns = (...values: Code[]): Code => [values, 0x0f];

export function doWhile(body: Code, condition: Code): Code {
  return [0x03, 0x40, body, condition, 0x0d, 0, 0x0b];
}

export function whileLoop(condition: Code, body: Code): Code {
  return when(condition, doWhile(body, condition));
}

/** Calls the function at this position in the module. */
export function call(index: number, ...operands: Code[]): Code {
  return [operands, 0x10, unsigned(index)];
}
