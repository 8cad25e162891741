import type { Terms } from "../../sparse/packed/terms.js";
import { CayleyRecursion, MONIC } from "./recursion.js";

const monicForm = (first: number, degree: number) => [MONIC, ...Array.from({ length: degree }, (_, i) => first + i)];

/**
 * Res(g, f) over Z for generic monic g and f of degrees e and d, in the coefficients of g and then of f, which
 * are the first of `width` variables. Where f = T·f′,
 * it is (−1)^e·a_e·Res(g, f′).
 */
export function genericMonicResultant(e: number, d: number, width = e + d): Terms<bigint> {
  const recursion = new CayleyRecursion(width, Math.max(e, d));
  const factor = recursion.term((-1) ** e, e - 1);
  let resultant = recursion.term(1, MONIC);
  for (let n = 1; n <= d; n++) resultant = recursion.extend(resultant, factor, [monicForm(e, n), monicForm(0, e)]);
  return resultant;
}
