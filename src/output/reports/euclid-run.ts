import { finiteFieldOf, type Polynomial } from "../../polynomials/dense/univariate.js";
import { modulusText } from "../../rings/gf.js";
import { COST_LABELS, COST_NAMES, type Costs, eachCost } from "../../statistics/costs.js";
import type { EuclidRun } from "../../statistics/euclid.js";
import { latexEquations } from "../latex.js";
import { alignColumns } from "../layout.js";

/** The name of the i-th of g, f, r_1, r_2, … */
const chainName = (i: number) => ["g", "f"][i] ?? `r_${i - 1}`;

function stepsText({ steps }: EuclidRun): string {
  const rows = steps.flatMap(({ quotient, remainder, costs }, i) => [
    [`${chainName(i)} = q_${i + 1}·${chainName(i + 1)} + r_${i + 1}`, `q_${i + 1} = ${quotient}`],
    [`  ${costs.fieldDivisions} ÷, ${costs.multiplications} ×`, `r_${i + 1} = ${remainder}`],
  ]);
  return alignColumns(rows);
}

export function euclidText(run: EuclidRun): string {
  const { g, f, costs } = run;
  const { ring } = g;
  const argument = f.isMonic() ? "f" : "monic f";
  const summary = alignColumns([
    ...run.leadingValues.map((value, i) => [`G_${i + 1}(${argument})`, ring.format(value)]),
    ["remainder degrees", run.degrees.join(" ") || "none: f divides g"],
    ["generic", run.generic ? "yes" : f.degree === 0 ? "no: f is constant" : "no"],
    ["gcd", `${run.gcd}`],
    ["Res(g, f)", ring.format(run.resultant)],
    ...COST_NAMES.map((name) => [COST_LABELS[name], `${costs[name]}`]),
  ]);
  return [`Over ${ring.id}\ng = ${g}\nf = ${f}`, stepsText(run), summary].join("\n\n");
}

const costsJson = (costs: Costs) => eachCost((name) => `${costs[name]}`);

export function euclidJson(run: EuclidRun): object {
  const { g, f } = run;
  const field = finiteFieldOf(g);
  return {
    ...{ q: field.order, modulus: modulusText(field), g, f, e: g.degree, d: f.degree },
    steps: run.steps.map(({ quotient, remainder, costs }) => ({ quotient, remainder, costs: costsJson(costs) })),
    degrees: run.degrees,
    costs: costsJson(run.costs),
    leadingValues: run.leadingValues.map((value) => field.format(value)),
    resultant: field.format(run.resultant),
    gcd: run.gcd,
    generic: run.generic,
  };
}

/** A row for each division. */
export function euclidRows({ g, steps }: EuclidRun): string[][] {
  const modulus = modulusText(finiteFieldOf(g));
  const header = ["step", "dividend", "divisor", "quotient", "remainder", "fieldDivisions", "multiplications"];
  const rows = steps.map(({ dividend, divisor, quotient, remainder, costs }, i) =>
    [i + 1, dividend, divisor, quotient, remainder, costs.fieldDivisions, costs.multiplications].map(String),
  );
  return [header, ...rows].map((row, i) => (modulus ? [...row, i === 0 ? "modulus" : modulus] : row));
}

export function euclidLatex({ g, f, steps }: EuclidRun): string {
  const equations = steps.flatMap(({ quotient, remainder }, i): [string, Polynomial][] => [
    [`q_${i + 1}`, quotient],
    [`r_${i + 1}`, remainder],
  ]);
  return `% Over ${g.ring.id}\n${[...latexEquations([["g", g], ["f", f], ...equations])].join("").trimEnd()}`;
}
