import { bigProductSeconds } from "../../../rings/integer-price.js";
import { type Forecast, isAffordable, WORD_SECONDS, type Work } from "../../../runtime/limits.js";
import { metered, requireRoom, TRIAL_SECONDS, withinSeconds } from "../../../runtime/meter.js";
import { coefficientBits } from "./bounds.js";
import { degreesOf, type Pair } from "./pair.js";

export const REMEDY = "Lower the degrees, put in values for some parameters, or work over a finite `field`.";

/** Terms merge and cancel, so a refusal counts on only this part of the likely terms, and of the bound on their bits. */
const SURE_PART = 1 / 2;
/** A term, with those of the two polynomials that it is the sum of. */
const TERM_BYTES = 48;
/** The chain and the minors take at least this many products of terms for each term of their result. */
const PRODUCTS_PER_TERM = 100;

/** A low estimate of the chain or the minors, for a result with about that many terms, of at most that many bits. */
export function symbolicForecast(terms: number, bits: number): Required<Forecast> {
  const words = (SURE_PART * bits) / 64;
  return {
    seconds: SURE_PART * terms * PRODUCTS_PER_TERM * (2 + words) * WORD_SECONDS,
    bytes: SURE_PART * terms * (TERM_BYTES + 8 * words),
  };
}

/** Ducos's step takes four products and two quotients for each coefficient, some of them of double length. */
const STEP_PRODUCTS = 15;

/** The degrees of the remainders when none drops by more than 1. */
export function fullDegrees<T>(pair: Pair<T>): number[] {
  const n = Math.min(...degreesOf(pair));
  return Array.from({ length: n }, (_, k) => n - 1 - k);
}

/** The chain over Z in one variable, with remainders of those degrees. Their bits grow with the rows of a determinant. */
export function integerChainSeconds(pair: Pair, degrees = fullDegrees(pair)): number {
  const [m, n] = [...degreesOf(pair)].sort((x, y) => y - x);
  const bits = coefficientBits(pair);
  const [inputBits, firstBits] = [bits / (m + n), (bits * (m - n + 2)) / (m + n)];
  let seconds = 2 * (m - n + 1) * (n + 1) * bigProductSeconds(inputBits, firstBits / 2);
  for (const j of degrees) {
    const size = (bits * (m + n - 2 * j)) / (m + n);
    seconds += STEP_PRODUCTS * j * bigProductSeconds(size, size);
  }
  return seconds;
}

/** Up to this many variables, the prices of sparse polynomials are close to their times. */
const PRICED_WIDTH = 12;

/** Runs work under a forecast. Past the limits it gets a trial, which is the shorter the wider its monomials are. */
export function withForecast<T, R>(work: Work, forecast: Forecast, { a }: Pair<T>, run: () => R): R {
  return metered({ ...work, forecast: () => forecast }, () => {
    if (isAffordable(work, forecast)) return run();
    const result = withinSeconds(TRIAL_SECONDS * Math.min(1, PRICED_WIDTH / a.variables.length), run);
    if (result !== undefined) return result;
    requireRoom(forecast);
    return run();
  });
}
