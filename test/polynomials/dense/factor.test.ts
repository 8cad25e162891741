import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { parsePolynomial } from "../../../src/language/parse.js";
import { factor, factorClasses, isIrreducible, smallFactors } from "../../../src/polynomials/dense/factor.js";
import { equalDegreeFactors } from "../../../src/polynomials/dense/factoring/equal-degree.js";
import { binaryParts } from "../../../src/polynomials/dense/factoring/niederreiter.js";
import { Polynomial } from "../../../src/polynomials/dense/univariate.js";
import { distinctDegreeParts } from "../../../src/rings/dense/distinct-degree.js";
import { fieldPolynomials } from "../../../src/rings/dense/fields.js";
import { GF } from "../../../src/rings/gf.js";
import { toDigits } from "../../../src/rings/integer.js";
import { ZZ } from "../../../src/rings/integers.js";
import { InputError, LimitError } from "../../../src/runtime/errors.js";
import { soilHeap } from "../../rings/dense/support.js";
import { fields, monics } from "../../support.js";
import { pari, skipPari } from "../pari.js";

soilHeap();

const product = (field, factors) =>
  factors.reduce((f, { factor, multiplicity }) => f.mul(factor.pow(multiplicity)), new Polynomial(field, [1]));

/** Products of powers of random polynomials, so that repeated factors and p-th powers are common. */
const products = (orders, maxDegree) =>
  fields(...orders).chain((field) =>
    fc
      .array(
        fc.record({
          factor: fc.integer({ min: 1, max: maxDegree }).chain((degree) => monics(field, degree)),
          multiplicity: fc.constantFrom(1, 1, 2, 3, 4, 6),
        }),
        { maxLength: 4 },
      )
      .map((factors) => product(field, factors)),
  );

function hasProperDivisor(f) {
  const q = f.ring.order;
  for (let degree = 1; 2 * degree <= f.degree; degree++) {
    for (let code = 0n; code < q ** BigInt(degree); code++) {
      if (f.rem(new Polynomial(f.ring, [...toDigits(code, q, degree), 1n])).isZero()) return true;
    }
  }
  return false;
}

describe("factor", () => {
  it("gives distinct factors that multiply back, and that trial division cannot split", () => {
    fc.assert(
      fc.property(products([2, 3, 4, 5, 8, 9], 6), (f) => {
        const { factors } = factor(f);
        expect(product(f.ring, factors).equals(f)).toBe(true);
        expect(new Set(factors.map((part) => `${part.factor}`)).size).toBe(factors.length);
        expect(factors.some((part) => hasProperDivisor(part.factor))).toBe(false);
        expect(isIrreducible(f)).toBe(factors.length === 1 && factors[0].multiplicity === 1);
      }),
    );
  });

  it("finds and counts the small factors alone", () => {
    fc.assert(
      fc.property(products([2, 9, 67, "2^61-1"], 5), fc.integer({ min: 0, max: 5 }), (f, maxDegree) => {
        const expected = factor(f).factors.filter((part) => part.factor.degree <= maxDegree);
        expect(smallFactors(f, maxDegree)).toEqual(expected);
        const shapes = factorClasses(f, maxDegree).flatMap((c) => Array(c.count).fill(`${c.degree}^${c.multiplicity}`));
        expect(shapes.sort()).toEqual(expected.map((part) => `${part.factor.degree}^${part.multiplicity}`).sort());
      }),
      { numRuns: 60 },
    );
  });

  it.skipIf(skipPari).each([
    [2, 120],
    [3, 60],
    [1009, 60],
    ["2^31-1", 30],
    ["2^61-1", 20],
    [256, 30],
    [243, 30],
    ["2^23", 4],
    ["65537^2", 5],
  ])("agrees with PARI over F_%s", (q, degree) => {
    const field = GF(q);
    const cases = [...fc.sample(products([q], Math.ceil(degree / 3)), 3), ...fc.sample(monics(field, 2 * degree), 2)];
    const script = cases.map(
      (f) =>
        `F = factor(one * Pol(${f}, T)); print(strjoin([Str(liftint(F[i, 1]), "@", F[i, 2]) | i <- [1..#F~]], ";"))`,
    );
    const lines = pari(field, `${script.join("\n")}\nprint("end")`);
    for (const [i, f] of cases.entries()) {
      // PARI 2.15 sometimes lists a factor twice in characteristic 2, with its multiplicity shared between the two.
      const expected = new Map();
      for (const [, text, m] of lines[i].matchAll(/([^;@]+)@(\d+)/g)) {
        const key = `${parsePolynomial(text, field)}`;
        expected.set(key, (expected.get(key) ?? 0) + Number(m));
      }
      expect(new Map(factor(f).factors.map((part) => [`${part.factor}`, part.multiplicity]))).toEqual(expected);
    }
  });

  it.each([
    [2, 9],
    [3, 5],
    [4, 4],
    [25, 2],
    [1009, 1],
  ])("splits T^(q^n) − T into each irreducible of degree dividing n, for q = %i and n = %i", (q, n) => {
    const f = parsePolynomial(`T^${q ** n} - T`, GF(q));
    const { factors } = factor(f);
    expect(factors.every((part) => n % part.factor.degree === 0 && part.multiplicity === 1)).toBe(true);
    expect(factors.every((part) => !hasProperDivisor(part.factor))).toBe(true);
    expect(new Set(factors.map((part) => `${part.factor}`)).size).toBe(factors.length);
    expect(factors.reduce((sum, part) => sum + part.factor.degree, 0)).toBe(q ** n);
  });

  it("orders factors by degree, then by their coefficients from the top", () => {
    const { unit, factors } = factor(parsePolynomial("2(T^2+2T+2)(T^2+1)(T+2)T(T^2+T+2)", GF(3)));
    expect(unit).toBe(2n);
    expect(factors.map((part) => `${part.factor}`)).toEqual(["T", "T + 2", "T^2 + 1", "T^2 + T + 2", "T^2 + 2*T + 2"]);
  });

  it("takes huge degrees when their shape makes them quick, and refuses the others", () => {
    const shapes = (text, q) => factorClasses(parsePolynomial(text, GF(q)));
    expect(shapes("T^65536 + 1", 2)).toEqual([{ degree: 1, multiplicity: 65536, count: 1 }]);
    expect(shapes("T^65537 - T", 65537)).toEqual([{ degree: 1, multiplicity: 1, count: 65537 }]);
    const hopeless = () => shapes("T^100000 + T + 1", "2^61-1");
    const message = expect.stringMatching(/Factoring degree 100000 .* would take about/);
    expect(hopeless).toThrow(expect.objectContaining({ constructor: LimitError, message }));
  });

  it("refuses the zero polynomial and other rings", () => {
    expect(() => factor(new Polynomial(GF(7), [7]))).toThrow(InputError);
    expect(() => factor(new Polynomial(GF(7), []))).toThrow(/zero polynomial/);
    expect(() => factor(new Polynomial(ZZ, [1, 1]))).toThrow(/over a finite field/);
    expect(() => isIrreducible("T^2 + 1")).toThrow(/parsePolynomial/);
    expect([[], [3]].map((c) => isIrreducible(new Polynomial(GF(7), c)))).toEqual([false, false]);
  });
});

it("factors over F_2 by elimination as by degrees", () => {
  const ring = fieldPolynomials(GF(2));
  const cases = fc.constantFrom(127, 128, 129, 160, 255, 256, 700).chain((n) => monics(GF(2), n));
  fc.assert(
    fc.property(cases, (polynomial) => {
      const f = ring.from(polynomial);
      fc.pre(ring.degree(ring.gcd(f, ring.derivative(f))) === 0);
      const expected = [...distinctDegreeParts(ring, f, Infinity)].flatMap((part) => equalDegreeFactors(ring, part));
      const found = binaryParts(ring, f, Infinity).map(({ part }) => part);
      expect(found.map(String).sort()).toEqual(expected.map(String).sort());
    }),
    { numRuns: 40 },
  );
});
