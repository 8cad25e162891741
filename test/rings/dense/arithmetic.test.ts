import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { BinaryRing } from "../../../src/rings/dense/binary.js";
import { plainBitProduct } from "../../../src/rings/dense/bit-arrays.js";
import { fieldPolynomials, withDenseRing } from "../../../src/rings/dense/fields.js";
import { HalfGcd } from "../../../src/rings/dense/half-gcd.js";
import { Convolution } from "../../../src/rings/dense/kernels/convolution.js";
import { limbsModulo } from "../../../src/rings/dense/kernels/limbs.js";
import { transformPrimes } from "../../../src/rings/dense/kernels/transform-primes.js";
import { QuotientRing } from "../../../src/rings/dense/quotient.js";
import { GF } from "../../../src/rings/gf.js";
import { power } from "../../../src/rings/ring.js";
import { EXTENSIONS, LARGE_PRIMES, PRIMES, plainOver, shapes, soilHeap } from "./support.js";

soilHeap();

const upTo = (max, min = 0) => fc.integer({ min, max });

describe.each([
  ["2", 400],
  ...PRIMES.slice(1).map((q) => [q, 70]),
  ...LARGE_PRIMES.map((q) => [q, 24]),
  ...EXTENSIONS.map((q) => [q, 14]),
])("polynomials over F_%s agree with the school methods", (q, length) => {
  const field = GF(q);
  const [ring, plain] = [fieldPolynomials(field), plainOver(field)];
  const from = (coefficients) => ring.from({ coefficients });
  const [any, nonZero] = [shapes(field, upTo(length)), shapes(field, upTo(length, 1))];
  const moduli = shapes(field, upTo(length, 3)).map((f) => plain.monic(f));
  const check = (...parts) => fc.assert(fc.property(...parts), { numRuns: 6 });

  it("in products, on each path", () => {
    check(nonZero, nonZero, (a, b) => {
      const x = from(a);
      for (const method of ["mul", "fastProduct", "packedProduct", "schoolProduct"].filter((name) => ring[name])) {
        expect(ring.codes(ring[method](x, from(b)))).toEqual(plain.mul(a, b));
        expect(ring.codes(ring[method](x, x))).toEqual(plain.mul(a, [...a]));
      }
    });
  });

  it("in divisions, long and by halves", () => {
    const halving = Object.assign(Object.create(ring), { dividesByHalves: () => true });
    check(shapes(field, upTo(3 * length)), nonZero, (a, b) => {
      for (const each of [ring, halving]) {
        expect(each.divRem(from(a), from(b)).map((c) => ring.codes(c))).toEqual(plain.divRem(a, b));
      }
    });
  });

  it("in gcds, and in the quotients of half-gcds", () => {
    check(any, any, shapes(field, upTo(6, 1)), upTo(length), (x, y, c, drop) => {
      const [b, a] = [plain.mul(x, c), plain.mul(y, c)].sort((u, v) => u.length - v.length);
      expect(ring.codes(ring.gcd(from(b), from(a)))).toEqual(plain.gcd(a, b));
      const [expected, found] = [[], []];
      plain.lastRemainder(a, b, (quotient, divisor) => {
        if (divisor.length >= a.length - drop) expected.push([quotient, divisor.at(-1)]);
      });
      const record = (quotient, divisor) => found.push([ring.codes(quotient), ring.codes(divisor).at(-1)]);
      const { remainders } = new HalfGcd(ring, 2, record).run(from(a), from(b), drop);
      expect(found).toEqual(expected);
      const after = expected.reduce(([u, v], [quotient]) => [v, plain.sub(u, plain.mul(quotient, v))], [a, b]);
      expect(remainders.map((r) => ring.codes(r))).toEqual(after);
    });
  });

  it("in products, inverses and compositions modulo a polynomial", () => {
    check(any, any, moduli, upTo(5, 1), (x, y, f, size) => {
      const [a, b, residues] = [plain.rem(x, f), plain.rem(y, f), new QuotientRing(ring, from(f))];
      const product = plain.rem(plain.mul(a, b), f);
      expect(ring.codes(residues.mul(from(a), from(b)))).toEqual(product);
      expect(ring.codes(ring.modularProduct(from(f))(from(a), from(b)))).toEqual(product);
      const inverse = residues.inv(from(a));
      if (plain.gcd(a, f).length > 1) expect(inverse).toBeUndefined();
      else expect(plain.rem(plain.mul(a, ring.codes(inverse)), f)).toEqual([1n]);
      const outer = plain.truncate(a, 7);
      const composed = outer.reduceRight((sum, c) => plain.add(plain.rem(plain.mul(sum, b), f), [c]), []);
      expect(ring.codes(residues.composition(from(b), size)(from(outer)))).toEqual(composed);
    });
  });
});

describe("transforms", () => {
  it.each([2, ...PRIMES.slice(1), "2^128-159", "2^1024-105"])("agree with Kronecker substitution mod %s", (q) => {
    const field = GF(q);
    withDenseRing(field, (ring) => {
      for (const size of [16, 32, 64, 128, 512]) {
        const convolution = Convolution.of(limbsModulo(field.order), size, size / 2);
        for (const [a, b] of fc.sample(fc.tuple(...[0, 1].map((i) => shapes(field, fc.constant(size / 2 + i)))), 2)) {
          const [x, y] = [a, b].map((coefficients) => ring.from({ coefficients }));
          expect(convolution.product(x, y)).toEqual(ring.packedProduct(x, y));
        }
      }
    });
  });

  it.each([
    [2039, 1],
    [4194301, 2],
  ])("are exact mod %i for the longest sums that %i primes take", (p, count) => {
    const product = transformPrimes(16, 2n ** 90n)
      .slice(0, count)
      .reduce((M, { q }) => M * BigInt(q), 1n);
    const terms = Number((product * 32n) / 33n / BigInt(p - 1) ** 2n);
    const convolution = Convolution.of(limbsModulo(BigInt(p)), count === 1 ? 512 : 2 ** 17, terms);
    const a = Array(terms).fill(p - 1);
    const expected = Array.from({ length: 2 * terms - 1 }, (_, i) => Math.min(i + 1, 2 * terms - 1 - i) % p);
    expect(convolution.product(a, a).join()).toBe(expected.join());
  });

  it.each([16, 17, 63, 64, 65, 256])("reduce modulo a polynomial of degree %i", (n) => {
    for (const field of [GF(1009), GF("2^61-1")]) {
      const ring = fieldPolynomials(field);
      const a = ring.from({ coefficients: Array(n).fill(field.order - 1n) });
      const f = ring.from({ coefficients: [2n, ...Array(n).fill(1n)] });
      expect(ring.modularProduct(f)(a, a)).toEqual(ring.rem(ring.packedProduct(a, a), f));
    }
  });
});

it("multiplies over F_2 by Karatsuba's method as by shifts", () => {
  const ring = new BinaryRing(GF(2));
  const words = (min, max) => fc.array(fc.integer(), { minLength: min, maxLength: max }).map((a) => [...a, 1]);
  fc.assert(
    fc.property(words(250, 270), words(520, 530), (a, b) => {
      expect(ring.mul(a, b)).toEqual(plainBitProduct(a, b));
      expect(ring.mul(b, b)).toEqual(plainBitProduct(b, b));
      expect(ring.divRem(ring.add(ring.mul(a, b), [5]), b)).toEqual([a, [5]]);
    }),
    { numRuns: 4 },
  );
});

// The greatest primes with 2n·p² < 2^53.
it.each([
  [47453111, 2],
  [10610819, 40],
  [3, 1],
])("multiplies in place mod %i at degree %i as the school methods do", (p, n) => {
  const field = GF(p);
  const [ring, plain] = [fieldPolynomials(field), plainOver(field)];
  const exactly = shapes(field, fc.constant(n));
  fc.assert(
    fc.property(exactly, shapes(field, upTo(n)), exactly, fc.bigInt(0n, 9n), (a, b, lower, exponent) => {
      const [x, y, f] = [a, b, [...lower, 1n]].map((coefficients) => ring.from({ coefficients }));
      const reduced = (c) => plain.rem(c, ring.codes(f));
      expect(ring.codes(ring.shortResidues(f).mul(x, y))).toEqual(reduced(plain.mul(a, b)));
      expect(ring.codes(ring.shortResidues(f).pow(x, exponent))).toEqual(reduced(power(plain, a, exponent)));
    }),
    { numRuns: 20 },
  );
});
