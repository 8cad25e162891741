// The gcd with its cofactors. What can be seen from the terms alone is taken out before the modular methods run.
import { gcd as gcdOfIntegers, gcdOfNumbers } from "../../../rings/integer-gcd.js";
import { ZZ } from "../../../rings/integers.js";
import { QQ } from "../../../rings/rationals.js";
import { divideByScalar, integerContent } from "../../sparse/content.js";
import type { MultiPolynomial } from "../../sparse/multivariate.js";
import { lowestDegrees, timesMonomial } from "../../sparse/operations.js";
import { integral, rescaled, unitOf } from "../coefficients.js";
import { firstCoefficient, mapExponents } from "../terms.js";
import { type Cofactors, type GcdMethod, modularGcd } from "./modular.js";

/** The greatest term that divides a polynomial. Over a field its coefficient is 1. */
interface Term {
  readonly content: bigint;
  readonly exponents: readonly number[];
}

const termOf = (p: MultiPolynomial): Term => ({
  content: p.ring.id === ZZ.id ? integerContent(p) : 1n,
  exponents: lowestDegrees(p),
});

const isOne = ({ content, exponents }: Term) => content === 1n && exponents.every((e) => e === 0);

/** p·times/over, where that is a polynomial. */
function shifted(p: MultiPolynomial, times: Term | undefined, over: Term | undefined): MultiPolynomial {
  const exponents = p.variables.map((_, v) => (times?.exponents[v] ?? 0) - (over?.exponents[v] ?? 0));
  const [top, bottom] = [times?.content ?? 1n, over?.content ?? 1n];
  const scaled = top === bottom ? p : top > bottom ? p.scale(top / bottom) : divideByScalar(p, bottom / top);
  return exponents.some((e) => e !== 0) ? timesMonomial(scaled, exponents) : scaled;
}

/** For each variable the gcd of its exponents, or 1 if it does not occur. */
export function stridesOf<T>(polynomials: readonly MultiPolynomial<T>[]): number[] {
  return polynomials[0].variables.map((_, v, { length: width }) => {
    let stride = 0;
    for (const p of polynomials) {
      const { exponents } = p;
      for (let at = v; at < exponents.length && stride !== 1; at += width) stride = gcdOfNumbers(exponents[at], stride);
    }
    return stride || 1;
  });
}

/** For polynomials that no term but 1 divides. The gcd of polynomials in x^k is one in x^k. */
function primitiveCofactors(a: MultiPolynomial, b: MultiPolynomial, method?: GcdMethod): Cofactors {
  const { one } = a.parent;
  if (a.degrees().every((degree, v) => degree === 0 || b.degrees()[v] === 0)) return [one, a, b];
  if (a.equals(b)) return [a, one, one];
  const strides = stridesOf([a, b]);
  if (strides.every((stride) => stride === 1)) return modularGcd(a, b, anyCofactors, method);
  const [first, second] = [a, b].map((p) => mapExponents(p, (e, v) => e / strides[v]));
  const [g, left, right] = modularGcd(first, second, anyCofactors, method);
  const inflate = (p: MultiPolynomial) => mapExponents(p, (e, v) => e * strides[v]);
  return g.equals(one) ? [one, a, b] : [inflate(g), inflate(left), inflate(right)];
}

/** Over Z or F_q, with a gcd that is right up to a unit. */
function anyCofactors(a: MultiPolynomial, b: MultiPolynomial, method?: GcdMethod): Cofactors {
  const { one } = a.parent;
  if (a.equals(one) || b.equals(one)) return [one, a, b];
  const [first, second] = [termOf(a), termOf(b)];
  if (isOne(first) && isOne(second)) return primitiveCofactors(a, b, method);
  const common = {
    content: gcdOfIntegers(first.content, second.content),
    exponents: first.exponents.map((e, v) => Math.min(e, second.exponents[v])),
  };
  const [g, left, right] =
    a.termCount > 1 && b.termCount > 1
      ? primitiveCofactors(shifted(a, undefined, first), shifted(b, undefined, second), method)
      : [one, a, b];
  if (g.equals(one))
    return [shifted(g, common, undefined), shifted(a, undefined, common), shifted(b, undefined, common)];
  return [shifted(g, common, undefined), shifted(left, first, common), shifted(right, second, common)];
}

/** The normal gcd g of non-zero a and b over Z, Q or F_q, then a/g and b/g. */
export function cofactorsOf<T>(a: MultiPolynomial<T>, b: MultiPolynomial<T>, method?: GcdMethod): Cofactors<T> {
  if (a.ring.id === QQ.id) {
    const [[first, firstScale], [second, secondScale]] = [integral(a), integral(b)];
    const [g, left, right] = anyCofactors(first, second, method);
    if (g.isConstant()) return [a.parent.one, a, b];
    const lead = firstCoefficient(g);
    return [rescaled(g, 1n, lead), rescaled(left, lead, firstScale), rescaled(right, lead, secondScale)];
  }
  const [g, left, right] = anyCofactors(a as MultiPolynomial<never>, b as MultiPolynomial<never>, method);
  const unit = unitOf(g);
  const normal = unit === 1n ? [g, left, right] : [divideByScalar(g, unit), left.scale(unit), right.scale(unit)];
  return normal as unknown as Cofactors<T>;
}
