import fc from "fast-check";
import { expect, test } from "vitest";
import { Polynomial } from "../../../src/polynomials/dense/univariate.js";
import { determinant } from "../../../src/polynomials/determinant.js";
import { PolynomialRing } from "../../../src/polynomials/sparse/multivariate.js";
import { GF } from "../../../src/rings/gf.js";
import { ZZ } from "../../../src/rings/integers.js";
import { Alphabet } from "../../../src/symmetric/alphabets/alphabet.js";
import { multiSchur, schur } from "../../../src/symmetric/alphabets/schur.js";

const letters = (maxLength) => fc.array(fc.bigInt(-9n, 9n), { maxLength });
const index = fc.array(fc.nat(4), { maxLength: 4 });
const of = (list) => Alphabet.letters(ZZ, list);

/** The sum of the products of i letters, with or without repeats. */
function products(list, i, repeats) {
  if (i <= 0 || list.length === 0) return i === 0 ? 1n : 0n;
  return list[0] * products(repeats ? list : list.slice(1), i - 1, repeats) + products(list.slice(1), i, repeats);
}

test("S^i and Λ^i are the sums of their monomials, however the alphabet is given", () => {
  const property = fc.property(letters(4), letters(2), fc.integer({ min: -2, max: 7 }), (a, b, i) => {
    const polynomial = a.reduce((p, x) => p.mul(new Polynomial(ZZ, [-x, 1n])), new Polynomial(ZZ, [-3n]));
    const complete = (n) => Array.from({ length: n + 1 }, (_, j) => products(a, j, true));
    const forms = [
      of(a),
      of([...b, ...a]).sub(of(b)),
      of(a.slice(1)).add(of(a.slice(0, 1))),
      Alphabet.rootsOf(polynomial),
      Alphabet.fromComplete(ZZ, complete(a.length).slice(1)),
      Alphabet.fromSeries(ZZ, complete),
    ];
    for (const A of forms) {
      expect(A.complete(i)).toBe(products(a, i, true));
      expect(A.elementary(i)).toBe(products(a, i, false));
    }
  });
  fc.assert(property);
});

test("a Schur function times Vandermonde's determinant is the alternant", () => {
  const property = fc.property(fc.array(fc.tuple(fc.nat(4), fc.bigInt(-9n, 9n)), { maxLength: 4 }), (pairs) => {
    const [J, a] = [pairs.map(([j]) => j), pairs.map(([, x]) => x)];
    const alternant = (shifts) =>
      determinant(
        ZZ,
        a.map((x) => shifts.map((j, c) => x ** BigInt(j + c))),
      );
    expect(schur(J, of(a)) * alternant(J.map(() => 0))).toBe(alternant(J));
  });
  fc.assert(property);
});

test("a last column in one letter takes that letter from the other columns", () => {
  const property = fc.property(letters(3), letters(3), fc.bigInt(-9n, 9n), index, fc.nat(3), (a, b, t, J, k) => {
    const X = of(a).sub(of(b));
    expect(multiSchur([...J, k], [...J.map(() => X), of([t])])).toBe(schur(J, X.sub(of([t]))) * t ** BigInt(k));
  });
  fc.assert(property);
});

test("generic coefficients give the resultant", () => {
  const ring = new PolynomialRing(GF(5), ["a1", "a2", "s1"]);
  const [a1, a2, s1] = ring.generators();
  const X = Alphabet.fromCoefficients(ring, [a1, a2]).sub(Alphabet.fromCoefficients(ring, [s1]));
  expect(schur([1, 1], X).toString()).toBe("4*a1*s1 + s1^2 + a2");
});

test("bad input is refused with its cause", () => {
  expect(() => multiSchur([1, 2], [of([1n])])).toThrow(/2 columns and 1 alphabets/);
  expect(() => schur([1.5], of([1n]))).toThrow(/whole numbers/);
  expect(() => of([1n]).add(Alphabet.letters(GF(5), [1]))).toThrow(/one ring/);
  expect(() => of([1n]).complete(2 ** 21)).toThrow(/past the limit/);
  expect(() => Alphabet.rootsOf(new Polynomial(ZZ, []))).toThrow(/zero polynomial/);
});
