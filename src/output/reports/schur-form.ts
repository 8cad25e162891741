import { nameOf } from "../../remainders/derive.js";
import { rectangle } from "../../remainders/formula.js";
import { type AnyDeriveOptions, indicesOf, problemOf } from "../../remainders/problem.js";
import { schurDegrees } from "../../symmetric/alphabets/schur.js";

/** An index with more parts is written with its count, and a determinant with more rows is left out. */
const MAX_PARTS = 24;
const MAX_ROWS = 8;

/**
 * F_k, G_k or R_k as Schur functions of A, the roots of g, and B, the roots of f.
 * @example
 * const form: SchurForm = schurForms({ e: 3, d: 2, k: 2 })[0];
 * form.determinant?.entries[0]; // [ "S[3](B-A)", "S[4](B-A)" ]
 */
export interface SchurForm {
  readonly name: string;
  readonly k: number;
  /** The total degree in the s_i. */
  readonly degree: number;
  /** In the notation of `sym`, while no index has over 24 parts. */
  readonly text: string;
  /** For math mode, in LaTeX or KaTeX. */
  readonly latex: string;
  /** A leading coefficient as a signed determinant of k rows, for k ≤ 8. */
  readonly determinant?: { readonly sign: number; readonly entries: string[][]; readonly latex: string };
}

/** How one notation writes the Schur function of a rectangle, and a product. */
interface Notation {
  schur(part: number, count: number, alphabet: string): string;
  readonly times: string;
}

const TEXT: Notation = {
  schur: (part, count, alphabet) =>
    `S[${count > MAX_PARTS ? `${part} (${count} times)` : rectangle(part, count).join()}](${alphabet})`,
  times: "*",
};

const LATEX: Notation = {
  schur: (part, count, alphabet) =>
    `${count === 1 ? `S^{${part}}` : `S_{${part}^{${count}}}`}(${alphabet.replace(/[AB]/g, "\\mathbb{$&}")})`,
  times: " \\, ",
};

const minus = (exponent: number) => (exponent % 2 ? "-" : "");

function remainderIn({ schur, times }: Notation, e: number, d: number, k: number): string {
  const n = e - d + k;
  const ofG = [...(k > 1 ? [schur(n, k - 1, "B-A-T")] : []), schur(e, 1, "T-A")];
  const ofF = [schur(k, n - 1, "A-B-T"), schur(d, 1, "T-B")];
  return `${minus(k * (e - d + 1))}${ofG.join(times)} + ${ofF.join(times)}`;
}

function determinantOf(n: number, k: number): SchurForm["determinant"] {
  const entriesIn = ({ schur }: Notation) =>
    schurDegrees(rectangle(n, k)).map((row) => row.map((degree) => schur(degree, 1, "B-A")));
  const rows = entriesIn(LATEX).map((row) => row.join(" & "));
  const latex = `${minus(k * n)}\\begin{vmatrix} ${rows.join(" \\\\ ")} \\end{vmatrix}`;
  return { sign: (k * n) % 2 ? -1 : 1, entries: entriesIn(TEXT), latex };
}

/** The form of the subresultant of index d − k of monic polynomials of degrees e and d, or of its principal coefficient. */
export function schurFormOf(
  e: number,
  d: number,
  k: number,
  whole: boolean,
): Pick<SchurForm, "text" | "latex" | "determinant"> {
  const n = e - d + k;
  const write = (notation: Notation) => (whole ? remainderIn(notation, e, d, k) : notation.schur(k, n, "A-B"));
  const form = { text: write(TEXT), latex: write(LATEX) };
  return whole || k > MAX_ROWS ? form : { ...form, determinant: determinantOf(n, k) };
}

/**
 * The leading coefficients, or with `remainders` the R_k, as unexpanded Schur functions, for any size.
 * @example
 * schurForms({ e: 3, d: 2 }).map((form) => form.text); // [ "S[1,1](A-B)", "S[2,2,2](A-B)" ]
 */
export function schurForms<T = bigint>(options: AnyDeriveOptions<T> & { readonly remainders?: boolean }): SchurForm[] {
  const problem = problemOf(options);
  const { e, d } = problem;
  const whole = options.remainders ?? false;
  return indicesOf(options).map((k) => ({
    name: nameOf(problem, k, whole),
    k,
    degree: e - d + k,
    ...schurFormOf(e, d, k, whole),
  }));
}
