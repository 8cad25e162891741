import { type Forecast, WORD_SECONDS } from "../../runtime/limits.js";
import { spend } from "../../runtime/meter.js";

/** A step is one update of a term in a Sum: a key, a look-up and a sum of bigints. */
export const STEP_SECONDS = 100 * WORD_SECONDS;

/** What a term of a result takes while it is computed and printed. */
export const TERM_BYTES = 400;

/** Counts steps of the running work, best before taking them. */
export const spendSteps = (steps: number): void => spend(steps * STEP_SECONDS);

/** The cost of so many steps that leave so many terms. */
export const termForecast = (terms: number, steps: number): Forecast => ({
  seconds: steps * STEP_SECONDS,
  bytes: terms * TERM_BYTES,
});
