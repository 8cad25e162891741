// The number-theoretic transform modulo a prime q < 2^30, with Harvey's lazy butterflies: values stay below 4q < 2^32.
// On every level, block s splits a residue mod T^(2m) − w_s² into those mod T^m ∓ w_s. The table holds the w_s for
// s < size/2 and then their ratios. The first half of a transform is so the transform of half the size.
import type { Code } from "../../../runtime/wasm/encoding.js";
import { i32, i32x4, v128, when, whileLoop } from "../../../runtime/wasm/instructions.js";
import { func, type Local, type WasmFunction } from "../../../runtime/wasm/module.js";
import { below, forOffsets, high, integers, type NewLocal, pick, plus, shoup, times } from "./lanes.js";

/** The last two levels take 16 words at a time. */
export const LEAST_SIZE = 16;

export interface TransformKernels {
  /** In place, from values below 4q to values below 4q. */
  forward(at: number, size: number, table: number, q: number): void;
  /** Undoes `forward` but for a factor `size`, with the inverses of the w_s, on values below 2q. */
  inverse(at: number, size: number, table: number, q: number): void;
  /** Montgomery's product a = a·b / 2^32 mod q, from values below 4q to values below q, given 1/q mod 2^32. */
  pointwise(a: number, b: number, size: number, q: number, inverse: number): void;
}

/** A root w_s and its ratio. */
type Root = readonly Local[];

const vectors = (local: NewLocal, count: number) => Array.from({ length: count }, () => local("v128"));

function transform(name: string, isForward: boolean): WasmFunction {
  return func(name, integers(4), [], (local, at, size, table, modulus) => {
    const [q, twice, t, spare] = vectors(local, 4);
    const x = vectors(local, 4);
    const y = vectors(local, 4);
    const roots: Root[] = [0, 1, 2].map(() => vectors(local, 2));
    const [block, offset, quarter, s, address] = integers(5).map(local);
    const ordered = (...steps: Code[]) => (isForward ? steps : steps.reverse());
    const butterfly = (a: Local, b: Local, [w, ratio]: Root): Code =>
      isForward
        ? [
            a.set(below(a.get, twice, spare)),
            t.set(shoup(b, w, ratio, q)),
            b.set(i32x4.sub(i32x4.add(a.get, twice.get), t.get)),
            a.set(i32x4.add(a.get, t.get)),
          ]
        : [
            t.set(i32x4.sub(i32x4.add(a.get, twice.get), b.get)),
            a.set(below(i32x4.add(a.get, b.get), twice, spare)),
            b.set(shoup(t, w, ratio, q)),
          ];
    const twoLevels = ordered(
      [butterfly(x[0], x[2], roots[0]), butterfly(x[1], x[3], roots[0])],
      [butterfly(x[0], x[1], roots[1]), butterfly(x[2], x[3], roots[2])],
    );
    /** Reads w_s, w_(2s) and w_(2s+1) and their ratios, given ways to read at the addresses of w_s and w_(2s). */
    const readRoots = (single: (from: Code) => Code, pair: (from: Code, parity: number) => Code) =>
      [table.get, i32.add(table.get, times(size, 2))].map((start, i) => [
        roots[0][i].set(single(i32.add(start, times(s, 4)))),
        [0, 1].map((parity) => roots[1 + parity][i].set(pair(i32.add(start, times(s, 8)), parity))),
      ]);
    const splatRoots = readRoots(i32x4.load_splat, (from, parity) => i32x4.load_splat(from, 4 * parity));
    const onVectors = (count: number, step: Local, body: Code) => {
      const place = (i: number) => i32.add(address.get, times(step, i));
      const used = x.slice(0, count);
      return forOffsets(offset, step.get, i32.const(16), [
        address.set(i32.add(i32.add(at.get, block.get), offset.get)),
        used.map((a, i) => a.set(v128.load(place(i)))),
        body,
        used.map((a, i) => v128.store(place(i), a.get)),
      ]);
    };
    const forBlocks = (bytes: Code, count: number, body: Code) => [
      s.set(i32.const(0)),
      forOffsets(block, times(size, 4), bytes, [body, s.set(plus(s, count))]),
    ];
    const isOdd = i32.and(i32.ctz(size.get), i32.const(1));
    const oddLevel = when(isOdd, [
      quarter.set(times(size, 2)),
      forBlocks(times(size, 4), 1, [splatRoots, onVectors(2, quarter, butterfly(x[0], x[1], roots[0]))]),
    ]);
    const widest = i32.shr_u(size.get, isOdd);
    const middleLevels = [
      quarter.set(isForward ? widest : i32.const(16)),
      whileLoop(isForward ? i32.ge_u(quarter.get, i32.const(16)) : i32.le_u(quarter.get, widest), [
        forBlocks(times(quarter, 4), 1, [splatRoots, onVectors(4, quarter, twoLevels)]),
        quarter.set((isForward ? i32.shr_u : i32.shl)(quarter.get, i32.const(2))),
      ]),
    ];
    const transpose = [
      y.map((a, i) => a.set(pick(x[i & 2].get, x[(i & 2) + 1].get, i & 1 ? [2, 6, 3, 7] : [0, 4, 1, 5]))),
      x.map((a, i) => a.set(pick(y[i >> 1].get, y[(i >> 1) + 2].get, i & 1 ? [2, 3, 6, 7] : [0, 1, 4, 5]))),
    ];
    // Four blocks of four words go into the lanes, and stay transposed in the transform.
    const alternate = (from: Code, parity: number) =>
      pick(v128.load(from), v128.load(from, 16), parity ? [1, 3, 5, 7] : [0, 2, 4, 6]);
    const lastLevels = [
      quarter.set(i32.const(16)),
      forBlocks(i32.const(64), 4, [
        readRoots(v128.load, alternate),
        onVectors(4, quarter, ordered(transpose, twoLevels)),
      ]),
    ];
    return [
      q.set(i32x4.splat(modulus.get)),
      twice.set(i32x4.add(q.get, q.get)),
      ordered(oddLevel, middleLevels, lastLevels),
    ];
  });
}

const pointwise = () =>
  func("pointwise", integers(5), [], (local, left, right, size, modulus, modulusInverse) => {
    const [q, twice, inverse, a, b, m, spare] = vectors(local, 7);
    const at = local("i32");
    return [
      q.set(i32x4.splat(modulus.get)),
      twice.set(i32x4.add(q.get, q.get)),
      inverse.set(i32x4.splat(modulusInverse.get)),
      forOffsets(at, times(size, 4), i32.const(16), [
        a.set(below(v128.load(i32.add(left.get, at.get)), twice, spare)),
        b.set(below(v128.load(i32.add(right.get, at.get)), twice, spare)),
        m.set(i32x4.mul(i32x4.mul(a.get, b.get), inverse.get)),
        // Both high words are below q, since a·b < 4q² < 2^32·q.
        v128.store(i32.add(left.get, at.get), below(i32x4.sub(i32x4.add(high(a, b), q.get), high(m, q)), q, spare)),
      ]),
    ];
  });

export const transformFunctions = (): WasmFunction[] => [
  transform("forward", true),
  transform("inverse", false),
  pointwise(),
];
