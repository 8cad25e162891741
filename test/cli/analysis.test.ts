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

describe("euclid", () => {
  it("keeps f as typed, makes g monic, and gives the resultant of the typed g in a notice", () => {
    // Res(g, 3T + 3) = 3²·g(−1).
    const { stdout, stderr } = run(["euclid", "-q", 101, "-g", "2T^2+8", "-f", "3T+3", "--json"]);
    expect(JSON.parse(stdout)).toMatchObject({
      g: "T^2 + 4",
      resultant: "45",
      leadingValues: ["5"],
      gcd: "1",
      generic: true,
    });
    expect(stderr).toMatch(/For g as typed, Res\(g, f\) = 90\./);
    expect(stderr).toMatch(/f is not monic/);
  });

  it.each([
    ["text", /q_1 = T\n.*r_1 = 6\*T\n[\s\S]*G_2\(f\) +1\n[\s\S]*Res\(g, f\) +1\n[\s\S]*multiplications +6/],
    ["latex", /r_\{1\} &= 6 T/],
    ["csv", /^1,T\^3,T\^2 \+ 1,T,6\*T,2,4$/m],
  ])("prints %s", (format, expected) => {
    expect(run(["euclid", "-q", 7, "-g", "T^3", "-f", "T^2+1", "--format", format]).stdout).toMatch(expected);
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
