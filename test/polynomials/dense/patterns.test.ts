import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { parsePolynomial } from "../../../src/language/parse.js";
import { isIrreducible } from "../../../src/polynomials/dense/factor.js";
import { factorizationPattern, irreducibleCount, randomPolynomial } from "../../../src/polynomials/dense/patterns.js";
import { GF } from "../../../src/rings/gf.js";
import { ZZ } from "../../../src/rings/integers.js";
import { InputError, LimitError } from "../../../src/runtime/errors.js";
import { everyF } from "../../statistics/enumeration.js";
import { fields, fixture, monics } from "../../support.js";

const anyG = fields(2, 3, 4, 9, 67).chain((field) =>
  fc.tuple(monics(field, 2), monics(field, 7)).map(([a, b]) => a.mul(a).mul(b)),
);

describe("factorizationPattern", () => {
  it("counts factors with and without multiplicity", () => {
    const pattern = factorizationPattern(parsePolynomial("2T^3(T+1)(T^2+1)^2", GF(3)));
    expect(pattern.text).toBe("1 1^3 2^2");
    expect(pattern.lambda).toEqual([4, 2, 0, 0, 0, 0, 0, 0]);
    expect(pattern.reduced).toEqual([2, 1, 0, 0, 0, 0, 0, 0]);
  });
});

describe("irreducibleCount", () => {
  it.each([
    [2, 8],
    [3, 4],
    [4, 3],
    [5, 1],
    [9, 2],
  ])("is the number that isIrreducible accepts over F_%i in degree %i", (q, n) => {
    expect(BigInt([...everyF(GF(q), n)].filter(isIrreducible).length)).toBe(irreducibleCount(BigInt(q), n));
  });
});

describe("randomPolynomial", () => {
  it("has the pattern asked for, in each of its forms", () => {
    fc.assert(
      fc.property(anyG, fc.nat(), (g, seed) => {
        const wanted = factorizationPattern(g);
        const { lambda, reduced, parts, text } = wanted;
        const drawn = (pattern) => factorizationPattern(randomPolynomial({ field: g.ring, pattern, seed }));
        for (const pattern of [wanted, parts, text]) expect(drawn(pattern)).toEqual(wanted);
        expect(drawn({ lambda, reduced })).toMatchObject({ lambda, reduced });
        expect(drawn({ lambda }).lambda).toEqual(lambda);
      }),
      { numRuns: 40 },
    );
  });

  it("depends on the seed alone, and reaches every polynomial with the pattern", () => {
    const draw = (seed) => `${randomPolynomial({ field: GF(3), pattern: [1, 1, 2], seed })}`;
    expect(draw(5)).toBe(draw(5n));
    // Three pairs of linear factors, and three irreducible quadratics.
    expect(new Set(Array.from({ length: 200 }, (_, seed) => draw(seed))).size).toBe(9);
  });

  it("can use up every irreducible polynomial of a degree", () => {
    expect(`${randomPolynomial({ field: GF(2), pattern: "1 1 2 4 4 4" })}`).toBe("T^16 + T");
  });

  it.each([
    [
      { pattern: [1, 1, 1] },
      InputError,
      /needs 3 distinct monic irreducible factors of degree 1, and there are only 2/,
    ],
    [{ pattern: "2 2^3" }, InputError, /F_2 has the pattern 2 2\^3.*there is only 1/],
    [{ pattern: { lambda: [1], reduced: [2] } }, InputError, /With λ_1 = 1, λ\*_1 must be/],
    [{ pattern: { lambda: [2], reduced: [] } }, InputError, /With λ_1 = 2, λ\*_1 must be/],
    [{ pattern: { lambda: [-1] } }, InputError, /λ_1 must be a whole number/],
    [{ pattern: "2 x" }, InputError, /lists degrees.*"x"/],
    [{ pattern: [0] }, InputError, /degree of a factor/],
    [{ pattern: "1^0" }, InputError, /multiplicity of a factor/],
    [{ pattern: undefined }, InputError, /A pattern is text/],
    [{ pattern: [1], field: ZZ }, InputError, /finite field/],
    [{ pattern: "1^99999999" }, LimitError, /past the limit of 4096/],
    [{ pattern: [4000], field: GF("2^127-1") }, LimitError, /would take about/],
  ])("refuses case %#", (options, type, cause) => {
    const draw = () => randomPolynomial({ field: GF(2), ...options });
    expect(draw).toThrow(type);
    expect(draw).toThrow(cause);
  });
});

it.each(fixture("release-0.1.0/random-polynomials.json"))(
  "draws over F_%s for %j as release 0.1.0 did",
  (q, pattern, g) => {
    expect(`${randomPolynomial({ field: GF(q), pattern, seed: 7 })}`).toBe(g);
  },
);
