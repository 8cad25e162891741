import fc from "fast-check";
import { expect, it } from "vitest";
import { Polynomial } from "../../../src/polynomials/dense/univariate.js";
import { GF } from "../../../src/rings/gf.js";
import { fromDigits, toDigits } from "../../../src/rings/integer.js";
import { fitsTable, tallyBackwards } from "../../../src/statistics/surveys/backwards/backwards.js";
import { PackedPolynomials } from "../../../src/statistics/surveys/backwards/packed.js";
import { kernelSumTable, plainSumTable } from "../../../src/statistics/surveys/backwards/sum-table.js";
import { planForwards } from "../../../src/statistics/surveys/plan.js";

it.each([
  [2, 2, 1],
  [2, 9, 8],
  [2, 8, 3],
  [3, 2, 1],
  [3, 6, 5],
  [3, 5, 1],
  [4, 4, 3],
  [5, 5, 3],
  [7, 4, 3],
  [8, 3, 2],
  [9, 3, 2],
])("finds over F_%d, for e = %d and d = %d, what one count after another finds", async (q, e, d) => {
  const shape = { field: GF(q), e, d };
  const expected = await planForwards(shape).run();
  for (const parts of [1, 3]) expect(await tallyBackwards(shape, {}, parts)).toEqual(expected);
});

// The greatest e of each field.
it.each([
  [2, 26],
  [3, 16],
  [4, 13],
  [9, 8],
  [31, 5],
  [211, 3],
])("packs the polynomials over F_%d up to degree %d", (q, e) => {
  const field = GF(q);
  expect([e, e + 1].map((n) => fitsTable({ field, e: n, d: 1 }))).toEqual([true, false]);
  const ring = new PackedPolynomials(field, e);
  const unpack = (x) => new Polynomial(field, toDigits(BigInt(x), field.order, e + 1));
  const pack = (P) => Number(fromDigits(P.coefficients, field.order));
  const substitute = ring.substitution(q - 1, 1);
  const check = (x, y, c) => {
    expect(ring.add(x, ring.scale(c, y))).toBe(pack(unpack(x).add(unpack(y).scale(BigInt(c)))));
    expect(substitute(x)).toBe(pack(unpack(x).compose(new Polynomial(field, [1n, BigInt(q - 1)]))));
  };
  const top = q ** (e + 1) - 1;
  fc.assert(fc.property(fc.nat(top), fc.nat(top), fc.nat({ max: Math.min(q - 1, 3) }), check), {
    numRuns: 30,
    examples: [[top, top, q - 1]],
  });
});

it.each([3, 4, 9, 13])("counts sums over F_%d in a kernel as plain code does, up to an entry of 2^32 − 1", (q) => {
  const ring = new PackedPolynomials(GF(q), 3);
  const pairs = { left: Int32Array.of(0, 1, 2, 2), right: Int32Array.of(2, 1, 0, 2), length: 3 };
  const list = fc.int32Array({ min: 0, max: q ** 3 - 1, minLength: 3, maxLength: 3 });
  const check = (U, V, weight) => {
    const tables = [kernelSumTable, plainSumTable].map((make) => make(ring, pairs));
    for (const table of tables) table.add(U, V, weight);
    expect(tables[0].entries()).toEqual(tables[1].entries());
  };
  const full = [Int32Array.of(0, 0, q ** 3 - 1), Int32Array.of(0, 1, 2), 2 ** 32 - 1];
  fc.assert(fc.property(list, list, fc.nat(1000), check), { numRuns: 10, examples: [full] });
});
