import fc from "fast-check";
import { expect, test } from "vitest";
import { Polynomial } from "../../../src/polynomials/dense/univariate.js";
import { lowerSet, sizeBound } from "../../../src/polynomials/interpolation/lower-set.js";
import { leadingFunction, leadingFunctionCost, leadingValues } from "../../../src/remainders/hankel/functions.js";
import { GF } from "../../../src/rings/gf.js";
import { monicWith, problems, sylvesterValue } from "../support.js";

test("the values at a point are Sylvester's determinants, also when minors vanish", () => {
  const property = fc.property(problems([2, 3, 4, 9, 67, 2n ** 61n - 1n], 7, 4), ({ field, g, d, s }) => {
    const values = leadingValues(field, g.coefficients, d);
    values(s.toReversed());
    expect(values(s)).toEqual(s.map((_, i) => sylvesterValue(field, g, monicWith(field, s), i + 1)));
  });
  fc.assert(property, { numRuns: 300 });
});

test("the function of G_k is reduced, has its values, and keeps within its estimate", () => {
  const orders = [2, 3, 4, 5, 8, 9, 49, 67, 8191, 67108859, 67108879, 4294967291];
  const property = fc.property(problems(orders, 4, 6), ({ field, g, d, s }) => {
    for (let k = 1; k <= d; k++) {
      const G = leadingFunction(g, d, k);
      expect(G.evaluate(s)).toBe(sylvesterValue(field, g, monicWith(field, s), k));
      for (const name of G.variables) expect(G.degreeIn(name)).toBeLessThan(field.order);
      expect(G.termCount).toBeLessThanOrEqual(leadingFunctionCost(field.order, g.degree, d, k).terms);
    }
  });
  fc.assert(property, { numRuns: 150 });
});

test("T^q − T has a root at every point, so its G_1 for d = 1 is the zero function", () => {
  expect(leadingFunction(new Polynomial(GF(5), [0, -1, 0, 0, 0, 1]), 1, 1).isZero()).toBe(true);
});

test("the bound on a lower set is exact when no exponent is capped", () => {
  const small = (max) => fc.integer({ min: 1, max });
  const property = fc.property(small(5), small(7), small(30), (width, degree, weight) => {
    const bounds = { width, cap: degree, degree, weight };
    expect(sizeBound(bounds)).toBe(lowerSet(bounds).size);
  });
  fc.assert(property);
  expect(leadingFunctionCost(211n, 17, 7, 7).terms).toBe(346104);
  expect(leadingFunctionCost(1009n, 10 ** 6, 10 ** 5, 10 ** 5).seconds).toBe(Infinity);
});
