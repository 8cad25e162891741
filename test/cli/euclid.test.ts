import { expect, it, vi } from "vitest";
import { gp, missing } from "../output/support.js";
import { call, callJson } from "./in-process.js";

vi.mock("../../src/cli/output.js", async () => (await import("./in-process.js")).capturedOutput);

it("keeps f as typed, makes g monic, and gives the resultant of the typed g in a notice", async () => {
  // Res(g, 3T + 3) = 3²·g(−1).
  const { stdout, stderr } = await call("euclid", "-q", 101, "-g", "2T^2+8", "-f", "3T+3", "--json");
  const expected = { g: "T^2 + 4", resultant: "45", leadingValues: ["5"], gcd: "1", generic: true };
  expect(JSON.parse(stdout)).toMatchObject(expected);
  expect(stderr).toMatch(/For g as typed, Res\(g, f\) = 90\./);
  expect(stderr).toMatch(/f is not monic/);
});

it.each([
  ["text", /q_1 = T\n.*r_1 = 6\*T\n[\s\S]*G_2\(f\) +1\n[\s\S]*Res\(g, f\) +1\n[\s\S]*multiplications +6/],
  ["latex", /r_\{1\} &= 6 T/],
  ["csv", /^1,T\^3,T\^2 \+ 1,T,6\*T,2,4$/m],
])("prints %s", async (format, expected) => {
  expect((await call("euclid", "-q", 7, "-g", "T^3", "-f", "T^2+1", "--format", format)).stdout).toMatch(expected);
});

it("works over Q without -q", async () => {
  const { steps, resultant, q } = await callJson("euclid", "-g", "T^3+2", "-f", "2*T^2+1");
  expect([steps[0].remainder, resultant, q]).toEqual(["-1/2*T + 2", "33", undefined]);
});

it("gives the G_k of derive for a generic f", async () => {
  const { leadingValues, parameters } = await callJson("euclid", "-g", "T^5+a*T+b", "-f", "T^2+s1*T+s2");
  const { polynomials } = await callJson("derive", "-g", "T^5+a*T+b", "-d", 2);
  expect(parameters).toEqual(["a", "b", "s1", "s2"]);
  expect(leadingValues).toEqual(polynomials.map(({ text }) => text));
});

it("finds the gcd over the fractions of the parameters, in the main variable that is named", async () => {
  const run = await callJson("euclid", "-g", "(T*y-1)*(y^2+T)", "-f", "(T*y-1)*(y+z)", "--in", "y", "-q", 9);
  expect(run).toMatchObject({ gcd: "y + 2/T", resultant: "0", degrees: [1], generic: false, variable: "y" });
});

it.skipIf(missing("gp"))("prints the quotients and remainders of PARI/GP, in text that it reads", async () => {
  const [g, f] = ["T^4+a*T^2+T/2+b", "a*T^3+(b-1)*T+2"];
  const { steps, resultant } = await callJson("euclid", "-g", g, "-f", f);
  const checks = steps.map(
    (s) => `v = divrem(A, B, T); print(v == [${s.quotient}, ${s.remainder}]~); A = B; B = v[2];`,
  );
  expect(gp(`T; A = ${g}; B = ${f}; print(polresultant(A, B, T) == ${resultant});\n${checks.join("\n")}`)).toBe(
    "1\n1\n1\n1\n1",
  );
});

it.each([
  [["-q", 7, "-g", "T^2", "-f", "0"], /f is the zero polynomial/],
  [["-g", "T+a", "-f", "T^2"], /must exceed/],
  [["-g", "u^2+v", "-f", "u"], /main variable/],
])("refuses %j", async (args, cause) => {
  await expect(call("euclid", ...args)).rejects.toThrow(cause);
});
