import katex from "katex";
import { expect, test } from "vitest";
import { LimitError } from "../../src/index.js";
import { evaluateSym } from "../../src/output/sym/sym.js";
import { fixture, run, runJson } from "../support.js";

const FORMULA = "(-1)^(k*(e-d+1)) * S[(e-d+k)^(k-1)](B-A-T) * S^e(T-A) + S[k^(e-d+k-1)](A-B-T) * S^d(T-B)";
const sorted = (terms) => terms.map(String).sort();

test("the JSON has the fixed keys, in the basis asked for", () => {
  const { expression, basis, terms } = fixture("symmetric.json").find(
    (row) => row.basis === "p" && row.terms.length > 4,
  );
  expect(runJson(["sym", expression, "--basis", basis])).toEqual({ basis, terms });
  expect(run(["sym", "-s[1]^2"]).stdout).toBe("-s[2] - s[1,1]\n");
});

test("the remainder formula, typed as in the paper, gives Sage's subresultants", () => {
  for (const { e, d, k, R } of fixture("remainders.json").filter(({ e }) => e <= 5)) {
    const alphabets = [`A=coefficients(a1..a${e})`, `B=coefficients(s1..s${d})`];
    const { json } = evaluateSym(FORMULA, { alphabets, let: `e=${e},d=${d},k=${k}` });
    expect(sorted(json.terms)).toEqual(sorted(R.flatMap((terms, i) => terms.map(([c, row]) => [c, [...row, i]]))));
  }
});

test.each(["S[2,2;1](A-B;T)", "S[1,3](B-A) - 2*S^2(A)*Lambda^2(B)", "S[0,2;2,1](A;A-B)"])(
  "each form of %s parses back to its value, and typesets",
  (expression) => {
    const alphabets = "A=2; B=x,y";
    const { text } = evaluateSym(expression, { alphabets });
    for (const form of ["expanded", "products", "determinant"]) {
      const result = evaluateSym(expression, { alphabets, form });
      expect(evaluateSym(`(${result.text}) - (${text})`, { alphabets }).text).toBe("0");
      expect(katex.renderToString(result.latex)).toContain("katex-html");
    }
  },
);

test("alphabets add, multiply and scale as their letters do", () => {
  const text = (expression) => evaluateSym(expression, { alphabets: "A=a,b; B=x,y" }).text;
  expect(text("s[2,1](A*B - 2A + x) - s[2,1](letters(a*x, a*y, b*x, b*y, x) - letters(a, a, b, b))")).toBe("0");
  expect(text("s[1,1,1](A)")).toBe("0");
  expect(text("h[3](-5)")).toBe("-10");
});

test.each([
  ["s[1,x]", /must be a whole number, but it is "x"/],
  ["s[2,1", /the \[ at position 2 is never closed/],
  ["s[1.5]", /integers or fractions/],
  ["S[1](C)", /alphabet C is not declared/],
  ["constructor(1)", /no function "constructor"/],
  ["symmetric(x^2+y)", /swapping x and y/],
  ["plethysm(s[20],s[20])", /too large: it would need/],
])("%s is refused with its cause", (expression, cause) => {
  expect(run(["sym", expression])).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(cause) });
});

test("a refusal leaves no trace in the next computation", () => {
  expect(() => evaluateSym("s[40,30,20,10]", { basis: "p" })).toThrow(LimitError);
  expect(evaluateSym("s[1,1]", { basis: "p" }).text).toBe("-1/2*p[2] + 1/2*p[1,1]");
});

test.each([
  [["sym", "-h[2]"], "-h[2]\n"],
  [["sym", "-q7", "-q2"], "6*q2\n"],
  [["sym", "-q", "--rows", "1"], "-q\n"],
  [["sym", "-V^3+1", "-q5"], "4*V^3 + 1\n"],
  [["gcd", "-q*x", "-q", "5", "-x"], "x\n"],
  [["sym", "f = 2; f; f^2; g = 1"], "2\n4\n"],
  [["sym", "t*s[2] - s[1,1]", "--format", "csv"], 'coefficient,element\nt,s[2]\n-1,"s[1,1]"\n'],
])("%j prints %j", (args, stdout) => {
  expect(run(args)).toMatchObject({ status: 0, stdout: expect.stringContaining(stdout) });
});

test("a program on standard input prints up to its first error, and names the line", () => {
  expect(run(["sym"], { input: "1 + 1\ns[2] + 1/0\n3\n" })).toMatchObject({
    status: 2,
    stdout: "2\n",
    stderr: expect.stringContaining("position 8 of line 2"),
  });
});
