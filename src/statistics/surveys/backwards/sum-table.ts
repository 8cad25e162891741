// The inner loop of running Euclid's algorithm backwards: a table that counts sums of packed polynomials.
import type { Code } from "../../../runtime/wasm/encoding.js";
import { doWhile, i32 } from "../../../runtime/wasm/instructions.js";
import { compile, func, instantiate, Layout } from "../../../runtime/wasm/module.js";
import type { PackedPolynomials } from "./packed.js";

/** Pairs of positions in two lists, each of `length` entries. */
export interface Pairs {
  readonly left: Int32Array;
  readonly right: Int32Array;
  readonly length: number;
}

/** An entry for each polynomial of degree below e. The entries must stay below 2^32. */
export interface SumTable {
  /** Adds `weight` to the entry of U[i] + V[j], for each pair (i, j). */
  add(U: Int32Array, V: Int32Array, weight: number): void;
  entries(): Uint32Array;
}

export function plainSumTable(ring: PackedPolynomials, { left, right }: Pairs): SumTable {
  const table = new Uint32Array(ring.q ** ring.e);
  return {
    add(U, V, weight) {
      for (let k = 0; k < left.length; k++) table[ring.add(U[left[k]], V[right[k]])] += weight;
    },
    entries: () => table,
  };
}

/** In memory, a polynomial is two words: itself in characteristic 2, and else its two spread halves. */
export function kernelSumTable(ring: PackedPolynomials, { left, right, length }: Pairs): SumTable {
  const { half, spread, fold } = ring;
  const binary = ring.scalars.p === 2;
  const layout = new Layout();
  const [lists, pairs, sums, folds, table] = [
    4 * length,
    2 * left.length,
    left.length,
    fold.length,
    ring.q ** ring.e,
  ].map((words) => layout.reserve(4 * words));
  const times = (x: Code, n: number) => i32.mul(x, i32.const(n));
  const add = func("add", ["i32"], [], (local, weight) => {
    const [k, u, v] = [local("i32"), local("i32"), local("i32")];
    const each = (body: Code) => [
      k.set(i32.const(0)),
      doWhile(body, i32.lt_u(k.tee(i32.add(k.get, i32.const(4))), i32.const(4 * left.length))),
    ];
    const folded = (word: number) => i32.load(times(i32.add(i32.load(u.get, word), i32.load(v.get, word)), 4), folds);
    const sum = binary ? i32.xor(i32.load(u.get), i32.load(v.get)) : i32.add(folded(0), times(folded(4), half));
    // In one loop, each load would wait for the address of the store before it.
    return [
      each([
        u.set(i32.load(times(k.get, 2), pairs)),
        v.set(i32.load(times(k.get, 2), pairs + 4)),
        i32.store(k.get, times(sum, 4), sums),
      ]),
      each([u.set(i32.load(k.get, sums)), i32.store(u.get, i32.add(i32.load(u.get, table), weight.get), table)]),
    ];
  });
  const { exports, buffer } = instantiate<{ add(weight: number): void }>(compile([add]), layout.bytes);
  const words = new Int32Array(buffer);
  words.set(fold, folds / 4);
  for (let k = 0; k < left.length; k++) {
    words[pairs / 4 + 2 * k] = lists + 8 * left[k];
    words[pairs / 4 + 2 * k + 1] = lists + 8 * (length + right[k]);
  }
  const store = (list: Int32Array, start: number) => {
    for (let i = 0, at = start; i < list.length; i++, at += 2) {
      const upper = (list[i] / half) | 0;
      words[at] = binary ? list[i] : spread[list[i] - upper * half];
      if (!binary) words[at + 1] = spread[upper];
    }
  };
  return {
    add(U, V, weight) {
      store(U, lists >> 2);
      store(V, (lists >> 2) + 2 * length);
      exports.add(weight);
    },
    entries: () => new Uint32Array(buffer, table, ring.q ** ring.e).slice(),
  };
}
