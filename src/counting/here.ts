import { finiteFieldOf, type Polynomial } from "../polynomials/dense/univariate.js";
import { counterOf, fastestRoute } from "./methods.js";

/** The number of generic f for a monic g, at once and in this thread. For d > 1 it needs q^d ≤ 2^50. */
export function countHere(g: Polynomial, d: number): bigint {
  const problem = { g, d, sequences: false };
  const total = finiteFieldOf(g).order ** BigInt(d);
  return counterOf(fastestRoute(problem, total).kernel, problem)(0n, total).generic;
}
