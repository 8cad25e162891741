import type { MultiPolynomial } from "../../polynomials/sparse/multivariate.js";
import { nameOf } from "../../remainders/derive.js";
import { numbered, type Problem } from "../../remainders/problem.js";
import { modulusText } from "../../rings/gf.js";
import { isFiniteField } from "../../rings/ring.js";
import { toCsv } from "../csv.js";
import { latexEquations, latexName, latexTable } from "../latex.js";
import { alignColumns } from "../layout.js";
import { problemJson, problemLines } from "./heading.js";
import type { SchurForm } from "./schur-form.js";

/** Rows go to the CSV writer in batches, since it has a cost for each call. */
const CSV_BATCH = 1000;

export interface Derived {
  readonly name: string;
  readonly k: number;
  /** The total degree in the s_i. */
  readonly degree: number;
  readonly polynomial: MultiPolynomial;
}

/** Expanded polynomials to print. With `summary` only their sizes are. */
export interface Derivation {
  readonly problem: Problem<bigint>;
  readonly derived: readonly Derived[];
  readonly summary: boolean;
}

export function describeDerived(problem: Problem<bigint>, k: number, whole: boolean, polynomial: MultiPolynomial) {
  // A symmetric polynomial has the same degree in one letter as in all the elementary functions together.
  const degree = polynomial.totalDegree(problem.variables === "roots" ? ["y1"] : numbered("s", problem.d));
  return { name: nameOf(problem, k, whole), k, degree, polynomial };
}

export function named({ derived }: Derivation): [string, MultiPolynomial][] {
  return derived.map(({ name, polynomial }) => [name, polynomial]);
}

const sizes = ({ degree, polynomial }: Derived) => [`${degree}`, `${polynomial.termCount}`];

const latexComment = (problem: Problem<bigint>) => problemLines(problem).map((line) => `% ${line}\n`);

export function* derivationText({ problem, derived, summary }: Derivation): Generator<string> {
  const rows = [["", "degree in s", "terms"], ...derived.map((item) => [item.name, ...sizes(item)])];
  yield `${problemLines(problem).join("\n")}\n\n${alignColumns(rows, "lrr")}\n`;
  for (const { name, polynomial } of summary ? [] : derived) {
    yield `\n${name} = `;
    yield* polynomial.textPieces();
    yield "\n";
  }
}

/** The text of a polynomial or of a coefficient has no character that JSON escapes. */
function* jsonBody(polynomial: MultiPolynomial): Generator<string> {
  const { ring, coefficients, exponents } = polynomial;
  const width = polynomial.variables.length;
  yield ',"text":"';
  yield* polynomial.textPieces();
  yield '","terms":[';
  for (let i = 0; i < coefficients.length; i++) {
    // Faster than joining a subarray for each term.
    let row = `${exponents[i * width]}`;
    for (let v = 1; v < width; v++) row += `,${exponents[i * width + v]}`;
    yield `${i ? "," : ""}["${ring.format(coefficients[i])}",[${row}]]`;
  }
  yield "]";
}

export function* derivationJson({ problem, derived, summary }: Derivation): Generator<string> {
  const unclosed = (object: object) => JSON.stringify(object).slice(0, -1);
  yield `${unclosed({ ...problemJson(problem), variables: derived[0].polynomial.variables })},"polynomials":[`;
  for (const [i, { name, k, degree, polynomial }] of derived.entries()) {
    yield (i ? "," : "") + unclosed({ name, k, degree, termCount: polynomial.termCount });
    if (!summary) yield* jsonBody(polynomial);
    yield "}";
  }
  yield "]}\n";
}

export function* derivationLatex(derivation: Derivation): Generator<string> {
  yield* latexComment(derivation.problem);
  const rows = derivation.derived.map((item) => [`$${latexName(item.name)}$`, ...sizes(item)]);
  if (derivation.summary) yield `${latexTable(["", "degree in $s$", "terms"], rows, "l")}\n`;
  else yield* latexEquations(named(derivation));
}

/** One row a term, or with `summary` one a polynomial. Over F_(p^n) a last column holds the modulus. */
export function* derivationCsv({ problem: { ring }, derived, summary }: Derivation): Generator<string> {
  const modulus = isFiniteField(ring) ? modulusText(ring) : undefined;
  const last = modulus ? [modulus] : [];
  const columns = summary ? ["degree", "termCount"] : ["coefficient", ...derived[0].polynomial.variables];
  yield toCsv([["name", "k", ...columns, ...last.map(() => "modulus")]]);
  for (const item of derived) {
    const { name, k, polynomial } = item;
    const row = (cells: readonly (string | number)[]) => [name, k, ...cells, ...last].map(String);
    if (summary) yield toCsv([row(sizes(item))]);
    for (let start = 0; !summary && start < polynomial.termCount; start += CSV_BATCH) {
      const length = Math.min(CSV_BATCH, polynomial.termCount - start);
      const terms = Array.from({ length }, (_, i) => polynomial.term(start + i));
      yield toCsv(terms.map(([c, exponents]) => row([ring.format(c), ...exponents])));
    }
  }
}

export function* schurFormText(problem: Problem<bigint>, forms: readonly SchurForm[]): Generator<string> {
  yield `${problemLines(problem).join("\n")}\nA and B are the roots of g and f, and S[i] is the complete function S^i.\n`;
  for (const { name, text, determinant } of forms) {
    yield `\n${name} = ${text}\n`;
    if (!determinant) continue;
    const lead = `${" ".repeat(name.length)} = ${determinant.sign < 0 ? "-" : ""}det`;
    yield `${alignColumns(determinant.entries.map((row, i) => [i ? "" : lead, "|", ...row, "|"]))}\n`;
  }
}

export function* schurFormJson(problem: Problem<bigint>, forms: readonly SchurForm[]): Generator<string> {
  yield `${JSON.stringify({ ...problemJson(problem), polynomials: forms })}\n`;
}

/** A determinant of more than three rows is too wide for a page with its alphabets, so its entries are named u_i. */
export function* schurFormLatex(problem: Problem<bigint>, forms: readonly SchurForm[]): Generator<string> {
  yield* latexComment(problem);
  for (const { name, k, latex, determinant } of forms) {
    const lines = [`${latexName(name)} &= ${latex.replace(" + ", " \\\\\n  &\\quad + ")}`];
    if (determinant && k <= 3) lines.push(`  &= ${determinant.latex}`);
    else if (determinant) {
      lines.push(`  &= ${determinant.latex.replace(/S\^(\{\d+\})\(.*?\)/g, "u_$1")}`);
      lines.push("  &\\qquad \\text{where } u_i = S^i(\\mathbb{B}-\\mathbb{A})");
    }
    yield `\\begin{align*}\n${lines.join(" \\\\\n")}\n\\end{align*}\n`;
  }
}
