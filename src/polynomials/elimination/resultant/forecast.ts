import { type Forecast, WORD_SECONDS } from "../../../runtime/limits.js";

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
