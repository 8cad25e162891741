import { toLatex } from "../../output/latex.js";
import type { Polynomial } from "../../polynomials/dense/univariate.js";
import type { MultiPolynomial } from "../../polynomials/sparse/multivariate.js";

/** A sum as plain data: all of it for copying, and its first terms in LaTeX for typesetting. */
export interface Formula {
  readonly text: string;
  readonly latex: string;
  readonly terms: readonly string[];
  readonly termCount: number;
}

/** The page typesets this many terms at most. */
export const MAX_TERMS_SHOWN = 2000;

/** KaTeX would stall the page on a term with much more LaTeX than this. */
const MAX_TERM_LENGTH = 3000;

/** A term that is too long loses the middle of its numbers, or else all but its sign. */
function abridged(term: string): string {
  if (term.length <= MAX_TERM_LENGTH) return term;
  const shorter = term.replace(
    /\d{80,}/g,
    (n) => `${n.slice(0, 20)}\\ldots\\text{(${n.length - 40} digits)}\\ldots ${n.slice(-20)}`,
  );
  return shorter.length <= MAX_TERM_LENGTH ? shorter : `${/^[+-]?/.exec(term)?.[0]}\\text{(a term too long to show)}`;
}

/** Cuts LaTeX before each + or − that is outside all brackets, and between the lists in a list. */
export function formulaOf(text: string, latex: string): Formula {
  const terms: string[] = [];
  let termCount = 0;
  let start = 0;
  const cut = (end: number) => {
    if (termCount++ < MAX_TERMS_SHOWN) terms.push(abridged(latex.slice(start, end)));
    start = end;
  };
  for (let i = 0, depth = 0; i < latex.length; i++) {
    const sign = latex[i];
    if (sign === "[" && latex[i - 1] === ",") cut(i);
    if ("({[".includes(sign)) depth++;
    else if (")}]".includes(sign)) depth--;
    else if (depth === 0 && i > 0 && (sign === "+" || sign === "-")) cut(i);
  }
  cut(latex.length);
  return { text, latex, terms, termCount };
}

export function polynomialFormula(polynomial: Polynomial | MultiPolynomial): Formula {
  const formula = formulaOf(polynomial.toString(), toLatex(polynomial));
  // Braces keep a short coefficient, such as (z + 1), on one line.
  return { ...formula, terms: formula.terms.map((term) => term.replace(/\([^()]{1,24}\)/g, "{$&}")) };
}
