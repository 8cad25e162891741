import fc from "fast-check";
import { expect, test } from "vitest";
import { emptyCensus } from "../../../src/counting/points/census.js";
import { sieveLanes } from "../../../src/counting/points/sieve/lanes.js";
import { rotationOf } from "../../../src/counting/points/sieve/rotation.js";
import { sieve } from "../../../src/counting/points/sieve/sieve.js";
import { GF, PolynomialRing } from "../../../src/index.js";
import { withDenseRing } from "../../../src/rings/dense/fields.js";

/** Checks the zeros of P on the lines y = 1 and y = 2 against evaluation. */
function expectZeros(field, terms) {
  const P = new PolynomialRing(field, ["y", "x"]).fromTerms(terms);
  const system = { field, polynomials: [P], graphs: [], detail: "none" };
  const census = emptyCensus(system);
  const planes = withDenseRing(field, (ring) => sieve(system, ring));
  planes.count(census, [], 0, 1, 3);
  planes.flush(census);
  let none = 0;
  for (const y of [1n, 2n]) for (let x = 0n; x < field.order; x++) none += +(P.evaluate([y, x]) !== 0n);
  expect(census.none).toBe(none);
}

const bytes = (p, summands) => sieveLanes(GF(p), { summands, subtracted: 0 })?.lanes.bytes;

test("lanes widen where summands·p passes 2^16, and give up where it passes 2^32", () => {
  expect([bytes(8191, 8), bytes(8209, 8), bytes(4194301, 1024), bytes(4194301, 1025)]).toEqual([2, 4, 4, undefined]);
});

// Each sum has 8 summands, and at x = ±1 or y = 1 every one of them is p − 1.
test.each([8191, 8209])("the greatest and least sums are exact for p = %i", (p) => {
  const field = GF(p);
  fc.assert(
    fc.property(fc.constantFrom(-1n, 0n, 3n, 5n, 7n, -3n), (constant) => {
      for (const exponents of [
        [2, 4, 6, 8, 10, 12, 14],
        [1, 2, 3, 4, 6],
        [1, 3, 5, 2],
      ]) {
        expectZeros(field, [[constant, [0, 0]], ...exponents.map((j) => [-1n, [0, j]])]);
      }
      expectZeros(field, [[constant, [0, 0]], [1n, [0, 2]], ...[0, 1, 2, 3, 4, 5, 6, 7].map((i) => [-1n, [i, 4]])]);
    }),
    { numRuns: 4 },
  );
});

test.each([2 ** 8, 2 ** 16, 21841])("a whole line of zeros is counted over F_%i", (q) => {
  expectZeros(GF(q), [
    [1n, [1, 2]],
    [GF(q).neg(1n), [0, 2]],
  ]);
});

test("rotations hold up to their bound, and are left out past it", () => {
  const field = GF(211);
  const upTo = (degree) => [...new Array(degree + 1).keys()];
  expect([14, 15, 16].map((degree) => rotationOf(field, [upTo(degree)]) !== undefined)).toEqual([true, true, false]);
  // With equal coefficients by class, the sums at x = ±1 come closest to the bound.
  for (const degree of [15, 16]) {
    for (const classes of upTo(63)) {
      expectZeros(
        field,
        upTo(degree).map((j) => [(classes >> (j % 6)) & 1 ? -1n : 1n, [0, j]]),
      );
    }
  }
});
