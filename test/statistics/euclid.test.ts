import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { parsePolynomial } from "../../src/language/parse.js";
import { Polynomial } from "../../src/polynomials/dense/univariate.js";
import { GF } from "../../src/rings/gf.js";
import { euclid } from "../../src/statistics/euclid.js";
import { pari, skipPari } from "../polynomials/pari.js";
import { fields, fixture, monics } from "../support.js";
import { plainRun } from "./enumeration.js";

const nonZero = (field, degree) =>
  fc.tuple(monics(field, degree), fc.bigInt(1n, field.order - 1n)).map(([f, unit]) => f.scale(unit));

const pairs = (field) =>
  fc
    .tuple(fc.integer({ min: 0, max: 6 }), fc.integer({ min: 1, max: 4 }))
    .chain(([d, gap]) => fc.record({ g: nonZero(field, d + gap), f: nonZero(field, d) }));

describe("euclid", () => {
  it("divides rightly at each step, and counts what the divisions do", () => {
    fc.assert(
      fc.property(fields(2, 3, 4, 9, 67, "2^61-1").chain(pairs), ({ g, f }) => {
        const run = euclid({ g, f });
        for (const { dividend, divisor, quotient, remainder } of run.steps) {
          expect(quotient.mul(divisor).add(remainder).equals(dividend)).toBe(true);
        }
        expect(run.costs).toEqual(plainRun(g, f).costs);
        expect(run.gcd.equals(g.gcd(f))).toBe(true);
        expect(run.generic).toBe(f.degree > 0 && !run.leadingValues.includes(0n));
      }),
      { numRuns: 300 },
    );
  });

  it.skipIf(skipPari).each([3, 5, 8, 27, 101, "2^61-1"])("has PARI's resultant over F_%s, monic or not", (q) => {
    const field = GF(q);
    const cases = fc.sample(pairs(field), 60);
    const script = cases.map(({ g, f }) => `print(liftint(polresultant(one * (${g}), one * Pol(${f}, T), T)))`);
    const expected = pari(field, script.join("\n")).map((text) => parsePolynomial(text, field).coefficient(0));
    expect(cases.map((pair) => euclid(pair).resultant)).toEqual(expected);
  });

  it("gives G_k(f) = F_k(g, f) for the reference F_k", () => {
    const field = GF(1009);
    for (const { e, d, k, R } of fixture("remainders.json")) {
      const [[g, f]] = fc.sample(fc.tuple(monics(field, e), monics(field, d)), 1);
      const point = [g, f].flatMap((h) => h.coefficients.slice(0, -1).reverse());
      const monomial = ([c, exponents]) => exponents.reduce((x, n, i) => x * point[i] ** BigInt(n), BigInt(c));
      const expected = field.from(R.at(-1).reduce((sum, term) => sum + monomial(term), 0n));
      expect(euclid({ g: g.scale(2), f: f.scale(5) }).leadingValues[k - 1]).toBe(expected);
    }
  });

  it("names the cause of a refusal", () => {
    const on =
      (g, f, other = 7) =>
      () =>
        euclid({ g: parsePolynomial(g, GF(7)), f: parsePolynomial(f, GF(other)) });
    expect(on("T^2", "0")).toThrow(/f is the zero polynomial/);
    expect(on("0", "T")).toThrow(/g is the zero polynomial/);
    expect(on("T^2", "T^2 + 1")).toThrow(/e = 2 and d = 2/);
    expect(on("T^2", "T", 5)).toThrow(/one ring/);
    expect(on("T^3000", "T^2000")).toThrow(/deg f is 2000, past the limit of 1024/);
    const [g, f] = ["T^1000000", "T^1000"].map((text) => parsePolynomial(text, GF("2^2203-1")));
    expect(() => euclid({ g, f })).toThrow(/would take about/);
    expect(() => euclid({ g: new Polynomial(GF(7), [0, 1]) })).toThrow(/f must be a Polynomial/);
  });
});
