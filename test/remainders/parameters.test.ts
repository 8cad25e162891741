import fc from "fast-check";
import { expect, test } from "vitest";
import { Polynomial } from "../../src/polynomials/dense/univariate.js";
import { PolynomialRing } from "../../src/polynomials/sparse/multivariate.js";
import { expand, leadingCoefficients, remainders } from "../../src/remainders/derive.js";
import { estimates } from "../../src/remainders/estimate.js";
import { problemOf } from "../../src/remainders/problem.js";
import { GF } from "../../src/rings/gf.js";
import { ZZ } from "../../src/rings/integers.js";
import { QQ } from "../../src/rings/rationals.js";
import { monicWith, sylvesterValue } from "./support.js";

const small = fc.bigInt(-9n, 9n);
const fractions = fc
  .tuple(small, fc.constantFrom(1n, 2n, 6n, 4194301n))
  .map(([n, d]) => QQ.divide(QQ.from(n), QQ.from(d)));

test.each([
  [ZZ, fc.oneof(small, fc.bigInt(-(2n ** 60n), 2n ** 60n))],
  [QQ, fractions],
  [GF(2), fc.bigInt(0n, 1n)],
  [GF(25), fc.bigInt(0n, 24n)],
])("with values for its parameters, R_k is Sylvester's determinant: %#", (ring, element) => {
  const parent = new PolynomialRing(ring, ["a", "x", "b"]);
  const terms = fc.array(fc.tuple(element, fc.tuple(fc.nat(2), fc.nat(4), fc.nat(1))), { maxLength: 6 });
  const values = (least, most) => fc.array(element, { minLength: least, maxLength: most });
  const property = fc.property(terms, values(2, 2), values(1, 3), (lower, [a, b], s) => {
    const g = parent.fromTerms([[ring.one, [0, 5, 0]], ...lower]);
    const at = (i) => g.coefficientIn("x", i).evaluate([a, 0, b]);
    const [fixed, f, d] = [new Polynomial(ring, [0, 1, 2, 3, 4, 5].map(at)), monicWith(ring, s), s.length];
    const leading = leadingCoefficients({ g, d });
    for (const [i, R] of remainders({ g, d }).entries()) {
      expect(R.variables).toEqual(["a", "b", ...s.map((_, j) => `s${j + 1}`), "T"]);
      expect(R.termCount).toBeLessThanOrEqual(estimates({ ...problemOf({ g, d }), k: i + 1, whole: true })[0].terms);
      expect(leading[i].evaluate([a, b, ...s])).toEqual(sylvesterValue(ring, fixed, f, i + 1));
      for (let drop = 0; drop < d - i; drop++) {
        const value = R.coefficientIn("T", d - i - 1 - drop).evaluate([a, b, ...s, 0]);
        expect(value).toEqual(sylvesterValue(ring, fixed, f, i + 1, drop));
      }
    }
  });
  fc.assert(property, { numRuns: 15 });
});

test("over Q both methods give Sylvester's determinant, also where a modulus divides a denominator", () => {
  const lists = [
    fc.array(fractions, { minLength: 4, maxLength: 6 }),
    fc.array(fractions, { minLength: 1, maxLength: 3 }),
  ];
  const property = fc.property(...lists, fc.nat(), (a, s, index) => {
    const [g, k] = [monicWith(QQ, a), 1 + (index % s.length)];
    const target = { ...problemOf({ g, d: s.length }), k, whole: false };
    const G = expand(target, "laplace");
    expect(G.evaluate(s)).toEqual(sylvesterValue(QQ, g, monicWith(QQ, s), k));
    expect(expand(target, "interpolation").equals(G)).toBe(true);
  });
  fc.assert(property, { numRuns: 20 });
});

test("a Polynomial over a ring of polynomials keeps them as its coefficients", () => {
  const ring = new PolynomialRing(ZZ, ["a"]);
  const g = new Polynomial(ring, [ring.one, ring.variable("a").sub(ring.one), ring.one]);
  expect(`${leadingCoefficients({ g, d: 1 })[0]}`).toBe("s1^2 + (-a + 1)*s1 + 1");
});

test.each([
  [["T", "s2"], {}, /cannot be called s2, which is a coefficient of f/],
  [["T", "s_1"], {}, /cannot be called s_1/],
  [["T", "y1"], { variables: "roots" }, /cannot be called y1, which is a root of f/],
  [["u", "T"], { variable: "u" }, /cannot be called T/],
  [["T", "z"], { ring: GF(9) }, /cannot be called z, which is the generator of F_9/],
  [["u", "v"], {}, /no T or x.*`variable`/],
  [["u", "v"], { variable: "w" }, /"w" is not a variable/],
])("g in %j is refused: %#", (names, options, cause) => {
  const [main, parameter] = new PolynomialRing(options.ring ?? ZZ, names).generators();
  expect(() => leadingCoefficients({ g: main.pow(3).add(parameter), d: 2, ...options })).toThrow(cause);
});
