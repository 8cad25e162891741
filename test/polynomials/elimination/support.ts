import fc from "fast-check";
import { GF, PolynomialRing, QQ, ZZ } from "../../../src/index.js";
import { elements } from "../../support.js";

const integers = fc.oneof(fc.bigInt(-3n, 3n), fc.bigInt(-3n, 3n), fc.bigInt(-(2n ** 70n), 2n ** 70n));
const rationals = fc.tuple(integers, fc.bigInt(1n, 6n)).map(([n, d]) => QQ.divide(QQ.from(n), QQ.from(d)));

/** A ring of each kind, with the primes on both sides of each width of arithmetic. */
export const BASES = [
  ZZ,
  QQ,
  ...[2, 3, 4, 9, 67, 32003, 67108859, 67108879, "2^61-1", "2^89-1", "2^16"].map((q) => GF(q)),
];

export const scalars = (base) => (base === ZZ ? integers : base === QQ ? rationals : elements(base));

/** Polynomials of a ring with up to `terms` terms and the given degree in each variable. */
export function polynomials(ring, degrees, terms) {
  const term = fc.tuple(scalars(ring.base), fc.tuple(...degrees.map((degree) => fc.nat(degree))));
  return fc.array(term, { maxLength: terms, size: "max" }).map((list) => ring.fromTerms(list));
}

export const ringOf = (base, names) => new PolynomialRing(base, [...names]);
