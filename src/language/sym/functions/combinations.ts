// The operations that make one symmetric function of two.
import { ParametricFunction } from "../../../symmetric/parametric/function.js";
import { expandFormula } from "../../../symmetric/products/expand.js";
import { formula } from "../../../symmetric/products/formula.js";
import type { Combination } from "../../../symmetric/products/tree.js";
import { classical, deferred, type Parametric, type Use } from "../values/parametric.js";
import { asFormulas, asParametrics } from "../values/symmetric.js";
import { functionValue, parametricValue } from "../values/values.js";
import type { FunctionEntry } from "./entry.js";

type Operation = Exclude<Combination, "product">;

const whole = (f: Parametric) => f.terms({});

/** A bilinear operation on the rational pieces of two functions, each of which can stop at so many rows. */
function inRows(name: "skew" | "kronecker", f: Parametric, g: Parametric, rows: number): ParametricFunction {
  const [left, right] = [f, g].map((operand) => operand.terms({ basis: "s" }).pieces());
  const terms = left.pieces.flatMap(([a, first]) =>
    right.pieces.map(([b, second]) => {
      const piece = expandFormula(formula[name](formula.of(first), formula.of(second)), "s", rows);
      return ParametricFunction.from(piece).scale(a).scale(b);
    }),
  );
  return ParametricFunction.sum(terms).divide(left.denominator).divide(right.denominator);
}

/** Of all their operands, only the inner side of a plethysm may lose its long shapes. */
const WITH_PARAMETERS: Record<Operation, (f: Parametric, g: Parametric, use: Use) => ParametricFunction> = {
  skew: (f, g, { rows }) => (rows === undefined ? whole(f).skew(whole(g)) : inRows("skew", f, g, rows)),
  plethysm: (f, g, use) => whole(f).plethysm(g.terms(use.rows === undefined ? {} : classical(use)), use),
  kronecker: (f, g, { rows }) => (rows === undefined ? whole(f).kronecker(whole(g)) : inRows("kronecker", f, g, rows)),
  innerPlethysm: (f, g, use) => whole(f).innerPlethysm(whole(g), use),
};

export const combining = (
  name: Operation,
  summary: string,
  example: string,
  aliases: string[] = [],
): FunctionEntry => ({
  name,
  aliases,
  parameters: ["f", "g"],
  summary,
  example: `${name}(${example})`,
  operands: "functions",
  gives: "function",
  run(args) {
    const values = args.values();
    const formulas = asFormulas(args.scope, values);
    if (formulas) return functionValue(formula[name](formulas[0], formulas[1]));
    const [f, g] = asParametrics(args.scope, values);
    return parametricValue(deferred(f.basis, [f, g], (use) => WITH_PARAMETERS[name](f, g, use)));
  },
});
