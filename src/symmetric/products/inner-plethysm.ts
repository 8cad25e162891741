import { metered, requireRoom } from "../../runtime/meter.js";
import { convert } from "../bases/bases.js";
import { type Basis, type Expansion, expansion } from "../bases/expansion.js";
import { termsIn } from "../estimates.js";
import type { Limit } from "../partitions/bounds.js";
import { shapeCount } from "../partitions/census.js";
import { centralizer, descending, factorial, partitions, sizeOf } from "../partitions/partitions.js";
import { spendSteps, termForecast } from "../partitions/price.js";
import {
  addTerm,
  byDegree,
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
  transposed,
} from "../partitions/sums.js";
import { sumOf } from "./arithmetic.js";
import { characterSteps, depthOf } from "./kronecker.js";

/** The cycle type of the k-th power of a permutation. */
export function powerType(cycles: readonly number[], k: number): Key {
  const split = (length: number) => {
    const count = Number(gcd(BigInt(length), BigInt(k)));
    return new Array<number>(count).fill(length / count);
  };
  return keyOf(cycles.flatMap(split).sort(descending));
}

/** In the basis p, for g of degree n: on each class, f with the value of g on the k-th powers put in for p_k. */
function byClasses(outer: Expansion, inner: Expansion, n: number): Expansion {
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

/**
 * The character of a shape with d boxes below its first row is a polynomial of weight d in the numbers of cycles, the
 * same for every n ≥ 2d. So f{g} has the same terms, but for their first rows, in every degree from this one on.
 */
const stableDegree = (f: Expansion, g: Expansion): number =>
  Math.max(1, 2 * Math.max(1, greatest(f.sum, degreeOf)) * greatest(g.sum, depthOf));

/** A sum of Schur functions with the first row of each made to give the degree n. */
const withDegree = (f: Expansion, n: number): Expansion => ({
  ...f,
  sum: mapKeys(f.sum, (parts) => parts.with(0, parts[0] + n - sizeOf(parts))),
});

/** f{g} in s or in p, for g of degree n. */
function ofOneDegree(f: Expansion, given: Expansion, n: number): Expansion {
  const g = given.basis === "p" ? given : convert(given, "s");
  const degree = g.basis === "p" ? n : Math.min(n, stableDegree(f, g));
  if (g.basis === "s" && greatest(g.sum, (key) => n - key.length) < greatest(g.sum, depthOf)) {
    // ω(g) is g times the sign character, whose k-th power a functor of degree k lets out.
    const twisted = ([k, sum]: [number, Sum]) => {
      const value = convert(ofOneDegree({ ...f, sum }, { ...g, sum: transposed(g.sum) }, n), "s");
      return k % 2 ? { ...value, sum: transposed(value.sum) } : value;
    };
    return sumOf([expansion("s", new Map()), ...[...byDegree(f.sum)].map(twisted)]);
  }
  const classes = shapeCount(degree);
  requireRoom(termForecast(classes, characterSteps(degree) + classes * termsIn(f, "p")));
  if (degree === n) return byClasses(f, g, n);
  return withDegree(convert(byClasses(f, withDegree(g, degree), degree), "s"), n);
}

/** The functor f on the character g of a symmetric group, in each degree of g on its own. */
export function innerPlethysm(f: Expansion, g: Expansion, to: Basis, limit: Limit = Infinity): Expansion {
  const work = { name: "This inner plethysm", remedy: "Take a lower degree, or fewer boxes below the first row." };
  const part = ([n, sum]: [number, Sum]) => convert(ofOneDegree(f, { ...g, sum }, n), to, limit);
  return metered(work, () => sumOf([expansion(to, new Map()), ...[...byDegree(g.sum)].map(part)]));
}
