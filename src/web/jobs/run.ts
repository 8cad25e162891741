import { Polynomial } from "../../polynomials/dense/univariate.js";
import { euclid } from "../../statistics/euclid.js";
import { polynomialFormula } from "./formula.js";
import { type ProblemInputs, readProblem } from "./problem.js";

/** Euclid's algorithm on the f of a point s_1, …, s_d. */
export function run({ problem, point }: { problem: ProblemInputs; point: readonly bigint[] }) {
  const { field, g } = readProblem(problem);
  const f = new Polynomial(field, [...point.toReversed(), 1n]);
  const { steps, degrees, costs, leadingValues, gcd, generic } = euclid({ g, f });
  return {
    f: polynomialFormula(f),
    steps: steps.map((step) => ({
      quotient: polynomialFormula(step.quotient),
      remainder: polynomialFormula(step.remainder),
    })),
    values: leadingValues.map((value) => polynomialFormula(new Polynomial(field, [value]))),
    gcd: polynomialFormula(gcd),
    degrees,
    costs,
    generic,
  };
}
