// The choice of a modular method for a gcd.
import { requireAtMost } from "../../../runtime/limits.js";
import { requireRoom } from "../../../runtime/meter.js";
import { MAX_DEGREE } from "../../dense/univariate.js";

import type { MultiPolynomial } from "../../sparse/multivariate.js";
import { Draws } from "../modular/draws.js";
import { reductionsOf } from "../modular/reductions.js";
import { leadingIn } from "../terms.js";
import { fieldSplit, onlyVariable } from "../univariate.js";
import { denseGcd, gcdGrid } from "./dense.js";
import { degreeBounds } from "./images.js";
import { fromCandidate, fromScaled, type Recursion } from "./proofs.js";
import { sparseGcd } from "./sparse.js";
import { type Split, splitOf } from "./split.js";

export type GcdMethod = "dense" | "sparse";

/** A grid is taken at once if it has few cells, or few for each term, and never if it takes more than these bytes. */
const SMALL_GRID = 2000;
const CELLS_PER_TERM = 16;
const GRID_BYTES = 2 ** 29;

/** Beyond four times the degree, a field has this many points for a grid, and for probes, of which none may be unlucky. */
const GRID_POINTS = 32;
const PROBE_POINTS = 800;

/** The variable of the gcd with the shortest leading coefficient, which keeps γ small; then that of highest degree. */
function chooseMain(a: MultiPolynomial, b: MultiPolynomial, bounds: readonly number[]): number {
  const leadingTerms = (p: MultiPolynomial, v: number) => {
    const { exponents } = p;
    const degree = p.degrees()[v];
    let count = 0;
    for (let at = v; at < exponents.length; at += bounds.length) if (exponents[at] === degree) count++;
    return count;
  };
  const costs = bounds.map((bound, v) =>
    bound > 0 ? Math.min(leadingTerms(a, v), leadingTerms(b, v)) + 1 / (bound + 1) : Infinity,
  );
  return costs.indexOf(Math.min(...costs));
}

/** The cofactors when one polynomial has the degrees of the bounds, and divides the other. */
function byDivision(a: MultiPolynomial, b: MultiPolynomial, bounds: readonly number[]): Split | undefined {
  const reaches = (p: MultiPolynomial) => p.degrees().every((degree, v) => degree === bounds[v]);
  const left = reaches(b) && a.tryDivide(b);
  if (left) return splitOf(b, left, a.parent.one);
  const right = reaches(a) && b.tryDivide(a);
  return right ? splitOf(a, a.parent.one, right) : undefined;
}

/** One attempt at a gcd in several variables over Z or F_q, or in one over Z. Undefined after bad luck. */
function attemptGcd(a: MultiPolynomial, b: MultiPolynomial, attempt: number, recurse: Recursion, method?: GcdMethod) {
  const draws = new Draws(attempt);
  const points = 4 * Math.max(...a.degrees(), ...b.degrees());
  const above = (order: number) => reductionsOf(a.ring, (points + order) * 2 ** attempt, attempt);
  const reductions = above(GRID_POINTS);
  // In one variable the first image tells the degree as soon as a probe would.
  const isUnivariate = onlyVariable(a, b) !== undefined;
  const bounds = isUnivariate
    ? a.degrees().map((m, v) => Math.min(m, b.degrees()[v]))
    : degreeBounds(a, b, reductions, draws);
  if (bounds.every((bound) => bound === 0)) return splitOf(a.parent.one, a, b);
  const divided = !isUnivariate && byDivision(a, b, bounds);
  if (divided) return divided;
  const main = chooseMain(a, b, bounds);
  const gamma = recurse(leadingIn(a, main), leadingIn(b, main)).gcd;
  const problem = { a, b, main, gamma, bounds, least: isUnivariate ? 0 : bounds[main] };
  const grid = gcdGrid(problem);
  const isDense = grid.size < SMALL_GRID + CELLS_PER_TERM * (a.termCount + b.termCount);
  if (!isUnivariate && (method ? method === "sparse" : !isDense)) {
    const budget = method || grid.bytes > GRID_BYTES ? Infinity : grid.products / 2;
    const larger = (order: number) => (a.ring.characteristic > 0n ? above(PROBE_POINTS + order) : reductions);
    const candidate = sparseGcd(problem, budget, larger, draws);
    if (candidate !== "dense") return candidate && fromCandidate(problem, candidate, recurse);
  }
  requireRoom({ bytes: grid.bytes });
  const scaled = denseGcd(problem, grid, reductions, draws);
  return scaled && fromScaled(gamma, scaled, recurse);
}

/** A gcd of primitive polynomials. Bad luck costs a new attempt, at other primes or in a field of twice the size. */
export function modularGcd(a: MultiPolynomial, b: MultiPolynomial, recurse: Recursion, method?: GcdMethod): Split {
  // The sparse method may interpolate the cofactor of A, which is best the shorter one.
  if (b.termCount < a.termCount) {
    const { gcd, left, right } = modularGcd(b, a, recurse, method);
    return { gcd, left: right, right: left };
  }
  const degree = Math.max(...a.degrees(), ...b.degrees());
  requireAtMost(
    "The degree in one variable of a gcd",
    degree,
    MAX_DEGREE,
    "Lower it, or put in a value for that variable.",
  );
  const only = a.ring.characteristic > 0n ? onlyVariable(a, b) : undefined;
  if (only !== undefined) return fieldSplit(a, b, only);
  for (let attempt = 0; ; attempt++) {
    const found = attemptGcd(a, b, attempt, recurse, method);
    if (found) return found;
  }
}
