import { requireSameRing } from "../../rings/base.js";
import { fieldPolynomials } from "../../rings/dense/fields.js";
import { finiteFieldOf, type Polynomial } from "./univariate.js";

/**
 * Res(a, b) over a finite field, from the degrees and leading coefficients in Euclid's algorithm: if a, b and their
 * remainder r have the degrees m, n and k, then Res(a, b) = (−1)^(mn)·lc(b)^(m−k)·Res(b, r).
 */
export function fieldResultant(a: Polynomial, b: Polynomial): bigint {
  const field = finiteFieldOf(a, "The first polynomial");
  requireSameRing(field, b.ring);
  if (a.isZero() || b.isZero()) return 0n;
  const signed = (c: bigint, m: number, n: number) => (m % 2 === 1 && n % 2 === 1 ? field.neg(c) : c);
  if (a.degree < b.degree) return signed(fieldResultant(b, a), a.degree, b.degree);
  const ring = fieldPolynomials(field);
  const degrees = [a.degree];
  const leading: bigint[] = [];
  const last = ring.lastRemainder(ring.from(a), ring.from(b), (quotient, divisor) => {
    degrees.push(degrees[degrees.length - 1] - ring.degree(quotient));
    leading.push(ring.codes(ring.shift(divisor, -ring.degree(divisor)))[0]);
  });
  if (ring.degree(last) > 0) return 0n;
  return leading.reduce((product, c, i) => {
    const [m, n, k = 0] = degrees.slice(i, i + 3);
    return signed(field.mul(product, field.pow(c, m - k)), m, n);
  }, 1n);
}
