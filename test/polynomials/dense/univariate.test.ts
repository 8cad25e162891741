import fc from "fast-check";
import { expect, test } from "vitest";
import { GF, InputError, LimitError, Polynomial, parsePolynomial, QQ, ZZ } from "../../../src/index.js";
import { fieldResultant } from "../../../src/polynomials/dense/resultant.js";
import { roots } from "../../../src/polynomials/dense/roots.js";
import { determinant } from "../../../src/polynomials/determinant.js";
import { withDenseRing } from "../../../src/rings/dense/fields.js";
import { integerPolynomials } from "../../../src/rings/dense/integers.js";
import { kroneckerProduct } from "../../../src/rings/dense/kronecker.js";
import { RationalPolynomials } from "../../../src/rings/dense/rationals.js";
import { plainOver, shapes } from "../../rings/dense/support.js";
import { fields } from "../../support.js";
import { pari, skipPari } from "../pari.js";

const listsOf = (values, maxLength) => fc.array(values, { minLength: 1, maxLength, size: "max" });
const integers = (maxLength) =>
  fc
    .constantFrom(1n, 64n, 300n)
    .chain((bits) => listsOf(fc.oneof(fc.bigInt(-(2n ** bits), 2n ** bits), fc.constant(1n - 2n ** bits)), maxLength))
    .filter((a) => a.at(-1) !== 0n);

test("over Z, Kronecker substitution and division by halves agree with the school methods", () => {
  const halving = Object.assign(Object.create(integerPolynomials), { dividesByHalves: () => true });
  fc.assert(
    fc.property(integers(60), integers(60), (a, b) => {
      const product = plainOver(ZZ).mul(a, b);
      expect(integerPolynomials.fastProduct(a, b)).toEqual(product);
      expect(kroneckerProduct(a, b, 610, 5000)).toEqual(product);
      expect(halving.divRem(product, b)).toEqual([a, []]);
    }),
    { numRuns: 40 },
  );
});

test("a slot has room for the greatest sums of either sign", () => {
  for (const length of [1, 15, 16, 17]) {
    const [a, b] = [1n, -1n].map((sign) => Array(length).fill(sign * (2n ** 64n - 1n)));
    for (const other of [a, b]) expect(integerPolynomials.fastProduct(a, other)).toEqual(plainOver(ZZ).mul(a, other));
  }
});

test("over Q, the product and the modular gcd agree with the plain ones", () => {
  const fractions = fc.tuple(fc.bigInt(-(2n ** 40n), 2n ** 40n), fc.bigInt(1n, 30n));
  const lists = listsOf(fractions, 6)
    .map((a) => a.map(([n, d]) => QQ.divide(QQ.from(n), QQ.from(d))))
    .filter((a) => a.at(-1).n !== 0n);
  const [fast, plain] = [new RationalPolynomials(), plainOver(QQ)];
  fc.assert(
    fc.property(lists, lists, lists, (a, b, c) => {
      expect(fast.fastProduct(a, b)).toEqual(plain.mul(a, b));
      const [x, y] = [plain.mul(a, c), plain.mul(b, c)];
      expect(fast.gcd(x, y)).toEqual(plain.gcd(x, y));
    }),
    { numRuns: 40 },
  );
});

test.each([
  // The first two primes are 2^31 − 1 and 2^31 − 19.
  ["(T + 1)*T", "(T + 1)*(T + 2147483647)", "T + 1"],
  ["(T + 1)*T", "(T + 1)*(T + 2147483629)", "T + 1"],
  ["T", "T + 2147483647*2147483629", "1"],
  ["(2147483647T + 1)*T", "(2147483647T + 1)*(T + 1)", "2147483647*T + 1"],
  ["(T + 2147483647*2147483629)*(T + 1)", "(T + 2147483647*2147483629)*(T + 2)", "T + 4611685975477714963"],
  ["-4T^2 + 4", "6T + 6", "T + 1"],
  ["0", "-4T - 2", "2*T + 1"],
  ["0", "0", "0"],
])("over Z, gcd(%s, %s) is %s, whatever the primes show", (a, b, expected) => {
  expect(`${parsePolynomial(a, ZZ).gcd(parsePolynomial(b, ZZ))}`).toBe(expected);
});

const pairs = (orders, length) =>
  fields(...orders).chain((field) =>
    fc.tuple(...[0, 1].map(() => shapes(field, length).map((c) => new Polynomial(field, c)))),
  );

test("the resultant is Sylvester's determinant", () => {
  fc.assert(
    fc.property(pairs([2, 3, 9, 1009, "2^61-1"], fc.integer({ min: 1, max: 7 })), ([a, b]) => {
      const size = a.degree + b.degree;
      const rows = (P, count) =>
        Array.from({ length: count }, (_, i) =>
          Array.from({ length: size }, (_, j) => P.coefficient(P.degree + i - j)),
        );
      expect(fieldResultant(a, b)).toBe(determinant(a.ring, [...rows(a, b.degree), ...rows(b, a.degree)]));
    }),
  );
});

test.skipIf(skipPari).each([
  [2, 700],
  [32003, 300],
  ["2^61-1", 1800],
  [243, 300],
])("long resultants over F_%s agree with PARI", (q, length) => {
  const cases = fc.sample(pairs([q], fc.integer({ min: length, max: length + 9 })), 2);
  const script = cases.map(
    ([a, b]) => `print(polresultant(one * (${a}), one * (${b})) == one * (${a.ring.format(fieldResultant(a, b))}))`,
  );
  expect(pari(GF(q), script.join("\n"))).toEqual(["1", "1"]);
});

test("roots are those of the linear factors", () => {
  fc.assert(
    fc.property(pairs([2, 7, 256, 10007, "2^23", "3^15", "2^61-1"], fc.integer({ min: 1, max: 5 })), ([f]) => {
      const field = f.ring;
      const wanted = [...new Set(f.coefficients)];
      const product = f.coefficients.reduce(
        (P, c) => P.mul(new Polynomial(field, [field.neg(c), 1n])),
        Polynomial.monomial(field, 0),
      );
      const found = withDenseRing(field, (ring) => ring.codes(roots(ring, ring.from(product))));
      expect(found.sort()).toEqual(wanted.sort());
    }),
    { numRuns: 40 },
  );
});

test("a power is computed where it is small, and refused where it cannot fit", () => {
  expect(`${new Polynomial(GF(7), [3]).pow(10n ** 400n)}`).toBe("4");
  expect(`${new Polynomial(GF(2), [1, 1]).pow(2 ** 20)}`).toBe("T^1048576 + 1");
  expect(() => new Polynomial(ZZ, [1, 1]).pow(10 ** 6)).toThrow(LimitError);
  expect(() => new Polynomial(QQ, [3]).pow(10n ** 12n)).toThrow(LimitError);
});

test("misuse is named", () => {
  const f = new Polynomial(ZZ, [1, 2]);
  for (const method of ["add", "sub", "mul", "divRem", "gcd", "compose"]) {
    expect(() => f[method](2n)).toThrow(/must be a Polynomial/);
    expect(() => f[method](new Polynomial(QQ, [1]))).toThrow(/one ring/);
  }
  expect(() => new Polynomial(ZZ, [0, 0, 1]).divRem(f)).toThrow(InputError);
});
