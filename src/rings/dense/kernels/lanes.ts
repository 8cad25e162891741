// Residues modulo q < 2^31, four in a vector. Addresses are in bytes and lengths in words.
import type { Code } from "../../../runtime/wasm/encoding.js";
import { i8x16, i32, i32x4, i64, i64x2, v128, whileLoop } from "../../../runtime/wasm/instructions.js";
import { func, type Local, type ValueType, type WasmFunction } from "../../../runtime/wasm/module.js";

export type NewLocal = (type: ValueType) => Local;

export const integers = (count: number) => new Array<ValueType>(count).fill("i32");
export const plus = (a: Local, n: number) => i32.add(a.get, i32.const(n));
export const times = (a: Local, n: number) => i32.mul(a.get, i32.const(n));

/** The lanes of a (0 to 3) and of b (4 to 7) with these indices. */
export function pick(a: Code, b: Code, lanes: readonly number[]): Code {
  const bytes = lanes.flatMap((lane) => [0, 1, 2, 3].map((byte) => 4 * lane + byte));
  return i8x16.shuffle(a, b, bytes);
}

/** ⌊a·b / 2^32⌋. */
export const high = (a: Local, b: Local) =>
  pick(i64x2.extmul_low_i32x4_u(a.get, b.get), i64x2.extmul_high_i32x4_u(a.get, b.get), [1, 3, 5, 7]);

/** Takes a < 2·bound to below the bound. */
export const below = (a: Code, bound: Local, spare: Local) =>
  i32x4.min_u(spare.tee(a), i32x4.sub(spare.get, bound.get));

/** Shoup's product: a·c mod q, from 0 to 2q − 1, for any 32-bit a, c < q and the ratio ⌊c·2^32 / q⌋. */
export const shoup = (a: Local, c: Local, ratio: Local, q: Local) =>
  i32x4.sub(i32x4.mul(a.get, c.get), i32x4.mul(high(a, ratio), q.get));

const ratioOf = (c: Code, q: Code) =>
  i32.wrap_i64(i64.div_u(i64.shl(i64.extend_i32_u(c), i64.const(32)), i64.extend_i32_u(q)));

/** Runs `body` at the offsets 0, step, … below `end`. */
export function forOffsets(at: Local, end: Code, step: Code, body: Code): Code {
  return [at.set(i32.const(0)), whileLoop(i32.lt_u(at.get, end), [body, at.set(i32.add(at.get, step))])];
}

/** to[i] = value(to[i], from[i]) for i < n. The words that follow in the last vector keep their values. */
function rowwise(local: NewLocal, to: Local, from: Local, n: Local, value: (old: Code, a: Local) => Code): Code {
  const [at, end, a] = [local("i32"), local("i32"), local("v128")];
  const target = i32.add(to.get, at.get);
  const read = a.set(v128.load(i32.add(from.get, at.get)));
  const result = value(v128.load(target), a);
  const indices = i32x4.const((lane) => lane);
  const isInside = i32x4.lt_u(indices, i32x4.splat(i32.and(n.get, i32.const(3))));
  return [
    end.set(i32.and(times(n, 4), i32.const(-16))),
    forOffsets(at, end.get, i32.const(16), [read, v128.store(target, result)]),
    read,
    v128.store(target, v128.bitselect(result, v128.load(target), isInside)),
  ];
}

export interface LaneKernels {
  /** to = c·from mod q, for any words in `from`. */
  scale(to: number, from: number, n: number, c: number, q: number): void;
  /** to = to + c·from mod q. */
  addMultiple(to: number, from: number, n: number, c: number, q: number): void;
  /** to = (to + ⌊c·from / 2^32⌋) >> shift. */
  addFraction(to: number, from: number, n: number, c: number, shift: number): void;
  /** to[i] = from[i·stride]. */
  gather(to: number, from: number, n: number, stride: number): void;
  /** The ratios that `shoup` needs. */
  ratios(to: number, from: number, n: number, q: number): void;
}

function multiple(name: string, adds: boolean): WasmFunction {
  return func(name, integers(5), [], (local, to, from, n, factor, modulus) => {
    const [c, ratio, q, spare] = Array.from({ length: 4 }, () => local("v128"));
    return [
      c.set(i32x4.splat(factor.get)),
      ratio.set(i32x4.splat(ratioOf(factor.get, modulus.get))),
      q.set(i32x4.splat(modulus.get)),
      rowwise(local, to, from, n, (old, a) => {
        const product = below(shoup(a, c, ratio, q), q, spare);
        return adds ? below(i32x4.add(product, old), q, spare) : product;
      }),
    ];
  });
}

function wordwise(name: string, value: (from: Local, at: Local, parameter: Local) => Code): WasmFunction {
  return func(name, integers(4), [], (local, to, from, n, parameter) => {
    const at = local("i32");
    return forOffsets(at, times(n, 4), i32.const(4), i32.store(i32.add(to.get, at.get), value(from, at, parameter)));
  });
}

export const laneFunctions = (): WasmFunction[] => [
  multiple("scale", false),
  multiple("addMultiple", true),
  func("addFraction", integers(5), [], (local, to, from, n, factor, shift) => {
    const c = local("v128");
    const value = (old: Code, a: Local) => i32x4.shr_u(i32x4.add(old, high(a, c)), shift.get);
    return [c.set(i32x4.splat(factor.get)), rowwise(local, to, from, n, value)];
  }),
  wordwise("gather", (from, at, stride) => i32.load(i32.add(from.get, i32.mul(at.get, stride.get)))),
  wordwise("ratios", (from, at, q) => ratioOf(i32.load(i32.add(from.get, at.get)), q.get)),
];
