// Over Q, g is multiplied by its denominator D. That multiplies R_k, a determinant with k rows of g, by D^k.
import type Fraction from "fraction.js";
import type { Polynomial } from "../polynomials/dense/univariate.js";
import { clearDenominators } from "../polynomials/sparse/content.js";
import type { MultiPolynomial } from "../polynomials/sparse/multivariate.js";
import { gcd } from "../rings/integer-gcd.js";
import { ZZ } from "../rings/integers.js";
import { QQ } from "../rings/rationals.js";
import { isGeneric, type Target } from "./problem.js";

const lcm = (list: readonly bigint[]) => list.reduce((common, d) => common * (d / gcd(common, d)), 1n);

function integralFamily(family: Polynomial<MultiPolynomial<Fraction>>): Polynomial<MultiPolynomial> {
  const ring = family.leadingCoefficient.parent.over(ZZ);
  const D = lcm(family.support().map(([, c]) => clearDenominators(c)[1]));
  return family.map(ring, (c) => (c.isZero() ? ring.zero : clearDenominators(c.scale(D))[0]));
}

/** For a given g over Q, the target over Z whose g is D·g, and so is not monic, with D^k. */
export function integralTarget(given: Target<unknown>): { target: Target<bigint>; denominator: bigint } | undefined {
  if (given.ring.id !== QQ.id || isGeneric(given)) return undefined;
  const { g: rational, family: rationalFamily, ...rest } = given as Target<Fraction>;
  const D = lcm(rational?.support().map(([, c]) => c.d) ?? []);
  const g = rational?.map(ZZ, ({ s, n, d }) => s * n * (D / d));
  const family = rationalFamily && integralFamily(rationalFamily);
  const lead = family?.leadingCoefficient.coefficient(0) ?? D;
  return { target: { ...rest, g, family, ring: ZZ }, denominator: lead ** BigInt(given.k) };
}
