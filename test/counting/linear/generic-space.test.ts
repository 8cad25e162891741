import fc from "fast-check";
import { expect, it } from "vitest";
import { scalarCounter } from "../../../src/counting/euclid/scalar-counter.js";
import { genericSpace, genericSpaceCounter, membersOf } from "../../../src/counting/linear/generic-space.js";
import { factor } from "../../../src/polynomials/dense/factor.js";
import { Polynomial } from "../../../src/polynomials/dense/univariate.js";
import { GF } from "../../../src/rings/gf.js";
import { monics } from "../../support.js";

const F2 = GF(2);
const polynomialOf = (bits) => new Polynomial(F2, [...bits.toString(2)].reverse());

/** Euclid's algorithm on binary digits. */
function isGeneric(g, f) {
  let [a, b] = [g, f];
  for (let length = f.toString(2).length; length > 0; length--) {
    if (b >> BigInt(length - 1) !== 1n) return false;
    if (a >> BigInt(length)) a ^= b << 1n;
    if (a >> BigInt(length - 1)) a ^= b;
    [a, b] = [b, a];
  }
  return true;
}

it("finds, in order, the f that Euclid's algorithm finds, for every g of degree 2 to 9", () => {
  for (let g = 4n; g < 1024n; g++) {
    const lead = 1 << (g.toString(2).length - 2);
    const expected = Array.from({ length: lead }, (_, i) => BigInt(lead + i)).filter((f) => isGeneric(g, f));
    const space = genericSpace(polynomialOf(g));
    expect(space ? [...membersOf(space)] : []).toEqual(expected);
  }
});

it("counts a range as Euclid's algorithm does", () => {
  const bound = fc.bigInt(0n, 512n).map((n) => 2n * n);
  fc.assert(
    fc.property(monics(F2, 11), bound, bound, (g, a, b) => {
      const range = a < b ? [a, b] : [b, a];
      expect(genericSpaceCounter(g)(...range)).toEqual(scalarCounter(g, 10, false)(...range));
    }),
  );
});

it("obeys Blackburn's theorem on either side of each word's end", () => {
  const digits = fc
    .constantFrom(31, 32, 33, 61, 62, 63, 64, 65, 126, 127, 128, 129)
    .chain((e) => fc.bigInt(1n << BigInt(e), (2n << BigInt(e)) - 1n));
  fc.assert(
    fc.property(digits, (g) => {
      const { factors } = factor(polynomialOf(g));
      const space = genericSpace(polynomialOf(g));
      if (factors.length === 1 && factors[0].multiplicity === 1) expect(space).toBeDefined();
      if (!space) return;
      expect(space.directions.length).toBe(factors.filter((part) => part.factor.degree > 1).length);
      for (const f of membersOf(space)) expect(isGeneric(g, f)).toBe(true);
    }),
    { numRuns: 200 },
  );
});
