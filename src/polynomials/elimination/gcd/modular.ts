// The choice of a modular method, and the way from its result to the gcd.
import { requireAtMost } from "../../../runtime/limits.js";
import { MAX_DEGREE } from "../../dense/univariate.js";
import { divideByScalar } from "../../sparse/content.js";
import type { MultiPolynomial } from "../../sparse/multivariate.js";
import { Draws } from "../modular/draws.js";
import { reductionsOf } from "../modular/reductions.js";
import { leadingIn } from "../terms.js";
import { fieldSplit, onlyVariable } from "../univariate.js";
import { denseGcd, gcdGrid } from "./dense.js";
import { degreeBounds, type GcdProblem } from "./images.js";
import { sparseGcd } from "./sparse.js";
import { type Split, splitOf } from "./split.js";

/** Solves the smaller problems on the way, whose polynomials share fewer variables. */
type Recursion = (a: MultiPolynomial, b: MultiPolynomial) => Split;

export type GcdMethod = "dense" | "sparse";

/** A grid is taken at once if it has few cells, or few for each term, and never if it takes more than these bytes. */
const SMALL_GRID = 2000;
const CELLS_PER_TERM = 16;
const GRID_BYTES = 2 ** 29;

/** The variable of the gcd with the shortest leading coefficient, which keeps γ small; then that of highest degree. */
function chooseMain(a: MultiPolynomial, b: MultiPolynomial, bounds: readonly number[]): number {
  const leadingTerms = (p: MultiPolynomial, v: number) => {
    const [{ exponents }, degree] = [p, p.degrees()[v]];
    let count = 0;
    for (let at = v; at < exponents.length; at += bounds.length) if (exponents[at] === degree) count++;
    return count;
  };
  const costs = bounds.map((bound, v) =>
    bound > 0 ? Math.min(leadingTerms(a, v), leadingTerms(b, v)) + 1 / (bound + 1) : Infinity,
  );
  return costs.indexOf(Math.min(...costs));
}

/** lc(G) is the gcd of γ, A* and B*, since A/G and B/G are coprime. For a constant γ, G is the primitive part of H. */
function fromScaled(gamma: MultiPolynomial, scaled: Split, recurse: Recursion): Split {
  if (gamma.isConstant()) {
    const content = recurse(gamma, scaled.gcd);
    const lead = content.left().coefficient(0);
    return {
      gcd: content.right(),
      left: () => divideByScalar(scaled.left(), lead),
      right: () => divideByScalar(scaled.right(), lead),
    };
  }
  const first = recurse(gamma, scaled.left());
  const second = recurse(first.gcd, scaled.right());
  const rest = second.left();
  return { gcd: scaled.gcd.divide(first.left().mul(rest)), left: () => first.right().mul(rest), right: second.right };
}

/**
 * If the primitive part of a candidate divides A and B, it is that of G, since its degree is the bound. The content of
 * G then divides that of the candidate, whose leading coefficient is γ.
 */
function fromCandidate(problem: GcdProblem, h: MultiPolynomial, recurse: Recursion): Split | undefined {
  const { a, b, gamma, main, bounds } = problem;
  if (h.degrees()[main] !== bounds[main] || !leadingIn(h, main).equals(gamma)) return undefined;
  const content = recurse(gamma, h);
  const primitive = content.right();
  const left = a.tryDivide(primitive);
  const right = left && b.tryDivide(primitive);
  if (!left || !right) return undefined;
  const first = recurse(content.gcd, left);
  const second = recurse(first.gcd, right);
  return { gcd: primitive.mul(second.gcd), left: () => first.right().mul(second.left()), right: second.right };
}

/** The cofactors when one polynomial has the degrees of the bounds, and divides the other. */
function byDivision(a: MultiPolynomial, b: MultiPolynomial, bounds: readonly number[]): Split | undefined {
  const reaches = (p: MultiPolynomial) => p.degrees().every((degree, v) => degree === bounds[v]);
  const left = reaches(b) && a.tryDivide(b);
  if (left) return splitOf(b, left, a.parent.one);
  const right = reaches(a) && b.tryDivide(a);
  return right ? splitOf(a, a.parent.one, right) : undefined;
}

/** A gcd of primitive polynomials over Z or F_q, with its cofactors. Bad luck costs a new attempt in a larger field. */
export function modularGcd(a: MultiPolynomial, b: MultiPolynomial, recurse: Recursion, method?: GcdMethod): Split {
  const degree = Math.max(...a.degrees(), ...b.degrees());
  requireAtMost("The degree in a gcd", degree, MAX_DEGREE);
  const only = onlyVariable(a, b);
  const isUnivariate = only !== undefined;
  if (isUnivariate && a.ring.characteristic > 0n) return fieldSplit(a, b, only);
  const terms = a.termCount + b.termCount;
  const shared = a.degrees().map((m, v) => Math.min(m, b.degrees()[v]));

  for (let attempt = 0; ; attempt++) {
    const draws = new Draws(attempt);
    const withPoints = (size: number) => reductionsOf(a.ring, (4 * degree + size) * 2 ** attempt, attempt);
    const reductions = withPoints(32);
    // In one variable the first image tells the degree as soon as a probe would.
    const bounds = isUnivariate ? shared : degreeBounds(a, b, reductions, draws);
    if (bounds.every((bound) => bound === 0)) return splitOf(a.parent.one, a, b);
    const divided = !isUnivariate && byDivision(a, b, bounds);
    if (divided) return divided;
    const main = chooseMain(a, b, bounds);
    const gamma = recurse(leadingIn(a, main), leadingIn(b, main)).gcd;
    const problem = { a, b, main, gamma, bounds, least: isUnivariate ? 0 : bounds[main] };
    const grid = gcdGrid(problem);
    const isDense = grid.size < SMALL_GRID + CELLS_PER_TERM * terms;
    const budget = method || grid.bytes > GRID_BYTES ? Infinity : grid.products / 2;
    const candidate =
      isUnivariate || (method ? method === "dense" : isDense)
        ? "dense"
        : sparseGcd(
            problem,
            budget,
            a.ring.characteristic ? withPoints(256 + 16 * Math.sqrt(terms)) : reductions,
            draws,
          );
    if (candidate === "dense") {
      const scaled = denseGcd(problem, grid, reductions, draws);
      if (scaled) return fromScaled(gamma, scaled, recurse);
    } else if (candidate) {
      const cofactors = fromCandidate(problem, candidate, recurse);
      if (cofactors) return cofactors;
    }
  }
}
