import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { euclidCounter } from "../../../src/counting/euclid/counter.js";
import { determinantCounter, divisorCounter, systemCounter } from "../../../src/counting/points/points.js";
import { GF, parsePolynomial } from "../../../src/index.js";
import { fields, monics } from "../../support.js";
import { fixedPolynomials, tallyByDivision } from "../support.js";

const [sieveCounter, fibreCounter, pointwiseCounter] = ["sieve", "fibres", "pointwise"].map(
  (kernel) => (g, d, sequences) => systemCounter(g, d, sequences, kernel),
);

/** g, d ≥ 2 and a range of whole lines, with about `points` f in it. */
const slices = (field, e, d, points) => {
  const q = field.order;
  const all = q ** BigInt(d - 1);
  const lines = [all, BigInt(points) / q + 2n].reduce((a, b) => (a < b ? a : b));
  return fc
    .tuple(fixedPolynomials(field, e), fc.bigInt(0n, all - lines))
    .map(([g, first]) => ({ g, d, start: first * q, end: (first + lines) * q }));
};

const shapes = (orders, points) =>
  fc
    .tuple(fields(...orders), fc.integer({ min: 2, max: 5 }), fc.integer({ min: 1, max: 6 }))
    .chain(([field, d, gap]) => slices(field, d + gap, d, points));

function expectAgreement(counter, { g, d, start, end }, expected) {
  expect(counter(g, d, true)(start, end)).toEqual(expected);
  expect(counter(g, d, false)(start, end)).toEqual({ generic: expected.generic });
}

describe.each([
  ["the sieve", sieveCounter],
  ["fibres", fibreCounter],
  ["the plain twin of the sieve", pointwiseCounter],
  ["determinants", determinantCounter],
])("%s", (_, counter) => {
  test("equal plain division over small fields, where degrees pass p", () => {
    const check = (slice) => expectAgreement(counter, slice, tallyByDivision(slice.g, slice.d, slice.start, slice.end));
    fc.assert(fc.property(shapes([2, 3, 4, 5, 7, 8, 9, 11, 16, 17, 23, 25, 27, 67], 300), check), { numRuns: 40 });
  });
});

const againstEuclid = (counter) => (slice) =>
  expectAgreement(counter, slice, euclidCounter(slice.g, slice.d, true)(slice.start, slice.end));

// Either side of 2^7, 2^8, 2^15 and 2^16; of 8 and 16 bits for F_(2^n); and of 16 bits of digits for odd p.
test.each([
  127,
  131,
  251,
  257,
  32749,
  32771,
  65521,
  65537,
  256,
  512,
  "2^16",
  "2^17",
  243,
  729,
  "127^2",
  "131^2",
  "3^10",
])("the sieve and fibres equal Euclid over F_%s", (q) => {
  for (const [e, d] of [
    [7, 2],
    [6, 3],
    [5, 4],
  ]) {
    const cases = slices(GF(q), e, d, 20000);
    for (const counter of [sieveCounter, fibreCounter])
      fc.assert(fc.property(cases, againstEuclid(counter)), { numRuns: 1 });
  }
});

test("the sieve equals Euclid on long polynomials and with many G_k", () => {
  for (const [q, e, d] of [
    [211, 150, 2],
    [101, 30, 3],
    [2, 11, 10],
    [4, 10, 9],
  ]) {
    fc.assert(fc.property(slices(GF(q), e, d, 50000), againstEuclid(sieveCounter)), { numRuns: 1 });
  }
});

test("a line inside V(G_k) is counted", () => {
  // For g = T^e, G_1 does not depend on s_d when e < 2d − 1.
  const g = parsePolynomial("T^5", GF(7));
  for (const counter of [sieveCounter, fibreCounter]) againstEuclid(counter)({ g, d: 4, start: 0n, end: 2401n });
});

test("d = 1 equals plain division, on any range", () => {
  const cases = fields(2, 9, 67).chain((F) => fc.tuple(monics(F, 5), fc.bigInt(0n, F.order - 1n)));
  fc.assert(
    fc.property(cases, ([g, start]) => {
      expect(divisorCounter(g, true)(start, g.ring.order)).toEqual(tallyByDivision(g, 1, start, g.ring.order));
    }),
  );
});

test("fibres count on bigints past 2^32", () => {
  // For g = T^3 and d = 2, G_1 = s1^2 − s2 and G_2 = s2^3: they meet on the line s1 = 0 only.
  const field = GF(4294967311);
  const q = field.order;
  const { patterns } = fibreCounter(parsePolynomial("T^3", field), 2, true)(0n, 3n * q);
  expect(patterns).toEqual(
    new Map([
      [0, 3n * q - 5n],
      [1, 2n],
      [2, 2n],
      [3, 1n],
    ]),
  );
});

// 211 has a cube root of 1 that is a small integer, and 163 and 67 only quotients. At 29 a block of planes is longer than p.
test.each([
  [211, 20, 3],
  [163, 15, 5],
  [67, 14, 5],
  [29, 11, 5],
])("the sieve equals Euclid with rotations and planes in lanes, at (%i, %i, %i)", (q, e, d) => {
  fc.assert(fc.property(slices(GF(q), e, d, 50 * q * q), againstEuclid(sieveCounter)), { numRuns: 2 });
});
