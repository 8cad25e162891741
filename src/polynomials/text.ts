import type { Ring } from "../rings/ring.js";

/** Such as s1^2*s3; empty for the monomial 1. */
export function monomialText(variables: readonly string[], exponents: ArrayLike<number>, offset = 0): string {
  let text = "";
  for (let i = 0; i < variables.length; i++) {
    const exponent = exponents[offset + i];
    if (exponent > 0) text += (text ? "*" : "") + (exponent > 1 ? `${variables[i]}^${exponent}` : variables[i]);
  }
  return text;
}

/** A sum or difference, which needs brackets as a factor. A quotient such as 1/t needs none before "*". */
const COMPOUND = /[ +]|.-/;

/** One term of a sum as Sage prints it, from the text of its coefficient, with the sign that joins it to those before. */
export function signedTerm(coefficient: string, monomial: string, first: boolean): string {
  let text = monomial && COMPOUND.test(coefficient) ? `(${coefficient})` : coefficient;
  const negative = text[0] === "-";
  if (negative) text = text.slice(1);
  if (monomial) text = text === "1" ? monomial : `${text}*${monomial}`;
  return (first ? (negative ? "-" : "") : negative ? " - " : " + ") + text;
}

export function termText<T>(ring: Ring<T>, coefficient: T, monomial: string, first: boolean): string {
  return signedTerm(ring.format(coefficient), monomial, first);
}

type NamedTerms<T> = Iterable<readonly [coefficient: T, monomial: string]>;

/** A sum one term at a time, or "0". A monomial is any text that binds as tightly as a product, and empty for 1. */
export function* sumPieces<T>(ring: Ring<T>, terms: NamedTerms<T>): Generator<string> {
  let first = true;
  for (const [coefficient, monomial] of terms) {
    yield termText(ring, coefficient, monomial, first);
    first = false;
  }
  if (first) yield "0";
}

export function sumText<T>(ring: Ring<T>, terms: NamedTerms<T>): string {
  return [...sumPieces(ring, terms)].join("");
}
