import { finiteFieldOf, type Polynomial } from "../../polynomials/dense/univariate.js";
import { bitLength } from "../../rings/integer.js";
import { productSeconds } from "../../rings/price.js";
import { fitsWords } from "../../rings/words.js";
import { WORD_SECONDS } from "../../runtime/limits.js";
import { type Cost, likelyPatterns, onThisHost, VECTOR_SECONDS } from "../cost.js";
import type { KernelShape } from "./kernel.js";
import { planLanes } from "./plan.js";
import { splitPowers } from "./powers.js";

/** Emitting and compiling a kernel, and its first calls. */
const COMPILE_SECONDS = 2e6 * WORD_SECONDS;

/** Updating one coefficient in every lane. */
function updateSeconds({ field, unrolled }: KernelShape): number {
  if (field.kind === "bits") return (unrolled ? 1.6 : 3) * VECTOR_SECONDS;
  if (field.kind === "residues") return (unrolled ? 5 : 7) * VECTOR_SECONDS;
  return (field.kind === "logarithms" && field.q > 16 ? 22 : 14) * VECTOR_SECONDS;
}

/** One f without lanes. Unless its degrees are wanted, a run stops at the first that is skipped. */
export function scalarSeconds(g: Polynomial, d: number, sequences: boolean): number {
  const field = finiteFieldOf(g);
  const steps = sequences ? d : Math.min(d, Number(field.order));
  const updates = splitPowers(g.coefficients, 0n, d).updates + steps * (2 * d - steps);
  const inverse = fitsWords(field) ? 10 : field.degree > 1 ? field.degree : 10 + bitLength(field.order) / 8;
  return (10 + 2 * updates + steps * inverse) * productSeconds(field);
}

/** Per f, for listing the zero patterns of a range, which matters once there are about 10^6 likely ones. */
const listingSeconds = (q: number, d: number) => 170 * WORD_SECONDS * Math.min(1, likelyPatterns(q, d) / 1e6);

export function euclidCost(g: Polynomial, d: number, sequences: boolean): Cost {
  const plan = planLanes(g, d, sequences);
  if (!plan) return onThisHost({ setup: 0, perPoint: scalarSeconds(g, d, sequences) });
  const { field, source } = plan.shape;
  const { q, count } = field;
  return {
    setup: COMPILE_SECONDS,
    perPoint: (plan.updates * updateSeconds(plan.shape)) / count + (sequences ? listingSeconds(q, d) : 0),
    idle: (count / 2) * (source === "lines" ? q : 1),
  };
}

/** The estimated seconds per f on one thread. */
export const euclidSeconds = (g: Polynomial, d: number, sequences: boolean) => euclidCost(g, d, sequences).perPoint;
