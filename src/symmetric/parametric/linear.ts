// The operations on rational functions of the classical bases reach those with parameters by linearity.

import type { MultiPolynomial } from "../../polynomials/sparse/multivariate.js";
import { WORD_SECONDS } from "../../runtime/limits.js";
import { requireRoom } from "../../runtime/meter.js";
import { type Expansion, expansion } from "../bases/expansion.js";
import { spendSteps } from "../partitions/price.js";
import { lcm, type Quotient, type ReadonlySum, type Sum, single } from "../partitions/sums.js";
import {
  type ClearedExpansion,
  type ClearedSum,
  combination,
  type PolynomialSum,
  times,
  withParameters,
} from "./sums.js";

/** A monomial and a coefficient, each in a double. */
const PACKED_TERM_BYTES = 16;

/** A polynomial in the parameters times a function without them. */
export type Piece = readonly [factor: MultiPolynomial, value: Expansion];

/** The coefficient of one monomial in the parameters. */
export interface Slice {
  readonly exponents: number[];
  readonly sum: Sum;
}

/** In decreasing lexicographic order, or undefined if there are `most` or more. */
export function slicesOf({ numerators }: ClearedSum, most: number): Slice[] | undefined {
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

/** A sum over a denominator without parameters. */
type Summand = readonly [factor: MultiPolynomial, sum: PolynomialSum | ReadonlySum, denominator: bigint];

function overCommonDenominator(denominator: MultiPolynomial, summands: readonly Summand[]): ClearedSum {
  const common = summands.reduce((all, [, , own]) => lcm(all, own), 1n);
  const scaled = (P: MultiPolynomial, c: bigint) => (c === 1n ? P : P.scale(c));
  const whole = summands.map(([factor, sum, own]) => [scaled(factor, common / own), sum] as const);
  return { numerators: combination(denominator.parent, whole), denominator: scaled(denominator, common) };
}

/** Σ factor·value / denominator. */
export const assemble = (denominator: MultiPolynomial, pieces: readonly (readonly [MultiPolynomial, Quotient])[]) =>
  overCommonDenominator(
    denominator,
    pieces.map(([factor, value]) => [factor, value.sum, value.denominator]),
  );

/** The same for values with parameters, whose denominators are constant. */
export const weightedSum = (
  denominator: MultiPolynomial,
  pieces: readonly (readonly [MultiPolynomial, ClearedSum])[],
) =>
  overCommonDenominator(
    denominator,
    pieces.map(([factor, f]) => [factor, f.numerators, f.denominator.coefficient(0)]),
  );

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
  const pieces = piecesOf(f);
  let [terms, products] = [0, 0];
  // The inner sums have integer factors, so there is one product of polynomials for each piece of f and term.
  const sums = pieces.map(([factor, a], i) => {
    const sum = assemble(
      one,
      others.map(([other, b]) => [other, map(a, b)]),
    );
    const size = [...sum.numerators.values()].reduce((all, P) => all + P.termCount, 0);
    terms += size;
    products += size * factor.termCount;
    // The pieces so far stand for all.
    const share = (i + 1) / pieces.length;
    requireRoom({ seconds: (products * WORD_SECONDS) / share, bytes: (terms * PACKED_TERM_BYTES) / share });
    return [factor, sum] as const;
  });
  return weightedSum(times(f.denominator, g.denominator), sums);
}
