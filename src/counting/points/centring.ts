import type { MultiPolynomial } from "../../polynomials/sparse/multivariate.js";
import { splitBy } from "../../polynomials/sparse/operations.js";
import type { System } from "./census.js";

/** Past this many terms the substitution would be felt in the set-up. */
const MOST_TERMS = 2000;

/**
 * Moves each line along itself so that the last polynomial, of degree n in x, loses its term in x^(n−1). That changes no
 * count, and saves n products in each squaring modulo it. It needs a constant leading coefficient, and p ∤ n. A point
 * moves from x to x + shift.
 */
export function centred(system: System): { system: System; shift: MultiPolynomial } | undefined {
  const { field, polynomials, graphs } = system;
  const last = polynomials[polynomials.length - 1];
  if (last.termCount > MOST_TERMS) return undefined;
  const { parent } = last;
  const v = parent.variables.length - 1;
  const [top, next] = splitBy(last, v);
  if (!next || next[0] !== top[0] - 1 || !top[1].isConstant() || field.from(top[0]) === 0n) return undefined;
  const shift = next[1].scale(field.inv(field.mul(field.from(top[0]), top[1].coefficient(0))));
  const x = parent.variable(parent.variables[v]).sub(shift);
  const moved = (P: MultiPolynomial) => splitBy(P, v).reduce((sum, [j, c]) => sum.add(c.mul(x.pow(j))), parent.zero);
  return { system: { ...system, polynomials: polynomials.map(moved), graphs: graphs.map((h) => h.add(shift)) }, shift };
}
