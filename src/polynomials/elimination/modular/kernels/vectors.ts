// The operations of `Workspace` on vectors, which has their definitions.
import type { Code } from "../../../../runtime/wasm/encoding.js";
import { i32, whileLoop } from "../../../../runtime/wasm/instructions.js";
import type { Local, WasmFunction } from "../../../../runtime/wasm/module.js";
import { type Cells, header, type Product } from "./cells.js";
import { advance, CELL, type Emitter, kernel, repeat } from "./emitter.js";

/** Adds `count` rows at a time, with one reduction for them all, while that many are left. */
function addRows(cells: Cells, e: Emitter, count: number, [to, weights, left, rows, stride, n]: Local[]): Code {
  const group = Array.from({ length: count }, () => ({ weight: e.value(), row: e.local("i32") }));
  return whileLoop(i32.ge_s(left.get, i32.const(8 * count)), [
    group.map(({ weight, row }) => [
      [weight.set(cells.splat(weights.get)), advance(weights, CELL)],
      [row.set(rows.get), advance(rows, stride.get)],
    ]),
    e.each(n.get, ({ load, store }) => {
      const products = group.map(({ weight, row }): Product => [weight.get, load(row)]);
      return store(to, e.sum(products, load(to)));
    }),
    advance(left, i32.const(-8 * count)),
  ]);
}

/** Runs `body` on the address of the entry of a table for each cell of a vector. An index takes half a cell. */
function eachEntry(e: Emitter, [vector, table, indices, first, step, n]: Local[], body: (entry: Code) => Code): Code {
  const entry = e.local("i32");
  const half = (bytes: Local) => i32.shr_u(bytes.get, i32.const(1));
  return [
    advance(indices, half(first)),
    repeat(n, [
      entry.set(i32.add(table.get, i32.shl(i32.load(indices.get), i32.const(3)))),
      body(entry.get),
      advance(vector, CELL),
      advance(indices, half(step)),
    ]),
  ];
}

export function vectorKernels(cells: Cells): WasmFunction[] {
  const { splat, loadOne, storeOne } = cells;
  /** Code with the value of cell c in every lane. */
  const withScalar = (e: Emitter, c: Local, body: (value: Code) => Code): Code => {
    const value = e.value();
    return [value.set(splat(c.get)), body(value.get)];
  };
  return [
    // Loops beat the bulk instructions on short vectors, which leave WebAssembly for each call.
    kernel(cells, "clear", (e, to, n) => e.each(n.get, ({ store }) => store(to, cells.zero))),
    kernel(cells, "copy", (e, to, from, n) => e.each(n.get, ({ load, store }) => store(to, load(from)))),
    kernel(cells, "multiply", (e, to, a, b, n) =>
      e.each(n.get, ({ load, store }) => store(to, e.mul(load(a), load(b)))),
    ),
    kernel(cells, "scale", (e, to, c, a, n) =>
      withScalar(e, c, (factor) => e.each(n.get, ({ load, store }) => store(to, e.mul(factor, load(a))))),
    ),
    kernel(cells, "addMultiple", (e, to, c, a, n) =>
      withScalar(e, c, (factor) => e.each(n.get, ({ load, store }) => store(to, e.sum([[factor, load(a)]], load(to))))),
    ),
    kernel(cells, "horner", (e, to, x, c, a, n) =>
      withScalar(e, c, (factor) =>
        e.each(n.get, ({ load, store }) => {
          const carried: Product = [load(to), load(x)];
          return store(to, e.sum([carried, [factor, load(a)]]));
        }),
      ),
    ),
    kernel(cells, "combine", (e, to, weights, count, rows, stride, n) => [
      e.each(n.get, ({ store }) => store(to, cells.zero)),
      [4, 1].map((group) => addRows(cells, e, group, [to, weights, count, rows, stride, n])),
    ]),
    kernel(cells, "powers", (e, to, c, n) => {
      const power = e.value();
      return withScalar(e, c, (base) => [
        power.set(splat(header("one"))),
        repeat(n, [storeOne(to.get, power.get), power.set(e.mul(power.get, base)), advance(to, CELL)]),
      ]);
    }),
    kernel(cells, "powerSums", (e, to, stride, count, a, ratios, n) => {
      const [total, term] = [e.value(), e.value()];
      return repeat(count, [
        total.set(cells.zero),
        e.each(n.get, ({ load, store }) => [
          store(a, term.tee(e.mul(load(a), load(ratios)))),
          total.set(e.accumulate(total.get, term.get)),
        ]),
        storeOne(to.get, e.total(total)),
        advance(to, stride.get),
      ]);
    }),
    kernel(cells, "gather", (e, to, table, indices, first, step, n) =>
      eachEntry(e, [to, table, indices, first, step, n], (entry) =>
        storeOne(to.get, e.mul(loadOne(to.get), loadOne(entry))),
      ),
    ),
    kernel(cells, "scatter", (e, table, a, indices, first, step, n) =>
      eachEntry(e, [a, table, indices, first, step, n], (entry) =>
        storeOne(entry, e.sum([], e.accumulate(loadOne(entry), loadOne(a.get)))),
      ),
    ),
  ];
}
