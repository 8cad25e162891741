import fc from "fast-check";
import { expect, test } from "vitest";
import { parsePolynomial } from "../../../src/language/parse.js";
import { leadingCoefficients, remainders } from "../../../src/remainders/derive.js";
import { degreeInT, leadingDegrees } from "../../../src/remainders/verify/degrees.js";
import { Sampler, withSampler } from "../../../src/remainders/verify/sampler.js";
import { verify } from "../../../src/remainders/verify/verify.js";
import { GF } from "../../../src/rings/gf.js";
import { ZZ } from "../../../src/rings/integers.js";
import { seededRandom } from "../../../src/rings/random.js";
import { QQ } from "../../../src/rings/rationals.js";
import { problems } from "../support.js";

const failures = ({ checks }) => checks.filter(({ holds }) => !holds).map(({ claim }) => claim);

test("every claim holds over small and large fields", () => {
  const property = fc.property(problems([2, 3, 4, 9, 67, 2n ** 61n - 1n], 3, 3), fc.integer(), ({ g, d }, seed) => {
    const result = verify({ g, d, seed, points: 2 });
    expect(failures(result)).toEqual([]);
    expect(result.checks).toHaveLength(10 * d + 3);
  });
  fc.assert(property, { numRuns: 15 });
});

test("where no f over the field is generic, the points come from an extension", () => {
  const { ok, checks } = verify({ g: parsePolynomial("T^4", GF(2)), d: 3 });
  expect(ok).toBe(true);
  expect(checks.find(({ claim }) => claim.includes("r_3")).detail).toBe("16 seeded generic points over F_256");
});

test("a field whose order is past the range of doubles has a finite estimate", () => {
  // −1 is no square mod 2^521 − 1, which is 3 mod 4.
  const ring = GF((2n ** 521n - 1n) ** 2n, { modulus: [1, 0, 1] });
  expect(verify({ e: 2, d: 1, ring, points: 1 }).ok).toBe(true);
});

test("claims too large to expand are checked on lines and at points", () => {
  const { ok, checks } = verify({ e: 150, d: 9, ring: GF(3), points: 1 });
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

test("degrees on lines can fail too", () => {
  const problem = { e: 3, d: 2, ring: ZZ, variables: "coefficients" };
  const outcomes = (polynomial) =>
    withSampler(ZZ, 0, seededRandom(1), (sampler) => {
      const value = (_, { s }) => polynomial(sampler.field, s);
      const subject = { problem, name: () => "F_1", expansion: () => undefined, value };
      return leadingDegrees(subject, sampler, 1).map(({ holds }) => holds);
    });
  expect(outcomes((F, [s1]) => F.pow(s1, 2))).toEqual([true, true]);
  expect(outcomes((F, [s1, s2]) => F.add(F.pow(s1, 2), F.pow(s2, 5)))).toEqual([false, true]);
  expect(outcomes((F, [s1, s2]) => F.mul(s1, s2))).toEqual([true, false]);
  expect(outcomes((_, [s1]) => s1)).toEqual([false, false]);

  // With g = T^3 and f = T^2 on every line, R_1 = 0.
  const field = GF(257);
  const sampler = new Sampler(
    field,
    (c) => c,
    () => 0n,
  );
  sampler.nodes = (count) => Array.from({ length: count }, (_, i) => BigInt(i));
  expect(degreeInT({ problem, expansion: () => undefined }, sampler, 1).holds).toBe(false);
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
  [{ e: 3, d: 2, ring: QQ }, /over Z or a finite field/],
  [{ e: 5000, d: 2 }, /e \+ d up to 4096/],
  [{ e: 900, d: 450 }, /minutes.*--force/],
])("bad options and large work are refused: %#", (options, cause) => {
  expect(() => verify(options)).toThrow(cause);
});
