import { estimateCount } from "../../counting/choice.js";
import { countGeneric } from "../../counting/count.js";
import { monicG, parsePolynomial } from "../../language/parse.js";
import type { Polynomial } from "../../polynomials/dense/univariate.js";
import { GF } from "../../rings/gf.js";
import { primePowers } from "../../rings/prime-powers.js";
import { InputError, SchurkitError } from "../../runtime/errors.js";
import type { RunOptions } from "../../runtime/task.js";
import { type Exact, exactOf } from "./exact.js";
import { type ProblemInputs, readProblem } from "./problem.js";

/** No q past this is counted. */
const LAST_ORDER = 1000;

/** Making a field and planning a count, which its estimate leaves out. */
const FIELD_SECONDS = 0.01;

export interface GrowthPoint {
  readonly q: number;
  readonly generic: bigint;
  readonly probability: Exact;
}

/** The typed g over another field; undefined where it loses its degree, or has no meaning. */
function reread(text: string, q: bigint, d: number): Polynomial | undefined {
  try {
    return monicG(parsePolynomial(text, GF(q), { keepDegree: true }), d);
  } catch (error) {
    if (error instanceof SchurkitError) return undefined;
    throw error;
  }
}

/** The share of generic f for the typed g over each F_q in turn, until the counts would pass `seconds` together. */
export async function growth({ problem, seconds }: { problem: ProblemInputs; seconds: number }, options: RunOptions) {
  const { field, d } = readProblem(problem);
  // Over F_p the generator of an extension is a second variable, which is refused.
  if (field.degree > 1 && !reread(problem.g, field.characteristic, d)) {
    throw new InputError("This g is written with the generator of its field, so it has no meaning over the others.");
  }
  const points: GrowthPoint[] = [];
  const skipped: number[] = [];
  let spent = 0;
  for (const q of primePowers(2, LAST_ORDER)) {
    const g = reread(problem.g, q, d);
    if (!g) skipped.push(Number(q));
    else {
      spent += FIELD_SECONDS + estimateCount({ g, d }).seconds;
      if (!(spent <= seconds)) return { points, skipped, isWhole: false };
      const { generic, probability } = await countGeneric({ g, d, check: false, threads: 1 });
      points.push({ q: Number(q), generic, probability: exactOf(probability) });
      options.onProgress?.({ done: BigInt(Math.ceil(1000 * spent)), total: BigInt(1000 * seconds) });
    }
  }
  return { points, skipped, isWhole: true };
}
