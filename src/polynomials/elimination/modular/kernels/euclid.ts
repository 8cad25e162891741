// The inverse and Euclid's algorithm of `Workspace`, which has their definitions. Degrees are in bytes here.
import type { Code } from "../../../../runtime/wasm/encoding.js";
import { block, branchIf, i32, i64, when, whileLoop } from "../../../../runtime/wasm/instructions.js";
import type { Local, WasmFunction } from "../../../../runtime/wasm/module.js";
import { type Cells, header, type Product } from "./cells.js";
import { advance, CELL, type Emitter, kernel, repeat } from "./emitter.js";

const ZERO = i32.const(0);
const lower = (degree: Local) => advance(degree, i32.const(-8));
const at = (vector: Local, degree: Local) => i32.add(vector.get, degree.get);

/** a^(p−2), from the lowest bit up, so that the two chains of products overlap. */
function inverse(cells: Cells, e: Emitter, a: Code): Code {
  const [result, square, bits] = [e.value(), e.value(), e.local("i64")];
  return [
    [result.set(cells.splat(header("one"))), square.set(a), bits.set(i64.load(header("exponent")))],
    whileLoop(i64.ne(bits.get, i64.const(0)), [
      when(i32.and(i32.wrap_i64(bits.get), i32.const(1)), result.set(e.mul(result.get, square.get))),
      square.set(e.mul(square.get, square.get)),
      bits.set(i64.shr_u(bits.get, i64.const(1))),
    ]),
    result.get,
  ];
}

/** Replaces the lowest n cells of a, of degree m ≥ n, by a mod b. */
function remainder(cells: Cells, e: Emitter, [a, m, b, n]: Local[]): Code {
  const [factor, quotient, row] = [e.value(), e.value(), e.local("i32")];
  return [
    factor.set(e.neg(inverse(cells, e, cells.splat(at(b, n))))),
    row.set(i32.add(a.get, i32.sub(m.get, n.get))),
    whileLoop(i32.ge_u(row.get, a.get), [
      when(i32.eqz(cells.isZero(at(row, n))), [
        quotient.set(e.mul(factor.get, cells.splat(at(row, n)))),
        e.each(n.get, ({ load, store }) => store(row, e.sum([[quotient.get, load(b)]], load(row)))),
      ]),
      lower(row),
    ]),
  ];
}

/** For m = n + 1 the same without an inverse: lc(b)²·(a mod b) = lc(b)²·a + (q1·X + q0)·b. Sets `square` to lc(b)². */
function scaledRemainder(cells: Cells, e: Emitter, [a, m, b, n]: Local[], square: Local): Code {
  const [leadA, minusLeadB, q1, q0, rest] = [e.value(), e.value(), e.value(), e.value(), e.local("i32")];
  const { splat, loadOne, storeOne } = cells;
  const cross: Product = [leadA.get, splat(i32.sub(at(b, n), CELL))];
  const lowest: Product = [square.get, loadOne(a.get)];
  return [
    [leadA.set(splat(at(a, m))), minusLeadB.set(e.neg(splat(at(b, n))))],
    square.set(e.mul(minusLeadB.get, minusLeadB.get)),
    q1.set(e.mul(leadA.get, minusLeadB.get)),
    q0.set(e.sum([cross, [minusLeadB.get, splat(at(a, n))]])),
    storeOne(a.get, e.sum([lowest, [q0.get, loadOne(b.get)]])),
    rest.set(i32.add(a.get, CELL)),
    e.each(i32.sub(n.get, CELL), ({ load, store }) => {
      const kept: Product = [square.get, load(rest)];
      return store(rest, e.sum([kept, [q1.get, load(b)], [q0.get, load(b, 1)]]));
    }),
  ];
}

/**
 * Res(a, b) = (−1)^(mn)·lc(b)^(m−k)·Res(b, r) for r = a mod b of degree k. A remainder that is scaled by c adds the
 * factor c^n, so each time that n drops, the denominator takes the product of all scales so far.
 */
function euclid(cells: Cells, e: Emitter, [to, a, m, b, n]: Local[]): Code {
  const [numerator, denominator, scales, square] = [e.value(), e.value(), e.value(), e.value()];
  const spare = e.local("i32");
  const times = (product: Local, factor: Code) => product.set(e.mul(product.get, factor));
  const exchange = (x: Local, y: Local) => [spare.set(x.get), x.set(y.get), y.set(spare.get)];
  const swap = [
    when(i32.and(i32.and(m.get, n.get), CELL), numerator.set(e.neg(numerator.get))),
    [exchange(a, b), exchange(m, n)],
  ];
  /** Lowers the degree while the leading coefficient is 0. */
  const trim = (vector: Local, degree: Local, body: Code) =>
    block(
      whileLoop(i32.ge_s(degree.get, ZERO), [
        branchIf(2, i32.eqz(cells.isZero(at(vector, degree)))),
        [body, lower(degree)],
      ]),
    );
  const takeLead = times(numerator, cells.splat(at(a, m)));
  return [
    [numerator, denominator, scales].map((product) => product.set(cells.splat(header("one")))),
    when(i32.lt_s(m.get, n.get), swap),
    trim(b, n, takeLead),
    whileLoop(i32.gt_s(n.get, ZERO), [
      when(
        i32.eq(m.get, i32.add(n.get, CELL)),
        [scaledRemainder(cells, e, [a, m, b, n], square), times(scales, square.get)],
        remainder(cells, e, [a, m, b, n]),
      ),
      swap,
      whileLoop(i32.ge_s(n.get, m.get), [takeLead, lower(n)]),
      times(denominator, scales.get),
      trim(b, n, [takeLead, times(denominator, scales.get)]),
    ]),
    when(
      i32.eqz(n.get),
      [repeat(m, times(numerator, cells.splat(b.get))), a.set(b.get)],
      [numerator.set(cells.zero), trim(a, m, [])],
    ),
    [cells.storeOne(to.get, numerator.get), cells.storeOne(i32.add(to.get, CELL), denominator.get)],
    advance(to, i32.const(16)),
    e.each(i32.add(m.get, CELL), ({ load, store }) => store(to, load(a))),
    i32.shr_s(m.get, i32.const(3)),
  ];
}

export function euclidKernels(cells: Cells): WasmFunction[] {
  return [
    kernel(cells, "invert", (e, to, c) => cells.storeOne(to.get, inverse(cells, e, cells.splat(c.get)))),
    kernel(cells, "euclid", (e, to, a, m, b, n) => euclid(cells, e, [to, a, m, b, n]), ["i32"]),
  ];
}
