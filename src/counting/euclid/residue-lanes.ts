// F_p in lanes of signed residues, reduced by x − p·round(x/p).
import type { Code } from "../../runtime/wasm/encoding.js";
import { f32x4, f64x2, i16x8 } from "../../runtime/wasm/instructions.js";
import { type Binary, type LaneField, type LaneScope, type LaneView, laneNumbers } from "./lanes.js";

interface Format {
  readonly View: LaneView;
  readonly operations: Record<"add" | "sub" | "mul" | "eq" | "gt", Binary>;
  /** Integers are exact up to this size. */
  readonly limit: number;
  /** What a lane holds for 1/p. */
  readonly reciprocal: number;
  /** The rounded product of x and the reciprocal. */
  readonly quotient: Binary;
  /** The relative error of that product before it is rounded to an integer. */
  readonly error: number;
  /** Whether products are taken in two halves, as `splitProduct` does. */
  readonly split?: boolean;
}

const HALF = 2 ** 16;

function formats(p: number): Format[] {
  const reciprocal = Math.round(2 ** 15 / p);
  // 1/p and the product are each rounded, by at most 2^−precision.
  const floats = (View: LaneView, operations: typeof f32x4 | typeof f64x2, precision: number): Format => ({
    View,
    operations,
    limit: 2 ** precision,
    reciprocal: 1 / p,
    quotient: (x, y) => operations.nearest(operations.mul(x, y)),
    error: 2.01 * 2 ** -precision,
  });
  return [
    {
      View: Int16Array,
      operations: { ...i16x8, gt: i16x8.gt_s },
      limit: 2 ** 15 - 1,
      reciprocal,
      quotient: i16x8.q15mulr_sat_s,
      error: Math.abs(1 - (p * reciprocal) / 2 ** 15),
    },
    floats(Float32Array, f32x4, 24),
    floats(Float64Array, f64x2, 53),
    { ...floats(Float64Array, f64x2, 53), split: true },
  ];
}

/**
 * A bound B < p on reduced values, if there is one. Sums are then at most X, three products and B. The multiples of p
 * taken from them are at most X + B, which must be exact, and leave at most p/2 + X·error, which must be within B.
 */
function closedBound(p: number, { limit, error, split }: Format): number | undefined {
  const sum = (bound: number) => 3 * bound * (split ? 1.5 * HALF : bound) + bound;
  for (let bound = Math.floor(p / 2); bound < p && sum(bound) + bound <= limit; bound++) {
    if (Math.floor(p / 2 + sum(bound) * error) <= bound) return bound;
  }
  return undefined;
}

/** a·b ≡ reduce(a·high)·2^16 + a·low, with |low| ≤ 2^15. For B < 2^32 both a·high and this are within 1.5·2^16·B. */
function splitProduct({ vector, constant }: LaneScope, reduce: (x: Code) => Code): Binary {
  const { add, sub, mul, nearest } = f64x2;
  const [x, y, high] = [vector(), vector(), vector()];
  return (a, b) => [
    x.set([a, y.set(b)]),
    high.set(nearest(mul(y.get, constant(1 / HALF)))),
    add(mul(reduce(mul(x.get, high.get)), constant(HALF)), mul(x.get, sub(y.get, mul(high.get, constant(HALF))))),
  ];
}

/**
 * The narrowest lanes that are exact for a prime p < 2^32, with their bound on reduced values. 16 bits serve every p ≤ 137
 * and those up to 181 where 2^15/p is near an integer, f32 every p ≤ 4723, f64 every p ≤ 109,588,301, and f64
 * with split products the rest.
 */
export function residueLanes(p: number): (LaneField & { bound: number }) | undefined {
  for (const format of formats(p)) {
    const bound = closedBound(p, format);
    if (bound !== undefined) return { ...lanesOf(p, format), bound };
  }
  return undefined;
}

function lanesOf(p: number, { View, operations, reciprocal, quotient, split }: Format): LaneField {
  const { add, sub, mul, eq } = operations;
  return {
    kind: split ? "split residues" : "residues",
    q: p,
    count: 16 / View.BYTES_PER_ELEMENT,
    View,
    least: -Math.floor(p / 2),
    encode: (code) => (2 * code > p ? code - p : code),
    arithmetic(scope) {
      const [zero, modulus, inverse] = [0, p, reciprocal].map(scope.constant);
      const x = scope.vector();
      const reduce = (value: Code) => sub(x.tee(value), mul(quotient(x.get, inverse), modulus));
      const isZero = (value: Code) => eq(value, zero);
      const product = split ? splitProduct(scope, reduce) : mul;
      return { add, sub, mul: product, reduce, isZero, element: reduce, numbers: laneNumbers(p, operations, scope) };
    },
  };
}
