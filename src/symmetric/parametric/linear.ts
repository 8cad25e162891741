// The operations on rational functions of the classical bases reach those with parameters by linearity.
import type { MultiPolynomial, PolynomialRing } from "../../polynomials/sparse/multivariate.js";
import { convert } from "../bases/bases.js";
import { type Basis, type Expansion, expansion } from "../bases/expansion.js";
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
  withParameters,
} from "./sums.js";

/** A polynomial in the parameters times a function without them. */
export type Piece = readonly [factor: MultiPolynomial, value: Expansion];

/** The numerator of f as a sum of pieces: one for each monomial in the parameters, or for each term if they are fewer. */
export function piecesOf({ basis, numerators, denominator }: ClearedExpansion): Piece[] {
  const slices = new Map<string, { exponents: number[]; sum: Sum }>();
  for (const [key, P] of numerators) {
    for (let i = 0; i < P.termCount; i++) {
      const [c, exponents] = P.term(i);
      const name = exponents.join();
      if (!slices.get(name)?.sum.set(key, c)) slices.set(name, { exponents, sum: single(key, c) });
      if (slices.size >= numerators.size) return Array.from(numerators, ([k, Q]) => [Q, expansion(basis, single(k))]);
    }
  }
  return Array.from(slices.values(), ({ exponents, sum }) => [
    denominator.parent.fromTerms([[1n, exponents]]),
    expansion(basis, sum),
  ]);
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

export function inBasis(f: ClearedExpansion, basis: Basis, rows = Infinity): ClearedExpansion {
  if (f.basis === basis && rows === Infinity) return f;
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
