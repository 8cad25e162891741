import type { Problem } from "../../remainders/problem.js";
import type { Report } from "../formats.js";
import { latexName } from "../latex.js";
import { alignColumns } from "../layout.js";
import { problemComment, problemJson, problemLines } from "./heading.js";
import type { SchurForm } from "./schur-form.js";

type NamedForm = Omit<SchurForm, "k" | "degree">;

/** The form with its determinant, after an empty line. */
export function formText({ name, text, determinant }: NamedForm): string {
  if (!determinant) return `\n${name} = ${text}\n`;
  const lead = `${" ".repeat(name.length)} = ${determinant.sign < 0 ? "-" : ""}det`;
  const rows = determinant.entries.map((row, i) => [i ? "" : lead, "|", ...row, "|"]);
  return `\n${name} = ${text}\n${alignColumns(rows)}\n`;
}

/** A determinant of more than three rows is too wide for a page with its alphabets, so its entries are named u_i. */
export function formLatex({ name, latex, determinant }: NamedForm): string {
  const lines = [`${latexName(name)} &= ${latex.replace(" + ", " \\\\\n  &\\quad + ")}`];
  if (determinant && determinant.entries.length <= 3) lines.push(`  &= ${determinant.latex}`);
  else if (determinant) {
    lines.push(`  &= ${determinant.latex.replace(/S\^(\{\d+\})\(.*?\)/g, "u_$1")}`);
    lines.push("  &\\qquad \\text{where } u_i = S^i(\\mathbb{B}-\\mathbb{A})");
  }
  return `\\begin{align*}\n${lines.join(" \\\\\n")}\n\\end{align*}\n`;
}

const LEGEND = "A and B are the roots of g and f, and S[i] is the complete function S^i.";

export function unexpandedReport(problem: Problem<unknown>, forms: readonly SchurForm[]): Report {
  return {
    text: () => [`${[...problemLines(problem), LEGEND].join("\n")}\n`, ...forms.map(formText)],
    json: () => ({ ...problemJson(problem), polynomials: forms }),
    latex: () => [problemComment(problem), ...forms.map(formLatex)],
  };
}
