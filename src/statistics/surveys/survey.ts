import Fraction from "fraction.js";
import { countGeneric } from "../../counting/count.js";
import type { PatternPart } from "../../polynomials/dense/patterns.js";
import { Polynomial, requireDegrees } from "../../polynomials/dense/univariate.js";
import { fieldData } from "../../rings/gf.js";
import { type IntegerLike, toBigInt } from "../../rings/integer.js";
import { type FiniteField, isFiniteField } from "../../rings/ring.js";
import { CheckError, InputError, requireInteger } from "../../runtime/errors.js";
import { type RunOptions, runTasks } from "../../runtime/task.js";
import { classesOf, patternSize } from "../all-patterns.js";
import { gcdLawOfClasses } from "../gcd-law.js";
import {
  addPatternTally,
  type PatternTally,
  polynomialOf,
  type Subject,
  type SurveyBatch,
  surveyTask,
  type Tallies,
  tallyOf,
} from "./forwards.js";
import { planSurvey, type SurveyPlan } from "./plan.js";

const BATCH_SECONDS = 0.05;
/** Above this, starting threads for each g costs little. Below it q^d is within what `countHere` takes. */
const LONG_COUNT_SECONDS = 2;

/**
 * What `survey` takes.
 * @example
 * const options: SurveyOptions = { field: GF(67), e: 7, d: 3, samples: 5, seed: 1 };
 */
export interface SurveyOptions extends RunOptions {
  readonly field: FiniteField;
  readonly e: number;
  readonly d: number;
  /** Draws this many g of each pattern. Without it all g are covered, or 20 of each pattern if they are too many. */
  readonly samples?: number;
  /** The default is 0. */
  readonly seed?: IntegerLike;
  /** Lifts the limits on time, so that without `samples` all g are covered. */
  readonly force?: boolean;
  /** Hears, before the work starts, that a sample stands in for all g. */
  readonly onNotice?: (notice: string) => void;
}

/**
 * The generic counts of the g with one factorization pattern: of all of them, or of those drawn.
 * @example
 * const { patterns } = await survey({ field: GF(5), e: 4, d: 2 });
 * const row: SurveyPattern | undefined = patterns.find(({ pattern }) => pattern === "2 2");
 * row?.max; // 21n
 */
export interface SurveyPattern {
  /** The degree of each distinct factor, with its multiplicity as an exponent: "1^2 2". */
  readonly pattern: string;
  /** The number of monic g with the pattern, drawn or not. */
  readonly polynomials: bigint;
  readonly min: bigint;
  readonly max: bigint;
  readonly mean: Fraction;
  /** q^d·(1 − 1/q)^(d−1)·P_0, where the pattern gives P_0 exactly. */
  readonly estimate: Fraction;
  /** A g with the least count, and one with the greatest. */
  readonly minG: Polynomial;
  readonly maxG: Polynomial;
}

/**
 * The generic counts across the monic g of one degree.
 * @example
 * const result: Survey = await survey({ field: GF(3), e: 3, d: 2 });
 * result.exact; // true
 */
export interface Survey {
  readonly q: bigint;
  readonly e: number;
  readonly d: number;
  /** Whether every g is covered. If not, `min`, `max` and `mean` are those of the sample. */
  readonly exact: boolean;
  /** The g drawn of each pattern, with replacement, and their seed; null for an exact survey. */
  readonly samples: number | null;
  readonly seed: bigint | null;
  /** q^d, the number of f. */
  readonly total: bigint;
  readonly patterns: readonly SurveyPattern[];
  /** The sum of the counts of all g; null for a sample. */
  readonly sum: bigint | null;
}

function* batches(field: FiniteField, d: number, plan: SurveyPlan): Generator<SurveyBatch> {
  const size = Math.ceil(BATCH_SECONDS / plan.secondsEach);
  let subjects: Subject[] = [];
  for (const subject of plan.subjects) {
    if (subjects.push(subject) < size) continue;
    yield { field: fieldData(field), d, subjects };
    subjects = [];
  }
  if (subjects.length > 0) yield { field: fieldData(field), d, subjects };
}

/** Short counts go to the threads in batches. A long one is spread over them, which also lets a signal stop it. */
export async function tallyPlan(plan: SurveyPlan, options: SurveyOptions): Promise<Tallies> {
  const { field, d, threads, signal, workers } = options;
  const tallies: Tallies = new Map();
  let done = 0n;
  const take = (part: Iterable<[string, PatternTally]>) => {
    for (const [pattern, tally] of part) {
      addPatternTally(tallies, pattern, tally);
      done += tally.polynomials;
    }
    options.onProgress?.({ done, total: plan.total });
  };
  if (plan.secondsEach < LONG_COUNT_SECONDS) {
    await runTasks(surveyTask, batches(field, d, plan), take, options, plan.seconds);
    return tallies;
  }
  for (const subject of plan.subjects) {
    const g = polynomialOf(field, subject);
    const { generic } = await countGeneric({ g, d, check: false, force: true, threads, signal, workers });
    take([tallyOf(subject, g, generic)]);
  }
  return tallies;
}

function compareParts(a: readonly PatternPart[], b: readonly PatternPart[]): number {
  const gaps = a.map((part, i) => part.degree - b[i]?.degree || part.multiplicity - b[i]?.multiplicity);
  return gaps.find(Boolean) ?? 0;
}

function summary(field: FiniteField, d: number, pattern: string, tally: PatternTally): SurveyPattern {
  const q = field.order;
  const { parts, min, max } = tally;
  const [coprime] = gcdLawOfClasses(q, classesOf(parts, d), d, "monic").gcdDegrees;
  return {
    pattern,
    polynomials: patternSize(q, parts),
    min: min.count,
    max: max.count,
    mean: new Fraction(tally.sum, tally.polynomials),
    estimate: new Fraction(q - 1n, q).pow(d - 1).mul(coprime),
    minG: new Polynomial(field, min.g),
    maxG: new Polynomial(field, max.g),
  };
}

/** The sum over all g, which must be q^e·(q − 1)^d. */
export function checkedSum(tallies: Tallies, q: bigint, e: number, d: number): bigint {
  const sum = [...tallies.values()].reduce((total, tally) => total + tally.sum, 0n);
  const expected = q ** BigInt(e) * (q - 1n) ** BigInt(d);
  if (sum !== expected) throw new CheckError(`The counts of all g add up to ${sum}, but q^e·(q − 1)^d = ${expected}.`);
  return sum;
}

/**
 * The exact number of generic f for every monic g of degree e, or for a seeded sample, by factorization pattern.
 * @example
 * const { patterns, sum } = await survey({ field: GF(5), e: 4, d: 2 });
 * patterns.length; // 11
 * sum; // 10000n
 */
export async function survey(options: SurveyOptions): Promise<Survey> {
  const { field, e, d, samples, force } = options;
  if (!(field instanceof Object && isFiniteField(field))) throw new InputError("field must be a finite field: GF(q).");
  requireInteger("e", e, 0);
  requireDegrees(e, d);
  if (samples !== undefined) requireInteger("The number of samples", samples, 1);
  const [q, seed] = [field.order, toBigInt(options.seed ?? 0)];
  const plan = planSurvey({ field, e, d, seed, samples, force });
  const exact = plan.samples === null;
  if (!exact && samples === undefined) {
    options.onNotice?.(`there are too many g to count them all, so ${plan.samples} of each pattern are drawn.`);
  }
  const tallies = await tallyPlan(plan, options);
  const sorted = [...tallies].sort(([, a], [, b]) => compareParts(a.parts, b.parts));
  return {
    ...{ q, e, d, exact, samples: plan.samples, seed: exact ? null : seed, total: q ** BigInt(d) },
    patterns: sorted.map(([pattern, tally]) => summary(field, d, pattern, tally)),
    sum: exact ? checkedSum(tallies, q, e, d) : null,
  };
}
