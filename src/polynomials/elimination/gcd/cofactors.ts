import type { MultiPolynomial } from "../../sparse/multivariate.js";
import { plainGcd } from "./plain.js";

export type Cofactors<T> = readonly [gcd: MultiPolynomial<T>, a: MultiPolynomial<T>, b: MultiPolynomial<T>];

/** The normal gcd g of non-zero a and b, then a/g and b/g. */
export function cofactorsOf<T>(a: MultiPolynomial<T>, b: MultiPolynomial<T>): Cofactors<T> {
  const g = plainGcd(a, b);
  return [g, a.divide(g), b.divide(g)];
}
