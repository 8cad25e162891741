import fc from "fast-check";
import { expect, test } from "vitest";
import { i8x16, i16x8, i32, i32x4, i64, whileLoop } from "../../../src/runtime/wasm/instructions.js";
import { compile, func, instantiate } from "../../../src/runtime/wasm/module.js";

const build = (f) => instantiate(compile([f]), 1).exports[f.name];

test("a loop over locals sums 1..n", () => {
  const sum = build(
    func("sum", ["i32"], ["i64"], (local, n) => {
      const total = local("i64");
      const step = [total.set(i64.add(total.get, i64.extend_i32_u(n.get))), n.set(i32.add(n.get, i32.const(-1)))];
      return [whileLoop(n.get, step), total.get];
    }),
  );
  expect([0, 1, 100000].map((n) => sum(n))).toEqual([0n, 1n, 5000050000n]);
});

test.each([i8x16, i16x8, i32x4])("lanes of $bytes bytes compute as integers do", (lanes) => {
  const size = 256 ** lanes.bytes;
  const signed = (a) => (a >= size / 2 ? a - size : a);
  const meanings = {
    add: (a, b) => a + b,
    sub: (a, b) => a - b,
    min_u: Math.min,
    max_u: Math.max,
    min_s: (a, b) => Math.min(signed(a), signed(b)),
    max_s: (a, b) => Math.max(signed(a), signed(b)),
    lt_s: (a, b) => -(signed(a) < signed(b)),
    eq: (a, b) => -(a === b),
  };
  const values = fc.integer({ min: 0, max: size - 1 });
  fc.assert(
    fc.property(values, values, fc.constantFrom(...Object.keys(meanings)), (a, b, name) => {
      const f = func("f", ["i32"], ["i32"], (_, x) =>
        lanes.extract_lane(lanes[name](lanes.splat(x.get), lanes.const(b)), 1),
      );
      expect(build(f)(a) >>> 0).toBe((meanings[name](a, b) + size) % size);
    }),
  );
});
