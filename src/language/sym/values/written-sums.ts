// A pasted polynomial may have a million terms, which the reader of polynomials adds up without making each one.
import { MAX_EXPONENT } from "../../../polynomials/sparse/monomials.js";
import { evaluatorOf } from "../../polynomials/leaves.js";
import { type Chain, type Node, namesIn } from "../../syntax/tree.js";
import { polynomialValue, type Scope, type Value } from "./values.js";

/** A shorter sum gains nothing. */
const LEAST_TERMS = 32;

/** The value of a long sum of monomials with integer coefficients; undefined for any other sum. */
export function writtenSum({ names, polynomials, products }: Scope, sum: Chain): Value | undefined {
  const isLetter = (node: Node) => node.type === "name" && !names.has(node.name);
  const isMonomial = (node: Node): boolean => {
    if (node.type === "product")
      return node.operands.every(({ inverse, node: factor }) => !inverse && isMonomial(factor));
    if (node.type === "power") return isLetter(node.base) && node.exponent.type === "number";
    return node.type === "number" || isLetter(node);
  };
  if (products || sum.operands.length < LEAST_TERMS || !sum.operands.every(({ node }) => isMonomial(node)))
    return undefined;
  const letters = namesIn(sum);
  if (letters.length === 0) return undefined;
  polynomials.include(letters);
  const evaluator = evaluatorOf(polynomials.ring, polynomials.ring.variables, MAX_EXPONENT);
  return polynomialValue(evaluator.collect([evaluator.evaluate(sum)]));
}
