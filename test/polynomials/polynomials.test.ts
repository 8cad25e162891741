import { inspect } from "node:util";
import fc from "fast-check";
import { expect, test } from "vitest";
import { determinant, GF, LimitError, Polynomial, PolynomialRing, ZZ } from "../../src/index.js";
import { determinantByBerkowitz, determinantByMinors } from "../../src/polynomials/determinant.js";
import { degrevlexOrder } from "../../src/polynomials/sparse/monomials.js";
import { elements, fields, monics } from "../support.js";

const R = new PolynomialRing(ZZ, ["x", "y", "w"]);
const [x, y, w] = R.generators();
const small = fc.bigInt(-9n, 9n);
const points = fc.tuple(small, small, small);
const sparse = fc.array(fc.tuple(small, fc.tuple(fc.nat(4), fc.nat(4), fc.nat(4)))).map((terms) => R.fromTerms(terms));

test("long division, gcd and composition keep their identities", () => {
  const cases = fields(2, 9, 67).chain((F) => fc.tuple(monics(F, 6), monics(F, 3), monics(F, 2), elements(F)));
  fc.assert(
    fc.property(cases, ([a, b, c, t]) => {
      const [quotient, remainder] = a.divRem(b);
      expect(quotient.mul(b).add(remainder).equals(a)).toBe(true);
      expect(remainder.degree).toBeLessThan(3);
      expect(a.mul(c).gcd(b.mul(c)).equals(a.gcd(b).mul(c))).toBe(true);
      expect(a.compose(b).evaluate(t)).toBe(a.evaluate(b.evaluate(t)));
      expect(
        a
          .mul(b)
          .derivative()
          .equals(a.derivative().mul(b).add(a.mul(b.derivative()))),
      ).toBe(true);
    }),
  );
});

test("polynomials print as in Sage", () => {
  expect(inspect(new Polynomial(GF(9), [2n, 4n, 0n, 3n, 0n, 1n]))).toBe("T^5 + z*T^3 + (z + 1)*T + 2");
  expect(`${new Polynomial(ZZ, [-1, 0, -2])}`).toBe("-2*T^2 - 1");
  expect(inspect(x.add(y).sub(w).pow(2).sub(x))).toBe("x^2 + 2*x*y + y^2 - 2*x*w - 2*y*w + w^2 - x");
  expect(`${x.pow(999).mul(w).add(y.pow(1000))}`).toBe("y^1000 + x^999*w");
  expect(`${R.zero}`).toBe("0");
});

test("evaluation is a homomorphism that commutes with substitution", () => {
  fc.assert(
    fc.property(sparse, sparse, points, (a, b, [s, t, u]) => {
      const value = a
        .terms()
        .reduce((sum, [c, [i, j, k]]) => sum + c * s ** BigInt(i) * t ** BigInt(j) * u ** BigInt(k), 0n);
      expect(a.evaluate({ x: s, y: t, w: u })).toBe(value);
      expect(a.mul(b).evaluate([s, t, u])).toBe(value * b.evaluate([s, t, u]));
      expect(a.substitute({ x: b, y: x }).evaluate([s, t, u])).toBe(a.evaluate([b.evaluate([s, t, u]), s, u]));
    }),
  );
});

test("the coefficients in a variable rebuild the polynomial", () => {
  fc.assert(
    fc.property(sparse, (a) => {
      let sum = R.zero;
      for (let i = 0; i <= a.degreeIn("y"); i++) sum = sum.add(a.coefficientIn("y", i).mul(y.pow(i)));
      expect(sum.equals(a)).toBe(true);
    }),
  );
});

test("exponents widen at 2^8 and 2^16, keys at 2^53, and 2^32 is refused", () => {
  for (const n of [127, 128, 32767, 32768, 104031, 104032, 2 ** 31 - 1]) {
    const m = x.mul(y).mul(w).pow(n);
    const square = m.add(w).pow(2);
    expect(square.terms()).toEqual([
      [1n, [2 * n, 2 * n, 2 * n]],
      [2n, [n, n, n + 1]],
      [1n, [0, 0, 2]],
    ]);
    expect(square.divide(m.add(w)).equals(m.add(w))).toBe(true);
  }
  expect(x.pow(2 ** 32 - 1).degreeIn("x")).toBe(2 ** 32 - 1);
  expect(() => x.pow(2 ** 32)).toThrow(LimitError);
});

test("misuse is named", () => {
  expect(() => x.pow(2).add(y).divide(x.add(y))).toThrow(/not exact/);
  expect(() => x.add(new PolynomialRing(GF(5), R.variables).one)).toThrow(/one ring/);
  expect(() => new PolynomialRing(ZZ, ["x", "y;quit"])).toThrow(/distinct names/);
  expect(() => new PolynomialRing(ZZ, ["x"]).element(y)).toThrow(/not a variable/);
  expect(() => determinant(ZZ, [[1n, 2n]])).toThrow(/square/);
});

test("minors and Berkowitz agree", () => {
  const entry = fc.oneof(small, fc.constant(0n));
  const matrices = fc.nat(7).chain((n) => {
    const size = { minLength: n, maxLength: n };
    return fc.array(fc.array(entry, size), size);
  });
  fc.assert(fc.property(matrices, (m) => void expect(determinantByMinors(ZZ, m)).toBe(determinantByBerkowitz(ZZ, m))));
});

test("Vandermonde's determinant", () => {
  const rows = [x, y, w].map((v) => [R.one, v, v.pow(2)]);
  expect(determinant(R, rows).equals(y.sub(x).mul(w.sub(x)).mul(w.sub(y)))).toBe(true);
  const nodes = Array.from({ length: 14 }, (_, i) => BigInt(i));
  const product = nodes.reduce((all, a) => nodes.reduce((part, b) => (b < a ? part * (a - b) : part), all), 1n);
  expect(
    determinant(
      ZZ,
      nodes.map((a) => nodes.map((i) => a ** i)),
    ),
  ).toBe(product);
});

test("the radix sort gives the degree reverse lexicographic order", () => {
  const exponent = fc.oneof(fc.nat(2), fc.nat(300), fc.constantFrom(2 ** 16 - 1, 2 ** 16, 2 ** 32 - 1));
  const rows = fc.tuple(fc.integer({ min: 1, max: 6 }), fc.constantFrom(fc.nat(7), exponent)).chain(([width, entry]) =>
    fc.uniqueArray(fc.array(entry, { minLength: width, maxLength: width }), {
      minLength: 1,
      maxLength: 200,
      size: "max",
      selector: String,
    }),
  );
  const degree = (row) => row.reduce((a, b) => a + b);
  const compare = (a, b) => degree(b) - degree(a) || a.map((x, i) => x - b[i]).findLast(Boolean);
  fc.assert(
    fc.property(rows, (list) => {
      const order = degrevlexOrder(Uint32Array.from(list.flat()), list.length, list[0].length);
      expect([...order].map((i) => list[i])).toEqual(list.toSorted(compare));
    }),
  );
});
