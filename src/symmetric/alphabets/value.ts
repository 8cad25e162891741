import type { MultiPolynomial, PolynomialRing } from "../../polynomials/sparse/multivariate.js";
import { expandFormula } from "../products/expand.js";
import type { Formula } from "../products/tree.js";
import type { Alphabet } from "./alphabet.js";
import { evaluate } from "./evaluate.js";
import { expandOn, type VariableAlphabet } from "./polynomials.js";

/** f(A). */
export function formulaValue<T>(f: Formula, alphabet: Alphabet<T>): T {
  return evaluate(expandFormula(f), alphabet);
}

/** f(±A ± B ± …) for alphabets with no variable in common. */
export function formulaPolynomial<T>(
  f: Formula,
  ring: PolynomialRing<T>,
  alphabets: readonly VariableAlphabet[],
): MultiPolynomial<T> {
  return expandOn(expandFormula(f), ring, alphabets);
}
