import { describe, expect, it, vi } from "vitest";
import { evaluateSym, GF, PolynomialRing, parseMultiPolynomials, QQ, ZZ } from "../../src/index.js";
import { gp, missing, singular } from "../output/support.js";
import { fixture, run } from "../support.js";
import { call, callJson } from "./in-process.js";

vi.mock("../../src/cli/output.js", async () => (await import("./in-process.js")).capturedOutput);

const read = (text, ring, variables) => parseMultiPolynomials([text], ring, { variables })[0];

it.each(fixture("elimination.json").map(({ args, values }) => [args.join(" "), args, values]))(
  "%s",
  async (_, args, values) => {
    const json = await callJson(...args);
    const ring = args.includes("-q") ? GF(args[args.indexOf("-q") + 1]) : QQ;
    const results = json.subresultants ?? json.polynomials ?? [json];
    expect(results.map(({ text }) => text)).toEqual(values.map((value) => `${read(value, ring, json.variables)}`));
    const parent = new PolynomialRing(ring, json.variables);
    for (const { text, terms, termCount } of results) {
      const monomials = terms.map(([c, row]) => parent.fromTerms([[ring.one, row]]).mul(read(c, ring, json.variables)));
      expect(`${monomials.reduce((sum, term) => sum.add(term), parent.zero)}`).toBe(text);
      expect(termCount).toBe(terms.length);
    }
  },
);

describe("the output", () => {
  const cubic = ["x^3+a*x+b", "3*x^2+a"];

  it("lists the variables in order, without the one that was eliminated", async () => {
    expect(await callJson("resultant", "x-a10", "x^2+a2*b")).toMatchObject({ variables: ["a2", "a10", "b"] });
    expect(await callJson("subresultants", ...cubic)).toMatchObject({ variable: "x", variables: ["a", "b", "x"] });
  });

  it("gives cofactors as text, and a summary without text or terms", async () => {
    const { subresultants } = await callJson("subresultants", ...cubic, "--cofactors");
    expect(subresultants[1]).toMatchObject({ index: 1, text: "6*a*x + 9*b", u: "9", v: "-3*x" });
    const summary = await callJson("discriminant", "--generic", 8, "--summary");
    expect(summary).toEqual({ variables: expect.any(Array), degree: 14, termCount: 5247 });
  });

  it.each([
    [["resultant", ...cubic], "4*a^3 + 27*b^2\n"],
    [["resultant", ...cubic, "--summary"], "2 terms, of total degree 3\n"],
    [["resultant", ...cubic, "--format", "csv"], "name,coefficient,a,b\nRes,4,3,0\nRes,27,0,2\n"],
    [["resultant", ...cubic, "--format", "latex"], "\\mathrm{Res} &= 4 a^{3} + 27 b^{2}"],
    [["resultant", "x-R", "x", "--format", "maple"], "R_ := R:"],
    [["gcd", "x+z", "0", "-q", 9], "Over F_9 with modulus z^2 + 2*z + 2\nx + z\n"],
    [["gcd", "2*x", "4*x", "-q", "QQ"], "x\n"],
    [["subresultants", "x^6+1", "x^4", "--format", "csv"], "Sres_1,0,0\n"],
    [["subresultants", ...cubic, "--principal"], "psc_1 = 6*a\n"],
    [["discriminant", "--generic", 2, "-q", 2], "a1^2\n"],
  ])("of %j", async (args, expected) => {
    expect((await call(...args)).stdout).toContain(expected);
  });

  it.skipIf(missing("gp") || missing("Singular"))(
    "is a script in which the cofactors give the subresultant",
    async () => {
      const script = async (system) =>
        (await call("subresultants", ...cubic, "--cofactors", "--format", system)).stdout;
      const rest = `S_0 - u_0*(${cubic[0]}) - v_0*(${cubic[1]})`;
      expect(gp(`${await script("gp")}print(${rest}, " ", S_1 == 6*a*x + 9*b)`)).toBe("0 1");
      expect(singular(`${await script("singular")}print(${rest});`)).toBe("0");
    },
  );

  it("comes from the built command, whose polynomials may start with a minus sign", () => {
    expect(run(["resultant", "-x^2+y", "-x+3", "--in", "x"]).stdout).toBe("y - 9\n");
  });
});

describe("subresultants --determinant", () => {
  const product = (lead, roots) => `${lead}*${roots.map((root) => `(x-${root})`).join("*")}`;

  it.each([
    [1, 3, 1, 2],
    [2, 2, "(y+1)", 2],
    ["y", 2, 3, 4],
    [1, 1, 1, 1],
  ])("gives forms that sym expands to the subresultants, for %s·x^%i and %s·x^%i", async (a, m, b, n) => {
    const [A, B] = [["r1", "r2", "r3"].slice(0, m), ["t1", "t2", "t3", "t4"].slice(0, n)];
    for (const flags of [[], ["--principal"]]) {
      const args = ["subresultants", product(a, A), product(b, B), ...flags];
      const { variables, subresultants } = await callJson(...args);
      const forms = (await callJson(...args, "--determinant")).subresultants;
      const expanded = forms.map(({ text }) => evaluateSym(text, { alphabets: `A=${A}; B=${B}` }).text);
      expect(expanded.map((text) => `${read(text, ZZ, variables)}`)).toEqual(subresultants.map(({ text }) => text));
    }
  });

  it("names the alphabets apart from the parameters", async () => {
    expect((await callJson("subresultants", "A*x^2+1", "x+1", "--determinant")).alphabets).toEqual({ B: 2, U: 1 });
  });
});

it.each([
  [["resultant", "x+1"], /takes two polynomials, but got 1/],
  [["gcd"], /takes polynomials, but got 0/],
  [["resultant", "a+b", "a-b"], /cannot be told among a, b/],
  [["resultant", "7*a+b", "b", "-q", 7], /cannot be told among a, b/],
  [["discriminant", "x^2", "--in", "y"], /must be a variable of the input/],
  [["discriminant", "x^2", "--generic", 2], /takes no polynomial/],
  [["discriminant", "--generic", 30], /too large/],
  [["resultant", "x", "x+1", "--summary", "--format", "gp"], /--summary goes with/],
  [["subresultants", "x", "5", "--determinant"], /one is constant/],
])("refuses %j", async (args, cause) => {
  await expect(call(...args)).rejects.toThrow(cause);
});
