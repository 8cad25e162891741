// The gcd with its cofactors. What can be seen from the terms alone is taken out before the modular methods run.
import { gcd as gcdOfIntegers, gcdOfNumbers } from "../../../rings/integer-gcd.js";
import { ZZ } from "../../../rings/integers.js";
import { QQ } from "../../../rings/rationals.js";
import { divideByScalar, integerContent } from "../../sparse/content.js";
import type { MultiPolynomial } from "../../sparse/multivariate.js";
import { lowestDegrees, timesMonomial } from "../../sparse/operations.js";
import { integral, normalized, rescaled, unitOf } from "../coefficients.js";
import { firstCoefficient, mapExponents } from "../terms.js";
import { type GcdMethod, modularGcd } from "./modular.js";
import { type Split, splitOf } from "./split.js";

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
  return polynomials[0].variables.map((_, v) => {
    let stride = 0;
    for (const p of polynomials) {
      for (let i = 0; i < p.termCount && stride !== 1; i++) stride = gcdOfNumbers(p.exponent(i, v), stride);
    }
    return stride || 1;
  });
}

/** For polynomials that no term but 1 divides. The gcd of polynomials in x^k is one in x^k. */
function primitiveSplit(a: MultiPolynomial, b: MultiPolynomial, method?: GcdMethod): Split {
  const { one } = a.parent;
  if (a.degrees().every((degree, v) => degree === 0 || b.degrees()[v] === 0)) return splitOf(one, a, b);
  if (a.equals(b)) return splitOf(a, one, one);
  const strides = stridesOf([a, b]);
  if (strides.every((stride) => stride === 1)) return modularGcd(a, b, split, method);
  const [first, second] = [a, b].map((p) => mapExponents(p, (e, v) => e / strides[v]));
  const { gcd, left, right } = modularGcd(first, second, split, method);
  const inflate = (p: MultiPolynomial) => mapExponents(p, (e, v) => e * strides[v]);
  return gcd.equals(one)
    ? splitOf(one, a, b)
    : { gcd: inflate(gcd), left: () => inflate(left()), right: () => inflate(right()) };
}

/** Over Z or F_q, with a gcd that is right up to a unit. */
function split(a: MultiPolynomial, b: MultiPolynomial, method?: GcdMethod): Split {
  const { one } = a.parent;
  if (a.equals(one) || b.equals(one)) return splitOf(one, a, b);
  const [first, second] = [termOf(a), termOf(b)];
  if (isOne(first) && isOne(second)) return primitiveSplit(a, b, method);
  const common = {
    content: gcdOfIntegers(first.content, second.content),
    exponents: first.exponents.map((e, v) => Math.min(e, second.exponents[v])),
  };
  const rest =
    a.termCount > 1 &&
    b.termCount > 1 &&
    primitiveSplit(shifted(a, undefined, first), shifted(b, undefined, second), method);
  if (!rest || rest.gcd.equals(one)) {
    return {
      gcd: shifted(one, common, undefined),
      left: () => shifted(a, undefined, common),
      right: () => shifted(b, undefined, common),
    };
  }
  return {
    gcd: shifted(rest.gcd, common, undefined),
    left: () => shifted(rest.left(), first, common),
    right: () => shifted(rest.right(), second, common),
  };
}

/** The normal gcd of non-zero a and b over Z, Q or F_q. */
export function gcdOf<T>(a: MultiPolynomial<T>, b: MultiPolynomial<T>): MultiPolynomial<T> {
  if (a.ring.id !== QQ.id)
    return normalized(split(a as MultiPolynomial<never>, b as MultiPolynomial<never>).gcd) as MultiPolynomial<never>;
  const { gcd } = split(integral(a)[0], integral(b)[0]);
  return rescaled(gcd, 1n, firstCoefficient(gcd));
}

export type Cofactors<T> = readonly [gcd: MultiPolynomial<T>, a: MultiPolynomial<T>, b: MultiPolynomial<T>];

/** That gcd g, then a/g and b/g. */
export function cofactorsOf<T>(a: MultiPolynomial<T>, b: MultiPolynomial<T>, method?: GcdMethod): Cofactors<T> {
  if (a.ring.id === QQ.id) {
    const [[first, firstScale], [second, secondScale]] = [integral(a), integral(b)];
    const { gcd, left, right } = split(first, second, method);
    if (gcd.isConstant()) return [a.parent.one, a, b];
    const lead = firstCoefficient(gcd);
    return [rescaled(gcd, 1n, lead), rescaled(left(), lead, firstScale), rescaled(right(), lead, secondScale)];
  }
  const { gcd, left, right } = split(a as MultiPolynomial<never>, b as MultiPolynomial<never>, method);
  const unit = unitOf(gcd);
  const normal =
    unit === 1n ? [gcd, left(), right()] : [divideByScalar(gcd, unit), left().scale(unit), right().scale(unit)];
  return normal as unknown as Cofactors<T>;
}
