import type { MultiPolynomial } from "../../sparse/multivariate.js";

/** A = gcd·left and B = gcd·right. The cofactors are made on demand, since a gcd alone costs far less. */
export interface Split {
  readonly gcd: MultiPolynomial;
  left(): MultiPolynomial;
  right(): MultiPolynomial;
}

export const splitOf = (gcd: MultiPolynomial, left: MultiPolynomial, right: MultiPolynomial): Split => ({
  gcd,
  left: () => left,
  right: () => right,
});
