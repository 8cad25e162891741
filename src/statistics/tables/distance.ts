import { crossing } from "../samples/intervals.js";

/** The probabilities of the values 0, 1, 2, … */
export type Law = readonly number[];

/** e^(−MAX_TILT) is far below every probability that a sample can show. */
const MAX_TILT = 200;

export function meanOf(law: Law): number {
  return law.reduce((sum, p, value) => sum + p * value, 0);
}

/** The standard deviation of the mean of n draws. */
export function standardError(law: Law, n: number): number {
  const mean = meanOf(law);
  return Math.sqrt(law.reduce((sum, p, value) => sum + p * (value - mean) ** 2, 0) / n);
}

/** Cramér's rate sup_t −log E[e^(t(X − x))]: a mean of n draws is as far out as x with chance at most e^(−n·rate). */
function rate(law: Law, x: number): number {
  const support = [...law.entries()].filter(([, p]) => p > 0);
  if (x < support[0][0] || x > support[support.length - 1][0]) return Infinity;
  const expect = (term: (gap: number) => number) => support.reduce((sum, [value, p]) => sum + p * term(value - x), 0);
  const tilt = crossing((t) => expect((gap) => gap * Math.exp(t * gap)), 0, -MAX_TILT, MAX_TILT);
  // Near the mean the expectation is near 1, where expm1 keeps the digits that count.
  const excess = expect((gap) => Math.expm1(tilt * gap));
  return Math.max(0, -(excess > -0.5 ? Math.log1p(excess) : Math.log(expect((gap) => Math.exp(tilt * gap)))));
}

/**
 * How many standard errors a mean of n draws, known only to lie from `low` to `high`, is above the mean of `law`.
 * It is the signed root z = ±√(2n·rate) of the likelihood ratio. With many events this is (x − mean) / standard error.
 * With few, where that quotient overstates, a distance of z or more still has a chance of at most e^(−z²/2).
 */
export function distance(law: Law, n: number, [low, high]: readonly [number, number]): number {
  const mean = meanOf(law);
  if (low <= mean && mean <= high) return 0;
  return mean < low ? Math.sqrt(2 * n * rate(law, low)) : -Math.sqrt(2 * n * rate(law, high));
}
