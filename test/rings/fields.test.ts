import fc from "fast-check";
import JSBI from "jsbi";
import { expect, test } from "vitest";
import { conwayPolynomial, GF } from "../../src/index.js";
import { PlainPolynomials } from "../../src/rings/dense/plain.js";
import { ExtensionField } from "../../src/rings/extension-field.js";
import { modulusText } from "../../src/rings/gf.js";
import { toDigits } from "../../src/rings/integer.js";
import { isPrime } from "../../src/rings/primes.js";
import { reduce, wordField } from "../../src/rings/words.js";
import { pari, skipPari } from "../polynomials/pari.js";
import { elements, fixture } from "../support.js";

test("Conway polynomials equal Lübeck's table", () => {
  for (const { p, n, coefficients } of fixture("conway.json")) {
    expect(conwayPolynomial(p, n).map(Number)).toEqual(coefficients);
  }
});

test("isPrime agrees with a sieve, and sees through strong pseudoprimes", () => {
  const composite = new Uint8Array(60000).fill(1, 0, 2);
  for (let i = 2; i < 250; i++) for (let j = i * i; j < composite.length; j += i) composite[j] = 1;
  expect([...composite.keys()].filter((n) => isPrime(BigInt(n)) === Boolean(composite[n]))).toEqual([]);
  for (const n of [1093n ** 2n, 151n * 751n * 28351n, 149491n * 747451n * 34233211n, 2n ** 67n - 1n]) {
    expect(isPrime(n)).toBe(false);
  }
  expect(isPrime(2n ** 521n - 1n)).toBe(true);
});

test.each([
  ["7^2", 49n],
  ["7²", 49n],
  [" 2**61 − 1 ", 2n ** 61n - 1n],
  ["2^{8}", 256n],
  ["15*2^27+1", 2013265921n],
  [JSBI.BigInt("2305843009213693951"), 2n ** 61n - 1n],
  ["65537^4", 65537n ** 4n],
])("GF reads the order %s", (q, order) => expect(GF(q).order).toBe(order));

test.each([
  [42, /42 = 2·3·7 is not a prime power/],
  [1, /prime or a prime power/],
  ["-7", /prime or a prime power/],
  ["6 7", /prime or a prime power/],
  ["65537*65539", /not a prime power/],
  [2 ** 61, /below 2\^53/],
  ["9^99999999999", /at most 8192 bits/],
])("GF refuses %s", (q, cause) => expect(() => GF(q)).toThrow(cause));

test("a modulus is checked", () => {
  expect(GF(9, { modulus: [1, 0, 1] }).pow(3n, 2)).toBe(2n);
  expect(() => GF(9, { modulus: [2, 0, 1] })).toThrow(/irreducible/);
  expect(() => GF(9, { modulus: [1, 1] })).toThrow(/degree 2/);
});

test("the modulus of F_(2^128) is the least irreducible one, as in GCM", () => {
  expect(GF("2^128").id).toContain("z^128 + z^7 + z^2 + z + 1");
});

// The primes on either side of 2^26, the last below 2^32, and a modulus whose root is not primitive.
test.each([
  GF(2),
  GF(67108859),
  GF(67108879),
  GF(4294967291),
  GF(64),
  GF(243),
  GF(9, { modulus: [1, 0, 1] }),
  GF("257^2"),
])("words agree with bigints in %s", (field) => {
  const plain = field.degree > 1 ? new ExtensionField(field.characteristic, field.modulus, 0n) : field;
  const words = wordField(field);
  const values = fc.oneof(elements(field), fc.constant(field.order - 1n));
  fc.assert(
    fc.property(values, values, (a, b) => {
      for (const name of ["add", "sub", "mul", "neg", ...(a ? ["inv"] : [])]) {
        expect(words[name](Number(a), Number(b))).toBe(Number(plain[name](a, b)));
      }
    }),
    { numRuns: 200 },
  );
});

test("reduce is exact up to 2^53", () => {
  fc.assert(
    fc.property(fc.integer({ min: 2, max: 2 ** 31 - 1 }), (p) => {
      const top = Number.MAX_SAFE_INTEGER;
      for (const n of [top, top - (top % p), top - (top % p) - 1]) expect(reduce(n, p)).toBe(n % p);
    }),
  );
});

test.each(fixture("release-0.1.0/moduli.json"))("F_(%s) has the modulus of release 0.1.0", (q, modulus) => {
  expect(modulusText(GF(q))).toBe(modulus);
});

test.skipIf(skipPari)("the modulus of F_(2^1000) is the first that PARI finds irreducible", () => {
  const search =
    "forstep(k = 1, oo, 2, P = z^1000 + Pol(binary(k), z); if(polisirreducible(one * P), print(P); break))";
  expect([modulusText(GF("2^1000"))]).toEqual(pari(GF(2), search));
});

test.each(["2^23", "2^64", "2^130", "3^40", "65537^3", "4294967311^2"])(
  "F_(%s) multiplies as the school methods do",
  (q) => {
    const field = GF(q);
    const plain = new PlainPolynomials(GF(field.characteristic));
    const digits = (a) => plain.trim(toDigits(a, field.characteristic, field.degree));
    const values = fc.oneof(elements(field), fc.constant(field.order - 1n));
    fc.assert(
      fc.property(values, values, (a, b) => {
        expect(digits(field.mul(a, b))).toEqual(plain.rem(plain.mul(digits(a), digits(b)), field.modulus));
        expect(digits(field.sub(a, b))).toEqual(plain.sub(digits(a), digits(b)));
      }),
      { numRuns: 20 },
    );
  },
);
