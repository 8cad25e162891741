import fc from "fast-check";
import Fraction from "fraction.js";
import { describe, expect, it } from "vitest";
import { parsePolynomial } from "../../src/language/parse.js";
import { randomPolynomial } from "../../src/polynomials/dense/patterns.js";
import { GF } from "../../src/rings/gf.js";
import { analyze } from "../../src/statistics/analyze.js";
import { COST_NAMES, sequenceCosts } from "../../src/statistics/costs.js";
import { judge } from "../../src/statistics/verdict.js";
import { fixture } from "../support.js";
import { everyF, plainRun, populations, smallProblems } from "./enumeration.js";

const analyzed = (q, g, d, options = {}) => analyze({ g: parsePolynomial(g, GF(q)), d, ...options });
const named = ({ bounds }) => Object.fromEntries(bounds.map((bound) => [bound.name, bound]));
const sides = ({ lower, value, upper }) => [lower, value, upper].map((x) => x?.toFraction() ?? null);
const mean = (values) => values.reduce((a, b) => a.add(b), new Fraction(0)).div(values.length);

describe("the costs", () => {
  it("equal enumeration in both populations", async () => {
    await fc.assert(
      fc.asyncProperty(smallProblems, populations, async ({ g, d }, population) => {
        const runs = Array.from(everyF(g.ring, d, population), (f) => plainRun(g, f).costs);
        const analysis = await analyze({ g, d, population });
        for (const name of COST_NAMES) {
          const listed = analysis.costDistributions[name].flatMap(({ cost, count }) => Array(Number(count)).fill(cost));
          expect(listed).toEqual(runs.map((costs) => costs[name]).sort((a, b) => a - b));
          expect(analysis.costs[name]).toEqual(mean(listed));
        }
        expect(analysis.generic).toBe(BigInt(runs.filter((costs) => costs.polynomialDivisions === d + 1).length));
      }),
      { numRuns: 50 },
    );
  });

  it.each(fixture("counts.json").filter(({ total }) => BigInt(total) < 10n ** 7n))(
    "follow from the reference sequences for q = $q, g = $g, d = $d",
    async ({ q, g, e, d, total, generic, degreeSequences }) => {
      const analysis = await analyzed(q, g, d);
      for (const name of COST_NAMES) {
        const sum = degreeSequences.reduce(
          (s, c) => s + BigInt(c.count) * BigInt(sequenceCosts(e, d, c.degrees)[name]),
          0n,
        );
        expect(analysis.costs[name]).toEqual(new Fraction(sum, BigInt(total)));
      }
      expect(analysis.generic).toBe(BigInt(generic));
      expect(analysis.bounds.filter((bound) => bound.holds === false)).toEqual([]);
    },
  );

  it("are null with a reason when counting would be slow, and their bounds are left unchecked", async () => {
    const analysis = await analyzed(211, "T^17 + T", 7);
    expect([analysis.costs, analysis.costDistributions, analysis.generic]).toEqual([null, null, null]);
    expect(analysis.costsReason).toMatch(/would take about .*, past the limit of 60 s/);
    const bounds = named(analysis);
    for (const name of ["Proposition 3.3", "Lemma 5.1"]) {
      expect(bounds[name]).toMatchObject({ value: null, holds: null, reason: expect.stringMatching(/not counted/) });
    }
    expect(bounds["Theorem 4.5"].holds).toBe(true);
    expect((await analyzed(5, "T^3", 1, { maxSeconds: 0 })).generic).toBeNull();
  });

  it("leave the generic count when only the sequences are out of reach", async () => {
    // Over F_2 with d = e − 1, an irreducible g has two generic f.
    const analysis = await analyzed(2, "T^22 + T + 1", 21);
    expect([analysis.costs, analysis.generic]).toEqual([null, 2n]);
    expect(analysis.costsReason).toMatch(/up to d = 20/);
  });

  it("report progress to its end, and stop on a signal", async () => {
    const seen = [];
    await analyzed(7, "T^5 + 1", 3, { population: "at-most", onProgress: (progress) => seen.push(progress) });
    expect(seen.at(-1)).toEqual({ done: 399n, total: 399n });
    await expect(analyzed(7, "T^5", 3, { signal: AbortSignal.abort(new Error("stop")) })).rejects.toThrow("stop");
  });
});

describe("the bounds", () => {
  it("have the sides that the paper's formulas give for one g", async () => {
    // λ = (3, 1, 1), λ* = (2, 1, 1) and k = 1; ∏(1 + X^j)^λ_j = 1 + 3X + 4X² + 5X³ + …; d(2e − d + 1)/2 = 21.
    const g = randomPolynomial({ field: GF(23), pattern: "1 1^2 2 3" });
    const bounds = named(await analyze({ g, d: 3 }));
    const outer = (name) => sides(bounds[name]).filter((_, i) => i !== 1);
    expect(outer("Proposition 3.3")).toEqual(["1058", null]);
    expect(outer("Proposition 4.1")).toEqual(["1035", "1082"]);
    expect(outer("Corollary 4.3 (i = 1)")).toEqual(["1035", "1082"]);
    expect(outer("Theorem 4.2")).toEqual(["11085/12167", "484/529"]);
    expect(outer("Proposition 4.4")).toEqual([null, "102"]);
    expect(outer("Theorem 4.5")).toEqual(["45/529", "1257/12167"]);
    expect(outer("Lemma 4.6")).toEqual([null, "24/23"]);
    expect(outer("Lemma 5.1")).toEqual(["8/23", "188/23"]);
    expect(outer("Lemma 5.2")).toEqual(["24/23", "564/23"]);
    expect(outer("Lemma 5.3")).toEqual(["48/23", "1128/23"]);
    expect(outer("Theorem 5.4 (field divisions)")).toEqual([null, "24/23"]);
    expect(sides(bounds["eta_2 (coefficient)"])).toEqual([null, "3", "4"]);
    expect(sides(bounds["eta_2 (binomial)"])).toEqual([null, "3", "10"]);
    expect(sides(bounds["eta_3 (power of 2)"])).toEqual([null, "4", "32"]);
  });

  it("have those sides for k = 2 and d < 2k too", async () => {
    const bounds = named(await analyze({ g: randomPolynomial({ field: GF(5), pattern: "2 2 2 3" }), d: 3 }));
    expect(sides(bounds["Corollary 4.3 (i = 2)"])).toEqual(["12", "16", "16"]);
    expect(sides(bounds["Theorem 4.2"])).toEqual(["109/125", "109/125", "113/125"]);
    expect(sides(bounds["Proposition 4.4"])).toEqual([null, "1", "1"]);
    expect(sides(bounds["Theorem 4.5"])).toEqual(["24/125", "33/125", "33/125"]);
    expect(sides(bounds["Lemma 4.6"])).toEqual([null, "33/125", "27/25"]);
  });

  it("count the divisors of g as η_i", async () => {
    await fc.assert(
      fc.asyncProperty(smallProblems, async ({ g, d }) => {
        const { value } = named(await analyze({ g, d, maxSeconds: 0 }))[`eta_${d} (binomial)`];
        expect(Number(value)).toBe([...everyF(g.ring, d)].filter((f) => g.rem(f).isZero()).length);
      }),
    );
  });

  it.each([
    [2, 6, 4],
    [3, 4, 3],
    [4, 3, 2],
    [7, 3, 2],
    [9, 2, 1],
  ])("hold for every g with q = %i, e = %i and d = %i, and the random pair is the mean over g", async (q, e, d) => {
    const all = [];
    for (const g of everyF(GF(q), e)) all.push(await analyze({ g, d }));
    for (const { bounds, k } of all) {
      for (const { name, holds } of bounds) {
        const applies =
          /3\.3|4\.4|4\.6/.test(name) ||
          (/ 5\./.test(name) ? q > (d * (2 * e - d + 1)) / 2 : k <= d && (!name.includes("1/2") || q > 2 * e));
        expect(holds, name).toBe(applies ? true : null);
      }
    }
    const { costs, ...pair } = all[0].randomPair;
    for (const [key, value] of Object.entries(pair)) expect(mean(all.map((one) => one[key]))).toEqual(value);
    for (const name of COST_NAMES) expect(mean(all.map((one) => one.costs[name]))).toEqual(costs[name]);
  });

  it("need q strictly above their thresholds", async () => {
    const holds = async (q, g, d, name) => named(await analyzed(q, g, d))[name].holds;
    expect([await holds(5, "T^3", 2, "Lemma 5.1"), await holds(7, "T^3", 2, "Lemma 5.1")]).toEqual([null, true]);
    const half = "Theorem 4.2 (P_0 > 1/2)";
    expect([await holds(8, "T^4", 2, half), await holds(9, "T^4", 2, half)]).toEqual([null, true]);
  });

  it("use the true k in Lemma 4.6 when it exceeds d", async () => {
    const analysis = await analyze({ g: randomPolynomial({ field: GF(3), pattern: "4^2 7" }), d: 2 });
    expect(analysis.k).toBe(4);
    expect(sides(named(analysis)["Lemma 4.6"])).toEqual([null, "0", "10/27"]);
  });

  it("leave out the side of Lemma 4.6 when k is out of reach", async () => {
    // T^(2·3^n) + T^(3^n) + 1 is irreducible over F_2.
    const analysis = await analyzed(2, "T^118098 + T^59049 + 1", 2);
    expect(analysis.k).toBeNull();
    expect(named(analysis)["Lemma 4.6"]).toMatchObject({ upper: null, holds: true, reason: expect.any(String) });
  });

  it("do not apply to the population at-most", async () => {
    const { bounds } = await analyzed(67, "T^3 - T", 2, { population: "at-most" });
    expect(new Set(bounds.map(({ holds, lower, upper }) => holds ?? lower ?? upper))).toEqual(new Set([null]));
  });

  it("fail on a value outside either side, with a negative slack", () => {
    const verdict = (claim) => [judge(claim).holds, Number(judge(claim).slack)];
    expect(verdict({ lower: 2n, value: 1n, upper: 9n })).toEqual([false, -1]);
    expect(verdict({ lower: 2n, value: 12n, upper: 9n })).toEqual([false, -3]);
    expect(verdict({ lower: 2n, value: 2n })).toEqual([true, 0]);
    expect(verdict({ lower: 2n, value: 2n, strict: true })).toEqual([false, 0]);
  });
});

describe("analyze", () => {
  it("divides g by its leading coefficient", async () => {
    expect(await analyzed(7, "3T^4 + 3T", 2)).toEqual(await analyzed(7, "T^4 + T", 2));
  });

  it.each([
    ["0", 1, {}, /zero polynomial/],
    ["T^3", 3, {}, /must exceed d/],
    ["T^3", 0, {}, /d must be a whole number/],
    ["T^3", 1, { population: "all" }, /monic or at-most/],
    ["T^3", 1, { maxSeconds: Number.NaN }, /limit on seconds/],
    ["T^3", 1, { threads: 0 }, /number of threads/],
    ["T^2000", 1500, {}, /up to d = 1024/],
    ["T^117649", 400, {}, /bounds fit only up to d = 285/],
  ])("refuses g = %s, d = %i, %j", async (g, d, options, cause) => {
    await expect(analyzed(7, g, d, options)).rejects.toThrow(cause);
  });
});
