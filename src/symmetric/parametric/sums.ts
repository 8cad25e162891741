// Sums of partitions with parameters, in two forms: each coefficient in lowest terms, or all over one denominator.
import { cofactorsOf } from "../../polynomials/elimination/gcd/cofactors.js";
import type { MultiPolynomial, PolynomialRing } from "../../polynomials/sparse/multivariate.js";
import { sumOfProducts } from "../../polynomials/sparse/operations.js";
import type { Basis } from "../bases/expansion.js";
import { degreeOf, type Key } from "../partitions/sums.js";
import { type Coefficient, type CoefficientField, fieldOf } from "./coefficients.js";

/** Polynomials over Z in one ring, none of them zero. */
export type PolynomialSum = ReadonlyMap<Key, MultiPolynomial>;

/** No coefficient is zero. The basis is known from the context. */
export interface ReducedSum {
  readonly field: CoefficientField;
  readonly coefficients: ReadonlyMap<Key, Coefficient>;
}

/** Not in lowest terms, so that a chain of operations takes no gcd until its end. A constant denominator is positive. */
export interface ClearedSum {
  readonly numerators: PolynomialSum;
  readonly denominator: MultiPolynomial;
}

/** A function with parameters in a classical basis. */
export interface ClearedExpansion extends ClearedSum {
  readonly basis: Basis;
}

export function mapValues<A, B>(sum: ReadonlyMap<Key, A>, image: (value: A, key: Key) => B): Map<Key, B> {
  return new Map(Array.from(sum, ([key, value]) => [key, image(value, key)]));
}

/** The sum of the coefficients that are not zero, each of which the field can take. */
export function reducedSum(field: CoefficientField, terms: Iterable<readonly [Key, Coefficient]>): ReducedSum {
  const coefficients = new Map<Key, Coefficient>();
  for (const [key, c] of terms) if (!c.numerator.isZero()) coefficients.set(key, field.element(c));
  return { field, coefficients };
}

/** Each coefficient times a factor in these parameters. */
export function rescaled(
  f: ReducedSum,
  parameters: readonly string[],
  factorOf: (key: Key) => Coefficient,
): ReducedSum {
  const field = fieldOf(f.field.variables, parameters);
  return reducedSum(
    field,
    mapValues(f.coefficients, (c, key) => field.mul(field.element(c), field.element(factorOf(key)))),
  );
}

export function addReduced(summands: readonly ReducedSum[]): ReducedSum {
  const field = fieldOf(...summands.map((f) => f.field.variables));
  const lists = new Map<Key, Coefficient[]>();
  for (const { coefficients } of summands) {
    for (const [key, c] of coefficients)
      if (!lists.get(key)?.push(field.element(c))) lists.set(key, [field.element(c)]);
  }
  return reducedSum(
    field,
    mapValues(lists, (list) => field.sum(list)),
  );
}

export const topDegree = ({ numerators }: ClearedSum): number =>
  [...numerators.keys()].reduce((most, key) => Math.max(most, degreeOf(key)), 0);

const isOne = (P: MultiPolynomial): boolean => P.equals(P.parent.one);

export const times = (a: MultiPolynomial, b: MultiPolynomial) => (isOne(a) ? b : isOne(b) ? a : a.mul(b));

/** Over the least common denominator. */
export function cleared({ field, coefficients }: ReducedSum): ClearedSum {
  let denominator = field.ring.one;
  for (const c of coefficients.values()) {
    if (isOne(c.denominator) || c.denominator.equals(denominator)) continue;
    denominator = times(denominator, isOne(denominator) ? c.denominator : cofactorsOf(denominator, c.denominator)[2]);
  }
  const numerators = mapValues(coefficients, (c) =>
    c.denominator.equals(denominator) ? c.numerator : times(c.numerator, denominator.divide(c.denominator)),
  );
  return { numerators, denominator };
}

export function reduced({ numerators, denominator }: ClearedSum): ReducedSum {
  const field = fieldOf(denominator.variables);
  return { field, coefficients: mapValues(numerators, (P) => field.fraction(P, denominator)) };
}

/** The same in a ring with more parameters. */
export function withParameters<F extends ClearedSum>(f: F, parameters: readonly string[]): F {
  const { ring } = fieldOf(f.denominator.variables, parameters);
  if (ring.id === f.denominator.parent.id) return f;
  return {
    ...f,
    numerators: mapValues(f.numerators, (P) => ring.element(P)),
    denominator: ring.element(f.denominator),
  };
}

/** Σ factor·sum in `ring`, which takes all of the polynomials. */
export function combination(
  ring: PolynomialRing,
  summands: Iterable<readonly [factor: MultiPolynomial, sum: ReadonlyMap<Key, MultiPolynomial | bigint>]>,
): PolynomialSum {
  const products = new Map<Key, [MultiPolynomial, MultiPolynomial][]>();
  for (const [given, sum] of summands) {
    const factor = ring.element(given);
    for (const [key, value] of sum) {
      const pair: [MultiPolynomial, MultiPolynomial] = [factor, ring.element(value)];
      if (!products.get(key)?.push(pair)) products.set(key, [pair]);
    }
  }
  const result = new Map<Key, MultiPolynomial>();
  for (const [key, pairs] of products) {
    const value = sumOfProducts(ring, pairs);
    if (!value.isZero()) result.set(key, value);
  }
  return result;
}
