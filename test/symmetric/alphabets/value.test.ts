import fc from "fast-check";
import { expect, test } from "vitest";
import { PolynomialRing } from "../../../src/polynomials/sparse/multivariate.js";
import { GF, QQ, ZZ } from "../../../src/rings/index.js";
import { Alphabet } from "../../../src/symmetric/alphabets/alphabet.js";
import { coproduct } from "../../../src/symmetric/alphabets/coproduct.js";
import { multiplyAlphabets } from "../../../src/symmetric/alphabets/evaluate.js";
import { formulaPolynomial, formulaValue } from "../../../src/symmetric/alphabets/value.js";
import { Sym } from "../../../src/symmetric/function.js";
import { formula } from "../../../src/symmetric/products/formula.js";
import { formulas } from "../products/formulas.js";
import { functions } from "../support.js";

const letters = fc.array(fc.integer({ min: -3, max: 4 }), { maxLength: 3 });

/** The same alphabet, with nothing known of its size. */
const unsized = (A) => Alphabet.fromSeries(A.ring, (n) => A.series(n));

test("the value of a formula is that of its expansion, on differences and products of alphabets", () => {
  const property = fc.property(
    formulas,
    fc.constantFrom(QQ, GF(101)),
    letters,
    letters,
    ({ lazy, value }, ring, a, b) => {
      const [A, B] = [a, b].map((list) => Alphabet.letters(ring, list));
      for (const alphabet of [A, A.sub(B), multiplyAlphabets(A.sub(B), B.neg())]) {
        expect(ring.format(formulaValue(lazy, alphabet))).toBe(ring.format(value.evaluate(unsized(alphabet))));
      }
    },
  );
  fc.assert(property, { numRuns: 80 });
});

test("so is its polynomial in letters and coefficients", () => {
  const ring = new PolynomialRing(QQ, ["w", "x", "y", "z"]);
  const all = ring.generators();
  const property = fc.property(formulas, fc.nat(4), fc.boolean(), ({ lazy, value }, count, weighted) => {
    const parts = [
      { positions: [0, 1, 2, 3].slice(0, count), weighted, negative: false },
      { positions: [0, 1, 2, 3].slice(count), weighted: false, negative: true },
    ];
    const A = Alphabet[weighted ? "fromCoefficients" : "letters"](ring, all.slice(0, count));
    const expected = value.evaluate(A.sub(Alphabet.letters(ring, all.slice(count))));
    expect(`${formulaPolynomial(lazy, ring, parts.slice(0, count < 4 ? 2 : 1))}`).toBe(`${expected}`);
  });
  fc.assert(property, { numRuns: 40 });
});

test("a plethysm of degree 600 on a few numbers", () => {
  const plethysm = formula.plethysm(formula.of(Sym.h([20]).expansion), formula.of(Sym.h([30]).expansion));
  // h_30 has 31 monomials in two letters, and h_20 on 31 ones is (50 choose 20).
  expect(formulaValue(plethysm, Alphabet.letters(ZZ, [1, 1]))).toBe(47129212243960n);
  expect(formulaValue(plethysm, Alphabet.letters(GF(7), [1, 1]))).toBe(47129212243960n % 7n);
});

test("the coproduct gives the value on a sum of alphabets", () => {
  const property = fc.property(functions(6), letters, letters, (f, a, b) => {
    const [A, B] = [a, b].map((list) => Alphabet.letters(QQ, list));
    const term = ([c, lambda, mu]) => c.mul(Sym.s(lambda).evaluate(A)).mul(Sym.s(mu).evaluate(B));
    const expected = f.evaluate(A.add(B)).toFraction();
    expect(
      coproduct(f)
        .map(term)
        .reduce((x, y) => x.add(y), QQ.zero)
        .toFraction(),
    ).toBe(expected);
  });
  fc.assert(property, { numRuns: 40 });
});
