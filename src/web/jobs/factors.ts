import { type Factor, factor } from "../../polynomials/dense/factor.js";
import { type Formula, MAX_TERMS_SHOWN, polynomialFormula } from "./formula.js";
import { type ProblemInputs, readProblem } from "./problem.js";

/** A factor with at most this much LaTeX stays on one line. */
const UNBROKEN_LENGTH = 32;

function power({ factor, multiplicity }: Factor): Formula {
  const { text, latex, terms, termCount } = polynomialFormula(factor);
  const [open, close] = termCount > 1 ? "()" : ["", ""];
  const end = multiplicity > 1 ? `${close}^{${multiplicity}}` : close;
  const [bind, release] = latex.length <= UNBROKEN_LENGTH ? ["\\nobreak ", "\\allowbreak "] : ["", "\\allowbreak "];
  return {
    text: `${open}${text}${close}${multiplicity > 1 ? `^${multiplicity}` : ""}`,
    latex: open + latex + end,
    terms: terms.map((term, i) => {
      const start = i === 0 ? open + term : term[0] + bind + term.slice(1);
      return i === termCount - 1 ? start + end + release : start;
    }),
    termCount,
  };
}

/** g as a product, and [degree, number] of its distinct irreducible factors. */
export function factors(inputs: ProblemInputs): {
  product: Formula;
  degrees: [number, number][];
  irreducible: boolean;
} {
  const { g } = readProblem(inputs);
  const found = factor(g).factors;
  const powers = found.map(power);
  const degrees = new Map<number, number>();
  for (const { factor } of found) degrees.set(factor.degree, (degrees.get(factor.degree) ?? 0) + 1);
  return {
    product: {
      text: powers.map(({ text }) => text).join("*"),
      latex: powers.map(({ latex }) => latex).join(" "),
      terms: powers.flatMap(({ terms }) => terms).slice(0, MAX_TERMS_SHOWN),
      termCount: powers.reduce((sum, { termCount }) => sum + termCount, 0),
    },
    degrees: [...degrees],
    irreducible: found[0].factor.degree === g.degree,
  };
}
