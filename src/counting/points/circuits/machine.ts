// The one kernel behind roots in lanes. It interprets a program on a block of lines, whatever p and the degrees are.
import { Cache } from "../../../runtime/cache.js";
import type { Code } from "../../../runtime/wasm/encoding.js";
import { f32x4, f64x2, i32, v128, when, whileLoop } from "../../../runtime/wasm/instructions.js";
import { compile, createMemory, func, growMemory, link, type WasmFunction } from "../../../runtime/wasm/module.js";
import { HEADER_BYTES, type Program, ROW_BYTES, ROW_VECTORS } from "./program.js";

/** The cost model leaves larger programs to the plain path. */
export const MAX_PROGRAM_BYTES = 2 ** 25;

type Interpreter = Record<"f32" | "f64", (start: number, end: number) => void>;

/**
 * V8 makes all loads of a loop's turn before any arithmetic. So a gate is summed this many vectors at a time, whose
 * factors and sums fit the 16 registers.
 */
const SIDE_BY_SIDE = 5;

function interpreter(name: keyof Interpreter, { add, sub, mul, nearest }: typeof f32x4 | typeof f64x2): WasmFunction {
  return func(name, ["i32", "i32"], [], (local, gate, end) => {
    const [at, stop, a, b] = Array.from({ length: 4 }, () => local("i32"));
    const [modulus, reciprocal] = [local("v128"), local("v128")];
    const sums = Array.from({ length: SIDE_BY_SIDE }, () => local("v128"));
    const next = [a.set(i32.load(at.get)), b.set(i32.load(at.get, 4)), at.set(i32.add(at.get, i32.const(8)))];
    const reduced = (x: Code) => sub(x, mul(nearest(mul(x, reciprocal.get)), modulus.get));
    const evaluate = (offset: number) => {
      const product = (v: number) => mul(v128.load(a.get, offset + 16 * v), v128.load(b.get, offset + 16 * v));
      const addProducts = whileLoop(i32.lt_u(at.get, stop.get), [
        next,
        sums.map((sum, v) => sum.set(add(sum.get, product(v)))),
      ]);
      return [
        at.set(i32.add(gate.get, i32.const(HEADER_BYTES))),
        next,
        sums.map((sum, v) => sum.set(product(v))),
        when(i32.le_u(at.get, stop.tee(i32.load(gate.get, 8))), [
          addProducts,
          sums.map((sum) => sum.set(add(sum.get, sum.get))),
        ]),
        stop.set(i32.load(gate.get, 12)),
        addProducts,
        modulus.set(v128.load(b.tee(i32.load(gate.get, 4)))),
        reciprocal.set(v128.load(b.get, ROW_BYTES)),
        a.set(i32.load(gate.get)),
        sums.map((sum, v) => v128.store(a.get, reduced(sum.get), offset + 16 * v)),
      ];
    };
    const parts = Array.from({ length: ROW_VECTORS / SIDE_BY_SIDE }, (_, i) => evaluate(16 * SIDE_BY_SIDE * i));
    return whileLoop(i32.lt_u(gate.get, end.get), [parts, gate.set(at.get)]);
  });
}

/** A program in memory. */
export interface Loaded {
  /** The rows, as lanes. */
  readonly lanes: Float32Array | Float64Array;
  run(): void;
}

class Machine {
  private readonly memory = createMemory(1, 4 * MAX_PROGRAM_BYTES);
  private readonly exports = link<Interpreter>(
    compile([interpreter("f32", f32x4), interpreter("f64", f64x2)]),
    this.memory,
  );
  private current?: Loaded & { program: Program };

  load(program: Program): Loaded {
    if (this.current?.program === program) return this.current;
    const { format, constants, start, code } = program;
    const end = start + code.byteLength;
    growMemory(this.memory, end);
    const { buffer } = this.memory;
    new Int32Array(buffer, start, code.length).set(code);
    const lanes = format.bytes === 4 ? new Float32Array(buffer) : new Float64Array(buffer);
    for (const [at, value] of constants) lanes.fill(value, at / format.bytes, (at + ROW_BYTES) / format.bytes);
    const run = format.bytes === 4 ? this.exports.f32 : this.exports.f64;
    this.current = { program, lanes, run: () => run(start, end) };
    return this.current;
  }
}

const machines = new Cache<"thread", Machine>(1);

/** The machine of this thread. All programs share its memory, so a loaded one is good only until the next load. */
export const machine = (): Machine => machines.get("thread", () => new Machine());
