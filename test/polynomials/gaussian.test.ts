import { expect, test } from "vitest";
import { partitionsInBox, timesGeometric } from "../../src/polynomials/gaussian.js";

test("the partitions in a box are the Gaussian binomial", () => {
  expect([...partitionsInBox(2, 3, 7)]).toEqual([1, 1, 2, 2, 2, 1, 1, 0]);
  expect(partitionsInBox(12, 6, 72).reduce((a, b) => a + b)).toBe(18564);
  expect(partitionsInBox(1e9, 1e9, 100)[100]).toBe(190569292);
});

test("past 2^53 a count is still an upper bound", () => {
  const total = partitionsInBox(40, 40, 1600).reduce((a, b) => a + b);
  expect(total).toBeGreaterThanOrEqual(1.075e23);
});

test("letters with a cap give trinomial coefficients", () => {
  const series = Float64Array.of(1, 0, 0, 0, 0, 0, 0, 0);
  for (let letter = 0; letter < 3; letter++) timesGeometric(series, 2);
  expect([...series]).toEqual([1, 3, 6, 7, 6, 3, 1, 0]);
});
