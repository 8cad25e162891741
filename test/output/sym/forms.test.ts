import { spawnSync } from "node:child_process";
import { dirname } from "node:path";
import fc from "fast-check";
import katex from "katex";
import { expect, it } from "vitest";
import { BASIS_NAMES } from "../../../src/symmetric/bases/table.js";
import { sym } from "../../language/support.js";
import { missing, scratchFiles } from "../support.js";

const write = scratchFiles();

const scalars = fc.constantFrom(
  ...["1", "-1", "-3/4", "t", "-2*q^12*t", "1/t", "(1-t)/2", "alpha/(1+alpha)", "-1/(q*t)", "x1*x_2", "z + 1", "7^90"],
  "(1+q+t)^6/(1-q)^7",
);
const elements = fc.tuple(fc.constantFrom(...BASIS_NAMES), fc.constantFrom("[]", "[1]", "[2,1]"));
const sumsOf = (items) => fc.array(fc.tuple(scalars, items), { minLength: 1, maxLength: 3 });
const written = (terms) => terms.map(([c, item]) => `(${c})*${item}`).join(" + ");
const programs = fc.oneof(
  elements.chain(([basis]) => sumsOf(elements.map(([, index]) => basis + index))).map(written),
  sumsOf(fc.constantFrom("1", "y^3", "lambda")).map(written),
  fc.constantFrom("partitions(9)", "schubertExpand(x2^3/5 - 1)", "subresultants(x^3 + a*x + b, x^2 + a)"),
);

it("reads back what it prints, as text, LaTeX and a display, and KaTeX reads it too", () => {
  const check = (program, q) => {
    const { text, latex, displayLatex } = sym(program, { q });
    const plain = (printed) => sym(printed, { q }).text.replaceAll("x_2", "x2");
    for (const printed of [latex, displayLatex]) expect(plain(printed)).toBe(plain(text));
    expect(sym(`${text} == ${program}`, { q }).text).toBe("true");
    expect(katex.renderToString(latex, { strict: true })).toContain("katex-html");
  };
  fc.assert(fc.property(programs, fc.constantFrom(undefined, 121), check), { numRuns: 120 });
});

it("reads back a display of many blocks, and one of the variables s1, s2", () => {
  for (const program of ["s[1]^13", "(s1 + 2*e1 - s2)^16", "s[12] + 1", "1 == 2"]) {
    const { text, displayLatex } = sym(program);
    expect(sym(displayLatex).text).toBe(text);
  }
});

it.each([
  [
    "t*s[2] + s[1,1]/(1-q)",
    {
      basis: "s",
      parameters: ["q", "t"],
      terms: [
        ["t", [2]],
        ["-1/(q - 1)", [1, 1]],
      ],
    },
  ],
  ["subs(t*s[2], t=3)", { basis: "s", terms: [["3", [2]]] }],
  ["discriminant(x^2 + b)", { variables: ["b"], termCount: 1, text: "-4*b", terms: [["-4", [1]]] }],
  ["1/x + 1", { variables: ["x"], text: "(x + 1)/x", numerator: "x + 1", denominator: "x" }],
  [
    "schubertExpand(x1 + 2)",
    {
      basis: "schubert",
      terms: [
        ["2", []],
        ["1", [2, 1]],
      ],
    },
  ],
  [
    "rsk([3,1,2,1])",
    {
      value: [
        [[1, 1], [2], [3]],
        [[1, 3], [2], [4]],
      ],
    },
  ],
  [
    "coproduct(s[1])",
    {
      alphabets: ["A", "B"],
      termCount: 2,
      text: "s[1](A) + s[1](B)",
      terms: [
        ["1", [[1], []]],
        ["1", [[], [1]]],
      ],
    },
  ],
])("gives the JSON of %s", (program, json) => {
  expect(sym(program).json).toEqual(json);
});

it("draws tableaux", () => {
  const { text, latex, kind } = sym("rsk([10,2,11])");
  expect([kind, text]).toEqual(["tableaux", " 2 11    1 3\n10       2"]);
  expect(katex.renderToString(latex, { strict: true })).toContain("katex-html");
  expect(
    Math.max(
      ...sym("tableaux([4,3,1])")
        .text.split("\n")
        .map((line) => line.length),
    ),
  ).toBeLessThanOrEqual(80);
});

it.skipIf(missing("pdflatex"))("writes displays that fit the page", () => {
  const displays = ["tableaux([3,2,1])", "m(McdP[3,1])", "schubertExpand((x1+x2+x3)^4)"].map(
    (f) => sym(f).displayLatex,
  );
  const preamble = "\\documentclass{article}\\usepackage{amsmath,amssymb}\\begin{document}";
  const path = write("sym.tex", `${preamble}\n${displays.join("\n")}\n\\end{document}`);
  const { status, stdout } = spawnSync("pdflatex", ["-halt-on-error", path], { cwd: dirname(path), encoding: "utf8" });
  expect(status, stdout).toBe(0);
  expect(stdout).not.toContain("Overfull");
});
