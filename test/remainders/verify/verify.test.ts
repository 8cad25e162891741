import fc from "fast-check";
import { expect, test } from "vitest";
import { parseMultiPolynomials, parsePolynomial } from "../../../src/language/parse.js";
import { PolynomialRing } from "../../../src/polynomials/sparse/multivariate.js";
import { leadingCoefficients, remainders } from "../../../src/remainders/derive.js";
import { problemOf } from "../../../src/remainders/problem.js";
import { planOf } from "../../../src/remainders/verify/plan.js";
import { sizesOf } from "../../../src/remainders/verify/sizes.js";
import { verify } from "../../../src/remainders/verify/verify.js";
import { GF } from "../../../src/rings/gf.js";
import { ZZ } from "../../../src/rings/integers.js";
import { QQ } from "../../../src/rings/rationals.js";
import { problems } from "../support.js";

const failures = ({ checks }) => checks.filter(({ holds }) => !holds).map(({ claim }) => claim);

test("every claim holds over small and large fields", () => {
  const property = fc.property(problems([2, 3, 4, 9, 67, 2n ** 61n - 1n], 3, 3), fc.integer(), ({ g, d }, seed) => {
    const result = verify({ g, d, seed, points: 2 });
    expect(failures(result)).toEqual([]);
    expect(result.checks).toHaveLength(11 * d + 3);
  });
  fc.assert(property, { numRuns: 8 });
});

test("where no f over the field is generic, the points come from an extension", () => {
  const { ok, checks } = verify({ g: parsePolynomial("T^4", GF(2)), d: 3 });
  expect(ok).toBe(true);
  expect(checks.find(({ claim }) => claim.includes("r_3")).detail).toMatch(
    /^\d+ seeded generic points over F_\d{3,}, chance/,
  );
});

test("a field whose order is past the range of doubles has a finite estimate", () => {
  // −1 is no square mod 2^521 − 1, which is 3 mod 4.
  const ring = GF((2n ** 521n - 1n) ** 2n, { modulus: [1, 0, 1] });
  expect(verify({ e: 2, d: 1, ring, points: 1 }).ok).toBe(true);
});

test("claims too large to expand are checked on lines and at points", () => {
  const { ok, checks } = verify({ e: 70, d: 7, ring: GF(40000003) });
  expect(ok).toBe(true);
  expect(checks.filter(({ method }) => method === "symbolic")).toEqual([]);
});

test.each([
  [3, 2],
  [4, 2],
  [4, 3],
  [5, 3],
])("at (%i, %i) the printed sign fails where it differs", (e, d) => {
  const differs = Array.from({ length: d }, (_, i) => i + 1).filter((k) => (k * (e - d + 1) + d - k + 1) % 2);
  const { ok, remarks } = verify({ e, d, points: 2 });
  expect([ok, remarks.map(({ k }) => k)]).toEqual([true, differs]);
});

test("in characteristic 2 no sign is wrong", () => {
  expect(verify({ e: 3, d: 2, ring: GF(2) }).remarks).toEqual([]);
});

test.each([
  ["symbolic", { e: 4, d: 2 }],
  ["points", { e: 13, d: 2 }],
  ["points", { g: parsePolynomial("T^13 + T + 1", GF(2)), d: 2 }],
])("a wrong R_2 fails each %s identity that it enters", (method, options) => {
  const [R1, R2] = remainders(options);
  const { ok, checks } = verify({ ...options, remainders: [R1, R2.add(R2.parent.variable("s1"))] });
  const failed = checks.filter(({ holds }) => !holds);
  expect(ok).toBe(false);
  expect(failed.map(({ claim }) => claim)).toEqual(
    [/S_\(2\^/, /multi-Schur/, /Sylvester/, /Euclid/].map((text) => expect.stringMatching(text)),
  );
  expect(failed.map(({ k }) => k)).toEqual([2, 2, 2, 2]);
  expect(failed[1].method).toBe(method);
});

test("each degree claim fails for a polynomial that breaks it", () => {
  const options = { e: 3, d: 2, points: 2 };
  const [F1, F2] = leadingCoefficients(options);
  const withF1 = (F) =>
    failures(verify({ ...options, leadingCoefficients: [F, F2] })).filter((claim) => claim.includes("degree"));
  expect(withF1(F1.add(F1.parent.variable("s2").pow(3)))).toEqual(["F_1 has total degree 2 in the s_i"]);
  expect(withF1(F1.scale(2))).toEqual(["F_1 is monic of degree 2 in s_1"]);
  expect(withF1(F1.parent.zero)).toHaveLength(2);
  const [R1, R2] = remainders(options);
  const longer = R1.add(R1.parent.variable("T").pow(2));
  expect(failures(verify({ ...options, remainders: [longer, R2] }))).toContain("R_1 has degree 1 in T");
});

test.each([
  { e: 5, d: 3 },
  { e: 5, d: 3, ring: GF(2), points: 1 },
  { e: 14, d: 3, ring: GF(4), points: 1 },
  { e: 5, d: 3, ring: GF(4099) },
  { g: parsePolynomial("T^5 + T/7 + 2^200", QQ), d: 2 },
  { g: parseMultiPolynomials(["T^5 + a^1000*T + b"], GF(3))[0], d: 2 },
])("each check at points states a chance of missing below 2^-40: %#", (options) => {
  const { ok, checks } = verify(options);
  const atPoints = checks.filter(({ method }) => method === "points");
  expect([ok, atPoints.length > 0]).toEqual([true, true]);
  for (const { missChance, detail } of atPoints) {
    expect(missChance).toBeLessThan(2 ** -40);
    expect(detail).toContain(`chance of missing below 2^${Math.log2(missChance)}`);
  }
});

test("the chance is no less than Schwartz and Zippel's for a polynomial that is under test", () => {
  const problem = problemOf({ e: 5, d: 2, ring: GF(2) });
  const P = new PolynomialRing(GF(2), ["s1"]).variable("s1").pow(10 ** 6);
  const { order, points, bits } = planOf(problem, sizesOf(problem, [P]));
  expect(bits).toBeGreaterThan(40);
  expect((1e6 / Number(order)) ** points).toBeLessThan(2 ** -bits);
});

test("the bounds on sizes hold for the remainders themselves", () => {
  for (const options of [
    { e: 6, d: 3 },
    { g: parseMultiPolynomials(["T^6 + 1000*a^3*T^5 - 999"], ZZ)[0], d: 3 },
  ]) {
    const { degree, bits } = sizesOf(problemOf(options), []);
    for (const R of remainders(options)) {
      expect(R.totalDegree()).toBeLessThanOrEqual(degree);
      expect(Math.max(...[...R.terms()].map(([c]) => c.toString(2).length))).toBeLessThan(bits / 2);
    }
  }
});

test("the seed fixes the result", () => {
  const run = (seed) => verify({ e: 4, d: 2, seed, points: 1 });
  expect(run(5)).toEqual(run(5));
  expect(run(5).g.equals(run(6).g)).toBe(false);
});

test.each([
  [{ e: 3, d: 2, points: 0 }, /points must be a whole number from 1/],
  [{ e: 3, d: 2, remainders: [] }, /must list d = 2 MultiPolynomials/],
  [{ e: 3, d: 2, remainders: remainders({ e: 4, d: 2 }) }, /"a4" is not a variable/],
  [{ e: 3, d: 2, ring: new PolynomialRing(ZZ, ["u"]) }, /over Z, Q or a finite field/],
  [{ e: 5000, d: 2 }, /5002, past the limit of 4096/],
  [{ e: 900, d: 450 }, /would take about .*`force`/],
])("bad options and large work are refused: %#", (options, cause) => {
  expect(() => verify(options)).toThrow(cause);
});
