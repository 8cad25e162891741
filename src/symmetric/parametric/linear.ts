// The operations on rational functions of the classical bases reach those with parameters by linearity.

import { PolynomialBuilder } from "../../polynomials/sparse/builder.js";
import { heightBits } from "../../polynomials/sparse/content.js";
import type { MultiPolynomial, PolynomialRing } from "../../polynomials/sparse/multivariate.js";
import { packDigits, unpackDigits } from "../../rings/dense/kronecker.js";
import { bitLength } from "../../rings/integer.js";
import { convert } from "../bases/bases.js";
import { type Basis, type Expansion, expansion } from "../bases/expansion.js";
import { factorial } from "../partitions/partitions.js";
import { spendSteps } from "../partitions/price.js";
import { type Key, lcm, partsOf, type Quotient, remembered, type Sum, single } from "../partitions/sums.js";
import { multiply } from "../products/arithmetic.js";
import { type Coefficient, fieldOf } from "./coefficients.js";
import {
  type ClearedExpansion,
  type ClearedSum,
  cleared,
  combination,
  mapValues,
  times,
  topDegree,
  withParameters,
} from "./sums.js";

/** A polynomial in the parameters times a function without them. */
export type Piece = readonly [factor: MultiPolynomial, value: Expansion];

/** The coefficient of one monomial in the parameters. */
interface Slice {
  readonly exponents: number[];
  readonly sum: Sum;
}

/** In decreasing lexicographic order, or undefined if there are `most` or more. */
function slicesOf({ numerators }: ClearedSum, most: number): Slice[] | undefined {
  const slices = new Map<string, Slice>();
  for (const [key, P] of numerators) {
    spendSteps(2 * Math.min(most, P.termCount));
    for (let i = 0; i < P.termCount; i++) {
      const [c, exponents] = P.term(i);
      const name = exponents.join();
      if (!slices.get(name)?.sum.set(key, c)) slices.set(name, { exponents, sum: single(key, c) });
      if (slices.size >= most) return undefined;
    }
  }
  return [...slices.values()].sort((a, b) => b.exponents.reduce((order, e, v) => order || e - a.exponents[v], 0));
}

/** The numerator of f as a sum of pieces: one for each monomial in the parameters, or for each term if they are fewer. */
export function piecesOf(f: ClearedExpansion): Piece[] {
  const { basis, numerators, denominator } = f;
  const slices = slicesOf(f, numerators.size);
  if (!slices) return Array.from(numerators, ([key, P]) => [P, expansion(basis, single(key))]);
  return slices.map(({ exponents, sum }) => [denominator.parent.monomial(exponents), expansion(basis, sum)]);
}

/** Σ factor·value / denominator. */
function assemble(denominator: MultiPolynomial, pieces: readonly (readonly [MultiPolynomial, Quotient])[]): ClearedSum {
  const common = pieces.reduce((all, [, value]) => lcm(all, value.denominator), 1n);
  const scaled = (P: MultiPolynomial, c: bigint) => (c === 1n ? P : P.scale(c));
  const summands = pieces.map(([factor, value]) => [scaled(factor, common / value.denominator), value.sum] as const);
  return { numerators: combination(denominator.parent, summands), denominator: scaled(denominator, common) };
}

export function linearImage(f: ClearedExpansion, map: (value: Expansion) => Quotient): ClearedSum {
  return assemble(
    f.denominator,
    piecesOf(f).map(([factor, value]) => [factor, map(value)]),
  );
}

/** Both in one ring. */
export function alike<F extends ClearedSum>(f: F, g: F): [F, F] {
  return [withParameters(f, g.denominator.variables), withParameters(g, f.denominator.variables)];
}

export function bilinearImage(
  left: ClearedExpansion,
  right: ClearedExpansion,
  map: (a: Expansion, b: Expansion) => Quotient,
): ClearedSum {
  const [f, g] = alike(left, right);
  const others = piecesOf(g);
  const one = f.denominator.parent.one;
  // The inner sums have integer factors, so there is one product of polynomials for each piece of f and term.
  const rows = piecesOf(f).map(([factor, a]) => ({
    factor,
    ...assemble(
      one,
      others.map(([other, b]) => [other, map(a, b)]),
    ),
  }));
  const common = rows.reduce((all, row) => lcm(all, row.denominator.term(0)[0]), 1n);
  const summands = rows.map((row) => [row.factor.scale(common / row.denominator.term(0)[0]), row.numerators] as const);
  return {
    numerators: combination(one.parent, summands),
    denominator: times(f.denominator, g.denominator).scale(common),
  };
}

/** Past this degree the bound on digits is far above their real size. */
const MAX_PACKED_DEGREE = 40;

/** One change of basis for all monomials in the parameters, each in its own digit of the integer coefficients. */
function packedInBasis(f: ClearedExpansion, basis: Basis, rows: number, degree: number): ClearedSum {
  const ring = f.denominator.parent;
  const slices = slicesOf(f, Infinity) as Slice[];
  // A route has at most three steps, by way of s and m. The absolute values in a row of their matrices add up to at
  // most 4^n·√n! into s and into m, and n! into h, e and p, where n! is also a common denominator.
  const order = factorial(degree);
  const height = [...f.numerators.values()].reduce((most, P) => Math.max(most, heightBits(P)), 0);
  const bits = height + bitLength(BigInt(f.numerators.size) * order ** 3n) + 4 * degree + 1;
  const packed = mapValues(f.numerators, (_, key) =>
    packDigits(
      slices.map(({ sum }) => sum.get(key) ?? 0n),
      bits,
    ),
  );
  const { sum, denominator } = convert(expansion(f.basis, packed), basis, rows);
  const common = basis === "p" ? order : 1n;
  const builder = new PolynomialBuilder(ring);
  const numerators = mapValues(sum, (value) => {
    spendSteps(slices.length);
    const digits = unpackDigits(value * (common / denominator), slices.length, bits);
    for (let i = 0; i < digits.length; i++) if (digits[i] !== 0n) builder.add(digits[i], slices[i].exponents);
    return builder.build();
  });
  return { numerators, denominator: f.denominator.scale(common) };
}

/** Whether the monomials in the parameters are many, and most terms have a fair share of them. */
function isDense({ numerators }: ClearedSum): boolean {
  const polynomials = [...numerators.values()];
  const terms = polynomials.reduce((sum, P) => sum + P.termCount, 0);
  const degrees = polynomials[0]?.variables.map((_, v) =>
    polynomials.reduce((most, P) => Math.max(most, P.degrees()[v]), 0),
  );
  const monomials = Math.min(
    terms,
    degrees?.reduce((all, degree) => all * (degree + 1), 1),
  );
  return Math.min(monomials, polynomials.length) > 3 && monomials * polynomials.length <= 16 * terms;
}

export function inBasis(f: ClearedExpansion, basis: Basis, rows = Infinity): ClearedExpansion {
  if (f.basis === basis && rows === Infinity) return f;
  const degree = topDegree(f);
  if (degree <= MAX_PACKED_DEGREE && isDense(f)) return { basis, ...packedInBasis(f, basis, rows, degree) };
  return { basis, ...linearImage(f, (value) => convert(value, basis, rows)) };
}

/** In the basis of f. */
export function productOf(f: ClearedExpansion, g: ClearedExpansion, rows = Infinity): ClearedExpansion {
  return { basis: f.basis, ...bilinearImage(f, inBasis(g, f.basis, rows), (a, b) => multiply(a, b, rows)) };
}

export const unit = (basis: Basis, ring: PolynomialRing = fieldOf().ring): ClearedExpansion => ({
  basis,
  numerators: new Map([["", ring.one]]),
  denominator: ring.one,
});

/** f in the basis p, with each p_k multiplied by a weight that is not zero. The weights lie in one field. */
export function weighted(f: ClearedExpansion, weight: (k: number) => Coefficient): ClearedExpansion {
  const field = weight(1).parent;
  const powers = inBasis(f, "p");
  const weightOf = remembered(weight);
  const productOver = (key: Key) => partsOf(key).reduce((all, k) => field.mul(all, weightOf(k)), field.one);
  const [a, b] = alike<ClearedSum>(
    powers,
    cleared({ field, coefficients: mapValues(powers.numerators, (_, key) => productOver(key)) }),
  );
  return {
    basis: "p",
    numerators: mapValues(a.numerators, (P, key) => times(P, b.numerators.get(key) as MultiPolynomial)),
    denominator: times(a.denominator, b.denominator),
  };
}
