import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parsePolynomial } from "../../src/language/parse.js";
import { Polynomial } from "../../src/polynomials/dense/univariate.js";
import { PolynomialRing } from "../../src/polynomials/sparse/multivariate.js";
import { expand, leadingCoefficients, remainders } from "../../src/remainders/derive.js";
import { estimates } from "../../src/remainders/estimate.js";
import { alphabetIn, remainderFormula } from "../../src/remainders/formula.js";
import { problemOf, VARIABLE_SETS, variableNames } from "../../src/remainders/problem.js";
import { GF } from "../../src/rings/gf.js";
import { binomial } from "../../src/rings/integer.js";
import { ZZ } from "../../src/rings/integers.js";
import { QQ } from "../../src/rings/rationals.js";
import { LimitError } from "../../src/runtime/errors.js";
import { Alphabet } from "../../src/symmetric/alphabets/alphabet.js";
import { fixture } from "../support.js";
import { monicWith, problems, sylvesterValue } from "./support.js";

const termsOf = (polynomial) => polynomial.terms().map(([c, row]) => [`${c}`, row]);
const targetOf = (options, k, whole) => ({ ...problemOf(options), k, whole });

/** R_k and its leading coefficient against Sylvester's determinants at a point. */
function expectSylvester(ring, g, s, k, point, F, R) {
  const f = monicWith(ring, s);
  expect(F.evaluate(point)).toEqual(sylvesterValue(ring, g, f, k));
  expect(R.degreeIn("T")).toBe(s.length - k);
  for (let drop = 0; drop <= s.length - k; drop++) {
    const value = R.coefficientIn("T", s.length - k - drop).evaluate([...point, 0]);
    expect(value).toEqual(sylvesterValue(ring, g, f, k, drop));
  }
}

describe("a generic g", () => {
  test.each(fixture("remainders.json"))("R_$k at ($e, $d) is Sage's", ({ e, d, k, variables, R }) => {
    const [F] = leadingCoefficients({ e, d, k });
    expect(F.variables).toEqual(variables);
    expect(termsOf(F)).toEqual(R.at(-1));
    const [whole] = remainders({ e, d, k });
    const terms = R.flatMap((list, power) => list.map(([c, row]) => [c, [...row, power]]));
    expect(termsOf(whole)).toEqual(termsOf(whole.parent.fromTerms(terms)));
  });

  const cases = VARIABLE_SETS.flatMap((variables) =>
    [
      [2, 1],
      [3, 2],
      [4, 1],
      [4, 2],
      [4, 3],
    ].map(([e, d]) => ({ variables, e, d })),
  );
  test.each([...cases, { variables: "complete", e: 5, d: 3 }, { variables: "coefficients", e: 5, d: 3, ring: GF(2) }])(
    "the paper's formula gives the same R_k in $variables at ($e, $d)",
    (options) => {
      const { variables, e, d } = options;
      const [ofA, ofB] = variableNames(problemOf(options));
      const leading = leadingCoefficients(options);
      for (const [i, R] of remainders(options).entries()) {
        const A = alphabetIn(R.parent, ofA, variables);
        const B = alphabetIn(R.parent, ofB, variables === "roots" ? "roots" : "coefficients");
        const expected = remainderFormula({ A, B, T: R.parent.variable("T"), e, d, k: i + 1 });
        expect(termsOf(R)).toEqual(termsOf(expected));
        expect(R.parent.element(leading[i]).equals(expected.coefficientIn("T", d - i - 1))).toBe(true);
      }
    },
  );

  test.each([
    [8, 5, 3],
    [9, 4, 4],
    [60, 2, 2],
    [100, 2, 1],
    [70, 68, 2],
    [300, 1, 1],
  ])("(%i, %i, %i) agrees with Sylvester's matrix, past the keys and coefficients that doubles hold", (e, d, k) => {
    const field = GF(2n ** 61n - 1n);
    const point = Array.from({ length: e + d }, (_, i) => field.pow(3n, 1000 + i * i));
    const options = { e, d, k, ring: field };
    const [[F], [R]] = [leadingCoefficients(options), remainders(options)];
    const [g, s] = [monicWith(field, point.slice(0, e)), point.slice(e)];
    if (d === 1) expect(F.evaluate(point)).toBe(g.evaluate(field.neg(s[0])));
    else if (k === 1) expect(F.evaluate(point)).toBe(field.neg(g.rem(monicWith(field, s)).leadingCoefficient));
    else expectSylvester(field, g, s, k, point, F, R);
    expect(R.termCount).toBeLessThanOrEqual(estimates(targetOf(options, k, true))[0].terms);
  });

  test.each([
    [2, 1],
    [7, 1],
    [3, 2],
    [5, 4],
    [6, 3],
    [7, 5],
    [16, 2],
    [32, 2],
  ])("Cayley's recursion gives Laplace's resultant at (%i, %i)", (e, d) => {
    const target = targetOf({ e, d }, d, e % 2 === 0);
    expect(expand(target, "cayley").equals(expand(target, "laplace"))).toBe(true);
  });

  test("the resultants have the known numbers of terms", () => {
    const count = (e, d) => leadingCoefficients({ e, d, k: d })[0].termCount;
    expect([count(7, 3), count(9, 4), count(11, 5)]).toEqual([478, 9123, 211758]);
  });
});

describe("a fixed g", () => {
  test.each(fixture("specialized.json"))("G_$k of $g over F_$q is Sage's", ({ q, g, d, k, G }) => {
    const options = { g: parsePolynomial(g, GF(q)), d, k };
    expect(termsOf(leadingCoefficients(options)[0])).toEqual(G);
    for (const method of ["laplace", "interpolation"])
      expect(termsOf(expand(targetOf(options, k, false), method))).toEqual(G);
  });

  function expectMethodsAgree({ field, g, d, s }) {
    for (let k = 1; k <= d; k++) {
      const [F, R] = [false, true].map((whole) => {
        const target = targetOf({ g, d }, k, whole);
        const polynomial = expand(target, "laplace");
        expect(termsOf(expand(target, "interpolation"))).toEqual(termsOf(polynomial));
        for (const { terms } of estimates(target)) expect(polynomial.termCount).toBeLessThanOrEqual(terms);
        return polynomial;
      });
      expectSylvester(field, g, s, k, s, F, R);
    }
  }

  test("both methods give the subresultants over any finite field", () => {
    const orders = [2, 3, 4, 5, 8, 9, 67, 67108859, 4294967291, 2n ** 61n - 1n];
    fc.assert(fc.property(problems(orders, 4, 5), expectMethodsAgree), { numRuns: 60 });
    const field = GF("3^15");
    expectMethodsAgree({ field, g: monicWith(field, [12345n, 0n, 678n]), d: 2, s: [9876n, 54321n] });
  });

  test("both methods give the subresultants over Z, whatever the size of the coefficients", () => {
    const integer = fc.oneof(
      fc.bigInt(-3n, 3n),
      fc.bigInt(-(2n ** 27n), 2n ** 27n),
      fc.bigInt(-(2n ** 70n), 2n ** 70n),
    );
    const lists = [
      fc.array(integer, { minLength: 4, maxLength: 6 }),
      fc.array(integer, { minLength: 1, maxLength: 3 }),
    ];
    const property = fc.property(...lists, (a, s) =>
      expectMethodsAgree({ field: ZZ, g: monicWith(ZZ, a), d: s.length, s }),
    );
    fc.assert(property, { numRuns: 40 });
  });

  test("a field with its own modulus borrows nodes from an extension", () => {
    const field = GF(9, { modulus: [1, 0, 1] });
    expect(field.modulus).toEqual([1n, 0n, 1n]);
    expectMethodsAgree({ field, g: monicWith(field, [3n, 4n, 5n, 6n, 7n, 8n, 1n, 2n, 3n, 5n]), d: 2, s: [4n, 7n] });
  });

  test("it may be given over Q, and be written in the roots of f", () => {
    const g = parsePolynomial("2*T^3 + T + 3", QQ);
    const ring = new PolynomialRing(QQ, ["y1", "y2", "T"]);
    const [y1, y2, T] = ring.generators();
    const A = Alphabet.rootsOf(g.monic().map(ring, (c) => ring.constant(c)));
    const expected = [1, 2].map(
      (k) => `${remainderFormula({ A, B: Alphabet.letters(ring, [y1, y2]), T, e: 3, d: 2, k })}`,
    );
    expect(remainders({ g, d: 2, variables: "roots" }).map(String)).toEqual(expected);
  });

  test("a large sparse g comes out", () => {
    expect(`${leadingCoefficients({ g: parsePolynomial("T^10007 - T", GF(10007)), d: 1 })}`).toBe(
      "s1^10007 + 10006*s1",
    );
    const field = GF(1009);
    const [, resultant] = leadingCoefficients({ g: parsePolynomial("T^1009 - T", field), d: 2 });
    // T^2 − 11 is irreducible, and each root b has b^q − b = −2b, so the product is −4·11.
    expect([resultant.evaluate([0, -11]), resultant.evaluate([-5, 6])]).toEqual([field.from(-44), 0n]);
  });

  test("T^e gives the binomial coefficients of a Fibonacci polynomial, exactly", () => {
    const [G] = leadingCoefficients({ g: Polynomial.monomial(ZZ, 201), d: 2, k: 1 });
    expect(G.terms()).toEqual(
      Array.from({ length: 101 }, (_, j) => [(-1n) ** BigInt(j) * binomial(200 - j, j), [200 - 2 * j, j]]),
    );
  });
});

test.each([
  [{ e: 3, d: 3 }, /must exceed d/],
  [{ e: 3, d: 0 }, /d must be a whole number of at least 1/],
  [{ e: -3, d: 1 }, /e must be a whole number/],
  [{ e: 3, d: 2, k: 3 }, /k must be a whole number from 1 to 2/],
  [{ d: 2 }, /Give a polynomial g, or the degree e/],
  [{ g: "T^3", d: 2 }, /must be a Polynomial/],
  [{ g: new Polynomial(ZZ, [1, 0, 0, 2]), d: 2 }, /must be monic/],
  [{ g: new Polynomial(ZZ, [1, 0, 0, 1]), e: 4, d: 2 }, /e must be the degree of g/],
  [{ g: new Polynomial(ZZ, [1, 0, 0, 1]), ring: GF(5), d: 2 }, /one ring/],
  [{ e: 3, d: 2, variables: "letters" }, /one of coefficients, complete, roots/],
])("bad options are refused: %#", (options, cause) => {
  expect(() => leadingCoefficients(options)).toThrow(cause);
});

test.each([
  [{ e: 17, d: 7, force: true }, /terms.*GB.*a fixed `g`/],
  [{ e: 12, d: 6, variables: "roots" }, /terms.*GB/],
  [{ e: 1000, d: 500, k: 500 }, /too large to expand/],
  [{ e: 10 ** 6, d: 3 }, /number of variables is 1000003, past the limit/],
  [{ e: 10 ** 12, d: 3 }, /past the limit of 1048576/],
  [{ g: new Polynomial(GF(211), new Array(61).fill(1)), d: 30 }, /terms.*GB/],
  [{ g: new Polynomial(GF("2^64"), new Array(21).fill(1)), d: 8 }, /would take.*Set `force`/],
])("work past a limit is refused: %#", (options, cause) => {
  expect(() => remainders(options)).toThrow(LimitError);
  expect(() => leadingCoefficients(options)).toThrow(cause);
});
