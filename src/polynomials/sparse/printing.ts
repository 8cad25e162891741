import { monomialText, signedTerm } from "../text.js";
import { degrevlexOrder } from "./monomials.js";
import { BOXED } from "./packed/scalars.js";
import type { Terms } from "./packed/terms.js";
import { exponentRows } from "./rows.js";

/** Coefficient i as its ring prints it. */
export function coefficientText<T>(terms: Terms<T>, i: number): string {
  const { scalars, values } = terms;
  return scalars.bound > 0 && values[i] < BOXED ? `${values[i]}` : scalars.ring.format(terms.coefficient(i));
}

/** The text of each term with its sign, in the degree reverse lexicographic order. */
export function* termPieces<T>(terms: Terms<T>, variables: readonly string[]): Generator<string> {
  const width = variables.length;
  const exponents = exponentRows(terms);
  const order = degrevlexOrder(exponents, terms.count, width);
  if (terms.count === 0) yield "0";
  for (let at = 0; at < terms.count; at++) {
    yield signedTerm(
      coefficientText(terms, order[at]),
      monomialText(variables, exponents, order[at] * width),
      at === 0,
    );
  }
}
