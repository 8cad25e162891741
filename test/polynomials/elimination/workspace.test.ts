import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { GF } from "../../../src/index.js";
import { IntegerLift } from "../../../src/polynomials/elimination/modular/lift.js";
import { primeAt } from "../../../src/polynomials/elimination/modular/primes.js";
import { plainWorkspace, reductionsOf } from "../../../src/polynomials/elimination/modular/reductions.js";
import { WideIntegers } from "../../../src/polynomials/sparse/packed/wide.js";
import { ZZ } from "../../../src/rings/integers.js";
import { isPrime } from "../../../src/rings/primes.js";
import { ringOf } from "./support.js";

/** Each runs on vectors of n cells at a, b and c, and leaves its result in them. */
const OPERATIONS = {
  multiply: (w, a, b, c, n) => w.multiply(a, b, c, n),
  scale: (w, a, b, c, n) => w.scale(a, b, c, n),
  addMultiple: (w, a, b, c, n) => w.addMultiple(a, b, c, n),
  horner: (w, a, b, c, n) => w.horner(a, b, c, c, n),
  combine: (w, a, b, c, n) => w.combine(a, b, n, c, 0, n),
  powers: (w, a, b, _, n) => w.powers(a, b, n),
  powerSums: (w, a, b, c, n) => w.powerSums(a, 1, n, b, c, n),
  gather: (w, a, b, _, n) => w.gather(a, b, w.indices(Array.from({ length: 2 * n }, (_, i) => i % n)), 1, 2, n),
  scatter: (w, a, b, _, n) => w.scatter(a, b, w.indices(Array.from({ length: n }, (_, i) => i >> 2)), 0, 1, n),
  invert: (w, a, b) => w.isZero(b) || w.invert(a, b),
  euclid(w, a, b, c, n) {
    const [to, lower] = [w.allocate(n + 3), w.isZero(a) ? n >> 1 : Math.max(0, n - 2)];
    const degree = w.euclid(to, b, lower, c, n - 1);
    w.clear(a, 3 * n);
    if (degree < 0) return;
    w.invert(a, to + 1);
    w.multiply(a, a, to, lower > 0 ? 1 : 0);
    w.invert(to, to + 2 + degree);
    w.scale(b, to, to + 2, degree + 1);
  },
};

// The greatest prime of each kind of cell, and the least.
const ORDERS = [2, 3, 67108859, 67108879, "2^31-1", 2147483659, "2^63-25", 9, 8, 27, "257^2", "2053^2", "33554393^2"];

describe.each(ORDERS)("the kernels for q = %s", (q) => {
  const field = GF(q);
  const { order, characteristic: p } = field;
  const extremes = [0n, 0n, 1n, p / 2n, (p / 2n + 1n) % p, order / 2n, order - 1n];
  const codes = fc.oneof(fc.constantFrom(...extremes), fc.bigInt(0n, order - 1n));
  const vectors = fc.oneof(
    fc.array(fc.tuple(codes, codes, codes), { minLength: 1, maxLength: 11 }),
    fc.tuple(codes, codes, codes).map((row) => new Array(9).fill(row)),
  );

  it("agree with the plain operations", () => {
    fc.assert(
      fc.property(vectors, (rows) => {
        const n = rows.length;
        for (const [name, operation] of Object.entries(OPERATIONS)) {
          const [fast, plain] = [reductionsOf(field, 1).next(), plainWorkspace(field)].map((w) => {
            const at = w.write(
              [0, 1, 2].flatMap((k) => rows.map((row) => (order < 2 ** 52 ? Number(row[k]) : row[k]))),
            );
            operation(w, at, at + n, at + 2 * n, n);
            return `${name} ${Array.from(w.read(at, 3 * n))}`;
          });
          expect(fast).toBe(plain);
        }
      }),
      { numRuns: 60 },
    );
  });
});

it("lists the primes below 2^26 from the top", () => {
  const expected = [];
  for (let n = 2 ** 26; expected.length < 150; n--) if (isPrime(BigInt(n))) expected.push(n);
  expect(expected.map((_, i) => primeAt(i))).toEqual(expected);
});

it("lifts the residues of integers of every width back to them", () => {
  const ring = ringOf(ZZ, "x");
  const edges = [25, 32, 51, 52, 53, 63, 64, 95, 96, 4095, 4096].map((bits) => 2n ** BigInt(bits));
  const near = fc.tuple(fc.constantFrom(...edges), fc.bigInt(-1n, 1n), fc.constantFrom(-1n, 1n));
  const values = fc.oneof(
    near.map(([edge, shift, sign]) => sign * (edge + shift)),
    fc.bigInt(1n, 2n ** 200n),
  );
  fc.assert(
    fc.property(fc.array(values, { minLength: 1, maxLength: 3 }), (list) => {
      const p = ring.fromTerms(list.map((c, i) => [c, [list.length - i]]));
      const [reductions, lift] = [reductionsOf(ZZ, 1), new IntegerLift(list.length)];
      while (list.some((c) => lift.bits < c.toString(2).length + 1)) {
        const w = reductions.next();
        lift.add(w, reductions.coefficients(w, p));
      }
      expect(list.map((_, i) => BigInt(lift.value(i)))).toEqual(list);
    }),
  );
});

it("reads the long coefficients that a product leaves unboxed", () => {
  const ring = ringOf(ZZ, "xy");
  const factor = ring.fromTerms(
    Array.from({ length: 100 }, (_, i) => [(-3n) ** BigInt(i % 45), [i % 10, Math.floor(i / 10)]]),
  );
  const p = factor.mul(factor.add(ring.one));
  expect(p.packed.boxes).toBeInstanceOf(WideIntegers);
  const reductions = reductionsOf(ZZ, 1);
  const w = reductions.next();
  expect(w.read(reductions.coefficients(w, p), p.termCount)).toEqual(
    p.terms().map(([c]) => Number(GF(w.size).from(c))),
  );
});
