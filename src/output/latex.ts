import type Fraction from "fraction.js";
import { isGreekName } from "../language/syntax/letters.js";
import type { Polynomial } from "../polynomials/dense/univariate.js";
import { isRationalFunction, type RationalFunction } from "../polynomials/elimination/rational-functions.js";
import type { MultiPolynomial } from "../polynomials/sparse/multivariate.js";
import { asMultiPolynomial, type Named } from "./named.js";

/** The width of a line in points at a 10-point size. The narrowest standard text, article at 12 points, has 332. */
const LINE_WIDTH = 315;

/** TeX holds a whole environment in memory, and without a package it does not break one across pages. */
const BLOCK_LINES = 30;

const ESCAPES: Readonly<Record<string, string>> = {
  "\\": "\\textbackslash{}",
  "^": "\\textasciicircum{}",
  "~": "\\textasciitilde{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
};

/** Any text as LaTeX that prints it, for text mode. */
export function escapeLatex(text: string): string {
  return text.replace(/\p{Cc}+/gu, " ").replace(/[\\^~<>|#$%&_{}]/g, (c) => ESCAPES[c] ?? `\\${c}`);
}

/** s1 as s_{1}, G_2 as G_{2} and alpha as \alpha. Any other name is set as a word. */
export function latexName(name: string): string {
  const [, stem, index] = /^([A-Za-z]+)_?(\d*)$/.exec(name) ?? [];
  if (!stem) return `\\text{${escapeLatex(name)}}`;
  const symbol = stem.length === 1 ? stem : isGreekName(stem) ? `\\${stem}` : `\\mathrm{${stem}}`;
  return index ? `${symbol}_{${index}}` : symbol;
}

/** A quotient of two monomials or sums in brackets. */
const QUOTIENT = String.raw`(\([^()]*\)|(?<![\w^*])\w[\w*^]*)\/(\([^()]*\)|[\w^]+)`;
const FRACTIONS = new RegExp(String.raw`\(${QUOTIENT}\)(?=\*)|${QUOTIENT}`, "g");
const TOKENS = /\\frac|schubert\(\[([\d,]*)\]\)|([A-Za-z]+)\[([\d,]*)\]|[A-Za-z]\w*|\^(\d+)|\d+|\*/g;

const withoutBrackets = (text: string) => text.replace(/^\((.*)\)$/, "$1");

/** The LaTeX of text as we print it, such as 1/2*s[2,1](A)*T^2. */
export function typeset(text: string): string {
  const asFraction = (_: string, a: string, b: string, top = a, bottom = b) =>
    `\\frac{${withoutBrackets(top)}}{${withoutBrackets(bottom)}}`;
  const fractions = text.includes("/") ? text.replace(FRACTIONS, asFraction) : text;
  return fractions.replace(TOKENS, (found, permutation, basis, index, exponent) => {
    if (permutation !== undefined) return `\\mathfrak{S}_{${permutation || "\\emptyset"}}`;
    if (basis) return `${latexName(basis)}_{${index || "\\emptyset"}}`;
    if (exponent) return `^{${exponent}}`;
    return found === "*" ? " " : /^[\d\\]/.test(found) ? found : latexName(found);
  });
}

/**
 * A polynomial, a quotient of two or a fraction as inline LaTeX, without delimiters. KaTeX reads it too, and so does parsePolynomial.
 * @example
 * toLatex(parsePolynomial("T^12 + 3T + 1", GF(7))); // "T^{12} + 3 T + 1"
 * toLatex(parseMultiPolynomials(["s1^2 - s2"], ZZ)[0]); // "s_{1}^{2} - s_{2}"
 */
export function toLatex<T>(value: Polynomial<T> | MultiPolynomial<T> | RationalFunction<T> | Fraction): string {
  if (isRationalFunction(value)) return typeset(`${value}`);
  if (typeof value === "object" && value !== null && "toFraction" in value) return typeset(value.toFraction());
  return Array.from(asMultiPolynomial(value).textPieces(), typeset).join("");
}

/** An upper bound in points on the width of the LaTeX of `text`, from the metrics of Computer Modern. */
function widthOf(text: string): number {
  let width = 0;
  for (const [, letters, index, exponent, digits, sign] of text.matchAll(
    /([A-Za-z]+)_?(\w*)(?:\^(\d+))?|(\d+)|(\S)/g,
  )) {
    if (digits) width += 5 * digits.length;
    else if (sign) width += "+-".includes(sign) ? 12.3 : sign === "*" ? 0 : 5;
    else {
      for (const c of letters) width += /[mMW]/.test(c) ? 11 : /[A-Zw]/.test(c) ? 9.2 : 6.1;
      const script = /\D/.test(index) ? 11 * (index.length + 1) : 4 * Math.max(index.length, exponent?.length ?? 0);
      width += script + 0.5;
    }
  }
  return width;
}

/** A piece of a formula, and what ends the line if it is broken just before the piece. */
type Atom = readonly [text: string, mark: string];

/** A term whole if it fits in a line, else in its sums and factors, and a longer integer in groups of digits. */
function atomsOf(term: string, room: number): Atom[] {
  if (widthOf(term) <= room) return [[term, ""]];
  return term.split(/(?= [+-] )|(?=[*/])/).flatMap((part): Atom[] => {
    const mark = part.startsWith("*") ? " \\cdot {}" : "";
    if (widthOf(part) <= room || !/^[^A-Za-z]*$/.test(part)) return [[part, mark]];
    return (part.match(/\D*\d{1,10}\D*/g) as string[]).map((group, i) => [group, i ? "\\backslash" : mark]);
  });
}

function* linesOf(pieces: Iterable<string>, room: number): Generator<string> {
  let [line, width] = ["", 0];
  for (const piece of pieces) {
    for (const [atom, mark] of atomsOf(piece, room)) {
      const more = widthOf(atom);
      if (line && width + more > room) {
        yield line + mark;
        [line, width] = ["", 0];
      }
      line += typeset(atom);
      width += more;
    }
  }
  yield line;
}

/** Each `name = polynomial` in amsmath's align*, in lines that fit the page. The pieces end in a newline. */
export function* latexEquations<T>(equations: Iterable<Named<T>>): Generator<string> {
  for (const [name, polynomial] of equations) {
    const room = Math.max(100, LINE_WIDTH - 20 - widthOf(name));
    const left = latexName(name);
    let count = 0;
    for (const line of linesOf(asMultiPolynomial(polynomial).textPieces(), room)) {
      if (count === 0) yield `\\begin{align*}\n${left} &= ${line}`;
      else if (count % BLOCK_LINES > 0) yield ` \\\\\n  &\\quad ${line.trimStart()}`;
      else yield `\n\\end{align*}\n\\begin{align*}\n\\phantom{${left}} &\\quad ${line.trimStart()}`;
      count++;
    }
    yield "\n\\end{align*}\n";
  }
}

/** Type sizes, each with its scale and the points on either side of a cell. */
const SIZES: readonly [command: string, scale: number, padding: number][] = [
  ["\\normalsize", 1, 6],
  ["\\small", 0.93, 4],
  ["\\footnotesize", 0.85, 3],
  ["\\scriptsize", 0.8, 2],
  ["\\tiny", 0.68, 1.5],
];

/**
 * A tabular in the largest type that fits, with no newline at its end. Cells are LaTeX: pass text through
 * escapeLatex, and put formulas between $. `align` has a letter a column; the default is r.
 */
export function latexTable(header: readonly string[], rows: readonly (readonly string[])[], align = ""): string {
  const cellWidth = (cell = "") => 5.3 * cell.replace(/\\[A-Za-z]+/g, "x").replace(/[${}^_\\]/g, "").length;
  const widths = header.map((name, i) =>
    rows.reduce((most, row) => Math.max(most, cellWidth(row[i])), cellWidth(name)),
  );
  const total = widths.reduce((a, b) => a + b, 0);
  const fits = ([, scale, padding]: (typeof SIZES)[0]) =>
    total * scale + 2 * padding * header.length <= LINE_WIDTH + 25;
  const [size, , padding] = SIZES.find(fits) ?? SIZES[SIZES.length - 1];
  // After \\, a [ or a * would be read as its argument.
  const line = (cells: readonly string[]) => `${cells.join(" & ").replace(/^(?=\s*[[*])/, "{}")} \\\\`;
  const lines = ["\\begin{center}", `${size}\\setlength{\\tabcolsep}{${padding}pt}`];
  for (let start = 0; start === 0 || start < rows.length; start += BLOCK_LINES) {
    lines.push(`${start ? "\\par\\medskip\n" : ""}\\begin{tabular}{${align.padEnd(header.length, "r")}}`, "\\hline");
    lines.push(
      line(header),
      "\\hline",
      ...rows.slice(start, start + BLOCK_LINES).map(line),
      "\\hline",
      "\\end{tabular}",
    );
  }
  return [...lines, "\\end{center}"].join("\n");
}
