import { describe, expect, it } from "vitest";
import { fixture, run, runJson } from "../support.js";

it.each(fixture("pitfalls.json"))("gets $command right", ({ command, ...expected }) => {
  expect(runJson(command)).toMatchObject(expected);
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
  [["analyze", "-q", 7, "-d", 1], /Give -g/],
  [["analyze", "-q", 7, "-d", 1, "-g", "T^2", "--batch", "-"], /cannot be used with/],
])("refuses %j with status 2", (args, cause) => {
  const { status, stdout, stderr } = run(args);
  expect([status, stdout, stderr]).toEqual([2, "", expect.stringMatching(cause)]);
});
