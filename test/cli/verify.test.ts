import { expect, test } from "vitest";
import { run, runJson } from "../support.js";

test("verify reports its checks, their chances and the printed sign, and exits 0", () => {
  const { ok, checks, remarks } = runJson(["verify", "-e", 3, "-d", 2]);
  expect(ok).toBe(true);
  const first = { claim: "R_1 has degree 1 in T", k: 1, holds: true, method: "symbolic", detail: expect.any(String) };
  expect(checks[0]).toEqual(first);
  expect(checks.find(({ method }) => method === "points").missChance).toBeLessThan(2 ** -40);
  expect(remarks).toMatchObject([{ k: 2, holds: false }]);
});

test("verify takes parameters and fractions in g", () => {
  const expected = { ok: true, g: "T^4 + a*T + 1/2", parameters: ["a"] };
  expect(runJson(["verify", "-g", "2x^4 + 2a*x + 1", "-d", 2])).toMatchObject(expected);
});

test("verify writes a row for each check", () => {
  const lines = run(["verify", "-e", 2, "-d", 1, "--format", "csv"]).stdout.trim().split("\n");
  expect([lines[0], lines.length]).toEqual(["k,claim,holds,method,missChance,detail", 15]);
});
