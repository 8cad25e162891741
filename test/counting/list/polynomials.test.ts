import fc from "fast-check";
import { expect, it } from "vitest";
import { allPolynomials, sift, zerosOfLeading } from "../../../src/counting/list/polynomials.js";
import { GF, listGeneric, listNonGeneric, parsePolynomial } from "../../../src/index.js";
import { everyF } from "../../statistics/enumeration.js";
import { fields, monics } from "../../support.js";

function remainderDegrees(g, f) {
  const rest = g.rem(f);
  return rest.isZero() ? [] : [rest.degree, ...remainderDegrees(f, rest)];
}

const shown = (list) => Array.from(list, ({ f, degrees }) => `${f}: ${degrees}`);
const ascending = (a, b) => a.f.coefficients.reduceRight((order, c, i) => order || Number(c - b.f.coefficients[i]), 0);
const plainList = (g, d) =>
  Array.from(everyF(g.ring, d), (f) => ({ f, degrees: remainderDegrees(g, f) })).sort(ascending);

const hardProblems = fc
  .tuple(fields(2, 3, 4, 5, 9), fc.integer({ min: 1, max: 3 }))
  .chain(([field, d]) =>
    fc
      .tuple(monics(field, 1), monics(field, d), fc.integer({ min: 1, max: 3 }))
      .map(([a, b, n]) => ({ g: a.pow(n).mul(b), d })),
  );

it("lists what plain division finds, by either search", () => {
  const check = ({ g, d }) => {
    const all = plainList(g, d);
    const others = shown(all.filter(({ degrees }) => degrees.length < d));
    expect(shown(listNonGeneric({ g, d }))).toEqual(others);
    expect(shown(listGeneric({ g, d }))).toEqual(shown(all.filter(({ degrees }) => degrees.length === d)));
    expect(shown(sift(g, d, zerosOfLeading(g, d), false))).toEqual(others);
  };
  fc.assert(fc.property(hardProblems, check), { numRuns: 60 });
});

it("finds by roots over F_307 the f that a run on each finds", () => {
  const g = parsePolynomial("T^2*(T^2+1)*(T^3+T+5)", GF(307));
  const [found, tried] = [zerosOfLeading, allPolynomials].map((way) => shown(sift(g, 2, way(g, 2), false)));
  expect(found).toEqual(tried);
  expect(found.length).toBeGreaterThan(307);
});

it("lists the linear factors over any field", () => {
  const g = parsePolynomial("(T+5)^2*(T+3)*(T^2+1)", GF("2^127-1"));
  expect(shown(listNonGeneric({ g, d: 1 }))).toEqual(["T + 3: ", "T + 5: "]);
});

it("refuses an endless list, and gives its start at once when forced", () => {
  const options = { g: parsePolynomial("T^5 + T + 1", GF("2^61-1")), d: 2 };
  expect(() => listNonGeneric(options)).toThrow(/This list would take .* `force`/);
  const [a, b] = listNonGeneric({ ...options, force: true });
  for (const { f, degrees } of [a, b]) {
    expect(degrees).toEqual(remainderDegrees(options.g, f));
    expect(degrees.length).toBeLessThan(2);
  }
});
