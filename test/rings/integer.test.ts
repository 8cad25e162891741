import fc from "fast-check";
import Fraction from "fraction.js";
import JSBI from "jsbi";
import { bignumber } from "mathjs";
import { describe, expect, test } from "vitest";
import {
  Alphabet,
  determinant,
  GF,
  InputError,
  Polynomial,
  PolynomialRing,
  QQ,
  toBigInt,
  ZZ,
} from "../../src/index.js";
import { bitLength, inverseMod, reducer } from "../../src/rings/integer.js";
import { gcd } from "../../src/rings/integer-gcd.js";
import { logSize } from "../../src/rings/integer-price.js";
import { seededRandom } from "../../src/rings/random.js";

const naturals = fc.constantFrom(8, 49, 50, 51, 53, 64, 200, 1100).chain((bits) => fc.bigInt(0n, 2n ** BigInt(bits)));
const integers = fc.tuple(naturals, fc.boolean()).map(([n, negative]) => (negative ? -n : n));
const plainGcd = (a, b) => (b === 0n ? (a < 0n ? -a : a) : plainGcd(b, a % b));

test("Lehmer's gcd and inverse agree with Euclid's", () => {
  fc.assert(
    fc.property(integers, integers, naturals, (a, b, c) => {
      expect(gcd(a * c, b * c)).toBe(plainGcd(a * c, b * c));
      if (a > 0n && b > 1n && gcd(a, b) === 1n) expect((inverseMod(a, b) * a) % b).toBe(1n);
    }),
    { numRuns: 500 },
  );
  // Fibonacci numbers have the longest run of quotients.
  let [a, b] = [1n, 2n];
  for (let i = 0; i < 400; i++, [a, b] = [b, a + b]) expect((inverseMod(a, b) * a) % b).toBe(1n);
});

test("sizes are right, and folding agrees with division", () => {
  const moduli = [2n ** 255n - 19n, 2n ** 256n - 1n, 2n ** 300n - (2n ** 64n - 1n), 2n ** 300n - 2n ** 64n, 2n ** 300n];
  fc.assert(
    fc.property(naturals, fc.constantFrom(...moduli), (n, m) => {
      expect(bitLength(-n)).toBe(n === 0n ? 0 : n.toString(2).length);
      expect(Math.abs(logSize(-(n ** 5n)) - bitLength(n ** 5n))).toBeLessThanOrEqual(1);
      for (const value of [n, m, n * m, n * m + m - 1n]) expect(reducer(m)(value)).toBe(value % m);
    }),
  );
});

test("Q agrees with fraction.js, field for field", () => {
  const fractions = fc.tuple(integers, naturals).map(([n, d]) => new Fraction(n, d + 1n));
  fc.assert(
    fc.property(fractions, fractions, (a, b) => {
      expect([QQ.add(a, b), QQ.sub(a, a), QQ.mul(a, b), QQ.neg(a)]).toEqual([a.add(b), a.sub(a), a.mul(b), a.neg()]);
      if (b.n !== 0n) expect([QQ.divide(a, b), QQ.inv(b)]).toEqual([a.div(b), b.inverse()]);
    }),
  );
});

const x = new PolynomialRing(QQ, ["x"]).variable("x");

const TAKERS = {
  toBigInt,
  GF,
  seed: seededRandom,
  modulus: (n) => GF(9, { modulus: [n, 0, 1] }),
  exponent: (n) => GF(7).pow(3n, n),
  "an exponent of a polynomial": (n) => new Polynomial(ZZ, [1]).pow(n),
  "a coefficient in several variables": (n) => x.scale(n),
  "a point": (n) => x.evaluate([n]),
  "a letter": (n) => Alphabet.letters(QQ, [n]),
  "an entry": (n) => determinant(QQ, [[n]]),
  ...Object.fromEntries(
    [ZZ, QQ, GF(7), GF(9)].flatMap((ring) => [
      [`${ring}.from`, (n) => ring.from(n)],
      [`${ring}.element`, (n) => ring.element(n)],
      [`a coefficient in ${ring}`, (n) => new Polynomial(ring, [n])],
    ]),
  ),
};

const LOOK_ALIKES = [
  structuredClone(JSBI.BigInt(-5)),
  structuredClone(JSBI.BigInt("12345678901234567890")),
  JSON.parse(JSON.stringify(JSBI.BigInt(-5))),
  JSBI.BigInt(-5).slice(),
  Object.assign([5], { sign: false }),
  Uint8Array.of(5),
  { length: 1, toString: () => "5" },
  { valueOf: () => 5n },
  { toFraction: () => "5" },
  Object.create(null),
  bignumber(3).pow(200),
  bignumber(5),
  ...[2 ** 53, 0.5, Number.NaN, Infinity, "", "0x10", "5.0", true, null, undefined, Symbol("5")],
];

describe("what only looks like an integer", () => {
  test.each(Object.keys(TAKERS))("is refused by %s", (name) => {
    for (const value of LOOK_ALIKES) expect(() => TAKERS[name](value)).toThrow(InputError);
  });

  test("is named", () => {
    expect(() => toBigInt(structuredClone(JSBI.BigInt(-5)))).toThrow(/JSBI value that has lost its class/);
    expect(() => toBigInt(new Fraction(7, 2))).toThrow(/Expected an integer/);
  });
});

test("JSBI values and copies of fractions keep their values", () => {
  fc.assert(
    fc.property(integers, naturals, (n, d) => {
      expect(toBigInt(JSBI.BigInt(`${n}`))).toBe(n);
      const value = new Fraction(n, d + 1n);
      expect(QQ.element(structuredClone(value))).toEqual(value);
    }),
  );
  expect(() => QQ.element({ s: 1, n: 2 ** 60, d: 3 })).toThrow(/below 2\^53/);
  expect(() => QQ.element({ s: 1n, n: 1n, d: 0n })).toThrow(/by zero/);
});

test.each(["123", 123, JSBI.BigInt(123), structuredClone(JSBI.BigInt(123)), {}].map((value) => [value]))(
  "%s is no list of coefficients",
  (value) => {
    expect(() => new Polynomial(ZZ, value)).toThrow(/needs an array of coefficients/);
    expect(() => GF(9, { modulus: value })).toThrow(/needs an array of coefficients/);
  },
);

test("a modulus over another field is refused", () => {
  expect(() => GF(9, { modulus: new Polynomial(GF(5), [-1, 0, 1]) })).toThrow(/over F_5/);
  expect(() => GF(9, { modulus: new Polynomial(GF(9), [4n, 0n, 1n]) })).toThrow(/over F_9/);
});
