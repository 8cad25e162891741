import { leadingCoefficients } from "../../remainders/derive.js";
import { estimates } from "../../remainders/estimate.js";
import { problemOf } from "../../remainders/problem.js";
import { refusal, TIME_LIMITS } from "../../runtime/limits.js";
import { type Formula, polynomialFormula } from "./formula.js";
import { type ProblemInputs, readProblem } from "./problem.js";

/** Larger expansions wait to be asked for. */
const UNASKED = { terms: 20_000, seconds: 0.5 };
/** The page holds the text and the LaTeX of a G_k, about 100 bytes a term. */
const MOST = { terms: 1_000_000, seconds: TIME_LIMITS.computation };

/** G_k, or the estimate of its size if it is large and was not asked for. */
export function leading(input: {
  problem: ProblemInputs;
  k: number;
  asked: boolean;
}): Formula | { mostTerms: number; seconds: number } {
  const { k, asked } = input;
  const { g, d } = readProblem(input.problem);
  const [{ terms, seconds }] = estimates({ ...problemOf({ g, d }), k, whole: false });
  if (terms > MOST.terms || seconds > MOST.seconds) {
    throw refusal(`G_${k} is too large to expand in this page.`, "Its values need no expansion.");
  }
  if (!asked && (terms > UNASKED.terms || seconds > UNASKED.seconds)) return { mostTerms: Math.ceil(terms), seconds };
  return polynomialFormula(leadingCoefficients({ g, d, k })[0]);
}
