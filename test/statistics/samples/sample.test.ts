import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { parsePolynomial } from "../../../src/language/parse.js";
import { estimateCells } from "../../../src/output/reports/sample.js";
import { Polynomial } from "../../../src/polynomials/dense/univariate.js";
import { GF } from "../../../src/rings/gf.js";
import { seededRandom } from "../../../src/rings/random.js";
import { COST_NAMES } from "../../../src/statistics/costs.js";
import { elementDraws, wordDraws } from "../../../src/statistics/samples/draws.js";
import { sample } from "../../../src/statistics/samples/sample.js";
import { fields, fixture, monics, run, runJson } from "../../support.js";
import { everyF, plainRun } from "../enumeration.js";

const over = (q, text) => parsePolynomial(text, GF(q));
const holds = ({ lower, upper }, x) => lower <= x && x <= upper;
const estimates = ({ mu, beta, gamma, costs }) => [mu, beta, gamma, ...COST_NAMES.map((name) => costs[name])];

/** The values of μ, β, γ and the costs on one f. */
function values(g, d, f) {
  const { gcdDegree, costs } = plainRun(g, f);
  return [
    gcdDegree,
    +(gcdDegree === 0),
    +(costs.polynomialDivisions === d + 1),
    ...COST_NAMES.map((name) => costs[name]),
  ];
}

const totals = (rows) => rows.reduce((sums, row) => sums.map((sum, i) => sum + row[i]));

describe("draws", () => {
  it.each([3, 211, 3 * 2 ** 30, 2 ** 32 - 5])("give each of %d values as many words, and reject the rest", (q) => {
    const each = Math.floor(2 ** 32 / q);
    const words = [0, each - 1, each, q * each - 1, q * each, 2 ** 32 - 1, 2 * each];
    const draw = wordDraws({ next: () => words.shift() | 0 }, q);
    expect([draw(), draw(), draw(), draw(), draw()]).toEqual([0, 0, 1, q - 1, 2]);
  });

  it.each(["3221225473", "2^61-1", "3*2^66+1", "3^30"])("fill each sixth of the field of order %s alike", (q) => {
    const field = GF(q === "3*2^66+1" ? 3n * 2n ** 66n + 1n : q);
    const draw = elementDraws(seededRandom(1), field);
    const cells = new Array(6).fill(0);
    for (let i = 0; i < 6000; i++) cells[Number((6n * BigInt(draw())) / field.order)]++;
    // χ² with 5 degrees of freedom passes 25 with chance 0.00014.
    expect(cells.reduce((sum, n) => sum + (n - 1000) ** 2 / 1000, 0)).toBeLessThan(25);
  });

  it("obey no short linear recurrence over F_2", async () => {
    // f/T^601 has the draws as its expansion, so a recurrence of order 128 would end the run after about 128 steps.
    const { costs } = await sample({ g: over(2, "T^601"), d: 600, samples: 20 });
    expect(Math.abs(costs.polynomialDivisions.estimate - 301)).toBeLessThan(15);
  });
});

describe("sample", () => {
  const problems = (...orders) =>
    fc
      .tuple(fields(...orders), fc.integer({ min: 1, max: 12 }), fc.integer({ min: 1, max: 9 }))
      .chain(([field, d, gap]) => fc.record({ g: monics(field, d + gap), d: fc.constant(d), seed: fc.bigInt() }));

  it("sums what plain arithmetic finds on the same draws", async () => {
    const agrees = async ({ g, d, seed, samples = 30 }) => {
      const draw = elementDraws(seededRandom(seed, 0), g.ring);
      const f = () => new Polynomial(g.ring, [...Array.from({ length: d }, () => BigInt(draw())), 1n]);
      const expected = totals(Array.from({ length: samples }, () => values(g, d, f())));
      expect(estimates(await sample({ g, d, seed, samples })).map(({ sum }) => Number(sum))).toEqual(expected);
    };
    await fc.assert(fc.asyncProperty(problems(2, 3, 4, 9, 67, 2 ** 31 - 1, "2^61-1", "65537^2"), agrees), {
      numRuns: 25,
    });
    for (const q of [13, 16, 211]) await agrees({ g: over(q, "T^9 + T^4 + 3T^2 + T"), d: 4, seed: 2, samples: 2501 });
    for (const d of [30, 31, 32, 45]) await agrees({ g: over(2, "T^50 + T^7 + T^2 + T"), d, seed: 1 });
  });

  it.each([
    [2, "T^5 + T^2", 3, "at-most"],
    [4, "T^4 + z*T^2 + T", 2, "at-most"],
    [5, "T^5 + T^3 + T^2", 3, "monic"],
    [7, "T^3 + 2", 1, "at-most"],
  ])("is unbiased and covers the exact values: q = %d, g = %s, d = %d, %s", async (q, text, d, population) => {
    const g = over(q, text);
    const all = [...everyF(g.ring, d, population)].map((f) => values(g, d, f));
    const exact = totals(all).map((sum) => sum / all.length);
    const runs = [];
    for (let seed = 0; seed < 200; seed++) runs.push(estimates(await sample({ g, d, population, seed, samples: 400 })));
    for (const [i, mean] of exact.entries()) {
      // With a coverage of 95%, over 20 misses in 200 have a chance of 0.1%.
      expect(runs.filter((row) => !holds(row[i], mean)).length).toBeLessThanOrEqual(20);
      const error = Math.sqrt(all.reduce((sum, row) => sum + (row[i] - mean) ** 2, 0) / all.length / 80_000);
      const pooled = runs.reduce((sum, row) => sum + Number(row[i].sum), 0) / 80_000;
      expect(Math.abs(pooled - mean)).toBeLessThanOrEqual(4 * error);
    }
  });

  it("covers events that it never sees", async () => {
    const { mu, beta, gamma, costs } = await sample({ g: over("2^61-1", "T^4 - T"), d: 2, samples: 1000 });
    expect([mu.sum, beta.sum, gamma.sum]).toEqual([0n, 1000n, 1000n]);
    expect(holds(mu, 4 / 2 ** 61)).toBe(true);
    for (const { lower, estimate } of [beta, gamma, costs.multiplications]) expect(lower).toBeLessThan(estimate);
  });

  it("gives ε_1 relative for k = 1 and absolute above, and ε_2 relative", async () => {
    const roots = await sample({ g: over(7, "T^2*(T+1)*(T^2+1)"), d: 3, samples: 1000 });
    expect([roots.k, roots.lambdaK, roots.eps1Kind]).toEqual([1, 2, "relative"]);
    expect(roots.eps1).toBeCloseTo(Math.abs(roots.mu.estimate - 2 / 7) / (2 / 7), 12);
    expect(roots.eps2).toBeCloseTo(Math.abs(roots.beta.estimate - 5 / 7) / (5 / 7), 12);
    const pairs = await sample({ g: over(7, "(T^2+1)^2*(T^2+2)"), d: 3, samples: 1000 });
    expect([pairs.k, pairs.lambdaK, pairs.eps1Kind]).toEqual([2, 2, "absolute"]);
    expect(pairs.eps1).toBeCloseTo(Math.abs(pairs.mu.estimate - 4 / 49), 12);
  });

  it("gives no ε where the paper has none", async () => {
    expect(await sample({ g: over(7, "T^3 + 2"), d: 2, samples: 10 })).toMatchObject({
      k: null,
      eps1: null,
      eps2: null,
    });
    expect(await sample({ g: over(5, "T^5 - T"), d: 2, samples: 10 })).toMatchObject({ k: 1, eps2: null });
  });

  it("refuses bad input and endless work, and stops on a signal", async () => {
    const options = { g: over(67, "T^7 + T + 3"), d: 3 };
    await expect(sample({ ...options, samples: 0 })).rejects.toThrow(/number of samples .* at least 1/);
    await expect(sample({ ...options, d: 7 })).rejects.toThrow(/must exceed d/);
    await expect(sample({ ...options, g: over(67, "0") })).rejects.toThrow(/zero polynomial/);
    await expect(sample({ ...options, population: "all" })).rejects.toThrow(/monic or at-most/);
    await expect(sample({ ...options, seed: 0.5 })).rejects.toThrow(/integer/);
    await expect(sample({ ...options, samples: 1e15 })).rejects.toThrow(/would take about .* `force`/);
    const controller = new AbortController();
    const stopping = { signal: controller.signal, onProgress: () => controller.abort(new Error("enough")) };
    await expect(sample({ ...options, ...stopping, samples: 1e15, force: true })).rejects.toThrow("enough");
  });
});

describe("the sample command", () => {
  const args = ["sample", "-q", 67, "-g", "T^7+T+3", "-d", 3, "-n", "3e5"];

  it("depends on the seed and not on the threads", () => {
    const [one, three] = [1, 3].map((threads) => runJson([...args, "--seed", 5, "--threads", threads]));
    expect(three).toEqual(one);
    expect(runJson([...args, "--seed", 2n ** 70n + 5n]).gamma.sum).not.toBe(one.gamma.sum);
    const { generic, total } = fixture("counts.json").find(({ q, g }) => q === "67" && g === one.g);
    expect(holds(one.gamma, generic / total)).toBe(true);
  });

  it("prints text with the modulus, and CSV", () => {
    const small = ["sample", "-q", 9, "-g", "T^3+z*T", "-d", 2, "-n", 100];
    expect(run(small).stdout).toMatch(
      /modulus z\^2 \+ 2\*z \+ 2[\s\S]*γ {2}generic +0\.\d+ +\[0\.\d+, 0\.\d+\][\s\S]*ε_2/,
    );
    expect(run([...small, "--format", "csv"]).stdout).toMatch(/^quantity,samples,sum,estimate,lower,upper\nmu,100,/);
  });

  it("rounds intervals outward", () => {
    expect(estimateCells({ estimate: 0.5, lower: 0.44999, upper: 0.55001 })).toEqual(["0.500", "[0.449, 0.551]"]);
  });
});
