// From what a modular method finds to the gcd itself.
import { divideByScalar } from "../../sparse/content.js";
import type { MultiPolynomial } from "../../sparse/multivariate.js";
import { leadingIn } from "../terms.js";
import type { GcdProblem } from "./images.js";
import type { Candidate } from "./sparse.js";
import type { Split } from "./split.js";

/** Solves the smaller problems on the way, whose polynomials share fewer variables. */
export type Recursion = (a: MultiPolynomial, b: MultiPolynomial) => Split;

/** lc(G) is the gcd of γ, A* and B*, since A/G and B/G are coprime. For a constant γ, G is the primitive part of H. */
export function fromScaled(gamma: MultiPolynomial, scaled: Split, recurse: Recursion): Split {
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

/** H from a multiple of the cofactor of A: A over its primitive part is a multiple of G, and H is the one that γ leads. */
function fromCofactor({ a, gamma, main }: GcdProblem, cofactor: MultiPolynomial, recurse: Recursion) {
  const multiple = cofactor.isZero() ? undefined : a.tryDivide(recurse(leadingIn(a, main), cofactor).right());
  if (!multiple) return undefined;
  const ratio = recurse(gamma, leadingIn(multiple, main));
  return multiple.tryDivide(ratio.right())?.mul(ratio.left());
}

/**
 * If the primitive part of a candidate divides A and B, it is that of G, since its degree is the bound. The content of
 * G then divides that of the candidate, whose leading coefficient is γ.
 */
export function fromCandidate(problem: GcdProblem, candidate: Candidate, recurse: Recursion): Split | undefined {
  const { a, b, gamma, main, bounds } = problem;
  const h = candidate.isCofactor ? fromCofactor(problem, candidate.polynomial, recurse) : candidate.polynomial;
  if (!h || h.degrees()[main] !== bounds[main] || !leadingIn(h, main).equals(gamma)) return undefined;
  const content = recurse(gamma, h);
  const primitive = content.right();
  const left = a.tryDivide(primitive);
  const right = left && b.tryDivide(primitive);
  if (!left || !right) return undefined;
  const first = recurse(content.gcd, left);
  const second = recurse(first.gcd, right);
  return { gcd: primitive.mul(second.gcd), left: () => first.right().mul(second.left()), right: second.right };
}
