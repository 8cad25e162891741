import fc from "fast-check";
import katex from "katex";
import { describe, expect, it } from "vitest";
import { parsePolynomial } from "../../src/language/parse.js";
import { Polynomial } from "../../src/polynomials/dense/univariate.js";
import { formulaOf } from "../../src/web/jobs/formula.js";
import { jobs } from "../../src/web/jobs/index.js";
import { Grid } from "../../src/web/plane/grid.js";
import { elements, fields, fixture, monics } from "../support.js";

const inputs = (q, g, d, modulus = "") => ({ q: `${q}`, g: `${g}`, d: `${d}`, modulus });

const problems = fields(2, 3, 4, 7, 9, 67, "2^61-1").chain((field) =>
  fc.integer({ min: 1, max: 5 }).chain((d) =>
    fc.record({
      field: fc.constant(field),
      g: fc.integer({ min: d + 1, max: 8 }).chain((e) => monics(field, e)),
      point: fc.array(elements(field), { minLength: d, maxLength: d }),
    }),
  ),
);

/** Bit k − 1 is set when no remainder has degree d − k. */
function maskByDivision(g, point) {
  const d = point.length;
  let mask = 2 ** d - 1;
  let [a, b] = [g, new Polynomial(g.ring, [...point.toReversed(), 1n])];
  for ([a, b] = [b, a.rem(b)]; !b.isZero(); [a, b] = [b, a.rem(b)]) mask -= 2 ** (d - b.degree - 1);
  return mask;
}

it("marks in each cell of the plane the degrees that long division skips", () => {
  fc.assert(
    fc.property(problems, ({ field, g, point }) => {
      const view = { q: field.order, point, x: point.length - 1, y: 0, size: 16 };
      const grid = new Grid(view);
      const masks = [...jobs.plane({ problem: inputs(field.order, g, point.length), view }, {})];
      const cells = masks.map((_, i) => grid.pointAt(i % grid.side, Math.floor(i / grid.side)));
      expect(masks).toEqual(cells.map((cell) => (cell ? maskByDivision(g, cell) : 0)));
    }),
  );
});

it("writes the factors so that both copies read back as g, and each term is LaTeX", () => {
  fc.assert(
    fc.property(problems, ({ field, g }) => {
      const square = g.mul(g).mul(new Polynomial(field, [0, 1]));
      const { product } = jobs.factors(inputs(field.order, square, 1));
      for (const text of [product.text, product.latex]) expect(`${parsePolynomial(text, field)}`).toBe(`${square}`);
      expect(product.terms.join("").replace(/\\\w+break|[\s{}]/g, "")).toBe(product.latex.replace(/[\s{}]/g, ""));
      for (const term of product.terms) expect(katex.renderToString(term)).toContain("katex");
    }),
    { numRuns: 20 },
  );
});

it("cuts a formula only between its terms, and keeps the first 2000", () => {
  expect(formulaOf("", "-a + (z + 1) b - c^{n - 1}").terms).toEqual(["-a ", "+ (z + 1) b ", "- c^{n - 1}"]);
  const { terms, termCount } = formulaOf("", new Array(3000).fill("x").join("+"));
  expect([terms.length, termCount]).toEqual([2000, 3000]);
});

describe("the problem", () => {
  it.each([
    [inputs(42, "T^3", 1), "q", /2·3·7/],
    [inputs(42, "T^3", 1, "z^2+1"), "q", /2·3·7/],
    [inputs(9, "T^3", 1, "z^2+2"), "modulus", /irreducible/],
    [inputs(7, "T^3 +", 1), "g", /\S/],
    [inputs(7, "7T^3 + 1", 1), "g", /must exceed d/],
    [inputs(7, "T^3", 3), "d", /e = 3 and d = 3/],
    [inputs(7, "T^3", 0), "d", /at least 1/],
    [inputs(7, "T^3", "1.5"), "d", /whole number/],
  ])("%j is refused at %s", (given, field, cause) => {
    expect(() => jobs.problem(given)).toThrow(
      expect.objectContaining({ field, message: expect.stringMatching(cause) }),
    );
  });

  it("makes g monic with a notice, and names the modulus", () => {
    const { g, notices, modulus } = jobs.problem(inputs(9, "2T^3 + w", 2, "w^2 + 1"));
    expect([g.text, modulus]).toEqual(["T^3 + 2*z", "z^{2} + 1"]);
    expect(notices.join()).toContain("leading coefficient 2");
  });
});

it("gives the gcd law and the divisions of the reference counts", async () => {
  for (const { q, g, d, degreeSequences } of fixture("counts.json").filter(({ total }) => total < 5000)) {
    const tally = (key) => {
      const counts = {};
      for (const { degrees, count } of degreeSequences)
        counts[key(degrees)] = (counts[key(degrees)] ?? 0n) + BigInt(count);
      return counts;
    };
    const shown = (outcomes) => Object.fromEntries(outcomes.filter((o) => o.count).map((o) => [o.value, o.count]));
    const { gcdDegrees, costs } = await jobs.analysis({ problem: inputs(q, g, d), counted: true }, {});
    expect(shown(gcdDegrees)).toEqual(tally((degrees) => degrees.at(-1) ?? d));
    expect(shown(costs.polynomialDivisions.outcomes)).toEqual(tally((degrees) => degrees.length + 1));
  }
});

it("places a value between bounds that a double cannot tell apart", async () => {
  // With three roots and d = 3, P_0 = (1 − 1/q)^3 lies 1/q^3 below the upper side, 1 − 3/q + 3/q^2.
  const { bounds, coprime } = await jobs.analysis({ problem: inputs("2^61-1", "T^4 - T^2", 3), counted: false }, {});
  const { marks } = bounds.find(({ name }) => name === "Theorem 4.2");
  expect(marks.map(({ position }) => position)).toEqual([0, 1, 1]);
  expect(coprime.exact.decimal).toMatch(/^0\.9{17}/);
});

it("expands a large G_k only when asked, and refuses a huge one", () => {
  const problem = inputs(211, "T^17 + T + 1", 7);
  expect(jobs.leading({ problem, k: 7, asked: false }).mostTerms).toBeGreaterThan(100_000);
  expect(() => jobs.leading({ problem: inputs(211, "T^60 + T + 1", 12), k: 12, asked: true })).toThrow(/too large/);
});

it("hands KaTeX no long term, and keeps all of it for copying", () => {
  expect(formulaOf("", "[[2],[1,1]]").terms).toEqual(["[[2],", "[1,1]]"]);
  const latex = `${"7".repeat(5000)} x - h_{${"1,".repeat(2000)}1}`;
  const formula = formulaOf("", latex);
  expect(formula.terms).toEqual([
    expect.stringMatching(/^7{20}\D+4960 digits\D+7{20} x $/),
    expect.stringMatching(/^-.*too long/),
  ]);
  expect(formula.latex).toBe(latex);
});
