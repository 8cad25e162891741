import { describe, expect, it } from "vitest";
import { binomial } from "../../../src/rings/integer.js";
import { boundedMean, proportion } from "../../../src/statistics/samples/intervals.js";
import { distance, standardError } from "../../../src/statistics/tables/distance.js";

const chance = (n, k, p) => Number(binomial(n, k)) * p ** k * (1 - p) ** (n - k);
const counts = (n) => Array.from({ length: n + 1 }, (_, k) => k);

/** The exact chance that the interval for k events in n holds p. */
const coverage = (intervals, p) =>
  intervals.reduce(
    (sum, { lower, upper }, k) => sum + (lower <= p && p <= upper ? chance(intervals.length - 1, k, p) : 0),
    0,
  );

const SHARES = [1e-6, 1e-3, ...counts(98).map((i) => (i + 1) / 100), 0.9999];

describe("the Clopper–Pearson interval", () => {
  it.each([1, 10, 300_000, 1e7, 1e12])("has its closed form when none or all of %d draws are events", (n) => {
    const width = -Math.expm1(Math.log(0.025) / n);
    expect(proportion(0, n).lower).toBe(0);
    expect(proportion(0, n).upper / width).toBeCloseTo(1, 9);
    expect(proportion(n, n).lower).toBeCloseTo(1 - width, 14);
    expect(proportion(n, n).upper).toBe(1);
  });

  it("leaves 2.5% in each tail", () => {
    for (const k of [1, 7, 30, 59]) {
      const { lower, upper } = proportion(k, 60);
      const tail = (p, inside) =>
        counts(60)
          .filter(inside)
          .reduce((sum, i) => sum + chance(60, i, p), 0);
      expect(tail(lower, (i) => i >= k)).toBeCloseTo(0.025, 11);
      expect(tail(upper, (i) => i <= k)).toBeCloseTo(0.025, 11);
    }
  });

  it("tends to the normal interval", () => {
    const { lower, upper } = proportion(3e7, 1e8);
    expect((upper - lower) / (2 * Math.sqrt(0.21 / 1e8))).toBeCloseTo(1.96, 3);
  });

  it.each([1, 5, 40, 200])("covers every share with chance 95%% or more from %d draws", (n) => {
    const intervals = counts(n).map((k) => proportion(k, n));
    for (const p of SHARES) expect(coverage(intervals, p)).toBeGreaterThanOrEqual(0.95);
  });
});

describe("the empirical Bernstein interval", () => {
  const ofEvents = (k, n) => boundedMean({ sum: BigInt(k), squares: BigInt(k) }, n, 0, 1);

  it.each([1, 2, 40, 400])("covers every share with chance 95%% or more from %d draws", (n) => {
    const intervals = counts(n).map((k) => ofEvents(k, n));
    for (const p of SHARES) expect(coverage(intervals, p)).toBeGreaterThanOrEqual(0.95);
  });

  it("stays open when every draw is alike, and shrinks with the sample", () => {
    const { lower, upper } = boundedMean({ sum: 21_000n, squares: 441_000n }, 1000, 15, 21);
    expect([lower < 21, lower > 20.9, upper]).toEqual([true, true, 21]);
    expect(ofEvents(0, 1e6).upper).toBeGreaterThan(proportion(0, 1e6).upper);
    expect(ofEvents(0, 1e6).upper).toBeLessThan(2e-5);
  });

  it("keeps the variance of large values that hardly differ", () => {
    const [x, n] = [10n ** 9n, 10n ** 6n];
    const shifted = boundedMean({ sum: n * x + n / 2n, squares: n * x * x + n * x + n / 2n }, 1e6, 1e9, 1e9 + 1);
    expect(shifted.upper - 1e9).toBeCloseTo(ofEvents(5e5, 1e6).upper, 6);
  });
});

describe("the distance in standard errors", () => {
  it("is the plain quotient when events are many", () => {
    const law = [0.5, 0.3, 0.2];
    const x = 0.7 - 2 * standardError(law, 1e7);
    expect(standardError(law, 1e7)).toBeCloseTo(Math.sqrt(0.61 / 1e7), 12);
    expect(distance(law, 1e7, [x, x])).toBeCloseTo(-2, 2);
  });

  it("is the Poisson deviance when they are rare", () => {
    // One event where 0.01 are expected is ten standard errors by the quotient, yet it has a chance of 1%.
    expect(distance([1 - 1e-9, 1e-9], 1e7, [1e-7, 1e-7])).toBeCloseTo(Math.sqrt(2 * (Math.log(100) - 0.99)), 5);
    expect(distance([1 - 2e-7, 0, 0, 2e-7], 1e7, [0, 0])).toBeCloseTo(-2, 5);
  });

  it("starts from the nearest value that the digits allow", () => {
    expect(distance([0.5, 0.5], 1e4, [0.49, 0.51])).toBe(0);
    expect(distance([0.5, 0.5], 1e4, [0.51, 0.9])).toBeCloseTo(2, 3);
  });

  it("is zero or infinite when there is no variance", () => {
    expect([0, 0.5].map((x) => distance([1, 0], 100, [x, x]))).toEqual([0, Infinity]);
    expect(distance([0, 1], 100, [0.5, 0.5])).toBe(-Infinity);
  });
});
