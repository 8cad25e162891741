import fc from "fast-check";
import { Polynomial } from "../../src/polynomials/dense/univariate.js";
import { toDigits } from "../../src/rings/integer.js";
import { fields, monics } from "../support.js";

/** Every f of a population. */
export function* everyF(field, d, population = "monic") {
  const q = field.order;
  const size = q ** BigInt(d);
  const [first, end] = population === "monic" ? [size, 2n * size] : [1n, q * size];
  for (let code = first; code < end; code++) yield new Polynomial(field, toDigits(code, q, d + 1));
}

/** Euclid's algorithm by Polynomial's plain arithmetic, with the costs tallied as it goes. */
export function plainRun(g, f) {
  const costs = { polynomialDivisions: 0, fieldDivisions: 0, multiplications: 0 };
  let [a, b] = [g, f];
  while (!b.isZero()) {
    const [quotient, remainder] = a.divRem(b);
    costs.polynomialDivisions++;
    costs.fieldDivisions += quotient.coefficients.length;
    costs.multiplications += quotient.coefficients.length * b.degree;
    [a, b] = [b, remainder];
  }
  return { gcdDegree: a.degree, costs };
}

/** Small { g, d }, where g often has repeated factors. */
export const smallProblems = fields(2, 3, 4, 5, 7, 9).chain((field) =>
  fc
    .array(
      fc.tuple(
        fc.integer({ min: 1, max: 3 }).chain((degree) => monics(field, degree)),
        fc.constantFrom(1, 1, 2, 3),
      ),
      { minLength: 1, maxLength: 4 },
    )
    .map((powers) => powers.map(([base, m]) => base.pow(m)).reduce((a, b) => a.mul(b)))
    .filter((g) => g.degree > 1)
    .chain((g) => {
      const max = Math.min(g.degree - 1, Math.floor(7.5 / Math.log2(Number(field.order))));
      return fc.record({ g: fc.constant(g), d: fc.integer({ min: 1, max }) });
    }),
);

export const populations = fc.constantFrom("monic", "at-most");
