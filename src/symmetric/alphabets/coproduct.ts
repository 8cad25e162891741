import Fraction from "fraction.js";
import { requireDegrees } from "../../polynomials/dense/univariate.js";
import { requireInteger } from "../../runtime/errors.js";
import { type MeteredWork, metered } from "../../runtime/meter.js";
import { convert } from "../bases/bases.js";
import type { Expansion } from "../bases/expansion.js";
import { expansionOf, type SymmetricFunction } from "../function.js";
import { requireDegree } from "../partitions/partitions.js";
import { termForecast } from "../partitions/price.js";
import {
  byDegree,
  degreeOf,
  greatest,
  keyOf,
  lengthOf,
  type Quotient,
  type ReadonlySum,
  single,
  widthOf,
} from "../partitions/sums.js";
import { type SignedAlphabet, splitSchur, tensorTerms } from "../products/tensors.js";
import { monomialCount } from "./work.js";

/** The terms of f(±A ± B ± …), when each alphabet is given by letters or else counted by partitions. */
export function valueTerms(f: ReadonlySum, summands: readonly (SignedAlphabet & { weighted: boolean })[]): number {
  const [width, length] = [greatest(f, widthOf), greatest(f, lengthOf)];
  const spreads = summands.map(({ size, negative, weighted }) => ({
    count: size,
    weighted,
    cap: negative ? length : width,
  }));
  return monomialCount(spreads, greatest(f, degreeOf), byDegree(f).size === 1);
}

export function productsWork(f: ReadonlySum, summands: readonly SignedAlphabet[]): MeteredWork {
  const forecast = () => {
    const [width, length] = [greatest(f, widthOf), greatest(f, lengthOf)];
    const cells = greatest(f, degreeOf);
    if (f.size === 1 && width * length === cells && summands.length <= 2) {
      const terms = monomialCount([{ count: width, weighted: true, cap: length }], cells, false);
      return termForecast(terms, terms * (40 + cells));
    }
    const terms = valueTerms(
      f,
      summands.map((summand) => ({ ...summand, weighted: true })),
    );
    return termForecast(terms / 2, terms * cells);
  };
  return { name: "This sum of products", remedy: "Take a smaller index or smaller alphabets.", forecast };
}

/** f(X + Y) in the products s_λ(X)·s_μ(Y), for alphabets of so many letters. */
export function coproductOf(f: Expansion, rows = Infinity): Quotient {
  const { sum, denominator } = convert(f, "s", 2 * rows);
  const alphabet = { size: Math.min(rows, greatest(sum, lengthOf)), negative: false };
  const summands = [alphabet, alphabet];
  return { sum: metered(productsWork(sum, summands), () => splitSchur(sum, summands)), denominator };
}

/**
 * The coproduct of f, which is f(X + Y), as terms [c, λ, μ] of Σ c·s_λ(X)·s_μ(Y).
 * @example
 * coproduct(Sym.s([2])).map(([c, a, b]) => `${c} [${a}] [${b}]`); // [ "1 [2] []", "1 [1] [1]", "1 [] [2]" ]
 */
export function coproduct(f: SymmetricFunction): [coefficient: Fraction, lambda: number[], mu: number[]][] {
  const { sum, denominator } = coproductOf(expansionOf(f));
  return tensorTerms(sum).map(([c, [lambda, mu]]) => [new Fraction(c, denominator), lambda, mu]);
}

function differenceTerms(f: ReadonlySum, first: number, second: number) {
  const summands = [
    { size: first, negative: false },
    { size: second, negative: true },
  ];
  return tensorTerms(metered(productsWork(f, summands), () => splitSchur(f, summands)));
}

/**
 * f(A − B) as terms [c, λ, μ] of Σ c·s_λ(A)·s_μ(B). `sizes` gives the numbers of letters of A and B, which are
 * otherwise infinite.
 * @example
 * schurProducts(Sym.s([1, 1]), { sizes: [1, 1] }).map(([c, a, b]) => `${c} [${a}] [${b}]`); // [ "-1 [1] [1]", "1 [] [2]" ]
 */
export function schurProducts(
  f: SymmetricFunction,
  { sizes }: { sizes?: readonly [number, number] } = {},
): [coefficient: Fraction, lambda: number[], mu: number[]][] {
  const { sum, denominator } = convert(expansionOf(f), "s");
  const degree = greatest(sum, degreeOf);
  const [first, second] = sizes ?? [degree, degree];
  for (const size of [first, second]) requireInteger("The size of an alphabet", size, 0);
  const terms = differenceTerms(sum, Math.min(first, degree), Math.min(second, degree));
  return terms.map(([c, [lambda, mu]]) => [new Fraction(c, denominator), lambda, mu]);
}

/**
 * F_k = S_(k^(e−d+k))(A − B) as terms [±1, λ, μ] of Σ ±s_λ(A)·s_μ(B), where A and B are the roots of g and f.
 * @example
 * leadingSchurProducts({ e: 3, d: 2, k: 1 }); // [ [ 1n, [ 1, 1 ], [] ], [ -1n, [ 1 ], [ 1 ] ], [ 1n, [], [ 2 ] ] ]
 */
export function leadingSchurProducts({
  e,
  d,
  k,
}: {
  e: number;
  d: number;
  k: number;
}): [sign: bigint, lambda: number[], mu: number[]][] {
  requireDegrees(e, d);
  requireInteger("k", k, 1, d);
  requireDegree(k * (e - d + k));
  const rectangle = single(keyOf(new Array<number>(e - d + k).fill(k)));
  return differenceTerms(rectangle, e, d).map(([c, [lambda, mu]]) => [c, lambda, mu]);
}
