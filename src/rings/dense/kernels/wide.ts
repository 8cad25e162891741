// Sums of multiples of residues modulo an odd p of several 32-bit limbs, by Montgomery's reduction.
import type { Code } from "../../../runtime/wasm/encoding.js";
import { i32, i64, select } from "../../../runtime/wasm/instructions.js";
import { func, type WasmFunction } from "../../../runtime/wasm/module.js";
import { forOffsets, integers, plus, times } from "./lanes.js";

export interface WideKernel {
  /**
   * to[i] += Σ_j y(i, j)·weights[j] / 2^64 mod p, for i < n and j < count < 2^16. The word y(i, j) is at the address
   * from + i·step + j·rowStep. `modulus` holds the limbs of p, and then −1/p mod 2^32.
   */
  addSums(
    to: number,
    n: number,
    from: number,
    step: number,
    rowStep: number,
    weights: number,
    count: number,
    modulus: number,
  ): void;
}

/** Each column of the sum takes the halves of products, below 2^32 each, so it stays far below 2^64. */
export function wideFunction(width: number): WasmFunction {
  return func("addSums", integers(8), [], (local, to, n, from, step, rowStep, weights, count, modulus) => {
    const [item, row, source, target] = integers(4).map(local);
    const [y, product, borrow] = [local("i64"), local("i64"), local("i64")];
    const columns = Array.from({ length: width + 3 }, () => local("i64"));
    const result = columns.slice(2);
    const difference = result.map(() => local("i64"));
    const low = (a: Code) => i64.and(a, i64.const(2 ** 32 - 1));
    const top = (a: Code) => i64.shr_u(a, i64.const(32));
    const limb = (address: Code, i: number) => (i < width ? i64.load32_u(address, 4 * i) : i64.const(0));
    const add = (i: number, a: Code) => columns[i].set(i64.add(columns[i].get, a));
    const addMultiple = (address: Code, shift: number) =>
      Array.from({ length: width }, (_, i) => [
        product.set(i64.mul(y.get, limb(address, i))),
        add(shift + i, low(product.get)),
        add(shift + i + 1, top(product.get)),
      ]);
    const carry = (i: number) => [add(i + 1, top(columns[i].get)), columns[i].set(low(columns[i].get))];
    const subtractIfPossible = [
      borrow.set(i64.const(0)),
      result.map((a, i) => [
        difference[i].set(i64.sub(i64.sub(a.get, limb(modulus.get, i)), borrow.get)),
        borrow.set(i64.shr_u(difference[i].get, i64.const(63))),
      ]),
      result.map((a, i) => a.set(select(i32.wrap_i64(borrow.get), a.get, low(difference[i].get)))),
    ];
    return forOffsets(item, times(n, 4 * width), i32.const(4 * width), [
      target.set(i32.add(to.get, item.get)),
      columns.map((column, i) => column.set(i < 2 ? i64.const(0) : limb(target.get, i - 2))),
      source.set(from.get),
      from.set(i32.add(from.get, step.get)),
      forOffsets(row, times(count, 4 * width), i32.const(4 * width), [
        y.set(i64.load32_u(source.get)),
        source.set(i32.add(source.get, rowStep.get)),
        addMultiple(i32.add(weights.get, row.get), 0),
      ]),
      [0, 1].map((i) => [
        y.set(low(i64.mul(columns[i].get, i64.load32_u(plus(modulus, 4 * width))))),
        addMultiple(modulus.get, i),
        carry(i),
      ]),
      result.slice(1).map((_, i) => carry(i + 2)),
      // The result is below p + (count·2^32·p + 2^64·p) / 2^64 < 3p.
      subtractIfPossible,
      subtractIfPossible,
      result.slice(0, width).map((a, i) => i64.store32(target.get, a.get, 4 * i)),
    ]);
  });
}
