import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { DOMParser } from "linkedom";
import { afterAll, describe, expect, it } from "vitest";
import { countHere } from "../../../src/counting/here.js";
import { parsePolynomial } from "../../../src/language/parse.js";
import { factorizationPattern, patternOfParts } from "../../../src/polynomials/dense/patterns.js";
import { Polynomial } from "../../../src/polynomials/dense/univariate.js";
import { GF } from "../../../src/rings/gf.js";
import { allPatterns, patternSize } from "../../../src/statistics/all-patterns.js";
import { coversAll } from "../../../src/statistics/surveys/coverage.js";
import { tallyForwards } from "../../../src/statistics/surveys/forwards.js";
import { orbits } from "../../../src/statistics/surveys/orbits.js";
import { checkedSum, survey } from "../../../src/statistics/surveys/survey.js";
import { run, runJson } from "../../support.js";
import { everyF, plainRun } from "../enumeration.js";

const sum = (values) => values.reduce((a, b) => a + b, 0n);
const plainCount = (g, d) =>
  BigInt([...everyF(g.ring, d)].filter((f) => plainRun(g, f).costs.polynomialDivisions > d).length);

describe("orbits", () => {
  it.each([
    [2, 2],
    [2, 5],
    [2, 6],
    [3, 3],
    [3, 6],
    [4, 3],
    [4, 4],
    [5, 4],
    [5, 5],
    [8, 2],
    [9, 3],
  ])("split the monic g over F_%d of degree %d into classes under T → aT + b", (q, e) => {
    const field = GF(q);
    const substitutions = [...everyF(field, 1, "at-most")].filter((f) => f.degree === 1);
    const seen = [...orbits(field, e)].flatMap(({ codes, size }) => {
      const g = new Polynomial(field, [1, ...codes].reverse().map(BigInt));
      const images = new Set(substitutions.map((inner) => `${g.compose(inner).monic()}`));
      expect(size).toBe(images.size);
      return [...images];
    });
    expect([seen.length, new Set(seen).size]).toEqual([q ** e, q ** e]);
  });

  it("cover all g when only the scalings can be listed", () => {
    expect([...orbits(GF(4096), 2)].reduce((all, { size }) => all + size, 0)).toBe(4096 ** 2);
  });
});

describe("patterns", () => {
  it.each([
    [2n, 16],
    [3n, 11],
    [4n, 8],
    [2n ** 61n - 1n, 9],
  ])("share out the monic g over F_%d of degree %d", (q, e) => {
    const all = [...allPatterns(q, e)];
    const sizes = all.map((parts) => patternSize(q, parts));
    expect(new Set(all.map((parts) => patternOfParts(parts).text)).size).toBe(all.length);
    expect(sizes).not.toContain(0n);
    expect(sum(sizes)).toBe(q ** BigInt(e));
  });
});

describe("survey", () => {
  it.each([
    [2, 2, 1],
    [2, 6, 4],
    [3, 3, 2],
    [3, 5, 2],
    [4, 4, 2],
    [5, 4, 2],
    [9, 3, 1],
  ])("equals plain enumeration for q = %d, e = %d, d = %d", async (q, e, d) => {
    const field = GF(q);
    const all = [...everyF(field, e)].map((g) => ({ g, text: factorizationPattern(g).text, count: plainCount(g, d) }));
    const { patterns, exact, histogram, ...witnesses } = await survey({ field, e, d, histogram: true });
    const values = [...new Set(all.map(({ count }) => count))].sort((a, b) => Number(a - b));
    const having = (value) => BigInt(all.filter(({ count }) => count === value).length);
    expect(histogram).toEqual(values.map((count) => ({ count, polynomials: having(count) })));
    expect([witnesses.minG, witnesses.maxG].map((g) => plainCount(g, d))).toEqual([values[0], values.at(-1)]);
    expect([exact, sum(patterns.map((row) => row.polynomials))]).toEqual([true, BigInt(all.length)]);
    for (const { pattern, polynomials, min, max, mean, estimate, minG, maxG } of patterns) {
      const members = all.filter(({ text }) => text === pattern).sort((a, b) => Number(a.count - b.count));
      const countOf = (witness) => members.find(({ g }) => g.equals(witness)).count;
      expect([polynomials, min, max]).toEqual([BigInt(members.length), members[0].count, members.at(-1).count]);
      expect([countOf(minG), countOf(maxG)]).toEqual([min, max]);
      expect(mean.mul(polynomials).toFraction()).toBe(`${sum(members.map(({ count }) => count))}`);
      const coprime = [...everyF(field, d)].filter((f) => f.gcd(minG).degree === 0).length;
      expect(estimate.valueOf()).toBeCloseTo((1 - 1 / q) ** (d - 1) * coprime, 9);
    }
  });

  it("draws each pattern from its seed, within the exact range", async () => {
    const options = { field: GF(3), e: 6, d: 3 };
    const exact = await survey(options);
    const drawn = await survey({ ...options, samples: 4, seed: 9 });
    expect(drawn).toMatchObject({ exact: false, samples: 4, seed: 9n, sum: null });
    expect(await survey({ ...options, samples: 4, seed: 9 })).toEqual(drawn);
    expect((await survey({ ...options, samples: 4, seed: 10 })).patterns).not.toEqual(drawn.patterns);
    expect(drawn.patterns.length).toBe(exact.patterns.length);
    for (const [i, row] of drawn.patterns.entries()) {
      const { pattern, polynomials, estimate, min, max } = exact.patterns[i];
      expect(row).toMatchObject({ pattern, polynomials, estimate, min: plainCount(row.minG, 3) });
      expect([factorizationPattern(row.maxG).text, min <= row.min, row.max <= max]).toEqual([pattern, true, true]);
    }
  });

  it("tallies the same one g at a time as in batches, with progress to the end", async () => {
    const field = GF(5);
    const seen = [];
    const tally = (secondsEach, onProgress) =>
      tallyForwards(
        { field, e: 4, d: 2 },
        { subjects: orbits(field, 4), total: 625n, secondsEach, seconds: 0 },
        { onProgress },
      );
    const single = await tally(10, (progress) => seen.push(progress));
    expect(single).toEqual(await tally(0.01));
    expect(seen.at(-1)).toEqual({ done: 625n, total: 625n });
    single.patterns.delete("4");
    expect(() => checkedSum(single, 5n, 4, 2)).toThrow(/add up to 7000, but .* = 10000/);
  });

  // The greatest field that release 0.1.0 covers, and the next.
  it.each([
    [3, 2, 16903, 16921],
    [5, 2, 167, 169],
    [7, 3, 23, 25],
    [12, 11, 3, 4],
    [22, 21, 2, 3],
  ])("covers all g at e = %d and d = %d over F_%d, but not over F_%d", (e, d, ...orders) => {
    expect(orders.map((q) => coversAll({ field: GF(q), e, d }))).toEqual([true, false]);
  });

  it("refuses bad input, and work that is too large even as a sample", async () => {
    await expect(survey({ field: 5, e: 4, d: 2 })).rejects.toThrow(/finite field/);
    await expect(survey({ field: GF(5), e: 2, d: 2 })).rejects.toThrow(/must exceed d/);
    await expect(survey({ field: GF(5), e: 4, d: 2, samples: 0 })).rejects.toThrow(/number of samples/);
    await expect(survey({ field: GF(211), e: 17, d: 7 })).rejects.toThrow(/years.* fixed g/);
    await expect(survey({ field: GF(67), e: 7, d: 3, samples: 1e9 })).rejects.toThrow(/`samples: \d+` or fewer/);
    await expect(survey({ field: GF(2), e: 60, d: 3 })).rejects.toThrow(/factorization patterns/);
    await expect(survey({ field: GF(2), e: 1000, d: 3 })).rejects.toThrow(/degree of a survey/);
    await expect(survey({ field: GF(67), e: 9, d: 3, histogram: true })).rejects.toThrow(/all g would take/);
    await expect(survey({ field: GF(5), e: 4, d: 2, histogram: true, samples: 3 })).rejects.toThrow(/no `samples`/);
  });
});

describe("the mathematics across g", () => {
  it.each([
    [2, 7, 3],
    [3, 5, 4],
    [4, 4, 3],
    [7, 4, 2],
    [8, 3, 2],
  ])("the counts of all g add up to q^e·(q − 1)^d for q = %d, e = %d, d = %d", (q, e, d) => {
    expect(sum([...everyF(GF(q), e)].map((g) => countHere(g, d)))).toBe(BigInt(q ** e * (q - 1) ** d));
  });

  it("the pattern does not determine the count", () => {
    const both = ["T^4 + 1", "T^4 + 2T^2 + T + 2"].map((text) => parsePolynomial(text, GF(5)));
    expect(both.map((g) => [factorizationPattern(g).text, countHere(g, 2)])).toEqual([
      ["2 2", 16n],
      ["2 2", 21n],
    ]);
  });

  it("the pattern gives a first estimate, much closer than the mean over all g", async () => {
    const { patterns } = await survey({ field: GF(17), e: 5, d: 3 });
    const error = (guess) =>
      patterns.reduce((all, row) => all + Number(row.polynomials) * Math.abs(row.mean - guess(row)), 0);
    expect(error((row) => row.estimate)).toBeLessThan(error(() => 16 ** 3) / 10);
  });

  it.each([2, 3, 4, 5, 6, 7, 8])("over F_2 with e = d + 1 = %d, the count is 0 or 2^t", (e) => {
    for (const g of everyF(GF(2), e)) {
      const { reduced } = factorizationPattern(g);
      const t = reduced.slice(1).reduce((a, b) => a + b);
      expect(reduced[e - 1] === 1 ? [2n] : [0n, 2n ** BigInt(t)]).toContain(countHere(g, e - 1));
    }
  });
});

describe("the survey command", () => {
  const folder = mkdtempSync(join(tmpdir(), "schurkit-survey-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  const small = ["survey", "-q", 5, "-e", 4, "-d", 2];
  const labels = (svg) =>
    [...new DOMParser().parseFromString(svg, "image/svg+xml").querySelectorAll("text")].map((node) => node.textContent);

  it("prints JSON and draws labelled axes", () => {
    const file = join(folder, "plot.svg");
    const result = runJson([...small, "--plot", file]);
    expect(result.sum).toBe("10000");
    expect(result.patterns.find(({ pattern }) => pattern === "2 2")).toMatchObject({
      polynomials: "45",
      min: "16",
      max: "21",
    });
    const svg = readFileSync(file, "utf8");
    expect(svg).toContain('xmlns="http://www.w3.org/2000/svg"');
    expect(labels(svg)).toEqual(
      expect.arrayContaining(["Factorization pattern of g", "Number of generic f, out of 25", "2^2"]),
    );
  });

  it("gives one result on any number of threads", () => {
    const [one, three] = [1, 3].map((threads) =>
      runJson(["survey", "-q", 9, "-e", 5, "-d", 3, "--histogram", "--threads", threads]),
    );
    expect(three).toEqual(one);
    expect(one.modulus).toBe("z^2 + 2*z + 2");
  });

  it("falls back to a sample with a notice", () => {
    const { stdout, stderr, status } = run(["survey", "-q", 101, "-e", 8, "-d", 1]);
    expect([status, stderr]).toEqual([0, expect.stringContaining("too many g")]);
    expect(stdout).toMatch(/20 sampled g[\s\S]*those of the sample/);
  });

  it("prints CSV", () => {
    expect(run([...small, "--format", "csv"]).stdout).toMatch(
      /^pattern,polynomials,exact,min,[\s\S]*\n2 2,45,true,16,/,
    );
  });

  it("checks the plot's path before the work, and leaves no file when it refuses", () => {
    const endless = ["survey", "-q", 211, "-e", 17, "-d", 7, "--plot"];
    mkdirSync(join(folder, "folder.svg"));
    const causes = {
      "no/plot.svg": /folder does not exist/,
      "folder.svg": /directory/,
      "a.png": /end in \.svg/,
      "b.svg": /would take/,
    };
    for (const [name, cause] of Object.entries(causes)) {
      expect(run([...endless, join(folder, name)])).toMatchObject({
        status: 2,
        stdout: "",
        stderr: expect.stringMatching(cause),
      });
    }
    expect(existsSync(join(folder, "b.svg"))).toBe(false);
  });
});
