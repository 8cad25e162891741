import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, test } from "vitest";
import { parseMultiPolynomials } from "../../src/language/parse.js";
import { GF } from "../../src/rings/gf.js";
import { QQ } from "../../src/rings/rationals.js";
import { CLI, fixture, run, runJson } from "../support.js";

const words = (line) => line.split(" ");

test("the JSON has Sage's G_k under the fixed keys", () => {
  const cases = fixture("specialized.json").filter(({ q }) => q === "67");
  const { variables, polynomials } = runJson(["derive", "-q", 67, "-g", cases[0].g, "-d", 3]);
  expect(variables).toEqual(cases[0].variables);
  expect(polynomials).toEqual(
    cases.map(({ k, G }) => ({
      name: `G_${k}`,
      k,
      degree: 4 + k,
      termCount: G.length,
      text: expect.any(String),
      terms: G,
    })),
  );
});

test("over an extension the modulus is named and the text parses back", () => {
  const { modulus, variables, polynomials } = runJson(words("derive -q 9 -g T^4+z*T+z+1 -d 2 -k 1 --remainders"));
  expect([modulus, variables]).toEqual(["z^2 + 2*z + 2", ["s1", "s2", "T"]]);
  const [R] = parseMultiPolynomials([polynomials[0].text], GF(9), { variables });
  expect(R.terms().map(([c, row]) => [R.ring.format(c), row])).toEqual(polynomials[0].terms);
});

test("a summary has sizes only, and in letters the degree is still that in the s_i", () => {
  // ∏ (x_i − y) over three letters has 2^3 terms.
  expect(runJson(words("derive -e 3 -d 1 --variables roots --summary"))).toEqual({
    e: 3,
    d: 1,
    variables: ["x1", "x2", "x3", "y1"],
    polynomials: [{ name: "F_1", k: 1, degree: 3, termCount: 8 }],
  });
});

test.each([
  ["text", "\nF_1 = -a1*s1 + s1^2 + a2\n"],
  ["latex", "F_{1} &= -a_{1} s_{1} + s_{1}^{2} + a_{2}\n"],
  ["csv", "name,k,coefficient,a1,a2,s1\nF_1,1,-1,1,0,1\nF_1,1,1,0,1,0\nF_1,1,1,0,0,2\n"],
  ["singular", "poly F_1 = -a1*s1 + s1^2 + a2;"],
])("g(−s1) for e = 2 prints as %s", (format, expected) => {
  expect(run(words(`derive -e 2 -d 1 --format ${format}`)).stdout).toContain(expected);
});

test("--determinant expands nothing, so any size comes out", () => {
  expect(run(words("derive -e 1000 -d 500 -k 500 --determinant")).stdout).toContain("F_500 = S[500 (1000 times)](A-B)");
});

test.each(fixture("derive-parameters.json"))("$args gives Sage's G_k", ({ args, values }) => {
  const { q, variables, polynomials } = runJson(args);
  const read = (texts) => parseMultiPolynomials(texts, q ? GF(q) : QQ, { variables }).map(String);
  expect(polynomials.map(({ text }) => text)).toEqual(read(values));
});

test.each([
  ["text", "Over Z, with the parameter k\ng = T^2 + k\n"],
  ["json", '"g":"T^2 + k","parameters":["k"],"e":2,"d":1,"variables":["k","s1"]'],
  ["latex", "G_{1} &= s_{1}^{2} + k\n"],
  ["csv", "name,k,coefficient,exponent of k,s1\nG_1,1,1,1,0\nG_1,1,1,0,2\n"],
  ["singular", "poly G_1 = s1^2 + k;"],
])("a parameter prints in %s", (format, expected) => {
  expect(run(words(`derive -g y^2+k --in y -d 1 --format ${format}`)).stdout).toContain(expected);
});

test("a leading coefficient that does not divide g over Z moves it to Q, with a notice", () => {
  const { stdout, stderr } = run(words("derive -g 2*T^2+a -d 1"));
  expect(stdout).toMatch(/^Over Q.*G_1 = s1\^2 \+ 1\/2\*a\n$/s);
  expect(stderr).toMatch(/divided by its leading coefficient 2/);
});

test.each([
  ["derive -d 2", /g is missing/],
  ["derive -e 7 -d 3 -k 4", /k must be a whole number from 1 to 3/],
  ["derive -e 30 -d 15", /terms.*GB.*a fixed -g/],
  ["derive -e 3 -d 2 --summary --format gp", /--summary goes with the formats/],
  ["derive -g T^3+s2*T -d 2", /cannot be called s2/],
  ["derive -g a*T^3+1 -d 2", /leading coefficient a/],
])("%s is refused", (line, cause) => {
  expect(run(words(line))).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(cause) });
});

test("Ctrl-C stops the work", async () => {
  // The notice on the leading coefficient comes just before the work, which would take a minute.
  const g = Array.from({ length: 18 }, (_, i) => `(z+${i % 2})*T^${i}`).join("+");
  const child = spawn(process.execPath, [CLI, ...words(`derive -q 2^64 -g ${g} -d 7 -k 7 --force`)]);
  await once(child.stderr, "data");
  setTimeout(() => child.kill("SIGINT"), 300);
  const [status, signal] = await once(child, "exit");
  expect(status ?? signal).toBeOneOf([130, "SIGINT"]);
});
