// Coefficients are rational functions over Q. Their parameters merge as they meet, in alphabetical order.
import type Fraction from "fraction.js";
import {
  isRationalFunction,
  type RationalFunction,
  RationalFunctionField,
  type RationalLike,
} from "../../polynomials/elimination/rational-functions.js";
import { MultiPolynomial, PolynomialRing } from "../../polynomials/sparse/multivariate.js";
import { ZZ } from "../../rings/integers.js";
import { Cache } from "../../runtime/cache.js";
import { excerpt, InputError } from "../../runtime/errors.js";
import { rationalOf } from "../bases/expansion.js";

export type Coefficient = RationalFunction<bigint>;
export type CoefficientField = RationalFunctionField<bigint>;

/**
 * A coefficient as a caller may give it: an integer, a Fraction, text such as "3/2", or a polynomial or a rational
 * function over Z or Q in any variables.
 * @example
 * const t: Scalar = new PolynomialRing(ZZ, ["t"]).variable("t");
 * ParametricSym.s([2]).scale(t).toString(); // "t*s[2]"
 */
export type Scalar = RationalLike<bigint> | RationalFunction<Fraction>;

const fields = new Cache<string, CoefficientField>(64);

/** Puts x2 before x10. */
const rank = (name: string) => name.replace(/\d+/g, (digits) => digits.padStart(20, "0"));

/** Q(names), where the lists may overlap. */
export function fieldOf(...lists: (readonly string[])[]): CoefficientField {
  const names = [...new Set(lists.flat())].sort((a, b) => (rank(a) + a < rank(b) + b ? -1 : 1));
  return fields.get(names.join(), () => new RationalFunctionField(new PolynomialRing(ZZ, names)));
}

/** The variables that occur in some of the polynomials, which share a ring. */
export function occurring(polynomials: readonly MultiPolynomial<unknown>[]): string[] {
  return (polynomials[0]?.variables ?? []).filter((_, v) => polynomials.some((P) => P.degrees()[v] > 0));
}

/** A scalar from outside, in the field of the variables that occur in it. */
export function coefficientOf(c: Scalar): Coefficient {
  const parts = isRationalFunction(c) ? [c.numerator, c.denominator] : c instanceof MultiPolynomial ? [c] : undefined;
  if (!parts) return fieldOf().element(rationalOf(c as bigint));
  const { ring } = parts[0];
  if (ring.id !== "Z" && ring.id !== "Q") {
    throw new InputError(
      `A coefficient is a rational function over Z or Q, but this one is over ${excerpt(ring.name)}.`,
    );
  }
  return fieldOf(occurring(parts)).element(c as RationalLike<bigint>);
}

/** Makes the map that puts in values for parameters, all at once, and names its target. Other names are ignored. */
export function substitution(source: CoefficientField, values: Readonly<Record<string, Scalar>>) {
  const given = source.variables.filter((name) => Object.hasOwn(values, name));
  const images = Object.fromEntries(given.map((name) => [name, coefficientOf(values[name])]));
  const kept = source.variables.filter((name) => !given.includes(name));
  const target = fieldOf(kept, ...Object.values(images).map((image) => image.parent.variables));
  return { target, image: (c: Coefficient) => source.substitute(c, images, target) };
}
