import { ZZ } from "../../../rings/integers.js";
import { multiplyTerms } from "../../sparse/methods/product.js";
import { packingFor } from "../../sparse/packed/packing.js";
import { scalarsOf } from "../../sparse/packed/scalars.js";
import type { Terms } from "../../sparse/packed/terms.js";
import { singleTerm } from "../../sparse/packed/writer.js";
import { MONIC } from "./monomials.js";
import { solveInvariant } from "./recursion.js";

const monicForm = (first: number, degree: number) => [MONIC, ...Array.from({ length: degree }, (_, i) => first + i)];

/**
 * The least monomial of f that occurs beside a_(i_1)…a_(i_d), where i_1 ≤ … ≤ i_d. It is the vertex of the Newton polytope
 * with the exponents i_1, i_2 − i_1, …, e − i_d, which come from the staircase of those indices.
 */
function leastTail(head: readonly number[]): number[] {
  const tail = [0];
  for (let i = 0; i < head.length; i++) {
    if (i > 0) tail[tail.length - 1]++;
    for (let factor = 0; factor < head[i]; factor++) tail.push(0);
  }
  return tail;
}

/** Whether the monomials in the coefficients of each polynomial can be numbered below 2^53. */
export function fitsCayley(e: number, d: number): boolean {
  return (d + 1) ** (e + 1) < 2 ** 53 && (e + 1) ** (d + 1) < 2 ** 53;
}

/**
 * Res(g, f) over Z for generic monic g and f of degrees e and d, in the coefficients of g and then of f, which are the
 * first of `width` variables. Where f = T·f′ it is (−1)^e·a_e·Res(g, f′).
 */
export function genericMonicResultant(e: number, d: number, width = e + d): Terms<bigint> {
  const [scalars, packing] = [scalarsOf(ZZ), packingFor(width, Math.max(e, d))];
  const lastOfG = Array.from({ length: width }, (_, v) => Number(v === e - 1));
  const factor = singleTerm(scalars, packing, (-1n) ** BigInt(e), lastOfG);
  let resultant = singleTerm(scalars, packing, 1n);
  for (let n = 1; n <= d; n++) {
    const invariant = {
      forms: [monicForm(0, e), monicForm(e, n)],
      degrees: [n, e],
      weight: e * n,
      leastTail,
      tailLength: n + 1,
    };
    resultant = solveInvariant(invariant, multiplyTerms(resultant, factor));
  }
  return resultant;
}
