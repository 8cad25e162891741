import type { Code } from "../../../runtime/wasm/encoding.js";
import { doWhile, i8x16, i16x8, i32, v128 } from "../../../runtime/wasm/instructions.js";
import { func, type Local, type ValueType, type WasmFunction } from "../../../runtime/wasm/module.js";
import { increase, lookUp } from "./column-kernel.js";
import type { Column, RowTable, SievePlan } from "./plan.js";

/** A line is unrolled up to this many loads; past that the code outgrows the cache of decoded instructions. */
const UNROLLED_LOADS = 400;
/** Steps that are summed side by side. Each takes four of the 16 registers, and they share the address of a row. */
const GROUP = 3;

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
    private readonly plan: SievePlan,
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
    const atZero = this.writer(this.out, plan.steps, 1);
    return [
      line.set(lookUp(y, plan.at.lineOffsets)),
      polynomials.map(({ constant }) => constant.value.set(lanes.load_splat(line.get, constant.address))),
      polynomials.map(({ constant }, k) => atZero(k, [constant.value.get])),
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
      Array.from({ length: Math.ceil(length / GROUP) }, (_, i) => {
        const end = Math.min(length, (i + 1) * GROUP);
        return this.steps(i * GROUP, end, end === length ? live : count);
      });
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

  /** The values of a polynomial in vector v of x and of −x, from P(±x) = even(x) ± odd(x). */
  private evaluate({ constant, rows }: LinePolynomial, vectors: readonly number[]): { code: Code; signs: Code[][] } {
    const { add, differ } = this.plan.arithmetic;
    const [evens, odds] = [0, 1].map(() => vectors.map(() => this.local("v128")));
    const code: Code[] = [evens.map((even) => even.set(constant.value.get))];
    let hasOdd = false;
    for (const { exponent, start } of rows) {
      const isOdd = !!differ && exponent % 2 === 1;
      const row = (i: number) => v128.load(start.get, 16 * vectors[i]);
      const sums = isOdd ? odds : evens;
      code.push(sums.map((sum, i) => sum.set(isOdd && !hasOdd ? row(i) : add(sum.get, row(i), this.spare))));
      hasOdd ||= isOdd;
    }
    const signs = evens.map(({ get: even }, i) => {
      if (!differ) return [even];
      return hasOdd ? [add(even, odds[i].get, this.spare), differ(even, odds[i].get)] : [even, even];
    });
    return { code, signs };
  }

  /** The steps from ≤ v < to, one polynomial after another. In the last step only `live` lanes are points. */
  private steps(from: number, to: number, live: number): Code {
    const { count } = this.plan.arithmetic.lanes;
    const vectors = Array.from({ length: to - from }, (_, i) => from + i);
    const writers = vectors.map((v) => this.writer(this.cursor, v, v === to - 1 ? live : count));
    return this.polynomials.map((polynomial, k) => {
      const { code, signs } = this.evaluate(polynomial, vectors);
      return [code, writers.map((write, i) => write(k, signs[i]))];
    });
  }

  /** Takes the values of each polynomial in turn, one for each sign, and writes the bits of a step. */
  private writer(base: Local, step: number, live: number): (k: number, signs: Code[]) => Code {
    const { detail, bitmaps, stepBytes, polynomialCount, arithmetic } = this.plan;
    const { lanes, either, both, vanishes } = arithmetic;
    const [halves, narrow] = lanes.bytes === 2 ? [i8x16, i8x16.narrow_i16x8_s] : [i16x8, i16x8.narrow_i32x4_s];
    const store = (address: number, signs: Code[]) => {
      const [plus, minus] = signs.map(vanishes);
      const bits = minus ? halves.bitmask(narrow(plus, minus)) : lanes.bitmask(plus);
      const points = signs.reduce((mask: number, _, i) => mask | ((2 ** live - 1) << (i * lanes.count)), 0);
      const clipped = live < lanes.count ? i32.and(bits, i32.const(points)) : bits;
      return (stepBytes === 2 ? i32.store16 : i32.store8)(base.get, clipped, address + step * stepBytes);
    };
    if (detail === "patterns") return (k, signs) => store(bitmaps[k], signs);
    const joined = bitmaps.map(() => [this.local("v128"), this.local("v128")]);
    return (k, signs) =>
      bitmaps.map((address, bitmap) => {
        const sofar = joined[bitmap];
        const values = signs.map((value, i) => (k === 0 ? value : (bitmap === 0 ? either : both)(sofar[i].get, value)));
        return k === polynomialCount - 1 ? store(address, values) : values.map((value, i) => sofar[i].set(value));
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
export function lineKernel(plan: SievePlan): WasmFunction {
  return func("lines", ["i32", "i32"], ["i32"], (local, y, to) => {
    const out = local("i32");
    const line = new LineEmitter(plan, local, out).sieve(y.get);
    return [doWhile([line, increase(out, plan.lineBytes), increase(y, 1)], i32.lt_u(y.get, to.get)), out.get];
  });
}
