import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { countGeneric } from "../../../src/counting/count.js";
import { tablesText } from "../../../src/output/reports/tables.js";
import { tablesLatex } from "../../../src/output/reports/tables-latex.js";
import { factorizationPattern } from "../../../src/polynomials/dense/patterns.js";
import { gcdLaw } from "../../../src/statistics/gcd-law.js";
import { rowErrors } from "../../../src/statistics/tables/audit.js";
import { judgeRow, planRows } from "../../../src/statistics/tables/row.js";
import { gammaOf, tables } from "../../../src/statistics/tables/tables.js";
import { fixture, run, runJson } from "../../support.js";

const plans = [1, 2, 3, 4, 5, 6, 7].flatMap(planRows);

/** Every row, with the first-order estimate of γ in place of a count that would take minutes. */
const estimated = plans.map((plan) => {
  const { q, g, d } = plan;
  const gamma = (1 - 1 / Number(q)) ** d * gcdLaw({ g, d }).coprimeProbability.valueOf();
  const sampled = plan.table === 6;
  return judgeRow(plan, {
    gamma,
    generic: sampled ? null : 1n,
    gammaInterval: sampled ? [gamma - 1e-4, gamma + 1e-4] : null,
  });
});

describe("the rows", () => {
  it("are those that the paper prints", () => {
    const flat = plans.map(({ table, q, e, d, samples, k, lambdaK, printed }) => ({
      table,
      q: Number(q),
      e,
      d,
      samples,
      k,
      lambdaK,
      ...printed,
    }));
    expect(flat).toEqual(fixture("paper-tables.json"));
  });

  it("each have their own g with the printed k and λ*_k, and its exact μ and β", () => {
    expect(new Set(plans.map(({ g }) => `${g}`)).size).toBe(46);
    for (const { g, e, d, k, lambdaK, pattern, mu, beta } of estimated) {
      const { reduced, text } = factorizationPattern(g);
      expect([g.degree, text, reduced.findIndex(Boolean) + 1, reduced[k - 1]]).toEqual([e, pattern, k, lambdaK]);
      const law = gcdLaw({ g, d, population: "at-most" });
      expect(mu / law.meanGcdDegree.valueOf()).toBeCloseTo(1, 12);
      expect(beta).toBeCloseTo(law.coprimeProbability.valueOf(), 14);
    }
  });
});

describe("the flags", () => {
  it("fall on the known misprints and on no other entry", () => {
    const flagged = estimated.flatMap(({ table, flags, printed }) => flags.map((c) => `${table} ${c} ${printed[c]}`));
    expect(flagged).toEqual([
      // 8/409 = 0.019560.
      "3 Eg 0.019552",
      "4 gamma 0.0955466",
      "4 Eg 0.000001",
      "4 Eg 0.000001",
      "5 Eg 2e-9",
      "7 gamma 0.931219",
      "7 Eg 0.000002",
      "7 gamma 0.946044",
      "7 gamma 0.946146",
    ]);
  });

  it("are the findings of the manual", () => {
    const page = readFileSync(new URL("../../../docs/tables.md", import.meta.url), "utf8");
    const findings = [...page.matchAll(/^\| (\d) \| (\d+) \| (γ|E_g) \| (\S+) \| (\S+) \|$/gm)].map((cells) =>
      cells.slice(1),
    );
    const flagged = estimated.flatMap((row) => row.flags.map((column) => [row, column]));
    expect(findings.map((cells) => cells.slice(0, 4))).toEqual(
      flagged.map(([{ table, row, printed }, c]) => [`${table}`, `${row}`, c === "Eg" ? "E_g" : "γ", printed[c]]),
    );
    for (const [i, [row, column]] of flagged.entries()) expect(findings[i][4] / row[column]).toBeCloseTo(1, 2);
  });

  it("follow the printed digits", () => {
    const at = plans.findIndex(({ printed }) => printed.gamma === "0.0955466");
    const flags = (change) =>
      judgeRow({ ...plans[at], printed: { ...plans[at].printed, ...change } }, estimated[at]).flags;
    expect(flags({ gamma: "0.955466" })).toEqual([]);
    expect(flags({ mu: "0.008360", beta: "0.995986", P0: "0.999552", PG: "0.731433" })).toEqual([
      "mu",
      "beta",
      "gamma",
      "P0",
      "PG",
    ]);
  });

  it("allow for the factors that the paper does not state", () => {
    // The printed μ of this row fits a g that also has a quadratic factor.
    const { distances, leastDistances } = estimated.find(({ printed }) => printed.mu === "0.008006");
    expect(distances.mu).toBeGreaterThan(4);
    expect(Math.abs(leastDistances.mu)).toBeLessThan(1);
  });

  it("judge each ε by its own row", () => {
    const row = {
      mu: "0.030000",
      Eg: "0.020000",
      beta: "0.450000",
      P0: "0.500000",
      eps1: "0.500000",
      eps2: "0.050000",
    };
    expect(rowErrors(1, row)).toEqual({ eps1: { value: 0.5, follows: true }, eps2: { value: 0.1, follows: false } });
    expect(rowErrors(2, row).eps1).toEqual({ value: 0.01, follows: false });
    expect(rowErrors(1, { ...row, eps1: "0.500040" }).eps1.follows).toBe(true);
    expect(rowErrors(1, { ...row, eps1: "0.501000" }).eps1.follows).toBe(false);
  });
});

describe("tables", () => {
  it("counts γ exactly among all non-zero f, with progress to the end", async () => {
    const seen = [];
    const { rows } = await tables({ table: 1, onProgress: (progress) => seen.push(progress) });
    expect(rows.length).toBe(7);
    for (const { g, d, exact, generic, gamma, distances, flags } of rows) {
      expect(generic).toBe((await countGeneric({ g, d, method: "euclid" })).generic);
      expect(gamma).toBeCloseTo((66 * Number(generic)) / (67 ** 4 - 1), 14);
      expect([exact, flags, Math.abs(distances.gamma) < 3]).toEqual([true, [], true]);
    }
    expect(seen.at(-1)).toEqual({ done: 7n * 67n ** 3n, total: 7n * 67n ** 3n });
  });

  it("samples γ in Table 6 and marks it", async () => {
    const plan = { ...planRows(6)[0], samples: 1e6 };
    const row = judgeRow(plan, await gammaOf(plan, {}));
    expect(row).toMatchObject({ exact: false, generic: null, flags: [] });
    expect(row.standardErrors.gamma).toBeCloseTo(Math.sqrt((2 * row.gamma * (1 - row.gamma)) / 1e6), 12);
    expect(tablesText([row])).toMatch(/ours .* 0\.96\d+ ~ [\s\S]*\[0\.96\d+, 0\.96\d+\]/);
  });

  it("refuses a table that the paper lacks", async () => {
    for (const table of [0, 8, 1.5]) await expect(tables({ table })).rejects.toThrow(/from 1 to 7/);
  });
});

describe("the tables command", () => {
  it("prints JSON, text and CSV", () => {
    const args = ["tables", "--table", 4];
    const { rows } = runJson(args);
    expect(rows[1]).toMatchObject({
      table: 4,
      k: 2,
      lambdaK: 2,
      exact: true,
      printed: { gamma: "0.0955466" },
      flags: ["gamma"],
    });
    expect([typeof rows[1].g, typeof rows[1].gamma]).toEqual(["string", "number"]);
    expect(run(args).stdout).toMatch(/0\.0955466 ![\s\S]*Table 4, row 2: +γ is printed as 0\.0955466/);
    const [header, , second] = run([...args, "--format", "csv"])
      .stdout.split("\n")
      .map((line) => line.split(","));
    const cell = (name) => second[header.indexOf(name)];
    expect(["g", "gamma", "distances.gamma", "flags"].map(cell)).toEqual(
      [rows[1].g, rows[1].gamma, rows[1].distances.gamma, "gamma"].map(String),
    );
  });

  const missing = process.env.CI !== "true" && spawnSync("pdflatex", ["--version"]).status !== 0;

  it.skipIf(missing)("prints LaTeX that compiles and fits the page", () => {
    const folder = mkdtempSync(join(tmpdir(), "schurkit-tables-"));
    const body = run(["tables", "--table", 4, "--format", "latex"]).stdout + tablesLatex(estimated);
    writeFileSync(join(folder, "a.tex"), `\\documentclass{article}\\begin{document}\n${body}\n\\end{document}\n`);
    const { status, stdout } = spawnSync("pdflatex", ["-halt-on-error", "a.tex"], { cwd: folder, encoding: "utf8" });
    rmSync(folder, { recursive: true });
    expect(status, stdout).toBe(0);
    expect(stdout).not.toContain("Overfull");
  });
});
