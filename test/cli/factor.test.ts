import { expect, test } from "vitest";
import { GF, parsePolynomial } from "../../src/index.js";
import { run, runJson } from "../support.js";

test("factor prints a product that parses back, with the modulus and the patterns", () => {
  const text = "(z+1)*T^2*(T^2+z)*(T+z)^3";
  const { stdout } = run(["factor", "-q", 9, text]);
  expect(parsePolynomial(/^factors +(.*)$/m.exec(stdout)[1], GF(9)).equals(parsePolynomial(text, GF(9)))).toBe(true);
  expect(stdout).toMatch(/modulus z\^2 \+ 2\*z \+ 2[\s\S]*λ_1 = 5, λ_2 = 1\n.*λ\*_1 = 2, λ\*_2 = 1/);
});

test("factor takes a polynomial that starts with a minus sign, and writes CSV with the unit first", () => {
  expect(run(["factor", "-q", 7, "-2T+1", "--format", "csv"]).stdout).toBe(
    "factor,degree,multiplicity\n5,0,1\nT + 3,1,1\n",
  );
});

test.each([
  [2, "T^300 + T^299 + T^170 + T^2 + 1"],
  [1009, "T^40 + (T + 2)^38 + 5"],
])("factor over F_%i gives the same without WebAssembly", (q, text) => {
  const env = { ...process.env, NODE_OPTIONS: "--jitless" };
  expect(runJson(["factor", "-q", q, text], { env })).toEqual(runJson(["factor", "-q", q, text]));
});

test.each([
  ["7T", /zero polynomial/],
  ["x*y + 1", /one variable/],
])("factor refuses %s", (text, cause) => {
  expect(run(["factor", "-q", 7, text])).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(cause) });
});
