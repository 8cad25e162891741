import { describe, expect, it } from "vitest";
import { parsePolynomial } from "../../src/language/parse.js";
import { GF } from "../../src/rings/gf.js";
import { fixture, run, runJson } from "../support.js";

it.each(fixture("pitfalls.json"))("gets $command right", ({ command, ...expected }) => {
  expect(runJson(command)).toMatchObject(expected);
});

describe("factor", () => {
  it("prints a product that parses back, with the modulus and the patterns", () => {
    const { stdout } = run(["factor", "-q", 9, "(z+1)*T^2*(T^2+z)*(T+z)^3"]);
    const product = parsePolynomial(/^factors +(.*)$/m.exec(stdout)[1], GF(9));
    expect(product.equals(parsePolynomial("(z+1)*T^2*(T^2+z)*(T+z)^3", GF(9)))).toBe(true);
    expect(stdout).toMatch(/modulus z\^2 \+ 2\*z \+ 2[\s\S]*λ_1 = 5, λ_2 = 1\n.*λ\*_1 = 2, λ\*_2 = 1/);
  });

  it("takes a polynomial that starts with a minus sign", () => {
    expect(runJson(["factor", "-q", 7, "-T+3"])).toMatchObject({ unit: "6", factors: [{ factor: "T + 4" }] });
  });

  it("writes CSV, with the unit first", () => {
    expect(run(["factor", "-q", 7, "5T+1", "--format", "csv"]).stdout).toBe(
      "factor,degree,multiplicity\n5,0,1\nT + 3,1,1\n",
    );
  });
});

describe("analyze", () => {
  it("prints exact strings as JSON", () => {
    const result = runJson(["analyze", "-q", 67, "-g", "T^7+T+3", "-d", 3, "--threads", 2]);
    expect(result).toMatchObject({
      gcdDegrees: ["300763", "0", "0", "0"],
      coprimeProbability: "1",
      meanGcdDegree: "0",
    });
    expect(result.costs.multiplications).toMatch(/^\d+\/\d+$/);
    expect(result.bounds[0]).toMatchObject({ name: "Proposition 3.3", lower: "219961", value: "291889", holds: true });
  });

  it("answers without counting at q = 2^61 − 1", () => {
    const q = 2n ** 61n - 1n;
    const result = runJson(["analyze", "-q", "2^61-1", "-g", "T^9", "-d", 2]);
    expect(result).toMatchObject({ gcdDegrees: [q * q - q, q - 1n, 1n].map(String), costs: null });
  });

  it.each([
    ["text", /P_0 +0\.666667 +5\/9 ≈ 0\.555556[\s\S]*Theorem 4\.2 .* holds\n[\s\S]*Lemma 5\.1 .*does not apply/],
    ["latex", /Theorem 4\.2 & \$0\.555556\$ & \$0\.555556\$ & \$0\.666667\$ & \$0\$ & yes/],
    ["csv", /^3,2,monic,Theorem 4\.2,P_0,5\/9,5\/9,2\/3,0,true,$/m],
  ])("prints %s", (format, expected) => {
    expect(run(["analyze", "-q", 3, "-g", "T^3+T", "-d", 2, "--format", format]).stdout).toMatch(expected);
  });
});

it.each([
  [["factor", "-q", 7, "7T"], /zero polynomial/],
  [["factor", "-q", 7, "T", "--jsno"], /option .?--jsno/],
  [["euclid", "-q", 7, "-g", "T^2", "-f", "0"], /f is the zero polynomial/],
  [["analyze", "-q", 7, "-d", 1], /Give -g/],
  [["analyze", "-q", 7, "-d", 1, "-g", "T^2", "--batch", "-"], /cannot be used with/],
])("refuses %j with status 2", (args, cause) => {
  const { status, stdout, stderr } = run(args);
  expect([status, stdout, stderr]).toEqual([2, "", expect.stringMatching(cause)]);
});
