import { finiteFieldOf, type Polynomial, requireDegrees } from "../../polynomials/dense/univariate.js";
import {
  type Bounds,
  type LowerSet,
  lowerSet,
  sizeBound,
  supportOf,
} from "../../polynomials/interpolation/lower-set.js";
import { interpolate } from "../../polynomials/interpolation/newton.js";
import { PolynomialBuilder } from "../../polynomials/sparse/builder.js";
import { type MultiPolynomial, PolynomialRing } from "../../polynomials/sparse/multivariate.js";
import { productSeconds } from "../../rings/price.js";
import { NARROW_PRIME_BOUND } from "../../rings/prime-words.js";
import type { FiniteField } from "../../rings/ring.js";
import { type Arithmetic, fitsWords, withArithmetic } from "../../rings/words.js";
import { requireInteger } from "../../runtime/errors.js";
import { WORD_SECONDS } from "../../runtime/limits.js";
import { numbered } from "../problem.js";
import { hankelValues } from "./hankel.js";

/** One step of an interpolation with nodes up to `degree`, over a field or else modulo a prime that fits a word. */
export function stepSeconds(field?: FiniteField, degree = 0): number {
  if (field && !fitsWords(field)) return productSeconds(field);
  return (
    (field && (field.degree > 1 || field.order <= degree || field.order > NARROW_PRIME_BOUND) ? 5 : 2.7) * WORD_SECONDS
  );
}

/**
 * The map from s to G_1(s), …, G_d(s), for a monic g given constant term first. It evaluates determinants and never
 * runs Euclid's algorithm. Each call overwrites the result of the one before.
 */
export function leadingValues<T>(arithmetic: Arithmetic<T>, g: readonly T[], d: number): (s: ArrayLike<T>) => T[] {
  return hankelValues(arithmetic, g, d, d);
}

/** The coefficient of T^(d−k−drop) in R_k, interpolated on a lower set at the codes 0, 1, 2, …: one value a row. */
export function interpolateOver(
  field: FiniteField,
  g: readonly bigint[],
  set: LowerSet,
  k: number,
  drop: number,
): readonly (number | bigint)[] {
  return withArithmetic(field, (arithmetic, lift) => {
    const nodes = Array.from({ length: set.cap + 1 }, (_, code) => lift(BigInt(code)));
    const values = hankelValues(arithmetic, g.map(lift), set.width, k, drop);
    return interpolate(arithmetic, nodes, set, (s) => values(s)[k - 1]);
  });
}

/** The polynomial with a value for each row of a lower set, times a power of its last variable if it has one more. */
export function polynomialOn(
  ring: PolynomialRing,
  { size, width, exponents }: LowerSet,
  values: readonly (number | bigint)[],
  power = 0,
): MultiPolynomial {
  const builder = new PolynomialBuilder(ring);
  const row = ring.variables.map(() => power);
  for (let i = size - 1; i >= 0; i--) {
    if (!values[i]) continue;
    for (let v = 0; v < width; v++) row[v] = exponents[i * width + v];
    builder.add(BigInt(values[i]), row);
  }
  return builder.build();
}

/** Upper estimates of the points and the field operations of an interpolation with determinants of order k. */
export function interpolationSize(support: Bounds, k: number): { terms: number; steps: number } {
  const { width, cap, degree } = support;
  const terms = sizeBound(support);
  const evaluation = (degree + k + 8) * width + k ** 3 / 3 + 4 * k * k;
  return { terms, steps: terms * (evaluation + 2 * Math.min(degree, width * cap)) };
}

/** G_k as a function on F_q^d: its remainder modulo every s_i^q − s_i. It is G_k itself when q > e − d + k. */
export function leadingFunction(g: Polynomial, d: number, k: number): MultiPolynomial {
  const field = finiteFieldOf(g);
  requireDegrees(g.degree, d);
  requireInteger("k", k, 1, d);
  const set = lowerSet(supportOf(g.degree, d, k, 0, Number(field.order - 1n)));
  const values = interpolateOver(field, g.monic().coefficients, set, k, 0);
  return polynomialOn(new PolynomialRing(field, numbered("s", d)), set, values);
}

/** Upper estimates of the terms of `leadingFunction` and of its time in machine words. */
export function leadingFunctionCost(q: bigint, e: number, d: number, k: number): { terms: number; seconds: number } {
  const { terms, steps } = interpolationSize(supportOf(e, d, k, 0, Number(q - 1n)), k);
  return { terms, seconds: steps * stepSeconds() };
}
