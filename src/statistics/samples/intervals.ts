import Fraction from "fraction.js";

/**
 * The mean of a sample, with an interval that holds the true mean with probability at least 95%.
 * @example
 * const { gamma } = await sample({ g: parsePolynomial("T^7 + T + 3", GF(67)), d: 3, samples: 1000 });
 * const { lower, upper }: Estimate = gamma;
 * lower < upper; // true
 */
export interface Estimate {
  /** The sum over the sample; for a proportion, the number of events. */
  readonly sum: bigint;
  readonly estimate: number;
  readonly lower: number;
  readonly upper: number;
}

/** Σx and Σx² over a sample. */
export interface Moments {
  sum: bigint;
  squares: bigint;
}

/** The chance of missing the true value on each side. */
const TAIL = 0.025;
/** Binomial weights this far below the greatest are left out. */
const NEGLIGIBLE = 1e-20;

/** P(X ≥ k) for X binomial with 0 < p < 1. Weights go by their ratios from the mode, so no factorial is formed. */
function upperTail(k: number, n: number, p: number): number {
  const mode = Math.min(n, Math.floor((n + 1) * p));
  const odds = p / (1 - p);
  let total = 0;
  let tail = 0;
  for (let i = mode, weight = 1; weight > NEGLIGIBLE; weight *= (odds * (n - i)) / (i + 1), i++) {
    total += weight;
    if (i >= k) tail += weight;
  }
  for (
    let i = mode - 1, weight = mode / (odds * (n - i));
    weight > NEGLIGIBLE;
    weight *= i / (odds * (n - i + 1)), i--
  ) {
    total += weight;
    if (i >= k) tail += weight;
  }
  return tail / total;
}

/** Where an increasing function on (low, high) passes `level`, to the last bit. */
export function crossing(increasing: (x: number) => number, level: number, low: number, high: number): number {
  const middle = (low + high) / 2;
  if (middle === low || middle === high) return middle;
  return increasing(middle) < level
    ? crossing(increasing, level, middle, high)
    : crossing(increasing, level, low, middle);
}

/** The Clopper–Pearson interval: every p under which neither tail at the observed count is below 2.5%. */
export function proportion(events: number, n: number): Estimate {
  return {
    sum: BigInt(events),
    estimate: events / n,
    lower: events === 0 ? 0 : crossing((p) => upperTail(events, n, p), TAIL, 0, 1),
    upper: events === n ? 1 : crossing((p) => upperTail(events + 1, n, p), 1 - TAIL, 0, 1),
  };
}

/**
 * The empirical Bernstein interval (Maurer and Pontil, 2009, Theorem 4) for values from `least` to `most`. Its second
 * term does not depend on the variance, so it allows for values that the sample never met.
 */
export function boundedMean({ sum, squares }: Moments, n: number, least: number, most: number): Estimate {
  const size = BigInt(n);
  const estimate = new Fraction(sum, size).valueOf();
  if (n === 1) return { sum, estimate, lower: least, upper: most };
  const variance = Number(size * squares - sum * sum) / (n * (n - 1));
  const log = Math.log(2 / TAIL);
  const radius = Math.sqrt((2 * variance * log) / n) + (7 * (most - least) * log) / (3 * (n - 1));
  return { sum, estimate, lower: Math.max(least, estimate - radius), upper: Math.min(most, estimate + radius) };
}
