import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  GF,
  gcd,
  InputError,
  PolynomialRing,
  parseMultiPolynomials,
  parsePolynomial,
  QQ,
  ZZ,
} from "../../../src/index.js";
import { cofactorsOf } from "../../../src/polynomials/elimination/gcd/cofactors.js";
import { plainGcd } from "../../../src/polynomials/elimination/gcd/plain.js";
import { primeAt } from "../../../src/polynomials/elimination/modular/primes.js";
import { BASES, polynomials, ringOf } from "./support.js";

const METHODS = [undefined, "dense", "sparse"];

function expectGcd(a, b, expected) {
  for (const method of METHODS) {
    const [g, left, right] = cofactorsOf(a, b, method);
    expect(`${g}`).toBe(`${expected}`);
    expect(g.mul(left).equals(a) && g.mul(right).equals(b)).toBe(true);
  }
}

describe.each(BASES)("a gcd over %s", (base) => {
  it.each([
    ["x", [6], 5],
    ["xy", [2, 2], 4],
    ["xyw", [1, 2, 1], 3],
  ])("in %s agrees with the last subresultant, by each method", (names, degrees, terms) => {
    const factors = polynomials(ringOf(base, names), degrees, terms).filter((p) => !p.isZero());
    fc.assert(
      fc.property(factors, factors, factors, (g, a, b) => expectGcd(g.mul(a), g.mul(b), plainGcd(g.mul(a), g.mul(b)))),
      { numRuns: 12 },
    );
  });

  it("finds a factor of high degree in five variables", () => {
    const ring = ringOf(base, "abcde");
    const factors = polynomials(ring, [0, 25, 25, 25, 25], 5);
    const [a] = ring.generators();
    // a + u and a + u + 1 are coprime.
    fc.assert(
      fc.property(factors, factors, factors, (lead, rest, u) => {
        const g = lead.mul(a).add(rest).mul(a).add(ring.one);
        expect(`${gcd(g.mul(a.add(u)), g.mul(a.add(u).add(ring.one)))}`).toBe(`${gcd(g)}`);
      }),
      { numRuns: 3 },
    );
  });
});

it.each([ZZ, GF(3), GF(1009)])("finds a long gcd over %s from its short cofactor", (base) => {
  const texts = ["(a + b + c + d + 1)^5*(a^9*b + c^7*d^2 + 1)", "(a*b + d)*(a*c + d + 2)", "a*d^3 + b*c + 1"];
  const [g, a, b] = parseMultiPolynomials(texts, base);
  expectGcd(g.mul(a), g.mul(b), g);
});

describe("bad luck changes no gcd", () => {
  const product = [0, 1, 2, 3, 5].reduce((all, i) => all * BigInt(primeAt(i)), 1n);
  it.each([
    ["the cofactors agree mod the first primes", ZZ, "x*y + 3", "x + y", `x + y + ${product}`],
    ["the leading coefficient vanishes mod them", ZZ, `${product}*x*y + 1`, "x + y", "x - y + 1"],
    ["a term of the gcd vanishes mod them", ZZ, `x^2 + ${product}*x*y + y^3`, "x + 2", "x - y"],
    ["the gcd has larger coefficients than its multiples", ZZ, "(x + 1)^40", "(x - 1)^40", "(x^2 - x + 1)^40"],
    ["every point of the field is unlucky", GF(5), "x*y + 1", "x + y^5", "x + y"],
    ["the leading coefficient vanishes on the field", GF(3), "(y^3 - y)*(x^3 - x) + 1", "x + y", "x + 1"],
    [
      "the leading coefficients share more than the gcd",
      ZZ,
      "x*y + x + 1",
      "(y + 2)*(x + 3) + 1",
      "(y + 2)*(x + 3) - 1",
    ],
    ["each variable has a content", ZZ, "(x + 1)*(y + 1)*(x + y)", "(x + 2)*(y + 2)", "x*y + 3"],
  ])("when %s", (_, base, ...texts) => {
    const [g, a, b] = parseMultiPolynomials(texts, base);
    expectGcd(g.mul(a), g.mul(b), g);
  });
});

describe("gcd", () => {
  it("normalizes by the first printed term, and takes zeros", () => {
    const over = (base, ...texts) => `${gcd(...parseMultiPolynomials(texts, base))}`;
    expect(over(ZZ, "6*x - 4*y^2", "0")).toBe("4*y^2 - 6*x");
    expect(over(QQ, "6*x - 4*y^2", "0")).toBe("y^2 - 3/2*x");
    expect(over(ZZ, "0", "0")).toBe("0");
    expect(over(ZZ, "-12", "18*x")).toBe("6");
    expect(over(ZZ, "x^3000000000 - 1", "x^2000000000 - 1")).toBe("x^1000000000 - 1");
  });

  it("takes dense polynomials", () => {
    expect(`${gcd(parsePolynomial("4*T^2 - 4", ZZ), parsePolynomial("-6*T - 6", ZZ))}`).toBe("2*T + 2");
  });

  it("names what is wrong with its arguments", () => {
    const [x] = ringOf(ZZ, "x").generators();
    expect(() => gcd(x, parsePolynomial("T", ZZ))).toThrow(/all be of type/);
    expect(() => gcd(x, ringOf(GF(7), "x").one)).toThrow(InputError);
    expect(() => gcd(new PolynomialRing(x.parent, ["y"]).one)).toThrow(/in Z, Q or F_q/);
  });
});
