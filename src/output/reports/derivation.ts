import type { MultiPolynomial } from "../../polynomials/sparse/multivariate.js";
import { nameOf } from "../../remainders/derive.js";
import { numbered, type Problem } from "../../remainders/problem.js";
import { modulusText } from "../../rings/gf.js";
import { isFiniteField } from "../../rings/ring.js";
import type { Report, Row } from "../formats.js";
import { latexEquations, latexName, latexTable } from "../latex.js";
import { alignColumns } from "../layout.js";
import { scriptPieces } from "../scripts/scripts.js";
import { problemComment, problemJson, problemLines } from "./heading.js";
import { termHeader, termRows, termsJson, unclosed } from "./polynomial.js";

/** Expanded polynomials to print, for the indices k from `first` on. With `summary` only their sizes are. */
export interface Derivation<T> {
  readonly problem: Problem<T>;
  readonly polynomials: readonly MultiPolynomial<T>[];
  readonly first: number;
  readonly whole: boolean;
  readonly summary: boolean;
}

export function derivationReport<T>({ problem, polynomials, first, whole, summary }: Derivation<T>): Report {
  const { d, ring } = problem;
  const { variables } = polynomials[0];
  const derived = polynomials.map((polynomial, i) => {
    const k = first + i;
    // A symmetric polynomial has the same degree in one letter as in all the elementary functions together.
    const degree = polynomial.totalDegree(problem.variables === "roots" ? ["y1"] : numbered("s", d));
    return { name: nameOf(problem, k, whole), k, degree, polynomial };
  });
  const sizes = derived.map(({ degree, polynomial }) => [`${degree}`, `${polynomial.termCount}`]);
  const named = derived.map(({ name, polynomial }) => [name, polynomial] as const);
  return {
    *text() {
      const rows = [["", "degree in s", "terms"], ...derived.map(({ name }, i) => [name, ...sizes[i]])];
      yield `${problemLines(problem).join("\n")}\n\n${alignColumns(rows, "lrr")}\n`;
      for (const [name, polynomial] of summary ? [] : named) {
        yield `\n${name} = `;
        yield* polynomial.textPieces();
        yield "\n";
      }
    },
    *json() {
      yield `${unclosed({ ...problemJson(problem), variables })},"polynomials":[`;
      for (const [i, { polynomial, ...keys }] of derived.entries()) {
        yield (i ? "," : "") + unclosed({ ...keys, termCount: polynomial.termCount });
        if (!summary) yield* termsJson(polynomial);
        yield "}";
      }
      yield "]}\n";
    },
    *latex() {
      yield problemComment(problem);
      const rows = derived.map(({ name }, i) => [`$${latexName(name)}$`, ...sizes[i]]);
      if (summary) yield `${latexTable(["", "degree in $s$", "terms"], rows, "l")}\n`;
      else yield* latexEquations(named);
    },
    *rows(): Generator<Row> {
      const modulus = isFiniteField(ring) ? modulusText(ring) : undefined;
      const [column, cell] = modulus ? [["modulus"], [modulus]] : [[], []];
      yield summary ? ["name", "k", "degree", "termCount", ...column] : termHeader(variables, ["name", "k"], column);
      for (const [i, { name, k, polynomial }] of derived.entries()) {
        if (summary) yield [name, `${k}`, ...sizes[i], ...cell];
        else yield* termRows(polynomial, [name, `${k}`], cell);
      }
    },
    script: (system, onNotice) => scriptPieces(system, named, { onNotice }),
  };
}
