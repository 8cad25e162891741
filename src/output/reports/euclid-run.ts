import type { Polynomial } from "../../polynomials/dense/univariate.js";
import { RationalFunctionField } from "../../polynomials/elimination/rational-functions.js";
import { fromDense } from "../../polynomials/elimination/terms.js";
import { PolynomialRing } from "../../polynomials/sparse/multivariate.js";
import type { Ring } from "../../rings/ring.js";
import { COST_LABELS, COST_NAMES, type Costs, eachCost } from "../../statistics/costs.js";
import type { EuclidRun } from "../../statistics/euclid.js";
import type { Report, Row } from "../formats.js";
import { latexEquations } from "../latex.js";
import { alignColumns, formulaCell } from "../layout.js";
import { fieldJson } from "./elimination.js";

/** The field of a run: its constants, and the parameters if it is a field of fractions. */
function describe(field: Ring<unknown>): { constants: Ring<unknown>; parameters?: readonly string[]; over: string } {
  if (!(field instanceof RationalFunctionField)) return { constants: field, over: `Over ${field.id}` };
  const { modulus } = fieldJson(field.ring.base);
  const over = `Over ${field.name}${modulus ? ` with modulus ${modulus}` : ""}`;
  return { constants: field.ring.base, parameters: field.variables, over };
}

/** The name of the i-th of g, f, r_1, r_2, … */
const chainName = (i: number) => ["g", "f"][i] ?? `r_${i - 1}`;

function summaryText<T>(run: EuclidRun<T>, variable: string): string {
  const { f, costs } = run;
  const argument = f.isMonic() ? "f" : "monic f";
  return alignColumns([
    ...run.leadingValues.map((value, i) => [`G_${i + 1}(${argument})`, f.ring.format(value)]),
    ["remainder degrees", run.degrees.join(" ") || "none: f divides g"],
    ["generic", run.generic ? "yes" : f.degree === 0 ? "no: f is constant" : "no"],
    ["gcd", run.gcd.toString(variable)],
    ["Res(g, f)", f.ring.format(run.resultant)],
    ...COST_NAMES.map((name) => [COST_LABELS[name], `${costs[name]}`]),
  ]);
}

const costsJson = (costs: Costs) => eachCost((name) => `${costs[name]}`);

export function euclidReport<T>(run: EuclidRun<T>, variable: string): Report {
  const { g, f, steps } = run;
  const field = g.ring;
  const { constants, parameters, over } = describe(field);
  const text = (p: Polynomial<T>) => p.toString(variable);
  return {
    text() {
      const rows = steps.flatMap(({ quotient, remainder, costs }, i) => [
        [`${chainName(i)} = q_${i + 1}·${chainName(i + 1)} + r_${i + 1}`, `q_${i + 1} = ${text(quotient)}`],
        [`  ${costs.fieldDivisions} ÷, ${costs.multiplications} ×`, `r_${i + 1} = ${text(remainder)}`],
      ]);
      return [`${over}\ng = ${text(g)}\nf = ${text(f)}`, alignColumns(rows), summaryText(run, variable)].join("\n\n");
    },
    json: () => ({
      ...fieldJson(constants),
      ...(parameters && { variable, parameters }),
      ...{ g: text(g), f: text(f), e: g.degree, d: f.degree },
      steps: steps.map((step) => ({
        quotient: text(step.quotient),
        remainder: text(step.remainder),
        costs: costsJson(step.costs),
      })),
      degrees: run.degrees,
      costs: costsJson(run.costs),
      leadingValues: run.leadingValues.map((value) => field.format(value)),
      resultant: field.format(run.resultant),
      gcd: text(run.gcd),
      generic: run.generic,
    }),
    *rows(): Generator<Row> {
      const { modulus } = fieldJson(constants);
      const [column, cell] = modulus ? [["modulus"], [modulus]] : [[], []];
      yield ["step", "dividend", "divisor", "quotient", "remainder", "fieldDivisions", "multiplications", ...column];
      for (const [i, { dividend, divisor, quotient, remainder, costs }] of steps.entries()) {
        const polynomials = [dividend, divisor, quotient, remainder].map(text).map(formulaCell);
        yield [`${i + 1}`, ...polynomials, `${costs.fieldDivisions}`, `${costs.multiplications}`, ...cell];
      }
    },
    *latex() {
      const ring = new PolynomialRing(field, [variable]);
      const named = (name: string, p: Polynomial<T>) => [name, fromDense(ring, 0, p.coefficients)] as const;
      const equations = steps.flatMap((step, i) => [
        named(`q_${i + 1}`, step.quotient),
        named(`r_${i + 1}`, step.remainder),
      ]);
      yield `% ${over}\n`;
      yield* latexEquations([named("g", g), named("f", f), ...equations]);
    },
  };
}
