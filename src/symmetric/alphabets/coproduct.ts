import Fraction from "fraction.js";
import { requireDegrees } from "../../polynomials/dense/univariate.js";
import { requireInteger } from "../../runtime/errors.js";
import { type MeteredWork, metered } from "../../runtime/meter.js";
import { convert } from "../bases/bases.js";
import type { Expansion } from "../bases/expansion.js";
import { expansionOf, type SymmetricFunction } from "../function.js";
import { type Partition, requireDegree, sizeOf, transpose } from "../partitions/partitions.js";
import { spendSteps, termForecast } from "../partitions/price.js";
import {
  addTerm,
  byDegree,
  degreeOf,
  greatest,
  type Key,
  keyOf,
  lengthOf,
  partsOf,
  type Quotient,
  type ReadonlySum,
  remembered,
  type Sum,
  single,
  widthOf,
} from "../partitions/sums.js";
import { schurSkew } from "../products/skews.js";
import { monomialCount } from "./work.js";

// A sum in Λ ⊗ … ⊗ Λ, one factor for each alphabet, is a Sum whose keys are the factors' keys with JOIN between them.
export const JOIN = "\0";

/** One alphabet in a sum such as A − B − T. */
export interface SignedAlphabet {
  size: number;
  negative: boolean;
}

/** Visits each partition between two others. */
function visitBetween(low: Partition, high: Partition, visit: (key: Key) => void): void {
  if (low.some((part, i) => part > high[i])) return;
  const parts = [...high];
  for (;;) {
    spendSteps(1 + parts.length / 8);
    visit(keyOf(parts.filter((part) => part > 0)));
    const row = parts.findLastIndex((part, i) => part > low[i]);
    if (row < 0) return;
    parts[row]--;
    for (let i = row + 1; i < parts.length; i++) parts[i] = Math.min(high[i], parts[i - 1]);
  }
}

/** s_ν(X ± B) = Σ s_λ(X)·s_(ν/λ)(±B) and s_μ(−B) = (−1)^|μ|·s_μ′(B), on the first factor; X is the sum of `rest`. */
function splitOff(tensor: ReadonlySum, rest: readonly SignedAlphabet[], { size, negative }: SignedAlphabet): Sum {
  const [rows, columns] = [false, true].map((sign) => sizeOf(rest.map((a) => (a.negative === sign ? a.size : 0))));
  const result: Sum = new Map();
  for (const [key, c] of tensor) {
    const [first] = key.split(JOIN, 1);
    const nu = partsOf(first);
    // s_λ(X) vanishes unless λ lies in a hook of these rows and columns.
    const high = nu.map((part, i) => (i < rows ? part : Math.min(part, columns)));
    const low = nu.map((part, i) => (negative ? Math.max(0, part - size) : (nu[i + size] ?? 0)));
    visitBetween(low, high, (lambda) => {
      for (const [mu, d] of schurSkew(single(first, c), single(lambda))) {
        const shape = negative ? keyOf(transpose(partsOf(mu))) : mu;
        if (shape.length > size) continue;
        addTerm(result, lambda + JOIN + shape + key.slice(first.length), negative && degreeOf(mu) % 2 ? -d : d);
      }
    });
  }
  return result;
}

/** f(±A ± B ± …) in the products s_λ(A)·s_μ(B)·…, for f in the basis s. */
export function splitSchur(f: ReadonlySum, summands: readonly SignedAlphabet[]): Sum {
  const split = summands.reduceRight((tensor, last, i) => splitOff(tensor, summands.slice(0, i), last), f);
  // What is left in the first factor is evaluated on no letters, so it is the empty partition.
  return new Map([...split].map(([key, c]) => [key.slice(1), c]));
}

/** Applies a linear map, given on single partitions, to one factor. */
export function mapFactor(tensor: ReadonlySum, factor: number, image: (key: Key) => ReadonlySum): Sum {
  const imageOf = remembered(image);
  const result: Sum = new Map();
  for (const [key, c] of tensor) {
    const keys = key.split(JOIN);
    const own = keys[factor];
    for (const [other, d] of imageOf(own)) {
      keys[factor] = other;
      addTerm(result, keys.join(JOIN), c * d);
    }
  }
  return result;
}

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

/** The terms of a sum in Λ ⊗ … ⊗ Λ, by decreasing degree in the first factor, then its partition, and so on. */
export function tensorTerms<C>(tensor: ReadonlyMap<Key, C>): [coefficient: C, partitions: number[][]][] {
  const ranked = [...tensor].map(([key, c]) => {
    const keys = key.split(JOIN);
    return { c, keys, rank: keys.map((own) => String.fromCharCode(degreeOf(own)) + own).join(JOIN) };
  });
  return ranked.sort((a, b) => (a.rank < b.rank ? 1 : -1)).map(({ c, keys }) => [c, keys.map(partsOf)]);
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
