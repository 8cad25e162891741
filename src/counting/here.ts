// Counts for surveys, which take very many small g in one thread.
import { finiteFieldOf, type Polynomial } from "../polynomials/dense/univariate.js";
import { WORD_SECONDS } from "../runtime/limits.js";
import { passSeconds, planPasses } from "./choice.js";
import { euclidCost } from "./euclid/cost.js";
import { type CountKernel, counterOf } from "./methods.js";
import type { Range } from "./tally.js";

/** Planning a count in lanes whose kernel is in the cache, and storing its g. */
const CALL_SECONDS = 5000 * WORD_SECONDS;
/** No other kernel is set up in less, so below this they are not even priced. */
const LEAST_SETUP_SECONDS = 5e5 * WORD_SECONDS;

function routeHere(g: Polynomial, d: number): { kernel: CountKernel; seconds: number; whole: Range } {
  const whole: Range = [0n, finiteFieldOf(g).order ** BigInt(d)];
  const euclid = {
    kernel: "euclid",
    seconds: CALL_SECONDS + euclidCost(g, d, false).perPoint * Number(whole[1]),
    whole,
  } as const;
  if (euclid.seconds < LEAST_SETUP_SECONDS) return euclid;
  const [pass] = planPasses({ g, d, sequences: false }, [whole], [whole], { check: false });
  return euclid.seconds < passSeconds(pass)
    ? euclid
    : { kernel: pass.routes[0].kernel, seconds: passSeconds(pass), whole };
}

/** The number of generic f for a monic g, at once and in this thread. For d > 1 it needs q^d ≤ 2^50. */
export function countHere(g: Polynomial, d: number): bigint {
  const { kernel, whole } = routeHere(g, d);
  return counterOf(kernel, { g, d, sequences: false })(...whole).generic;
}

/** The estimated time of `countHere`, as one of many calls with the same field and degrees. */
export const hereSeconds = (g: Polynomial, d: number) => routeHere(g, d).seconds;
