import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Polynomial } from "../../../src/polynomials/dense/univariate.js";
import { withDenseRing } from "../../../src/rings/dense/fields.js";
import { packing } from "../../../src/rings/dense/kronecker.js";
import { QuotientRing } from "../../../src/rings/dense/quotient.js";
import { GF } from "../../../src/rings/gf.js";
import { elements, fields, monics } from "../../support.js";

/** Each representation, with the primes on either side of 2^26 and 2^32. */
const ORDERS = [2, 3, 1009, 67108859, 67108879, 4294967291, 4294967311, "2^61-1", 4, 243, 256, "2^23", "65537^2"];

/** The arithmetic with its estimates bent, so that it packs whenever it can. */
const withPacking = (field, check) =>
  withDenseRing(field, (ring) => {
    ring.effort.packedProduct = () => 0;
    check(ring);
  });

const polynomials = (field, maxLength) =>
  fc.array(elements(field), { maxLength, size: "max" }).map((coefficients) => new Polynomial(field, coefficients));

const problems = fields(...ORDERS).chain((field) =>
  fc.tuple(
    polynomials(field, 30),
    polynomials(field, 30),
    fc.integer({ min: 1, max: 14 }).chain((degree) => monics(field, degree)),
  ),
);

describe.each([
  ["as estimated", withDenseRing],
  ["packed", withPacking],
])("the arithmetic of factoring, %s", (_, withRing) => {
  it("multiplies, divides and takes gcds as Polynomial does", () => {
    fc.assert(
      fc.property(problems, ([a, b, c]) =>
        withRing(a.ring, (ring) => {
          const [x, y] = [ring.from(a), ring.from(b)];
          expect(ring.mul(x, y)).toEqual(ring.from(a.mul(b)));
          expect(ring.divRem(x, ring.from(c.neg()))).toEqual(a.divRem(c.neg()).map((part) => ring.from(part)));
          expect(ring.gcd(ring.from(a.mul(c)), y)).toEqual(ring.from(a.mul(c).gcd(b)));
          expect(ring.derivative(x)).toEqual(ring.from(a.derivative()));
        }),
      ),
    );
  });

  it("multiplies and composes modulo a polynomial as Polynomial does", () => {
    fc.assert(
      fc.property(problems, fc.integer({ min: 1, max: 14 }), ([a, b, modulus], size) =>
        withRing(a.ring, (ring) => {
          const residues = new QuotientRing(ring, ring.from(modulus));
          const reduced = (f) => ring.from(f.rem(modulus));
          expect(residues.mul(reduced(a), reduced(b))).toEqual(reduced(a.mul(b)));
          const [outer, inner] = [new Polynomial(a.ring, a.coefficients.slice(0, 8)), b.rem(modulus)];
          expect(residues.composition(ring.from(inner), size)(ring.from(outer))).toEqual(reduced(outer.compose(inner)));
        }),
      ),
      { numRuns: 60 },
    );
  });
});

describe("packing", () => {
  it.each(ORDERS)("has room for the greatest sums over F_%s", (q) => {
    const field = GF(q);
    withDenseRing(field, (ring) => {
      for (const length of [1, 4, 15, 16, 17, 64]) {
        const f = new Polynomial(field, Array(length).fill(field.order - 1n));
        const { pack, unpack } = packing(field, length);
        expect(unpack(pack(ring.from(f)) ** 2n, 0, 2 * length - 1)).toEqual(ring.from(f.mul(f)));
      }
    });
  });
});
