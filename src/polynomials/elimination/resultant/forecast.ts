import { bigProductSeconds } from "../../../rings/integer-price.js";
import { type Forecast, WORD_SECONDS } from "../../../runtime/limits.js";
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

/** The chain over Z in one variable, down to a gcd of that degree. Sres_j has the part 1 − j/n of the resultant's bits. */
export function integerChainSeconds(pair: Pair, lowest = 0): number {
  const [m, n] = [...degreesOf(pair)].sort((x, y) => y - x);
  const bits = coefficientBits(pair);
  const [inputBits, firstBits] = [bits / (m + n), (bits * (m - n + 2)) / (m + n)];
  let seconds = 2 * (m - n + 1) * (n + 1) * bigProductSeconds(inputBits, firstBits / 2);
  for (let j = n - 1; j >= Math.max(1, lowest); j--) {
    const size = (bits * (m + n - 2 * j)) / (m + n);
    seconds += STEP_PRODUCTS * j * bigProductSeconds(size, size);
  }
  return seconds;
}
