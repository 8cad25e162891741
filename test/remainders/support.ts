import fc from "fast-check";
import { Polynomial } from "../../src/polynomials/dense/univariate.js";
import { determinantByBerkowitz } from "../../src/polynomials/determinant.js";
import { elements, fields } from "../support.js";

/** The coefficient of T^(d−k−drop) in the subresultant, straight from Sylvester's matrix. */
export function sylvesterValue(ring, g, f, k, drop = 0) {
  const n = g.degree - f.degree + k;
  const columns = Array.from({ length: n + k }, (_, j) => (j === n + k - 1 ? j + drop : j));
  const rows = (p, count) =>
    Array.from({ length: count }, (_, i) => columns.map((j) => p.coefficient(p.degree - j + i)));
  return determinantByBerkowitz(ring, [...rows(g, k), ...rows(f, n)]);
}

/** T^d + s_1 T^(d−1) + … + s_d. */
export const monicWith = (ring, s) => new Polynomial(ring, [...s.toReversed(), ring.one]);

/** A field, g, d and a point s, with many zero coefficients so that minors vanish. */
export const problems = (orders, maxD, maxGap) =>
  fc
    .tuple(fields(...orders), fc.integer({ min: 1, max: maxD }), fc.integer({ min: 1, max: maxGap }))
    .chain(([field, d, gap]) => {
      const list = (length) =>
        fc.array(fc.oneof(fc.constant(0n), elements(field), elements(field)), { minLength: length, maxLength: length });
      return fc.tuple(list(d + gap), list(d)).map(([a, s]) => ({ field, g: monicWith(field, a), d, s }));
    });
