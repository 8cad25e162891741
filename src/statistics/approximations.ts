import Fraction from "fraction.js";

/** The paper's first-order values for a g whose least factors have degree k ≤ d, `lambdaK` of them distinct. */
export function approximations(q: bigint, k: number, lambdaK: number): { Eg: Fraction; P0: Fraction } {
  const share = new Fraction(BigInt(lambdaK), q ** BigInt(k));
  return { Eg: share.mul(k), P0: share.neg().add(1) };
}

/** P_G = 1 − d(2e − d + 1)/(2q), the bound of Proposition 3.3 on the chance of being generic. It may be negative. */
export function genericBound(q: bigint, e: number, d: number): Fraction {
  return new Fraction(2n * q - BigInt(d) * BigInt(2 * e - d + 1), 2n * q);
}

/** The paper defines ε_1 as a relative error, and turns to the absolute one in every table with k > 1. */
export function eps1Kind(k: number): "relative" | "absolute" {
  return k === 1 ? "relative" : "absolute";
}
