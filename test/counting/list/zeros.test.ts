import fc from "fast-check";
import { expect, it } from "vitest";
import { zerosOnLines } from "../../../src/counting/list/lines.js";
import { GF, listZeros, parseMultiPolynomials } from "../../../src/index.js";
import { evaluated, homogeneousSystems, systems } from "../zeros/support.js";

const where = (points, least) => points.filter(({ vanishing }) => vanishing >= least).map(({ point }) => point);

it("finds on lines, by either search, the points that evaluation finds", () => {
  const check = (polynomials) => {
    const points = evaluated(polynomials);
    for (const search of ["scan", "roots"]) {
      expect([...zerosOnLines(polynomials, "all", search)]).toEqual(where(points, polynomials.length));
      expect([...zerosOnLines(polynomials, "any", search)]).toEqual(where(points, 1));
    }
  };
  fc.assert(
    fc.property(
      systems(1, (q) => q - 1),
      check,
    ),
    { numRuns: 50 },
  );
});

it.each([
  ["affine", systems(0, (q) => 3 * q), false],
  ["projective", homogeneousSystems, true],
])("lists the %s zeros that evaluation finds", (_, arbitrary, projective) => {
  const check = (polynomials) =>
    void expect([...listZeros({ polynomials, projective })]).toEqual(
      where(evaluated(polynomials, projective), polynomials.length),
    );
  fc.assert(fc.property(arbitrary, check), { numRuns: 50 });
});

it("lists roots over a large field, and refuses a curve there", () => {
  const field = GF("2^61-1");
  const list = (...texts) => listZeros({ polynomials: parseMultiPolynomials(texts, field) });
  expect([...list("x^6 - 1", "x^4 - 1")]).toEqual([[1n], [field.order - 1n]]);
  expect(() => list("x*y - 1")).toThrow(/This list would take/);
});
