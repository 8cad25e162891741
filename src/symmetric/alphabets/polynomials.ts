import { PolynomialBuilder } from "../../polynomials/sparse/builder.js";
import type { MultiPolynomial, PolynomialRing } from "../../polynomials/sparse/multivariate.js";
import { excerpt, InputError } from "../../runtime/errors.js";
import { metered, requireRoom } from "../../runtime/meter.js";
import { convert } from "../bases/bases.js";
import { type Expansion, expansion } from "../bases/expansion.js";
import { schurToComplete } from "../bases/jacobi-trudi.js";
import { expansionOf, type SymmetricFunction } from "../function.js";
import { spendSteps, TERM_BYTES, termForecast } from "../partitions/price.js";
import {
  degreeOf,
  type Key,
  lowestTerms,
  partsOf,
  type Quotient,
  type ReadonlySum,
  single,
  transposed,
} from "../partitions/sums.js";
import { JOIN, mapFactor, type SignedAlphabet, splitSchur } from "../products/tensors.js";
import { valueTerms } from "./coproduct.js";
import { divideByInteger } from "./evaluate.js";
import { VALUE_WORK } from "./work.js";

/** An alphabet whose letters, or if `weighted` whose coefficients S^i(−A), are the variables at these positions. */
export interface VariableAlphabet {
  positions: readonly number[];
  weighted: boolean;
  negative: boolean;
}

const withSize = (a: VariableAlphabet): SignedAlphabet & VariableAlphabet => ({
  ...a,
  size: a.positions.length,
});

/** The number of distinct orders of the parts, padded with zeros to `length`. */
export function orbitSize(key: Key, length: number): number {
  let size = 1;
  for (let i = 0, run = 0; i < key.length; i++) {
    run = key[i] === key[i - 1] ? run + 1 : 1;
    size = (size * (length - i)) / run;
  }
  return size;
}

/** Steps the entries at `positions` to their previous order; after the least, starts again and gives false. */
function stepBack(row: number[], positions: readonly number[]): boolean {
  const swap = (i: number, j: number) => {
    [row[positions[i]], row[positions[j]]] = [row[positions[j]], row[positions[i]]];
  };
  let pivot = positions.length - 2;
  while (pivot >= 0 && row[positions[pivot]] <= row[positions[pivot + 1]]) pivot--;
  if (pivot >= 0)
    swap(
      pivot,
      positions.findLastIndex((at) => row[at] < row[positions[pivot]]),
    );
  for (let i = Math.max(0, pivot + 1), last = positions.length - 1; i < last; i++, last--) swap(i, last);
  return pivot >= 0;
}

/** The polynomial of a sum with one factor for each alphabet, in the basis e for coefficients and m for letters. */
function polynomialOf<T>(ring: PolynomialRing<T>, tensor: ReadonlySum, alphabets: readonly VariableAlphabet[]) {
  const width = ring.variables.length;
  const orbits = (keys: Key[]) =>
    alphabets.reduce(
      (size, { weighted, positions }, i) => size * (weighted ? 1 : orbitSize(keys[i], positions.length)),
      1,
    );
  const count = [...tensor.keys()].reduce((sum, key) => sum + orbits(key.split(JOIN)), 0);
  requireRoom({ bytes: count * (TERM_BYTES + 16 * width) });
  spendSteps(count * (1 + width / 16));
  const terms = new PolynomialBuilder(ring);
  for (const [key, c] of tensor) {
    const row = new Array<number>(width).fill(0);
    let sign = 1n;
    for (const [i, own] of key.split(JOIN).entries()) {
      const { positions, weighted } = alphabets[i];
      for (const [j, part] of partsOf(own).entries()) row[positions[weighted ? part - 1 : j]] += weighted ? 1 : part;
      if (weighted && degreeOf(own) % 2) sign = -sign;
    }
    const value = ring.base.from(sign * c);
    do terms.add(value, row);
    while (alphabets.some(({ positions, weighted }) => !weighted && stepBack(row, positions)));
  }
  return terms.build();
}

function factorImage({ positions, weighted }: VariableAlphabet): (key: Key) => ReadonlySum {
  if (!weighted) return (key) => convert(expansion("s", single(key)), "m", positions.length).sum;
  const inElementary = schurToComplete(positions.length);
  return (key) => inElementary(transposed(single(key)));
}

/** f(±A ± B ± …) with one factor for each alphabet, in the basis e for coefficients and m for letters. */
function tensorOf(f: Expansion, alphabets: readonly VariableAlphabet[]): Quotient {
  const [{ positions, weighted, negative }] = alphabets;
  if (alphabets.length === 1 && !negative) return convert(f, weighted ? "e" : "m", positions.length);
  const { sum, denominator } = convert(f, "s");
  const summands = alphabets.map(withSize);
  const forecast = () => {
    // One term stands for a whole orbit of letters. The bound on pairs of partitions is seldom within a factor 4.
    const terms = valueTerms(
      sum,
      summands.map((summand) => ({ ...summand, weighted: true })),
    );
    return termForecast(Math.max(terms, valueTerms(sum, summands) / 4) / 4, terms * 16);
  };
  return metered({ ...VALUE_WORK, forecast }, () => {
    const tensor = alphabets.reduce((split, a, i) => mapFactor(split, i, factorImage(a)), splitSchur(sum, summands));
    return lowestTerms({ sum: tensor, denominator });
  });
}

/** f(±A ± B ± …) for alphabets with no variable in common, by changes of basis alone: no polynomials are multiplied. */
export function expandOn<T>(
  f: Expansion,
  ring: PolynomialRing<T>,
  alphabets: readonly VariableAlphabet[],
): MultiPolynomial<T> {
  const { sum, denominator } = tensorOf(f, alphabets);
  const numerator = metered(VALUE_WORK, () => polynomialOf(ring, sum, alphabets));
  return divideByInteger<MultiPolynomial<T>>(ring, numerator, denominator);
}

/** The positions of distinct variables. */
export function positionsOf(ring: PolynomialRing<unknown>, names: readonly string[]): number[] {
  const repeated = names.find((name, i) => names.indexOf(name) < i);
  if (repeated) throw new InputError(`The variables must be distinct, but "${excerpt(repeated)}" is given twice.`);
  return names.map((name) => ring.indexOf(name));
}

/**
 * The polynomial f(X − Y), where Y is the variables `minus` and X is `variables`, by default all the others. This gives
 * Schur polynomials and supersymmetric ones, and is much faster than `evaluate` on the same letters.
 * @example
 * const ring = new PolynomialRing(ZZ, ["x", "y"]);
 * expandSymmetric(Sym.s([2, 1]), ring).toString(); // "x^2*y + x*y^2"
 * expandSymmetric(Sym.s([2]), ring, { minus: ["y"] }).toString(); // "x^2 - x*y"
 */
export function expandSymmetric<T>(
  f: SymmetricFunction,
  ring: PolynomialRing<T>,
  { variables, minus = [] }: { variables?: readonly string[]; minus?: readonly string[] } = {},
): MultiPolynomial<T> {
  const plus = variables ?? ring.variables.filter((name) => !minus.includes(name));
  const positions = positionsOf(ring, [...plus, ...minus]);
  const alphabets = [{ positions: positions.slice(0, plus.length), weighted: false, negative: false }];
  if (minus.length > 0) alphabets.push({ positions: positions.slice(plus.length), weighted: false, negative: true });
  return expandOn(expansionOf(f), ring, alphabets);
}
