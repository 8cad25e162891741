// Euclid's algorithm on f and r = g mod f in lanes. No step divides, so each remainder gains a non-zero factor.
import type { Code } from "../../runtime/wasm/encoding.js";
import { i16x8, i32, v128, when } from "../../runtime/wasm/instructions.js";
import type { Local } from "../../runtime/wasm/module.js";
import { affine, type Frame, type Index, type Row } from "./frame.js";

/** Fresh rows for the dividend and the divisor, each followed by zeros, and the code that fills them. */
function operands(frame: Frame, d: number, f: Row, r: Row) {
  const { zero } = frame.lanes;
  const [a, b] = [frame.row(d + 2), frame.row(d + 2)];
  const pad = [a.set(d + 1, zero), b.set(d, zero), b.set(d + 1, zero)];
  return { a, b, fill: [frame.copy(d + 1, a, f), frame.copy(d, b, r), pad] };
}

/**
 * Clears `alive` in the lanes where f is not generic. While it is, a has degree n and b has degree n − 1, and the next
 * remainder is b_0²·a − (a_0·b_0·T + a_1·b_0 − a_0·b_1)·b. With `stopEarly`, steps are skipped once no lane is alive.
 */
export function keepGeneric(frame: Frame, d: number, f: Row, r: Row, alive: Local, stopEarly: boolean): Code {
  const { zero, sub, mul, reduce, isZero } = frame.lanes;
  const { a, b, fill } = operands(frame, d, f, r);
  const [u, v, w, next] = frame.vectors(4);
  const check = alive.set(v128.andnot(alive.get, isZero(b.get(0))));
  const step = (length: Index) => [
    u.set(reduce(mul(b.get(0), b.get(0)))),
    v.set(reduce(mul(a.get(0), b.get(0)))),
    w.set(reduce(sub(mul(a.get(1), b.get(0)), mul(a.get(0), b.get(1))))),
    frame.each(length, (j) => [
      next.set(reduce(sub(sub(mul(u.get, a.get(j, 2)), mul(v.get, b.get(j, 2))), mul(w.get, b.get(j, 1))))),
      a.set(j, b.get(j)),
      b.set(j, next.get),
    ]),
    a.set(length, b.get(length)),
    b.set(length, zero),
    check,
  ];
  const guarded = (code: Code) => (stopEarly ? when(v128.any_true(alive.get), code) : code);
  return [fill, check, frame.each(d - 1, (k) => guarded(step(affine(-1, k, d - 1))))];
}

/**
 * Leaves each lane's zero pattern in the top d bits of high·2^16 + low, for d ≤ 32.
 *
 * Lanes whose degrees differ keep in step by cancelling one leading term at a time, as in the division steps of
 * Bernstein and Yang (2019). Here b counts as having degree deg a − δ even when b_0 = 0. If δ > 0 and b_0 ≠ 0, a
 * division has ended and b is the next divisor, so the two are swapped. Each step lowers deg a + deg b by 1 from
 * 2d − 1, so a remainder has degree d − k just when δ = 1 after 2k steps.
 */
export function zeroPatterns(frame: Frame, d: number, f: Row, r: Row, high: Local, low: Local): Code {
  const { sub, mul, reduce, isZero } = frame.lanes;
  const { a, b, fill } = operands(frame, d, f, r);
  const [delta, swap, a0, b0] = frame.vectors(4);
  const step = (length: Index) => [
    swap.set(v128.andnot(i16x8.gt_s(delta.get, i16x8.const(0)), isZero(b0.tee(b.get(0))))),
    delta.set(i16x8.add(i16x8.sub(v128.xor(delta.get, swap.get), swap.get), i16x8.const(1))),
    a0.set(a.get(0)),
    frame.each(length, (j) => [
      a.set(j, v128.bitselect(b.get(j), a.get(j), swap.get)),
      b.set(j, reduce(sub(mul(a0.get, b.get(j, 1)), mul(b0.get, a.get(j, 1))))),
    ]),
  ];
  const shiftIn = (word: Local, bit: Code) =>
    word.set(v128.or(i16x8.shr_u(word.get, i32.const(1)), i16x8.shl(bit, i32.const(15))));
  const twoSteps = (first: Index, second: Index) => [
    step(first),
    step(second),
    d > 16 ? shiftIn(low, high.get) : [],
    shiftIn(high, v128.not(i16x8.eq(delta.get, i16x8.const(1)))),
  ];
  // With n steps left, only the first n coefficients can still come to lead.
  const short = Math.ceil(d / 2);
  return [
    fill,
    delta.set(i16x8.const(1)),
    frame.each(d - short, () => twoSteps(d + 1, d + 1)),
    frame.each(short, (k) => twoSteps(affine(-2, k, 2 * short - 1), affine(-2, k, 2 * short - 2))),
  ];
}
