// Resultants, discriminants, gcds and subresultants in each format.
import type { Subresultant } from "../../polynomials/elimination/resultant/subresultants.js";
import type { MultiPolynomial } from "../../polynomials/sparse/multivariate.js";
import { modulusText } from "../../rings/gf.js";
import { isFiniteField, type Ring } from "../../rings/ring.js";
import type { Report, Row } from "../formats.js";
import { latexEquations, latexName, latexTable } from "../latex.js";
import { alignColumns } from "../layout.js";
import { scriptPieces } from "../scripts/scripts.js";
import { termHeader, termRows, termsJson, unclosed } from "./polynomial.js";

/** A polynomial with its name for people, and a letter for scripts, where words are often taken. */
export interface Entry<T> {
  readonly name: string;
  readonly letter: string;
  readonly polynomial: MultiPolynomial<T>;
}

const modulusOf = (ring: Ring<unknown>) => (isFiniteField(ring) ? modulusText(ring) : undefined);

/** The keys that name a finite field. */
export const fieldJson = (ring: Ring<unknown>) =>
  isFiniteField(ring) ? { q: `${ring.order}`, modulus: modulusText(ring) } : {};

const sizesOf = <T>(p: MultiPolynomial<T>) => [`${p.totalDegree()}`, `${p.termCount}`];

/** The formats that treat any list of polynomials of one ring alike. With `summary` they give only the sizes. */
function listReport<T>(entries: readonly Entry<T>[], summary: boolean, main?: string): Report {
  const { ring, variables } = entries[0].polynomial;
  const modulus = modulusOf(ring);
  const free = (letter: string): string => (variables.includes(letter) ? free(`${letter}_`) : letter);
  return {
    *latex() {
      yield `% Over ${ring.id}\n`;
      if (!summary) return yield* latexEquations(entries.map(({ name, polynomial }) => [name, polynomial]));
      const rows = entries.map(({ name, polynomial }) => [`$${latexName(name)}$`, ...sizesOf(polynomial)]);
      yield `${latexTable(["", "degree", "terms"], rows, "l")}\n`;
    },
    *rows(): Generator<Row> {
      const [column, cell] = modulus ? [["modulus"], [modulus]] : [[], []];
      yield summary ? ["name", "degree", "termCount", ...column] : termHeader(variables, ["name"], column);
      for (const { name, polynomial } of entries) {
        if (summary) yield [name, ...sizesOf(polynomial), ...cell];
        else
          yield* polynomial.isZero()
            ? [[name, "0", ...variables.map(() => "0"), ...cell]]
            : termRows(polynomial, [name], cell);
      }
    },
    script: (system, onNotice) =>
      scriptPieces(
        system,
        entries.map(({ letter, polynomial }) => [free(letter), polynomial]),
        { main, onNotice },
      ),
  };
}

/** Text is bare, so that it can be read back, unless z needs its modulus. */
const heading = (ring: Ring<unknown>) => (modulusOf(ring) ? `Over ${ring.id}\n` : "");

export function polynomialReport<T>(entry: Entry<T>, summary: boolean, variable?: string): Report {
  const { polynomial } = entry;
  const { ring, variables, termCount } = polynomial;
  return {
    ...listReport([entry], summary),
    *text() {
      yield heading(ring);
      if (!summary) yield* polynomial.textPieces();
      else
        yield `${termCount} term${termCount === 1 ? "" : "s"}${termCount ? `, of total degree ${polynomial.totalDegree()}` : ""}`;
      yield "\n";
    },
    *json() {
      yield unclosed({ ...fieldJson(ring), variable, variables, degree: polynomial.totalDegree(), termCount });
      if (!summary) yield* termsJson(polynomial);
      yield "}\n";
    },
  };
}

export function subresultantsReport<T>(
  list: readonly Subresultant<MultiPolynomial<T>>[],
  options: { readonly variable?: string; readonly principal?: boolean; readonly summary?: boolean },
): Report {
  const { variable, principal, summary = false } = options;
  const groups = list.map(({ index, u, v, ...parts }): Entry<T>[] => [
    principal
      ? { name: `psc_${index}`, letter: `P_${index}`, polynomial: parts.principal }
      : { name: `Sres_${index}`, letter: `S_${index}`, polynomial: parts.polynomial },
    ...Object.entries(u && v ? { u, v } : {}).map(([key, polynomial]) => {
      return { name: `${key}_${index}`, letter: `${key}_${index}`, polynomial };
    }),
  ]);
  const entries = groups.flat();
  const { ring, variables } = entries[0].polynomial;
  return {
    ...listReport(entries, summary, variable),
    *text() {
      yield heading(ring);
      if (summary) {
        const rows = entries.map(({ name, polynomial }) => [name, ...sizesOf(polynomial)]);
        return yield `${alignColumns([["", "degree", "terms"], ...rows], "lrr")}\n`;
      }
      for (const { name, polynomial } of entries) {
        yield `${name} = `;
        yield* polynomial.textPieces();
        yield "\n";
      }
    },
    *json() {
      yield `${unclosed({ ...fieldJson(ring), variable, variables })},"subresultants":[`;
      for (const [index, [{ polynomial }, ...cofactors]] of groups.entries()) {
        yield (index ? "," : "") +
          unclosed({ index, degree: polynomial.totalDegree(), termCount: polynomial.termCount });
        if (!summary) yield* termsJson(polynomial);
        for (const cofactor of summary ? [] : cofactors) {
          yield `,"${cofactor.name[0]}":"`;
          yield* cofactor.polynomial.textPieces();
          yield '"';
        }
        yield "}";
      }
      yield "]}\n";
    },
  };
}
