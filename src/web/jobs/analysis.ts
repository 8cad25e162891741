import Fraction from "fraction.js";
import { decimal, digitsToTellApart, fractionalDecimal } from "../../output/layout.js";
import type { RunOptions } from "../../runtime/task.js";
import { analyze } from "../../statistics/analyze.js";
import { eachCost } from "../../statistics/costs.js";
import type { Bound } from "../../statistics/verdict.js";
import { exactOf, magnitudeOf, relation } from "./exact.js";
import { type ProblemInputs, readProblem } from "./problem.js";

/** One value of a distribution. `magnitude` is log10 of its probability. */
export interface Outcome {
  readonly value: number;
  readonly count: bigint;
  readonly probability: string;
  readonly magnitude: number;
}

/** A side or the value of a bound, on a line from 0 to 1. */
export interface Mark {
  readonly role: "lower" | "value" | "upper";
  readonly position: number;
  readonly label: string;
}

export type BoundView = ReturnType<typeof boundView>;

function outcome(value: number, count: bigint, total: bigint): Outcome {
  const share = new Fraction(count, total);
  return { value, count, probability: fractionalDecimal(share), magnitude: magnitudeOf(share) };
}

/** Positions come from exact differences, since the three numbers may agree in all the digits of a double. */
function marksOf(bound: Bound): Mark[] {
  const present = (["lower", "value", "upper"] as const).flatMap((role) =>
    bound[role] ? { role, x: bound[role] } : [],
  );
  const numbers = present.map(({ x }) => x);
  const sorted = [...numbers, ...(bound.lower ? [] : [new Fraction(0)])].sort((a, b) => a.compare(b));
  const width = sorted[sorted.length - 1].sub(sorted[0]);
  const digits = digitsToTellApart(numbers);
  return present.map(({ role, x }) => ({
    role,
    position: width.equals(0) ? 0.5 : Number(decimal(x.sub(sorted[0]).div(width))),
    label: relation(x, digits),
  }));
}

function boundView(bound: Bound) {
  const { name, quantity, holds, reason } = bound;
  const [lower, value, upper] = [bound.lower, bound.value, bound.upper].map((x) => (x ? exactOf(x) : undefined));
  return { name, quantity, holds, reason, lower, value, upper, marks: holds === null ? [] : marksOf(bound) };
}

/** The gcd law and the bounds; with `counted`, also the costs, however long their count takes. */
export async function analysis(
  { problem, counted }: { problem: ProblemInputs; counted: boolean },
  options: RunOptions,
) {
  const { g, d } = readProblem(problem);
  const result = await analyze({ ...options, g, d, maxSeconds: counted ? Infinity : 0 });
  const { total, costs, costDistributions, randomPair } = result;
  const beside = (mean: Fraction | undefined, random: Fraction) => ({
    exact: mean && exactOf(mean),
    random: exactOf(random),
  });
  return {
    gcdDegrees: result.gcdDegrees.map((count, i) => outcome(i, count, total)),
    coprime: beside(result.coprimeProbability, randomPair.coprimeProbability),
    meanDegree: beside(result.meanGcdDegree, randomPair.meanGcdDegree),
    costs: eachCost((name) => ({
      ...beside(costs?.[name], randomPair.costs[name]),
      outcomes: costDistributions?.[name].map(({ cost, count }) => outcome(cost, count, total)),
    })),
    bounds: result.bounds.map(boundView),
  };
}
