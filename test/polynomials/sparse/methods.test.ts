import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Division } from "../../../src/polynomials/sparse/methods/division.js";
import { productBySubstitution, quotientBySubstitution } from "../../../src/polynomials/sparse/methods/kronecker.js";
import { alignFactors, productByChunks, productByMerges } from "../../../src/polynomials/sparse/methods/product.js";
import { boxSize, productDegrees } from "../../../src/polynomials/sparse/methods/support.js";
import { MultiPolynomial } from "../../../src/polynomials/sparse/multivariate.js";
import { loadOf } from "../../../src/polynomials/sparse/slots/choice.js";
import { elementSlots } from "../../../src/polynomials/sparse/slots/elements.js";
import { limbSlots } from "../../../src/polynomials/sparse/slots/limbs.js";
import { wordSlots } from "../../../src/polynomials/sparse/slots/words.js";
import { GF } from "../../../src/rings/gf.js";
import { ZZ } from "../../../src/rings/integers.js";
import { collected, DOMAINS, listed, polynomials, Residues, ringIn, schoolbook, termLists } from "./support.js";

const kindsFor = (scalars, load) =>
  [elementSlots(0), wordSlots(scalars, load) ?? [], limbSlots(scalars, load) ?? []].flat();

/** The cuts with few enough slots. */
function cutsFor({ width, perWord }, degrees) {
  const size = (cut) => degrees.slice(width - cut).reduce((product, degree) => product * (degree + 1), 1);
  return [0, 1, 2, 3, 8].filter((cut) => cut <= Math.min(width, perWord) && size(cut) < 5000);
}

/** x·y by each method that applies, and its quotient by the longer factor. */
function expectMethodsAgree(x, y, expected, divides = true) {
  const product = x.mul(y);
  expect(listed(product)).toEqual(expected);
  if (x.isZero() || y.isZero()) return;
  const [a, b, bound] = alignFactors(x.packed, y.packed);
  expect(productByMerges(a, b, bound).equals(product.packed)).toBe(true);
  if (a.scalars.coded && boxSize(productDegrees(a, b)) < 3000) {
    expect(productBySubstitution(a, b).equals(product.packed)).toBe(true);
    expect(quotientBySubstitution(product.packed.repacked(a.packing), b, a.degrees()).equals(a)).toBe(true);
  }
  const whole = product.packed.repacked(a.packing);
  for (const cut of cutsFor(a.packing, productDegrees(a, b))) {
    for (const kind of kindsFor(a.scalars, loadOf(a, b, a.count))) {
      expect(productByChunks(a, b, kind, cut).equals(whole)).toBe(true);
    }
    for (const kind of divides ? kindsFor(a.scalars, loadOf(a, b, b.count)) : []) {
      expect(new Division(whole, b, a.degrees(), kind, cut).run().equals(a)).toBe(true);
    }
  }
}

describe.each(Object.entries(DOMAINS))("over %s", (_, domain) => {
  const [base] = domain;
  const runs = { numRuns: 15 };

  test("terms are collected, added and subtracted", () => {
    const property = fc.property(termLists(domain, 2), ([ring, [x, y]]) => {
      const [a, b] = [ring.fromTerms(x), ring.fromTerms(y)];
      expect(listed(a)).toEqual(collected(base, x));
      expect(listed(a.add(b))).toEqual(collected(base, [...x, ...y]));
      expect(listed(a.sub(b))).toEqual(collected(base, [...x, ...y.map(([c, row]) => [base.neg(c), row])]));
      expect(a.add(b).sub(b).equals(a)).toBe(true);
      expect(new MultiPolynomial(ring, { coefficients: a.coefficients, exponents: a.exponents }).equals(a)).toBe(true);
    });
    fc.assert(property, runs);
  });

  test("every method gives the schoolbook product, and divides it back", () => {
    fc.assert(
      fc.property(polynomials(domain, 2), ([x, y]) => expectMethodsAgree(x, y, schoolbook(x, y))),
      runs,
    );
  });

  test("a quotient is found exactly when there is one", () => {
    const property = fc.property(polynomials(domain, 3, 6), ([a, b, c]) => {
      if (b.isZero()) return;
      expect(a.mul(b).divide(b).equals(a)).toBe(true);
      if (b.termCount > 1) expect(a.mul(b).add(a.parent.one).tryDivide(b)).toBeUndefined();
      // Long division by a huge degree may take a step for each.
      if (Math.max(...a.degrees(), ...b.degrees(), ...c.degrees()) > 50) return;
      const sum = a.mul(b).add(c);
      expect(sum.tryDivide(b)?.mul(b).equals(sum)).toBe(c.tryDivide(b) && true);
    });
    fc.assert(property, runs);
  });

  test("a power is a repeated product", () => {
    const property = fc.property(polynomials(domain, 1, 4), fc.nat(9), ([a], n) => {
      if (n * Math.max(0, ...a.degrees()) >= 2 ** 32) return;
      expect(a.pow(n).equals(new Array(n).fill(a).reduce((x, y) => x.mul(y), a.parent.one))).toBe(true);
    });
    fc.assert(property, runs);
  });
});

test("zero divisors leave no zero term, and a composite characteristic has no Frobenius", () => {
  const domain = [new Residues(4), fc.nat(3)];
  fc.assert(fc.property(polynomials(domain, 2), ([x, y]) => expectMethodsAgree(x, y, schoolbook(x, y), false)));
  const [x, y] = ringIn(domain[0], 2).generators();
  expect(`${x.add(y).pow(4)}`).toBe("x0^4 + 2*x0^2*x1^2 + x1^4");
  expect(`${x.scale(2).add(y).pow(6)}`).toBe("x1^6");
});

/** c·(1 + x + … + x^(n−1)) times the same with d has the coefficients c·d·min(i + 1, 2n − 1 − i). */
function expectFullSlots(base, c, d, n) {
  const ring = ringIn(base, 1);
  const series = (factor) => ring.fromTerms(Array.from({ length: n }, (_, i) => [base.from(factor), [i]]));
  const terms = Array.from({ length: 2 * n - 1 }, (_, i) => [
    base.from(c * d * BigInt(Math.min(i + 1, 2 * n - 1 - i))),
    [i],
  ]);
  expectMethodsAgree(series(c), series(d), collected(base, terms));
}

test("sums stay exact with every limb at its bound", () => {
  for (const n of [4, 5, 16]) {
    for (let bits = 23n; bits <= 26n; bits++) {
      const half = 2n ** (bits - 1n);
      // Each limb is −2^(bits−1), or one short of +2^(bits−1).
      for (const limbs of [1n, 2n, 3n]) {
        const ones = (2n ** (bits * limbs) - 1n) / (2n ** bits - 1n);
        expectFullSlots(ZZ, (half - 1n) * ones, -(half - 1n) * ones, n);
        expectFullSlots(ZZ, 2n ** (bits * limbs - 1n) - half * (ones >> bits) - 1n, (half - 1n) * ones, n);
      }
      expectFullSlots(ZZ, 2n ** bits - 1n, 2n ** 26n - 1n, n);
    }
    for (const p of [33554393n, 67108859n, 4294967291n]) expectFullSlots(GF(p), -1n, -1n, n);
  }
});

test("a sum is a word exactly while it is below 2^53", () => {
  for (const offset of [-1n, 0n, 1n]) {
    for (const sign of [1n, -1n]) expectFullSlots(ZZ, sign * (2n ** 53n + offset), 1n, 3);
  }
});

test("a quotient may be far higher than its dividend", () => {
  const [x] = ringIn(ZZ, 1).generators();
  const { one } = x.parent;
  const series = x.pow(64).sub(one).divide(x.sub(one));
  expect(x.pow(64).sub(one).pow(30).divide(x.sub(one).pow(30)).equals(series.pow(30))).toBe(true);
  expect(
    x
      .pow(200_000)
      .add(one)
      .tryDivide(x.sub(one.scale(3))),
  ).toBeUndefined();
});

test("a quotient that exists only after the substitution is none", () => {
  // With x0 = x1^3, x0 + x1^2 is x1^2·(x1 + 1).
  for (const base of [ZZ, GF(7)]) {
    const [x, y] = ringIn(base, 2).generators();
    expect(quotientBySubstitution(x.add(y.pow(2)).packed, y.add(x.parent.one).packed, [1, 1])).toBeUndefined();
  }
});
