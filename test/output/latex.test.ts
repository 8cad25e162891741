import { spawnSync } from "node:child_process";
import { dirname } from "node:path";
import fc from "fast-check";
import Fraction from "fraction.js";
import katex from "katex";
import { expect, it } from "vitest";
import { parseMultiPolynomials, parsePolynomial } from "../../src/language/parse.js";
import { escapeLatex, latexEquations, latexTable, toLatex } from "../../src/output/latex.js";
import { GF } from "../../src/rings/gf.js";
import { ZZ } from "../../src/rings/integers.js";
import { QQ } from "../../src/rings/rationals.js";
import { longPolynomial, missing, rings, scratchFiles, sparsePolynomials } from "./support.js";

const write = scratchFiles();
const display = (...equations) => [...latexEquations(equations)].join("");
const [words] = parseMultiPolynomials(["alpha2^10*W_M_m^2 - foo"], ZZ, { variables: ["alpha2", "W_M_m", "foo"] });

it("sets indices, exponents, names and fractions", () => {
  expect(toLatex(parsePolynomial("(z + 1)T^10 + z", GF(9)))).toBe("(z + 1) T^{10} + z");
  expect(toLatex(new Fraction(-3, 67))).toBe("-\\frac{3}{67}");
  expect(toLatex(words)).toBe("\\alpha_{2}^{10} \\text{W\\_M\\_m}^{2} - \\mathrm{foo}");
});

it("writes what KaTeX reads", () => {
  const polynomials = rings.chain((ring) => sparsePolynomials(ring, ["s1", "theta", "x_a", "long1"]));
  const render = (f) => katex.renderToString(toLatex(f), { strict: true, throwOnError: true });
  fc.assert(
    fc.property(polynomials, (f) => render(f).includes("katex")),
    { numRuns: 30 },
  );
});

it("loses nothing where it breaks lines, inside a term or an integer too", () => {
  const field = GF("2^64");
  for (const f of [longPolynomial(ZZ, 60), longPolynomial(field, 3, (i) => field.order - 1n - BigInt(i))]) {
    const text = display(["G_1", f]);
    expect(text).toContain("\\\\\n");
    expect(parseMultiPolynomials([text], f.ring, { variables: f.variables })[0].equals(f)).toBe(true);
  }
  expect(display(["f", parsePolynomial("7^300", ZZ)]).replace(/\D/g, "")).toBe(`${7n ** 300n}`);
});

it.skipIf(missing("pdflatex")).each([10, 12])("compiles at %i points with nothing overfull", (size) => {
  const field = GF("3^30");
  const rows = Array.from({ length: 70 }, (_, i) => [
    escapeLatex("[\\input{x}]#$%&_^~<"),
    ...Array(7).fill(`0.${i}1234`),
  ]);
  const body = display(
    ["G_12", longPolynomial(GF(211), 3000)],
    ["F", longPolynomial(ZZ, 20, (i) => (-7n) ** BigInt(20 * i))],
    ["G", longPolynomial(QQ, 20, (i) => new Fraction(3n ** BigInt(15 * i), 2n ** BigInt(20 * i)))],
    ["R_1", longPolynomial(field, 10, (i) => field.order - 1n - BigInt(i))],
    ["W", words.pow(12)],
    ["P", parseMultiPolynomials([Array.from({ length: 60 }, (_, i) => `M${i}^${i + 2}`).join("*")], ZZ)[0]],
  );
  const table = latexTable(["text", ..."abcdefg"], rows, "l");
  const file = write(
    "test.tex",
    `\\documentclass[${size}pt]{article}\\usepackage{amsmath}\\begin{document}\n${body}${table}\n\\end{document}\n`,
  );
  const { status, stdout } = spawnSync("pdflatex", ["-halt-on-error", "-draftmode", file], {
    cwd: dirname(file),
    encoding: "utf8",
  });
  expect(stdout.match(/^(Overfull|!).*/gm)).toBeNull();
  expect(status).toBe(0);
});
