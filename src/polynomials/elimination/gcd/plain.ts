import { gcd as gcdOfIntegers } from "../../../rings/integer-gcd.js";
import { ZZ } from "../../../rings/integers.js";
import type { MultiPolynomial } from "../../sparse/multivariate.js";
import { subresultantChain } from "../chain.js";
import { normalized } from "../coefficients.js";
import type { Coefficients } from "../pseudo-division.js";
import { coefficientsIn, fromCoefficientsIn } from "../terms.js";

/** The normal gcd by its definition: that of the contents, times the primitive part of the last subresultant. */
export function plainGcd<T>(a: MultiPolynomial<T>, b: MultiPolynomial<T>): MultiPolynomial<T> {
  const ring = a.parent;
  if (a.isZero() || b.isZero()) return normalized(a.add(b));
  const v = ring.variables.findIndex((name) => a.degreeIn(name) > 0 || b.degreeIn(name) > 0);
  if (v < 0) {
    return a.ring.id === ZZ.id ? ring.from(gcdOfIntegers(a.term(0)[0] as bigint, b.term(0)[0] as bigint)) : ring.one;
  }
  const content = (list: Coefficients<MultiPolynomial<T>>) =>
    list.reduce((g, c) => (g.equals(ring.one) ? g : plainGcd(g, c)), ring.zero);
  const [first, second] = [coefficientsIn(a, v), coefficientsIn(b, v)].sort((f, g) => g.length - f.length);
  let last: Coefficients<MultiPolynomial<T>> = second;
  for (const { polynomial } of subresultantChain<MultiPolynomial<T>>(ring, first, second))
    if (polynomial.length > 0) last = polynomial;
  const primitive = fromCoefficientsIn(ring, v, last).divide(content(last));
  return normalized(primitive.mul(content([...first, ...second])));
}
