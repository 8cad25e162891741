import Fraction from "fraction.js";
import { estimateCount } from "../counting/choice.js";
import { type CountOptions, countGeneric } from "../counting/count.js";
import { MAX_SEQUENCE_DEGREE } from "../counting/tally.js";
import { finiteFieldOf, type Polynomial } from "../polynomials/dense/univariate.js";
import { CheckError } from "../runtime/errors.js";
import { durationText } from "../runtime/limits.js";
import { coresInUse, type Progress, type RunOptions } from "../runtime/task.js";
import { type Costs, eachCost, sequenceCosts } from "./costs.js";
import type { GcdLaw } from "./gcd-law.js";
import { type Population, strata } from "./population.js";

/**
 * How many f take each cost that occurs, from the least cost up.
 * @example
 * const { costDistributions } = await analyze({ g: parsePolynomial("T^2 + T", GF(3)), d: 1 });
 * const divisions: CostDistribution | undefined = costDistributions?.polynomialDivisions;
 * divisions; // [ { cost: 1, count: 2n }, { cost: 2, count: 1n } ]
 */
export type CostDistribution = readonly { readonly cost: number; readonly count: bigint }[];

/** What counting found, and why it left out what it did. */
export interface CostLaw {
  readonly generic?: bigint;
  readonly means?: Costs<Fraction>;
  readonly distributions?: Costs<CostDistribution>;
  readonly omitted?: string;
}

export interface CostProblem extends RunOptions {
  readonly g: Polynomial;
  readonly d: number;
  readonly population: Population;
  readonly maxSeconds: number;
  readonly symmetry?: boolean;
}

/** `count` polynomials f of degree d, whose non-zero remainders have these degrees. */
interface Runs {
  readonly d: number;
  readonly degrees: readonly number[];
  readonly count: bigint;
}

/** A constant f divides g at once. */
const CONSTANT = { degrees: [], count: 1n };

function countOptions({ g, d, symmetry, threads, signal, workers, onProgress }: CostProblem): CountOptions {
  return { g, d, symmetry, threads, signal, workers, onProgress, check: false, force: true };
}

async function countRuns(problem: CostProblem): Promise<Runs[]> {
  const q = finiteFieldOf(problem.g).order;
  const { degrees, weight } = strata(q, problem.d, problem.population);
  const total = degrees.reduce((sum, d) => (d > 0 ? sum + q ** BigInt(d) : sum), 0n);
  const runs: Runs[] = [];
  let finished = 0n;
  for (const d of degrees) {
    const onProgress = ({ done }: Progress) => problem.onProgress?.({ done: finished + done, total });
    const options = { ...countOptions(problem), d, sequences: true, onProgress };
    const sequences = d === 0 ? [CONSTANT] : ((await countGeneric(options)).degreeSequences ?? []);
    for (const sequence of sequences) runs.push({ d, degrees: sequence.degrees, count: weight * sequence.count });
    finished += q ** BigInt(d);
  }
  return runs;
}

function distribution(runs: readonly Runs[], costOf: (runs: Runs, at: number) => number): CostDistribution {
  const counts = new Map<number, bigint>();
  for (const [at, entry] of runs.entries()) {
    const cost = costOf(entry, at);
    counts.set(cost, (counts.get(cost) ?? 0n) + entry.count);
  }
  return Array.from(counts, ([cost, count]) => ({ cost, count })).sort((a, b) => a.cost - b.cost);
}

/** The count and the closed formula are independent, and must agree on every |B_i|. */
function crossCheck(runs: readonly Runs[], law: GcdLaw): void {
  const counted = law.gcdDegrees.map(() => 0n);
  for (const { d, degrees, count } of runs) counted[degrees.at(-1) ?? d] += count;
  if (counted.every((count, i) => count === law.gcdDegrees[i])) return;
  throw new CheckError(
    "The counted degree sequences disagree with the gcd law, so there is no result. Please report it.",
  );
}

/** The estimated seconds of a count on the threads in use. */
function countSeconds(problem: CostProblem, d: number, sequences: boolean): number {
  if (d === 0) return 0;
  const { g, symmetry } = problem;
  return estimateCount({ g, d, sequences, symmetry }).seconds / coresInUse(problem);
}

function omission({ d, maxSeconds }: CostProblem, seconds: number): string {
  if (d > MAX_SEQUENCE_DEGREE) return `degree sequences are counted only up to d = ${MAX_SEQUENCE_DEGREE}`;
  if (maxSeconds === 0) return "counting is turned off";
  return `counting the degree sequences would take ${durationText(seconds)}, past the limit of ${maxSeconds} s`;
}

/** The costs if the degree sequences can be counted in time, or else the generic f alone if they can. */
export async function costLaw(problem: CostProblem, law: GcdLaw): Promise<CostLaw> {
  const { g, d, population, maxSeconds } = problem;
  const { degrees, weight } = strata(finiteFieldOf(g).order, d, population);
  const seconds =
    d > MAX_SEQUENCE_DEGREE ? Infinity : degrees.reduce((sum, n) => sum + countSeconds(problem, n, true), 0);
  if (seconds >= maxSeconds) {
    const omitted = omission(problem, seconds);
    if (countSeconds(problem, d, false) >= maxSeconds) return { omitted };
    const { generic } = await countGeneric(countOptions(problem));
    return { generic: weight * generic, omitted };
  }
  const runs = await countRuns(problem);
  crossCheck(runs, law);
  const costs = runs.map((entry) => sequenceCosts(g.degree, entry.d, entry.degrees));
  const distributions = eachCost((name) => distribution(runs, (_, at) => costs[at][name]));
  const sumOf = (entries: CostDistribution) => entries.reduce((sum, { cost, count }) => sum + BigInt(cost) * count, 0n);
  return {
    generic: runs.find((entry) => entry.degrees.length === d)?.count ?? 0n,
    means: eachCost((name) => new Fraction(sumOf(distributions[name]), law.total)),
    distributions,
  };
}
