import katex from "katex";
import { expect, test } from "vitest";
import { parseMultiPolynomials } from "../../../src/language/parse.js";
import { render } from "../../../src/output/formats.js";
import { derivationReport } from "../../../src/output/reports/derivation.js";
import { schurForms } from "../../../src/output/reports/schur-form.js";
import { evaluateSym } from "../../../src/output/sym/sym.js";
import { determinant } from "../../../src/polynomials/determinant.js";
import { leadingCoefficients, remainders } from "../../../src/remainders/derive.js";
import { problemOf } from "../../../src/remainders/problem.js";
import { GF } from "../../../src/rings/gf.js";

test.each([
  [3, 2],
  [4, 1],
  [4, 3],
  [5, 3],
])("the Schur forms at (%i, %i) expand to what derive gives", (e, d) => {
  const alphabets = [`A=coefficients(a1..a${e})`, `B=coefficients(s1..s${d})`];
  const [leading, whole] = [schurForms({ e, d }), schurForms({ e, d, remainders: true })];
  for (const [i, R] of remainders({ e, d }).entries()) {
    const value = (text) =>
      parseMultiPolynomials([evaluateSym(text, { alphabets }).text], R.ring, { variables: R.variables })[0];
    const F = `${R.coefficientIn("T", d - i - 1)}`;
    const { sign, entries } = leading[i].determinant;
    expect(`${value(whole[i].text)}`).toBe(`${R}`);
    expect(`${value(leading[i].text)}`).toBe(F);
    expect(
      `${determinant(
        R.parent,
        entries.map((row) => row.map(value)),
      ).scale(sign)}`,
    ).toBe(F);
  }
});

test("KaTeX typesets the Schur forms", () => {
  const [form] = schurForms({ e: 7, d: 3, k: 3 });
  const [remainder] = schurForms({ e: 7, d: 3, k: 3, remainders: true });
  expect(form.latex).toBe("S_{3^{7}}(\\mathbb{A}-\\mathbb{B})");
  for (const latex of [form.determinant.latex, remainder.latex])
    expect(katex.renderToString(latex)).toContain("mathbb");
});

test("CSV has a row for each term across its batches, with the modulus", async () => {
  const options = { e: 9, d: 4, k: 3, ring: GF(49) };
  const [problem, [F]] = [problemOf(options), leadingCoefficients(options)];
  const pieces = await render(
    derivationReport({ problem, polynomials: [F], first: 3, whole: false, summary: false }),
    "csv",
  );
  const rows = [...pieces].join("").trimEnd().split("\n");
  expect(rows.slice(1)).toEqual(F.terms().map(([c, row]) => `F_3,3,${c},${row},z^2 + 6*z + 3`));
});
