import type { FactorClass } from "../polynomials/dense/factor.js";
import { binomial } from "../rings/integer.js";

/** The product of a series with Σ_h term(h)·X^(h·step), cut to the same length. */
function timesSeries(series: readonly bigint[], step: number, term: (h: number) => bigint): bigint[] {
  const terms = Array.from({ length: Math.ceil(series.length / step) }, (_, h) => term(h));
  return series.map((_, i) => terms.reduce((sum, c, h) => (h * step <= i ? sum + c * series[i - h * step] : sum), 0n));
}

function seriesOne(d: number): bigint[] {
  return Array.from({ length: d + 1 }, (_, i) => (i === 0 ? 1n : 0n));
}

/** η_0, …, η_d, the numbers of monic divisors by degree: the series ∏ (1 − X^((m+1)δ)) / (1 − X^δ) over the P^m. */
export function divisorCounts(classes: readonly FactorClass[], d: number): bigint[] {
  return classes.reduce((series, { degree, multiplicity, count }) => {
    const unlimited = timesSeries(series, degree, (h) => binomial(count + h - 1, h));
    return timesSeries(unlimited, (multiplicity + 1) * degree, (h) => (h % 2 ? -1n : 1n) * binomial(count, h));
  }, seriesOne(d));
}

/** The series ∏ (1 + X^j)^λ_j up to X^d, which counts divisors as if all the factors were distinct. */
export function subsetCounts(classes: readonly FactorClass[], d: number): bigint[] {
  return classes.reduce(
    (series, { degree, multiplicity, count }) => timesSeries(series, degree, (h) => binomial(multiplicity * count, h)),
    seriesOne(d),
  );
}
