import Fraction from "fraction.js";
import { totalSeconds } from "../../counting/cost.js";
import { countGeneric, estimateCount } from "../../counting/count.js";
import { type CountMethod, routeOf } from "../../counting/methods.js";
import { spaceSize } from "../../counting/runs/ranges.js";
import { type RunOptions, threadCount } from "../../runtime/task.js";
import { exactOf } from "./exact.js";
import { type ProblemInputs, readProblem } from "./problem.js";

export interface Attempt {
  readonly method: CountMethod;
  readonly seconds: number;
}

/** The sieve is preferred to `fibres` unless it takes this much longer. */
const SIEVE_PREFERENCE_SECONDS = 1;

/** Two independent ways to count, the faster first, with their estimated times on this machine. */
export function countPlan(inputs: ProblemInputs, options: RunOptions): Attempt[] {
  const { field, g, d } = readProblem(inputs);
  const size = spaceSize(field.order, d);
  const [points, fibres, euclid] = (["points", "fibres", "euclid"] as const).map((method) => {
    const seconds = totalSeconds(routeOf(method, { g, d, sequences: false }, size), size, threadCount(options));
    return { method, seconds: Number.isNaN(seconds) ? Infinity : seconds };
  });
  const zeros = fibres.seconds + SIEVE_PREFERENCE_SECONDS < points.seconds ? fibres : points;
  return euclid.seconds + SIEVE_PREFERENCE_SECONDS < zeros.seconds ? [euclid, zeros] : [zeros, euclid];
}

/** The estimated time of counting the degree sequences on this machine. */
export function sequenceSeconds(inputs: ProblemInputs, options: RunOptions): number {
  const { g, d } = readProblem(inputs);
  return estimateCount({ g, d, sequences: true }).seconds / threadCount(options);
}

export async function count({ problem, method }: { problem: ProblemInputs; method: CountMethod }, options: RunOptions) {
  const { g, d } = readProblem(problem);
  const result = await countGeneric({ ...options, g, d, method, check: false, force: true });
  const { generic, total, probability, lowerBound } = result;
  const bound = lowerBound > 0n ? exactOf(new Fraction(lowerBound, total)) : undefined;
  return { method, generic, total, probability: exactOf(probability), bound };
}
