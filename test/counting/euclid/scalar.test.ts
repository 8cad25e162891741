import fc from "fast-check";
import { expect, test } from "vitest";
import { EuclidBatch } from "../../../src/counting/euclid/batch.js";
import { ScalarEuclid } from "../../../src/counting/euclid/scalar.js";
import { scalarCounter } from "../../../src/counting/euclid/scalar-counter.js";
import { Polynomial } from "../../../src/polynomials/dense/univariate.js";
import { GF } from "../../../src/rings/gf.js";
import { randomElement, seededRandom } from "../../../src/rings/random.js";
import { withArithmetic } from "../../../src/rings/words.js";
import { elements, fields, monics } from "../../support.js";

function remainderDegrees(g, f) {
  return f.isZero() ? [] : [f.degree, ...remainderDegrees(f, g.rem(f))];
}

function run(g, f, d) {
  return withArithmetic(g.ring, (arithmetic, lift) => {
    const euclid = new ScalarEuclid(arithmetic, g.coefficients.map(lift), d);
    const length = euclid.run(Array.from({ length: d + 1 }, (_, i) => lift(f.coefficient(i))));
    return [...euclid.degrees.subarray(0, length)];
  });
}

test("one run gives the degrees of the remainders, for f of any degree up to d", () => {
  // At d = 7, 12379 is the last prime that divides lazily.
  const cases = fields(2, 3, 4, 9, 211, 256, 12379, 12391, 2n ** 32n - 5n, 2n ** 61n - 1n, "3^20").chain((field) => {
    const coefficient = fc.oneof(elements(field), fc.constantFrom(0n, 1n, field.order - 1n));
    const polynomial = (maxLength) => fc.array(coefficient, { maxLength }).map((c) => new Polynomial(field, c));
    return fc.tuple(
      fc.integer({ min: 8, max: 17 }).chain((e) => monics(field, e)),
      polynomial(5),
      polynomial(4),
    );
  });
  fc.assert(
    fc.property(cases, ([cofactor, f, common]) => {
      const g = common.isZero() ? cofactor : cofactor.mul(common);
      for (const h of [f, f.mul(common)]) expect(run(g, h, 7)).toEqual(remainderDegrees(g, h));
    }),
    { numRuns: 300 },
  );
});

test.each([
  [2, 5, 3],
  [3, 4, 2],
  [4, 3, 2],
])("over F_%i the generic f of all g of degree %i, at d = %i, number q^e·(q − 1)^d", (q, e, d) => {
  let sum = 0n;
  for (let i = 0; i < q ** e; i++) {
    const lower = Array.from({ length: e }, (_, j) => BigInt(Math.floor(i / q ** j) % q));
    sum += scalarCounter(new Polynomial(GF(q), [...lower, 1n]), d, false)(0n, BigInt(q ** d)).generic;
  }
  expect(sum).toBe(BigInt(q ** e * (q - 1) ** d));
});

test("high powers of T, found by squaring, give the same remainders", () => {
  const cases = fields(2, 7, 9, 1009, 2n ** 61n - 1n).chain((field) =>
    fc.tuple(
      fc.array(fc.tuple(fc.integer({ min: 0, max: 1000 }), elements(field)), { maxLength: 3 }),
      fc.array(elements(field), { maxLength: 5 }).map((c) => new Polynomial(field, c)),
    ),
  );
  fc.assert(
    fc.property(cases, ([terms, f]) => {
      const term = (n, c) => Polynomial.monomial(f.ring, n, c);
      const sparse = terms.reduce((sum, [n, c]) => sum.add(term(n, c)), term(1009, 1n));
      // f divides the second g, so there any wrong first remainder shows.
      for (const g of f.isZero() ? [sparse] : [sparse, sparse.sub(sparse.rem(f))]) {
        expect(run(g, f, 4)).toEqual(remainderDegrees(g, f));
      }
    }),
  );
});

test.each([
  [2, 2],
  [2, 9],
  [7, 4],
  [9, 3],
  [211, 7],
  [243, 5],
  [65537, 1],
  [2 ** 32 - 5, 3],
  [2n ** 61n - 1n, 2],
])("over F_%s with d = %i, a batch finds the degrees that single runs do", (q, d) => {
  const field = GF(q);
  const random = seededRandom(1n);
  const draw = (length) => Array.from({ length }, () => randomElement(random, field));
  const g = new Polynomial(field, [...draw(2 * d + 3), 1n]);
  const sample = Array.from({ length: 1234 }, () => draw(d + 1)).filter((f) => f.some((c) => c > 0n));
  const others = [];
  const generic = withArithmetic(field, (arithmetic, lift) => {
    const batch = new EuclidBatch(arithmetic, lift, g, d, (degrees, n) => others.push(degrees.slice(0, n).join()));
    for (const f of sample) batch.add(f.map(lift));
    return batch.finish();
  });
  const runs = sample.map((f) => remainderDegrees(g, new Polynomial(field, f)));
  expect(generic).toBe(runs.filter((degrees) => degrees.length > d).length);
  expect(others.sort()).toEqual(
    runs
      .filter((degrees) => degrees.length <= d)
      .map(String)
      .sort(),
  );
});
