import fc from "fast-check";
import { PolynomialRing } from "../../../src/polynomials/sparse/multivariate.js";
import { BaseRing } from "../../../src/rings/base.js";
import { GF } from "../../../src/rings/gf.js";
import { ZZ } from "../../../src/rings/integers.js";
import { QQ } from "../../../src/rings/rationals.js";

/** Z/n on numbers: a ring that the engine knows nothing of, with zero divisors unless n is prime. */
export class Residues extends BaseRing {
  zero = 0;
  one = 1;

  constructor(n) {
    super();
    Object.assign(this, { n, name: `Z/${n}`, id: `Z/${n}`, characteristic: BigInt(n) });
  }

  from = (a) => Number(((BigInt(a) % this.characteristic) + this.characteristic) % this.characteristic);
  element = this.from;
  add = (a, b) => (a + b) % this.n;
  neg = (a) => (this.n - a) % this.n;
  mul = (a, b) => (a * b) % this.n;
  divide = (a, b) => [...Array(this.n).keys()].find((c) => this.mul(b, c) === a);
}

const near = (...bits) =>
  fc
    .tuple(fc.constantFrom(...bits), fc.bigInt(-2n, 2n), fc.constantFrom(1n, -1n))
    .map(([b, offset, sign]) => sign * (2n ** BigInt(b) + offset));
const upTo = (bits) => fc.bigInt(-(2n ** BigInt(bits)), 2n ** BigInt(bits));

const inner = new PolynomialRing(ZZ, ["t"]);
const field = (q) => [GF(q), fc.oneof(fc.bigInt(0n, GF(q).order - 1n), fc.constant(GF(q).order - 1n))];

/** Domains of every kind with their elements, around each size at which a coefficient changes its form. */
export const DOMAINS = {
  "small integers": [ZZ, upTo(2)],
  "integers near 2^26": [ZZ, fc.oneof(upTo(26), near(24, 25, 26, 27))],
  "integers near 2^53": [ZZ, fc.oneof(upTo(3), near(52, 53, 63, 64))],
  "long integers": [ZZ, fc.oneof(upTo(200), upTo(1), near(95, 96))],
  "very long integers": [ZZ, upTo(1500)],
  Q: [QQ, fc.tuple(upTo(30), fc.bigInt(1n, 12n)).map(([n, d]) => QQ.divide(QQ.from(n), QQ.from(d)))],
  ...Object.fromEntries(
    ["2", "32003", "67108859", "4294967291", "4294967311", "2^53-111", "2^61-1", "2^127-1", "9", "2^8", "7^9"].map(
      (q) => [`F_${q}`, field(q)],
    ),
  ),
  "Z[t]": [inner, fc.tuple(upTo(2), upTo(2)).map(([a, b]) => inner.variable("t").scale(a).add(inner.from(b)))],
  "Z/7 on numbers": [new Residues(7), fc.nat(6)],
};

/** Exponents: dense, sparse, and on both sides of the width of a field, in one word of the key and in several. */
const SHAPES = [
  [0, fc.nat(0)],
  [1, fc.nat(40)],
  [1, fc.nat(2 ** 30)],
  [2, fc.nat(6)],
  [2, fc.constantFrom(0, 1, 2 ** 25 - 1, 2 ** 25, 2 ** 26)],
  [3, fc.nat(3)],
  [5, fc.constantFrom(0, 1, 2, 511, 512)],
  [13, fc.constantFrom(0, 0, 0, 0, 0, 1, 7, 8)],
  [30, fc.constantFrom(...new Array(20).fill(0), 1, 2)],
];

export const ringIn = (base, width) =>
  new PolynomialRing(
    base,
    Array.from({ length: width }, (_, i) => `x${i}`),
  );

/** `count` polynomials of one ring, as lists of terms. */
export function termLists([base, coefficient], count, maxLength = 14) {
  return fc.constantFrom(...SHAPES).chain(([width, exponent]) => {
    const term = fc.tuple(coefficient, fc.array(exponent, { minLength: width, maxLength: width }));
    const lists = fc.array(fc.array(term, { maxLength, size: "max" }), { minLength: count, maxLength: count });
    return fc.tuple(fc.constant(ringIn(base, width)), lists);
  });
}

export const polynomials = (domain, count, maxLength) =>
  termLists(domain, count, maxLength).map(([ring, lists]) => lists.map((terms) => ring.fromTerms(terms)));

/** The reference: terms added up in a Map and sorted, as text. */
export function collected(base, terms) {
  const sums = new Map();
  for (const [c, row] of terms) sums.set(`${row}`, [base.add(sums.get(`${row}`)?.[0] ?? base.zero, c), row]);
  return [...sums.values()]
    .filter(([c]) => !base.isZero(c))
    .sort(([, a], [, b]) => b.map((x, v) => x - a[v]).find(Boolean))
    .map(([c, row]) => `${base.format(c)} ${row}`);
}

export const listed = (a) => a.terms().map(([c, row]) => `${a.ring.format(c)} ${row}`);

export const schoolbook = (a, b) =>
  collected(
    a.ring,
    a.terms().flatMap(([c, x]) => b.terms().map(([d, y]) => [a.ring.mul(c, d), x.map((e, v) => e + y[v])])),
  );
