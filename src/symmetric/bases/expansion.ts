import type Fraction from "fraction.js";
import type { IntegerLike } from "../../rings/integer.js";
import { QQ } from "../../rings/rationals.js";
import { excerpt, InputError } from "../../runtime/errors.js";
import { lowestTerms, type Quotient, type ReadonlySum } from "../partitions/sums.js";

/**
 * Schur, complete, elementary, monomial or power sum.
 * @example
 * const basis: Basis = "h";
 * Sym.s([1, 1]).to(basis).toString(); // "-h[2] + h[1,1]"
 */
export type Basis = "s" | "h" | "e" | "m" | "p";

export const BASES: readonly Basis[] = ["s", "h", "e", "m", "p"];

export const isBasis = (name: unknown): name is Basis => BASES.includes(name as Basis);

export const WITH_PARAMETERS = "For parameters and families, start from ParametricFunction.from(f).";

export function requireBasis(name: unknown): asserts name is Basis {
  if (isBasis(name)) return;
  const remedy = /^(HL|Jack|Mcd|Schur)[A-Z]/.test(String(name)) ? ` ${WITH_PARAMETERS}` : "";
  throw new InputError(`The basis must be s, h, e, m or p, but it is "${excerpt(String(name))}".${remedy}`);
}

/** A symmetric function in one basis, in lowest terms. */
export interface Expansion extends Quotient {
  readonly basis: Basis;
}

export const expansion = (basis: Basis, sum: ReadonlySum, denominator = 1n): Expansion => ({
  basis,
  ...lowestTerms({ sum, denominator }),
});

/** Also reads a fraction as JSON gives it, such as "-3/2". */
export function rationalOf(c: Fraction | IntegerLike): Fraction {
  if (typeof c === "object" && c !== null && "parent" in c) {
    throw new InputError(`Expected a rational number, but got ${excerpt(String(c))}. ${WITH_PARAMETERS}`);
  }
  const match = typeof c === "string" ? /^([^/]+)\/([^/]+)$/.exec(c) : null;
  return match ? QQ.divide(QQ.from(match[1]), QQ.from(match[2])) : QQ.element(c);
}
