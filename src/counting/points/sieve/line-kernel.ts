import type { Code } from "../../../runtime/wasm/encoding.js";
import { doWhile, i8x16, i16x8, i32, v128 } from "../../../runtime/wasm/instructions.js";
import { func, type Local, type ValueType, type WasmFunction } from "../../../runtime/wasm/module.js";
import { increase, lookUp } from "./column-kernel.js";
import type { Column, Plan, RowTable } from "./plan.js";

/** A line is unrolled up to this many loads; past that the code outgrows the cache of decoded instructions. */
const UNROLLED_LOADS = 400;

/** A polynomial on the current line: its constant term in every lane, and where the row of each other term starts. */
interface LinePolynomial {
  readonly constant: Column & { readonly value: Local };
  readonly rows: readonly (Column & { readonly start: Local })[];
}

/** Emits the work on one line: it evaluates the polynomials, and writes into the bitmaps where they vanish. */
class LineEmitter {
  /** The byte offset of this line in the columns. */
  private readonly line: Local;
  /** Where the loop over a long line has got to in the bitmaps. */
  private readonly cursor: Local;
  private readonly spare: Local;
  private readonly polynomials: readonly LinePolynomial[];

  /** `out` is the byte offset of this line in the bitmaps. */
  constructor(
    private readonly plan: Plan,
    private readonly local: (type: ValueType) => Local,
    private readonly out: Local,
  ) {
    this.line = local("i32");
    this.cursor = local("i32");
    this.spare = local("v128");
    this.polynomials = Array.from({ length: plan.polynomialCount }, (_, k) => {
      const [constant, ...rows] = plan.columns.filter(({ polynomial }) => polynomial === k);
      return {
        constant: { ...constant, value: local("v128") },
        rows: rows.map((row) => ({ ...row, start: local("i32") })),
      };
    });
  }

  sieve(y: Code): Code {
    const { plan, line, polynomials } = this;
    const { lanes } = plan.arithmetic;
    const rowOf = ({ address, exponent }: Column) =>
      lookUp(lanes.loadScalar(line.get, address), (plan.tables.get(exponent) as RowTable).starts);
    return [
      line.set(lookUp(y, plan.at.lineOffsets)),
      polynomials.map(({ constant }) => constant.value.set(lanes.load_splat(line.get, constant.address))),
      this.record([polynomials.map(({ constant }) => constant.value.get)], this.out, plan.steps, 1),
      polynomials.map(({ rows }) => rows.map((row) => row.start.set(rowOf(row)))),
      this.units(),
      plan.columns.filter(({ polynomial }) => polynomial >= plan.polynomialCount).map((graph) => this.mark(graph)),
    ];
  }

  /** All x ≠ 0: a loop of unrolled steps, then the rest with the last, partial vector. */
  private units(): Code {
    const { plan, cursor, out } = this;
    const { count } = plan.arithmetic.lanes;
    const starts = this.polynomials.flatMap(({ rows }) => rows.map(({ start }) => start));
    const room = Math.floor(UNROLLED_LOADS / (starts.length + 1));
    const unrolled = plan.steps <= room ? plan.steps : Math.max(1, room >> 1);
    const looped = Math.floor((plan.steps - 1) / unrolled) * unrolled;
    const run = (length: number, live: number) =>
      Array.from({ length }, (_, v) => this.step(v, v === length - 1 ? live : count));
    const loop = () =>
      doWhile(
        [
          run(unrolled, count),
          starts.map((start) => increase(start, 16 * unrolled)),
          increase(cursor, unrolled * plan.stepBytes),
        ],
        i32.lt_u(cursor.get, i32.add(out.get, i32.const(looped * plan.stepBytes))),
      );
    return [
      cursor.set(out.get),
      looped > 0 ? loop() : [],
      run(plan.steps - looped, plan.orbit - (plan.steps - 1) * count),
    ];
  }

  /** Vector v of x and of −x together, from P(±x) = even(x) ± odd(x). */
  private step(v: number, live: number): Code {
    const { add, differ } = this.plan.arithmetic;
    const sum = (terms: Code[]) => terms.reduce((a, b) => add(a, b, this.spare));
    const code: Code[] = [];
    const [plus, minus]: Code[][] = [[], []];
    for (const { constant, rows } of this.polynomials) {
      const loads = (odd: boolean) =>
        rows
          .filter(({ exponent }) => (!!differ && exponent % 2 === 1) === odd)
          .map(({ start }) => v128.load(start.get, 16 * v));
      const [even, odd] = [this.local("v128"), this.local("v128")];
      const odds = loads(true);
      code.push(even.set(sum([constant.value.get, ...loads(false)])), odds.length > 0 ? odd.set(sum(odds)) : []);
      plus.push(odds.length > 0 ? add(even.get, odd.get, this.spare) : even.get);
      minus.push(differ && odds.length > 0 ? differ(even.get, odd.get) : even.get);
    }
    return [code, this.record(differ ? [plus, minus] : [plus], this.cursor, v, live)];
  }

  /** Writes the bits of one step, given the values of the polynomials for each sign. Only `live` lanes are points. */
  private record(signs: Code[][], base: Local, step: number, live: number): Code {
    const { detail, bitmaps, stepBytes, polynomialCount, arithmetic } = this.plan;
    const { lanes, either, both, vanishes } = arithmetic;
    const [halves, narrow] = lanes.bytes === 2 ? [i8x16, i8x16.narrow_i16x8_s] : [i16x8, i16x8.narrow_i32x4_s];
    const points = signs.reduce((mask, _, i) => mask | ((2 ** live - 1) << (i * lanes.count)), 0);
    const valueFor = (values: Code[], bitmap: number) =>
      detail === "patterns" ? values[bitmap] : values.reduce((a, b) => (bitmap === 0 ? either : both)(a, b));
    return bitmaps.slice(0, detail === "patterns" ? polynomialCount : undefined).map((address, bitmap) => {
      const [plus, minus] = signs.map((values) => vanishes(valueFor(values, bitmap)));
      const bits = minus ? halves.bitmask(narrow(plus, minus)) : lanes.bitmask(plus);
      const clipped = live < lanes.count ? i32.and(bits, i32.const(points)) : bits;
      return (stepBytes === 2 ? i32.store16 : i32.store8)(base.get, clipped, address + step * stepBytes);
    });
  }

  /** Sets the bit of the one point that a graph has on this line. */
  private mark({ address }: Column): Code {
    const { at, detail, bitmaps, polynomialCount, arithmetic } = this.plan;
    const bitmap = bitmaps[detail === "patterns" ? polynomialCount : 0];
    const [position, byte] = [this.local("i32"), this.local("i32")];
    return [
      position.set(lookUp(arithmetic.lanes.loadScalar(this.line.get, address), at.positions)),
      byte.set(i32.add(this.out.get, i32.shr_u(position.get, i32.const(8)))),
      i32.store8(byte.get, i32.or(i32.load8_u(byte.get, bitmap), position.get), bitmap),
    ];
  }
}

/** `lines(from, to)` sieves the lines from ≤ y < to, one to a batch of them, and returns the bytes of their bitmaps. */
export function lineKernel(plan: Plan): WasmFunction {
  return func("lines", ["i32", "i32"], ["i32"], (local, y, to) => {
    const out = local("i32");
    const line = new LineEmitter(plan, local, out).sieve(y.get);
    return [doWhile([line, increase(out, plan.lineBytes), increase(y, 1)], i32.lt_u(y.get, to.get)), out.get];
  });
}
