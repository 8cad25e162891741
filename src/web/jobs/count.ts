import Fraction from "fraction.js";
import { estimateCount, independentMethods } from "../../counting/choice.js";
import { countGeneric } from "../../counting/count.js";
import type { CountMethod } from "../../counting/methods.js";
import { type RunOptions, threadCount } from "../../runtime/task.js";
import { exactOf } from "./exact.js";
import { type ProblemInputs, readProblem } from "./problem.js";

/** Two independent ways to count, the faster first, with their estimated times on this machine. */
export function countPlan(inputs: ProblemInputs, options: RunOptions) {
  const { g, d } = readProblem(inputs);
  return independentMethods({ g, d }).map((attempt) => ({
    ...attempt,
    seconds: attempt.seconds / threadCount(options),
  }));
}

/** The estimated time of counting the degree sequences on this machine. */
export function sequenceSeconds(inputs: ProblemInputs, options: RunOptions): number {
  const { g, d } = readProblem(inputs);
  return estimateCount({ g, d, sequences: true }).seconds / threadCount(options);
}

export async function count(
  { problem, method, symmetry }: { problem: ProblemInputs; method: CountMethod; symmetry?: boolean },
  options: RunOptions,
) {
  const { g, d } = readProblem(problem);
  const result = await countGeneric({ ...options, g, d, method, symmetry, check: false, force: true });
  const { generic, total, probability, lowerBound } = result;
  const bound = lowerBound > 0n ? exactOf(new Fraction(lowerBound, total)) : undefined;
  return { method, generic, total, probability: exactOf(probability), bound };
}
