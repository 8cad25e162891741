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

/** The texts of lower powers are made once. */
const KEPT_POWERS = 256;

/** The text of each term with its sign, in the degree reverse lexicographic order. */
export function* termPieces<T>(terms: Terms<T>, variables: readonly string[]): Generator<string> {
  const width = variables.length;
  const exponents = exponentRows(terms);
  const order = degrevlexOrder(exponents, terms.count, width);
  const powers = variables.map((): string[] => []);
  const factor = (v: number, exponent: number) => `*${monomialText([variables[v]], [exponent])}`;
  if (terms.count === 0) yield "0";
  for (let at = 0; at < terms.count; at++) {
    let monomial = "";
    for (let v = 0, from = order[at] * width; v < width; v++) {
      const exponent = exponents[from + v];
      if (exponent === 0) continue;
      if (exponent < KEPT_POWERS) powers[v][exponent] ??= factor(v, exponent);
      const text = exponent < KEPT_POWERS ? powers[v][exponent] : factor(v, exponent);
      monomial += monomial ? text : text.slice(1);
    }
    yield signedTerm(coefficientText(terms, order[at]), monomial, at === 0);
  }
}
