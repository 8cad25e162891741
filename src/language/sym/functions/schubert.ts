import { checkedPermutation } from "../../../symmetric/schubert/permutations.js";
import { dividedDifference, schubertExpand } from "../../../symmetric/schubert/polynomials.js";
import { schubertProduct } from "../../../symmetric/schubert/product.js";
import { type Coefficient, fractionOf } from "../values/polynomials.js";
import { asPolynomials } from "../values/scalars.js";
import { polynomialValue, type Value } from "../values/values.js";
import type { Arguments, Topic } from "./entry.js";

/** A product of Schubert polynomials is expanded without forming them. */
function expansion(args: Arguments): Value {
  const value = args.value(0);
  const terms: [Coefficient, number[]][] =
    value.kind === "schubertProduct"
      ? schubertProduct(...value.value)
      : schubertExpand(asPolynomials(args.scope.polynomials, [value])[0]);
  return { kind: "schubertSum", value: terms.map(([c, w]) => [fractionOf(c), w]) };
}

export const SCHUBERT: Topic = {
  title: "Schubert polynomials",
  functions: [
    {
      name: "schubert",
      parameters: ["w"],
      summary: "the polynomial in x1, x2, … of a permutation in one-line notation",
      example: "schubert([1,4,3,2])",
      operands: "integers",
      gives: "coefficient",
      run(args) {
        const w = args.list(0);
        checkedPermutation(w);
        return { kind: "schubertProduct", value: [w] };
      },
    },
    {
      name: "dividedDifference",
      aliases: ["divided_difference"],
      parameters: ["P", "i"],
      summary: "(P − P with x_i and x_(i+1) swapped) / (x_i − x_(i+1))",
      example: "dividedDifference(x1^2*x2, 1)",
      operands: "polynomials",
      run: (args) => polynomialValue(dividedDifference(args.polynomials(1)[0], args.integer(1, "The place"))),
    },
    {
      name: "schubertExpand",
      parameters: ["P"],
      summary: "P in the basis of Schubert polynomials",
      example: "schubertExpand(schubert([1,3,2])^2)",
      operands: "polynomials",
      run: expansion,
    },
  ],
};
