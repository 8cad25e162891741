import type { Code } from "../../../../runtime/wasm/encoding.js";
import { f64, f64x2, i8x16, i64, i64x2, v128 } from "../../../../runtime/wasm/instructions.js";
import type { Local } from "../../../../runtime/wasm/module.js";
import { type CellArithmetic, type Cells, header, type Product } from "./cells.js";

const shuffle = (a: Code, b: Code, byte: (i: number) => number) =>
  i8x16.shuffle(
    a,
    b,
    Array.from({ length: 16 }, (_, i) => byte(i)),
  );

/**
 * Doubles of either sign, for p < 2^26. For |x| < 2^53 the quotient x·(1/p) is off by under 2/p, so x less the nearest
 * multiple of p is at most p/2 + 2 in size. For small p, x is smaller, and that stays below p: 0 has one form. Four
 * products and a residue stay below 2^53.
 */
export const DOUBLES: Cells = {
  type: "v128",
  lanes: 2,
  zero: f64x2.const(0),
  load: v128.load,
  store: v128.store,
  splat: i64x2.load_splat,
  loadOne: v128.load64_zero,
  storeOne: (address, value) => f64.store(address, f64x2.extract_lane(value, 0)),
  isZero: (address) => f64.eq(f64.load(address), f64.const(0)),
  arithmetic(local) {
    const [p, reciprocal] = [local("v128"), local("v128")];
    const reduce = (value: Code) => {
      const x = local("v128");
      return f64x2.sub(x.tee(value), f64x2.mul(f64x2.nearest(f64x2.mul(x.get, reciprocal.get)), p.get));
    };
    return {
      setUp: [p.set(i64x2.load_splat(header("p"))), reciprocal.set(i64x2.load_splat(header("reciprocal")))],
      sum(products, residue) {
        const terms = [...(residue ? [residue] : []), ...products.map(([a, b]) => f64x2.mul(a, b))];
        return reduce(terms.reduce((a, b) => f64x2.add(a, b)));
      },
      neg: f64x2.neg,
      accumulate: f64x2.add,
      total: (total) =>
        reduce(
          f64x2.add(
            total.get,
            shuffle(total.get, total.get, (i) => i ^ 8),
          ),
        ),
    };
  },
};

/** A small integer plus this has itself in the low half of its double. */
const ROUNDER = 1.5 * 2 ** 52;

const loadPair = (address: Code, offset?: number) => f64x2.convert_low_i32x4_s(v128.load64_zero(address, offset));

function storePair(address: Code, value: Code): Code {
  const lowHalves = shuffle(f64x2.add(value, f64x2.const(ROUNDER)), DOUBLES.zero, (i) => (i & 3) + 2 * (i & 12));
  return i64.store(address, i64x2.extract_lane(lowHalves, 0));
}

/**
 * a_0 + a_1·z in F_(p²) for p < 2^25, as two halves of a cell and as the two lanes of a vector of doubles. A lane of a
 * sum of four products takes nine products of residues, which stay below 2^52.
 */
export const PAIRS: Cells = {
  type: "v128",
  lanes: 1,
  zero: DOUBLES.zero,
  load: loadPair,
  store: storePair,
  splat: loadPair,
  loadOne: loadPair,
  storeOne: storePair,
  isZero: (address) => i64.eqz(i64.load(address)),
  arithmetic(local) {
    const doubles = DOUBLES.arithmetic(local);
    const square = local("v128");
    const lane = (a: Local, k: number) => shuffle(a.get, a.get, (i) => 8 * k + (i & 7));
    const sum: CellArithmetic["sum"] = (products, residue) => {
      if (products.length === 0) return doubles.sum([], residue);
      const factors = products.map(() => [local("v128"), local("v128")]);
      const byLane = (k: number) => factors.map(([a, b]): Product => [a.get, lane(b, k)]);
      // The coefficients of z and z² in the products with the second lanes.
      const upper = local("v128");
      const raised = shuffle(DOUBLES.zero, upper.get, (i) => i + 8);
      const wrapped: Product = [doubles.sum([], lane(upper, 1)), square.get];
      return [
        products.map(([a, b], k) => [factors[k][0].set(a), factors[k][1].set(b)]),
        upper.set(
          byLane(1)
            .map(([a, b]) => f64x2.mul(a, b))
            .reduce((a, b) => f64x2.add(a, b)),
        ),
        doubles.sum([...byLane(0), wrapped], residue ? f64x2.add(raised, residue) : raised),
      ];
    };
    const setUp = [doubles.setUp, square.set(loadPair(header("square")))];
    return { ...doubles, setUp, sum, total: (total) => doubles.sum([], total.get) };
  },
};
