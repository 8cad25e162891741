import fc from "fast-check";
import { expect, test } from "vitest";
import { symmetriesOf } from "../../../src/counting/symmetry/group.js";
import { RootMaps } from "../../../src/counting/symmetry/maps.js";
import { GF, parsePolynomial } from "../../../src/index.js";
import { fields, monics } from "../../support.js";
import { moved, symmetricPolynomials } from "../support.js";

function* allMaps(F) {
  for (let twist = 0; twist < F.degree; twist++) {
    for (let a = 1; a < F.order; a++) for (let b = 0; b < F.order; b++) yield { a, b, twist };
  }
}

test("the group is that of all maps that fix g", () => {
  const cases = fields(2, 3, 4, 5, 7, 8, 9, 16).chain((F) => fc.oneof(symmetricPolynomials(F, 12), monics(F, 4)));
  fc.assert(
    fc.property(cases, (g) => {
      const { generators, order } = symmetriesOf(new RootMaps(g.ring), g);
      for (const map of generators) expect(moved(g, map).equals(g)).toBe(true);
      expect(order).toBe([...allMaps(g.ring)].filter((map) => moved(g, map).equals(g)).length);
    }),
    { numRuns: 60 },
  );
});

test.each([
  [1009, "T^q - T", 1009 * 1008],
  [256, "T^q - T", 256 * 255 * 8],
  [4194301, "(T + 5)^9", 4194300],
  [4194301, "(T - 1)^60 + 3*(T - 1)^30 + 7", 30],
  [1024, "T^1024 + T^3 + 1", 10],
  ["2^18", "T^6 + T^3 + 1", 3 * 18],
  [2000003, "T^7 + T^2 + T + 3", 1],
])("over F_%s, %s has %i symmetries", (q, text, order) => {
  expect(symmetriesOf(new RootMaps(GF(q)), parsePolynomial(text, GF(q))).order).toBe(order);
});

test("maps are written as substitutions", () => {
  const maps = new RootMaps(GF(9));
  expect(
    [
      [2, 0, 0],
      [1, 3, 0],
      [1, 0, 1],
      [4, 1, 1],
    ].map(([a, b, twist]) => maps.text({ a, b, twist })),
  ).toEqual(["T -> 2*T", "T -> T + z", "z -> z^3", "T -> (z + 1)*T + 1 with z -> z^3"]);
});
