import fc from "fast-check";
import { PolynomialRing } from "../../../src/polynomials/sparse/multivariate.js";
import { toDigits } from "../../../src/rings/integer.js";
import { elements, fields } from "../../support.js";

/** Up to three polynomials in `least` to three variables. `shape` may change the exponents of each term. */
export const systems = (least, degreeOf, shape = (row) => row) =>
  fc.tuple(fields(2, 3, 4, 5, 8, 9, 13), fc.integer({ min: least, max: 3 })).chain(([field, n]) => {
    const ring = new PolynomialRing(field, ["a", "b", "c"].slice(0, n));
    const row = fc.array(fc.nat(degreeOf(Number(field.order))), { minLength: n, maxLength: n }).map(shape);
    const polynomial = fc.array(fc.tuple(elements(field), row), { maxLength: 5 }).map((terms) => ring.fromTerms(terms));
    return fc.array(polynomial, { minLength: 1, maxLength: 3 });
  });

/** Forms of degree 6. */
export const homogeneousSystems = systems(
  1,
  () => 3,
  ([, ...rest]) => [rest.reduce((left, j) => left - j, 6), ...rest],
);

/** Each point, in ascending order, with the number of polynomials that vanish there. */
export function evaluated(polynomials, projective = false) {
  const { ring, variables } = polynomials[0];
  const n = variables.length;
  return Array.from({ length: Number(ring.order) ** n }, (_, i) => toDigits(BigInt(i), ring.order, n).reverse())
    .filter((point) => !projective || point.find((x) => x !== 0n) === 1n)
    .map((point) => ({ point, vanishing: polynomials.filter((P) => P.evaluate(point) === 0n).length }));
}
