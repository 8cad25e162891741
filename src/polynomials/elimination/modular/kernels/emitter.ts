// The frame of a kernel on cells: its parameters, its arithmetic and its loops.
import type { Code } from "../../../../runtime/wasm/encoding.js";
import { i32, when, whileLoop } from "../../../../runtime/wasm/instructions.js";
import { func, type Local, type ValueType, type WasmFunction } from "../../../../runtime/wasm/module.js";
import type { CellArithmetic, Cells } from "./cells.js";

/** Reads and writes the current cells of vectors. The offset of a load is in cells. */
export interface Cursor {
  load(vector: Local, offset?: number): Code;
  store(vector: Local, value: Code): Code;
}

export interface Emitter extends CellArithmetic {
  local(type: ValueType): Local;
  /** A new local for a value of the cells. */
  value(): Local;
  mul(a: Code, b: Code): Code;
  /** Runs `body` over vectors of `bytes`, with all lanes while they are full. */
  each(bytes: Code, body: (cursor: Cursor) => Code): Code;
}

export const CELL = i32.const(8);

export const advance = (address: Local, bytes: Code) => address.set(i32.add(address.get, bytes));

/** Runs `body` once for each cell in `bytes`, which it counts down to 0. */
export const repeat = (bytes: Local, body: Code) =>
  whileLoop(i32.gt_s(bytes.get, i32.const(0)), [body, bytes.set(i32.sub(bytes.get, CELL))]);

/** A function whose parameters come in cells, and are in bytes when `emit` gets them. */
export function kernel(
  cells: Cells,
  name: string,
  emit: (emitter: Emitter, ...parameters: Local[]) => Code,
  results: readonly ValueType[] = [],
): WasmFunction {
  return func(name, new Array(emit.length - 1).fill("i32"), results, (local, ...parameters) => {
    const arithmetic = cells.arithmetic(local);
    const each: Emitter["each"] = (bytes, body) => {
      const [at, end] = [local("i32"), local("i32")];
      const cursor = (load: Cells["load"], store: Cells["store"]): Cursor => ({
        load: (vector, offset = 0) => load(i32.add(vector.get, at.get), 8 * offset),
        store: (vector, value) => store(i32.add(vector.get, at.get), value),
      });
      const step = 8 * cells.lanes;
      return [
        at.set(i32.const(0)),
        end.set(i32.and(bytes, i32.const(-step))),
        whileLoop(i32.lt_u(at.get, end.get), [body(cursor(cells.load, cells.store)), advance(at, i32.const(step))]),
        cells.lanes > 1 ? when(i32.and(bytes, CELL), body(cursor(cells.loadOne, cells.storeOne))) : [],
      ];
    };
    const mul = (a: Code, b: Code) => arithmetic.sum([[a, b]]);
    return [
      parameters.map((parameter) => parameter.set(i32.shl(parameter.get, i32.const(3)))),
      arithmetic.setUp,
      emit({ ...arithmetic, local, value: () => local(cells.type), mul, each }, ...parameters),
    ];
  });
}
