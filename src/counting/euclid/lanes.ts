// A finite field in the lanes of a 128-bit vector, with one f in each lane.
import type { Code } from "../../runtime/wasm/encoding.js";
import { v128 } from "../../runtime/wasm/instructions.js";
import type { Local } from "../../runtime/wasm/module.js";

export type Binary = (a: Code, b: Code) => Code;

/**
 * Emits arithmetic on lanes. `add`, `sub` and `mul` need not reduce, and are exact on a sum of up to three products of
 * reduced values and one more reduced value. Each operand is evaluated once.
 */
export interface LaneArithmetic {
  readonly add: Binary;
  readonly sub: Binary;
  readonly mul: Binary;
  reduce(x: Code): Code;
  /** All bits set in the lanes where a reduced value is zero. */
  isZero(x: Code): Code;
  /** The reduced value with this code. */
  element(code: Code): Code;
  /** The lanes as plain numbers, for stepping through the f. */
  readonly numbers: {
    readonly add: Binary;
    /** The digit in base q of a + b + carry. Updates the carry. */
    addDigits(a: Code, b: Code, carry: Local): Code;
  };
}

/** What the arithmetic needs from the function that it is part of. */
export interface LaneScope {
  vector(): Local;
  /** The vector with this number in each lane. */
  constant(value: number): Code;
}

export type LaneView =
  Int16ArrayConstructor | Int32ArrayConstructor | Float32ArrayConstructor | Float64ArrayConstructor;

export interface LaneField {
  readonly kind: "bits" | "residues" | "split residues" | "logarithms";
  readonly q: number;
  /** The number of lanes. */
  readonly count: number;
  /** Reads the memory as lanes, unless they are bits. */
  readonly View?: LaneView;
  /** The q numbers from this one up are reduced values of all the elements. */
  readonly least: number;
  /** The reduced value with this code. */
  encode(code: number): number;
  /** What the arithmetic reads from address 0 on. */
  readonly tables?: { readonly bytes: number; store(buffer: ArrayBuffer): void };
  arithmetic(scope: LaneScope): LaneArithmetic;
}

/** Writes value(i) to lane i of the vector at `address`. */
export function storeLanes(field: LaneField, buffer: ArrayBuffer, address: number, value: (lane: number) => number) {
  const { View, count } = field;
  if (View) {
    const lanes = new View(buffer, address, count);
    for (let i = 0; i < count; i++) lanes[i] = value(i);
  } else {
    const words = new Int32Array(buffer, address, 4).fill(0);
    for (let i = 0; i < count; i++) words[i >> 5] |= value(i) << i;
  }
}

/** Lanes that hold 2q − 1 exactly, as plain numbers. */
export function laneNumbers(
  q: number,
  { add, sub, gt }: Record<"add" | "sub" | "gt", Binary>,
  { vector, constant }: LaneScope,
): LaneArithmetic["numbers"] {
  const [sum, over] = [vector(), vector()];
  return {
    add,
    addDigits: (a, b, carry) => [
      over.set(gt(sum.tee(add(add(a, b), carry.get)), constant(q - 1))),
      carry.set(v128.and(over.get, constant(1))),
      sub(sum.get, v128.and(over.get, constant(q))),
    ],
  };
}

/** F_2, bit-sliced. */
export const BIT_LANES: LaneField = {
  kind: "bits",
  q: 2,
  count: 128,
  least: 0,
  encode: (code) => code,
  arithmetic({ vector }) {
    const { and, or, xor, not } = v128;
    const [half, digit] = [vector(), vector()];
    const addDigits = (a: Code, b: Code, carry: Local) => [
      digit.set(xor(half.tee(xor(a, b)), carry.get)),
      carry.set(or(and(a, b), and(half.get, carry.get))),
      digit.get,
    ];
    const same = (x: Code) => x;
    return { add: xor, sub: xor, mul: and, reduce: same, isZero: not, element: same, numbers: { add: xor, addDigits } };
  },
};
