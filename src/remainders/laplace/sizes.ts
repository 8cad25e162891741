// Upper bounds on what Laplace's expansion meets, for each weight up to that of the result.

import type { Polynomial } from "../../polynomials/dense/univariate.js";
import { latticePaths, partitionsInBox, timesGeometric } from "../../polynomials/gaussian.js";
import type { MultiPolynomial } from "../../polynomials/sparse/multivariate.js";
import type { Target } from "../problem.js";

/** Counting monomials by weight takes this many steps at most. */
export const COUNTING_STEPS = 3e7;

/** The monomials in some letters with no exponent above `cap`. */
export function monomialsInLetters(letters: number, cap: number, weight: number): Float64Array {
  const counts = new Float64Array(weight + 1);
  counts[0] = 1;
  for (let letter = 0; letter < letters; letter++) timesGeometric(counts, cap);
  return counts;
}

/** The products of at most k factors, each of which is one of some terms with these positive weights. */
function productsByWeight(weights: readonly number[], k: number, weight: number): Float64Array {
  if (weights.length * k * weight > COUNTING_STEPS) return new Float64Array(weight + 1).fill(Infinity);
  const rows = Array.from({ length: k + 1 }, () => new Float64Array(weight + 1));
  for (const row of rows) row[0] = 1;
  for (const own of weights) {
    for (let j = 1; j <= k; j++) for (let w = own; w <= weight; w++) rows[j][w] += rows[j - 1][w - own];
  }
  return rows[k];
}

/** The monomials in the parameters that a minor of g may have. */
function monomialsInParameters(family: Polynomial<MultiPolynomial<unknown>>, k: number, weight: number): Float64Array {
  const entries = family.support().slice(0, -1);
  const weights = entries.flatMap(([i, c]) => new Array<number>(c.termCount).fill(family.degree - i));
  const varying = entries.filter(([, c]) => !c.isConstant()).map(([, c]) => c);
  const most = (measure: (c: MultiPolynomial<unknown>) => number) =>
    varying.reduce((top, c) => Math.max(top, measure(c)), 0);
  const { variables } = family.leadingCoefficient;
  const box = variables.reduce((size, _, v) => size * (k * most((c) => c.degrees()[v]) + 1), 1);
  const terms = varying.reduce((sum, c) => sum + c.termCount, 0);
  const cap = Math.min(box, latticePaths(variables.length, k * most((c) => c.totalDegree())), latticePaths(terms, k));
  return productsByWeight(weights, k, weight).map((count) => Math.min(count, cap));
}

/** The monomials that a minor of g may have. */
export function monomialsOfG({ g, family, e, k, variables }: Target<unknown>, weight: number): Float64Array {
  if (family) return monomialsInParameters(family, k, weight);
  if (g) {
    const weights = g.support().map(([i]) => e - i);
    return productsByWeight(weights.slice(0, -1), k, weight).map((count) => Math.min(count, 1));
  }
  if (variables === "roots") return monomialsInLetters(e, k, weight);
  return partitionsInBox(e, variables === "complete" ? weight : k, weight);
}

/** The monomials that a minor of f may have. */
export function monomialsOfF({ e, d, k, variables }: Target<unknown>, weight: number): Float64Array {
  return variables === "roots" ? monomialsInLetters(d, e - d + k, weight) : partitionsInBox(d, e - d + k, weight);
}
