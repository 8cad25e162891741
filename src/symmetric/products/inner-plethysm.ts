import { convert } from "../bases/bases.js";
import { type Expansion, expansion } from "../bases/expansion.js";
import { centralizer, descending, factorial, partitions, sizeOf } from "../partitions/partitions.js";
import { spendSteps } from "../partitions/price.js";
import {
  addTerm,
  degreeOf,
  gcd,
  greatest,
  type Key,
  keyOf,
  lengthOf,
  mapCoefficients,
  mapKeys,
  partsOf,
  remembered,
  type Sum,
  widthOf,
} from "../partitions/sums.js";

/** The cycle type of the k-th power of a permutation. */
function powerType(cycles: readonly number[], k: number): Key {
  const split = (length: number) => {
    const count = Number(gcd(BigInt(length), BigInt(k)));
    return new Array<number>(count).fill(length / count);
  };
  return keyOf(cycles.flatMap(split).sort(descending));
}

/** In the basis p, for g of degree n: on each class, f with the value of g on the k-th powers put in for p_k. */
export function innerPlethysmByClasses(outer: Expansion, inner: Expansion, n: number): Expansion {
  const [f, g] = [convert(outer, "p"), convert(inner, "p")];
  const character = mapCoefficients(g.sum, (c, key) => c * centralizer(partsOf(key)));
  const length = greatest(f.sum, lengthOf);
  const words = [...f.sum].map(([key, c]) => ({
    parts: partsOf(key),
    c: c * g.denominator ** BigInt(length - key.length),
  }));
  const order = factorial(n);
  const sum: Sum = new Map();
  for (const cycles of partitions(n)) {
    spendSteps(2 * n + words.length * length);
    const trace = remembered((k: number) => character.get(powerType(cycles, k)) ?? 0n);
    const value = words.reduce((all, { parts, c }) => all + parts.reduce((term, k) => term * trace(k), c), 0n);
    addTerm(sum, keyOf(cycles), value * (order / centralizer(cycles)));
  }
  return expansion("p", sum, order * f.denominator * g.denominator ** BigInt(length));
}

/** The most boxes below the first row of a term. */
export const depthOf = (f: Expansion): number => greatest(f.sum, (key) => degreeOf(key) - widthOf(key));

/**
 * The character of a shape with d boxes below its first row is a polynomial of weight d in the numbers of cycles, the
 * same for every n ≥ 2d. So f{g} has the same terms, but for their first rows, in every degree from this one on.
 */
export const stableDegree = (f: Expansion, g: Expansion): number =>
  Math.max(1, 2 * Math.max(1, greatest(f.sum, degreeOf)) * depthOf(g));

/** A sum of Schur functions with the first row of each made to give the degree n. */
export const withDegree = (f: Expansion, n: number): Expansion => ({
  ...f,
  sum: mapKeys(f.sum, (parts) => parts.with(0, parts[0] + n - sizeOf(parts))),
});
