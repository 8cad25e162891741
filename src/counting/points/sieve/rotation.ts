// For p ≡ 1 (mod 6), the values at the six points ±x, ±ω·x and ±ω²·x come from one sum for each exponent mod 6, where
// ω is a cube root of 1. That takes a third of the rows that ±x alone would.
import { logarithms } from "../../../rings/logarithms.js";
import type { FiniteField } from "../../../rings/ring.js";
import type { Code } from "../../../runtime/wasm/encoding.js";
import { i16x8 } from "../../../runtime/wasm/instructions.js";
import type { Local } from "../../../runtime/wasm/module.js";

/** ω = a/b in small integers, so that b·(A + ω·B + ω²·C) = b·A + a·B − (a + b)·C needs no reduction. */
export interface Rotation {
  readonly a: number;
  readonly b: number;
  /** Such a sum lies within ±reach·p. */
  readonly reach: number;
}

/** Turning one polynomial takes as many instructions as loading and adding this many rows. */
const TURN_ROWS = 14;
const LANES = i16x8.count;

/**
 * For polynomials with these exponents of x, the rotation by ω = α^((p−1)/3), if it saves work and its sums fit 16 bits:
 * 2·reach·p ≤ 2^16. That holds for degrees up to 15 at p = 211, and hardly ever for p above 1000.
 */
export function rotationOf(field: FiniteField, exponents: readonly (readonly number[])[]): Rotation | undefined {
  const p = Number(field.order);
  if (field.degree > 1 || p % 6 !== 1 || p > 1000) return undefined;
  const work = (turns: number, extra: number) =>
    Math.ceil((p - 1) / turns / LANES) * exponents.reduce((rows, P) => rows + P.length + extra, 0);
  if (work(6, 2 + TURN_ROWS) >= work(2, 2)) return undefined;
  const omega = logarithms(field).exp[(p - 1) / 3];
  let best: Rotation | undefined;
  for (let b = 1; b * b < 2 * p; b++) {
    const a = ((omega * b + (p >> 1)) % p) - (p >> 1);
    const sizes = [b, a, a + b].map(Math.abs);
    const reachAt = (turn: number) => exponents.map((P) => P.reduce((sum, j) => sum + sizes[(turn * j) % 3], 0));
    const reach = Math.max(...reachAt(0), ...reachAt(1), ...reachAt(2));
    if (2 * reach * p <= 2 ** 16 && !(best && best.reach <= reach)) best = { a, b, reach };
  }
  return best;
}

/** A sum of rows, or nothing. */
export type Part = Code | undefined;

const { add, sub, mul, neg } = i16x8;
const plus = (x: Part, y: Part) => (x && y ? add(x, y) : (x ?? y));
const minus = (x: Part, y: Part) => (x && y ? sub(x, y) : (x ?? (y && neg(y))));
const times = (n: number, x: Part) => (n === 1 ? x : x && mul(x, i16x8.const(n)));

/**
 * From the sums A, B and C of the terms with exponents 0, 1 and 2 mod 3, their values at x, ω·x and ω²·x, the last two
 * times b. A carries `offset`, and so does each value.
 */
export function rotate({ a, b }: Rotation, [A, B, C]: readonly Part[], offset: number, local: () => Local) {
  const code: Code[] = [];
  const keep = (value: Part): Part => {
    if (!value) return undefined;
    const kept = local();
    code.push(kept.set(value));
    return kept.get;
  };
  const U = keep(plus(times(b, minus(A, C)), b > 1 && offset !== 0 ? i16x8.const((1 - b) * offset) : undefined));
  const V = keep(minus(B, C));
  const values = [plus(plus(A, B), C), plus(U, times(a, V)), minus(U, times(a + b, V))].map(keep);
  return { code, values };
}
