// Polynomials with parameters, as polynomials in the main variable over the field of fractions of the parameters.
import { ZZ } from "../../rings/integers.js";
import { QQ } from "../../rings/rationals.js";
import type { Ring } from "../../rings/ring.js";
import { Polynomial } from "../dense/univariate.js";
import { type MultiPolynomial, PolynomialRing } from "../sparse/multivariate.js";
import { cofactorsOf } from "./gcd/cofactors.js";
import { type AnyPolynomial, mainIndex, operandsOf } from "./operands.js";
import { type RationalFunction, RationalFunctionField } from "./rational-functions.js";
import { subresultants } from "./resultant/subresultants.js";
import { coefficientsIn, fromCoefficientsIn } from "./terms.js";

type OverFractions = Polynomial<RationalFunction>;

/** Fractions over Q are kept with integer coefficients. */
export function overFractions<T>(
  g: AnyPolynomial<T>,
  f: AnyPolynomial<T>,
  variable?: string,
): [g: OverFractions, f: OverFractions] {
  const operands = operandsOf([g, f]);
  const { ring, variables } = operands[0];
  const main = mainIndex(operands, { variable });
  const parameters = variables.filter((_, v) => v !== main);
  const field = new RationalFunctionField(
    new PolynomialRing(ring.id === QQ.id ? ZZ : (ring as Ring<never>), parameters),
  );
  const [first, second] = operands.map((p) => {
    const coefficients = main < 0 ? [p] : coefficientsIn(p, main);
    return new Polynomial<RationalFunction>(
      field,
      coefficients.map((c) => field.element(c as MultiPolynomial<never>)),
    );
  });
  return [first, second];
}

/** The same for fractions, on multiples without denominators, where the chain needs no gcd. */
function principalFractions<T>(field: RationalFunctionField<T>, pair: readonly Polynomial<RationalFunction<T>>[]) {
  const { ring } = field;
  const variable = ring.variables.reduce((name, other) => (other.startsWith(name) ? `${other}_` : name), "T");
  const whole = new PolynomialRing(ring.base, [variable, ...ring.variables]);
  const multiples = pair.map(({ coefficients }) => {
    const common = coefficients.reduce((lcm, c) => lcm.mul(cofactorsOf(lcm, c.denominator)[2]), ring.one);
    return coefficients.map(({ numerator, denominator }) => numerator.mul(common.divide(denominator)));
  });
  const [a, b] = multiples.map((list) =>
    fromCoefficientsIn(
      whole,
      0,
      list.map((c) => whole.element(c)),
    ),
  );
  return subresultants(a, b, { variable }).map(({ index: j, principal }) => {
    const [first, second] = multiples.map((list, k) => list[list.length - 1].pow(pair[1 - k].degree - j));
    return field.fraction(ring.element(principal), first.mul(second));
  });
}

/** The principal subresultants of g and f over a field, each divided by its leading coefficient, from the top down. */
export function principalValues<T>(g: Polynomial<T>, f: Polynomial<T>): T[] {
  const { ring } = g;
  if (ring instanceof RationalFunctionField) return principalFractions(ring, [g, f] as never[]).reverse() as T[];
  return subresultants(g.monic(), f.monic())
    .map(({ principal }) => principal)
    .reverse();
}
