import type { Code } from "../../../runtime/wasm/encoding.js";
import { doWhile, i8x16, i16x8, i32, v128 } from "../../../runtime/wasm/instructions.js";
import { func, type Local, type ValueType, type WasmFunction } from "../../../runtime/wasm/module.js";
import { increase, lookUp } from "./column-kernel.js";
import { BUNDLE_ROWS, type Bundle, type Column, type RowTable, type SievePlan } from "./plan.js";
import { type Part, rotate } from "./rotation.js";

/** A line is unrolled up to this many loads; past that the code outgrows the cache of decoded instructions. */
const UNROLLED_LOADS = 800;

/** A polynomial on the current line: its constant term in every lane, and where the row of each other term starts. */
interface LinePolynomial {
  readonly constant: Column & { readonly value: Local };
  readonly rows: readonly (Column & { readonly start: Local })[];
}

/** Emits the work of a bundle on one line: it evaluates the polynomials, and writes into the bitmaps where they vanish. */
class BundleEmitter {
  /** Where the loop over a long line has got to in the bitmaps. */
  private readonly cursor: Local;
  private readonly spare: Local;
  private readonly polynomials: readonly LinePolynomial[];

  /** `line` and `out` are the byte offsets of this line in the columns and in the bitmaps. */
  constructor(
    private readonly plan: SievePlan,
    private readonly bundle: Bundle,
    private readonly local: (type: ValueType) => Local,
    private readonly line: Local,
    private readonly out: Local,
  ) {
    this.cursor = local("i32");
    this.spare = local("v128");
    this.polynomials = bundle.polynomials.map((k) => {
      const [constant, ...rows] = plan.columns.filter(({ polynomial }) => polynomial === k);
      return {
        constant: { ...constant, value: local("v128") },
        rows: rows.map((row) => ({ ...row, start: local("i32") })),
      };
    });
  }

  sieve(): Code {
    const { plan, line, polynomials } = this;
    const { lanes } = plan.arithmetic;
    const rowOf = ({ address, exponent }: Column) =>
      lookUp(lanes.loadScalar(line.get, address), (plan.tables.get(exponent) as RowTable).starts);
    return [
      polynomials.map(({ constant }) => constant.value.set(lanes.load_splat(line.get, constant.address))),
      this.record([polynomials.map(({ constant }) => constant.value.get)], this.out, plan.steps * plan.stepBytes, 1),
      polynomials.map(({ rows }) => rows.map((row) => row.start.set(rowOf(row)))),
      this.units(),
    ];
  }

  /** All x ≠ 0: a loop of unrolled steps, then the rest with the last, partial vector. */
  private units(): Code {
    const { plan, cursor, out } = this;
    const { count } = plan.arithmetic.lanes;
    const starts = this.polynomials.flatMap(({ rows }) => rows.map(({ start }) => start));
    const room = Math.floor(UNROLLED_LOADS / plan.columns.length);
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

  /** The sums of a polynomial's terms in vector v, by their exponents modulo `classes`. */
  private sums({ constant, rows }: LinePolynomial, v: number, classes: number): { code: Code; sums: Part[] } {
    const { arithmetic, at } = this.plan;
    const sums = new Array<Part>(classes).fill(undefined).with(0, constant.value.get);
    const code = rows.map(({ exponent, start }, i) => {
      const [sofar, row, sum] = [sums[exponent % classes], v128.load(start.get, 16 * v), this.local("v128")];
      sums[exponent % classes] = sum.get;
      // A store makes V8 add up the rows of a long polynomial before they run out of registers.
      const fenced = (i + 1) % BUNDLE_ROWS === 0 && i + 4 < rows.length ? sums : [];
      const fence = fenced.map((part, j) => (part ? v128.store(i32.const(0), part, at.fence + 16 * j) : []));
      return [sum.set(sofar ? arithmetic.add(sofar, row, this.spare) : row), fence];
    });
    return { code, sums };
  }

  /** The even and the odd part of a polynomial in vector v of x, and of ω·x and ω²·x if there is a rotation. */
  private parts(polynomial: LinePolynomial, v: number): { code: Code; evens: Part[]; odds: Part[] } {
    const { rotation, arithmetic } = this.plan;
    const { code, sums } = this.sums(polynomial, v, rotation ? 6 : arithmetic.differ ? 2 : 1);
    if (!rotation) return { code, evens: [sums[0]], odds: [sums[1]] };
    const local = () => this.local("v128");
    const even = rotate(rotation, [sums[0], sums[4], sums[2]], arithmetic.offset, local);
    const odd = rotate(rotation, [sums[3], sums[1], sums[5]], 0, local);
    return { code: [code, even.code, odd.code], evens: even.values, odds: odd.values };
  }

  /** Vector v of x and of −x together, from P(±x) = even(x) ± odd(x). */
  private step(v: number, live: number): Code {
    const { add, differ } = this.plan.arithmetic;
    const parts = this.polynomials.map((polynomial) => this.parts(polynomial, v));
    const bits = parts[0].evens.map((_, turn) => {
      const joined = (join: (even: Code, odd: Code) => Code) =>
        parts.map(({ evens, odds }) => (odds[turn] ? join(evens[turn] as Code, odds[turn]) : (evens[turn] as Code)));
      const plus = joined((even, odd) => add(even, odd, this.spare));
      return this.record(
        differ ? [plus, joined(differ)] : [plus],
        this.cursor,
        v * this.plan.stepBytes + 2 * turn,
        live,
      );
    });
    return [parts.map(({ code }) => code), bits];
  }

  /** Writes the bits of one vector of ±x, given the values of the polynomials for each sign. Only `live` lanes are points. */
  private record(signs: Code[][], base: Local, offset: number, live: number): Code {
    const { stepBytes, arithmetic } = this.plan;
    const { lanes, either, both, vanishes } = arithmetic;
    const [halves, narrow] = lanes.bytes === 2 ? [i8x16, i8x16.narrow_i16x8_s] : [i16x8, i16x8.narrow_i32x4_s];
    const points = signs.reduce((mask, _, i) => mask | ((2 ** live - 1) << (i * lanes.count)), 0);
    return this.bundle.bitmaps.map((address, bitmap) => {
      const [plus, minus] = signs.map((values) =>
        vanishes(values.reduce((a, b) => (bitmap === 0 ? either : both)(a, b))),
      );
      const bits = minus ? halves.bitmask(narrow(plus, minus)) : lanes.bitmask(plus);
      const clipped = live < lanes.count ? i32.and(bits, i32.const(points)) : bits;
      return (stepBytes > 1 ? i32.store16 : i32.store8)(base.get, clipped, address + offset);
    });
  }
}

/** Sets the bit of the one point that each graph has on a line. */
function markGraphs(plan: SievePlan, local: (type: ValueType) => Local, line: Local, out: Local): Code {
  const { at, detail, bundles, columns, polynomialCount, arithmetic } = plan;
  const [bitmap] = bundles[detail === "patterns" ? polynomialCount : 0].bitmaps;
  const [position, byte] = [local("i32"), local("i32")];
  return columns
    .filter(({ polynomial }) => polynomial >= polynomialCount)
    .map(({ address }) => [
      position.set(lookUp(arithmetic.lanes.loadScalar(line.get, address), at.positions)),
      byte.set(i32.add(out.get, i32.shr_u(position.get, i32.const(8)))),
      i32.store8(byte.get, i32.or(i32.load8_u(byte.get, bitmap), position.get), bitmap),
    ]);
}

/** `lines(from, to)` sieves the lines from ≤ y < to, one to a batch of them, and returns the bytes of their bitmaps. */
export function lineKernel(plan: SievePlan): WasmFunction {
  return func("lines", ["i32", "i32"], ["i32"], (local, from, to) => {
    const [y, line, out] = [local("i32"), local("i32"), local("i32")];
    const eachLine = (body: Code) => [
      [y.set(from.get), out.set(i32.const(0))],
      doWhile(
        [line.set(lookUp(y.get, plan.at.lineOffsets)), body, increase(out, plan.lineBytes), increase(y, 1)],
        i32.lt_u(y.get, to.get),
      ),
    ];
    const bundles = plan.bundles.filter(({ polynomials }) => polynomials.length > 0);
    const sieves = bundles.map((bundle) => new BundleEmitter(plan, bundle, local, line, out).sieve());
    const marks = markGraphs(plan, local, line, out);
    const last = [sieves.pop() as Code, marks];
    // One bundle at a time goes through the lines, so that fewer rows compete for the cache.
    return [[...sieves, last].map(eachLine), out.get];
  });
}
