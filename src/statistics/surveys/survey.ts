import Fraction from "fraction.js";
import type { PatternPart } from "../../polynomials/dense/patterns.js";
import { Polynomial, requireDegrees } from "../../polynomials/dense/univariate.js";
import { type IntegerLike, toBigInt } from "../../rings/integer.js";
import { type FiniteField, isFiniteField } from "../../rings/ring.js";
import { CheckError, InputError, requireInteger } from "../../runtime/errors.js";
import type { RunOptions } from "../../runtime/task.js";
import { coprimeCount, patternSize } from "../all-patterns.js";
import { planSurvey } from "./plan.js";
import { greater, lesser, type PatternTally, type SurveyShape, type SurveyTally } from "./tally.js";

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
  /** Covers all g, and also gives the number of g with each count. */
  readonly histogram?: boolean;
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
  /** Each count that occurs, ascending, with the number of g that have it. This and the rest need `histogram`. */
  readonly histogram?: readonly { readonly count: bigint; readonly polynomials: bigint }[];
  /** The first g with the least count of all, and the first with the greatest. */
  readonly minG?: Polynomial;
  readonly maxG?: Polynomial;
}

function compareParts(a: readonly PatternPart[], b: readonly PatternPart[]): number {
  const gaps = a.map((part, i) => part.degree - b[i]?.degree || part.multiplicity - b[i]?.multiplicity);
  return gaps.find(Boolean) ?? 0;
}

function summary({ field, d }: SurveyShape, pattern: string, tally: PatternTally): SurveyPattern {
  const q = field.order;
  const { parts, min, max } = tally;
  return {
    pattern,
    polynomials: patternSize(q, parts),
    min: min.count,
    max: max.count,
    mean: new Fraction(tally.sum, tally.polynomials),
    estimate: new Fraction((q - 1n) ** BigInt(d - 1) * coprimeCount(q, parts, d), q ** BigInt(d - 1)),
    minG: new Polynomial(field, min.g),
    maxG: new Polynomial(field, max.g),
  };
}

/** The sum over all g, which must be q^e·(q − 1)^d. */
export function checkedSum({ patterns }: SurveyTally, q: bigint, e: number, d: number): bigint {
  const sum = [...patterns.values()].reduce((total, tally) => total + tally.sum, 0n);
  const expected = q ** BigInt(e) * (q - 1n) ** BigInt(d);
  if (sum !== expected) throw new CheckError(`The counts of all g add up to ${sum}, but q^e·(q − 1)^d = ${expected}.`);
  return sum;
}

function histogramOf(field: FiniteField, { patterns, histogram }: SurveyTally) {
  const tallies = [...patterns.values()];
  const bars = Array.from(histogram, ([count, polynomials]) => ({ count, polynomials }));
  return {
    histogram: bars.sort((a, b) => Number(a.count - b.count)),
    minG: new Polynomial(field, tallies.map(({ min }) => min).reduce(lesser).g),
    maxG: new Polynomial(field, tallies.map(({ max }) => max).reduce(greater).g),
  };
}

/**
 * The exact number of generic f for every monic g of degree e, or for a seeded sample, by factorization pattern.
 * @example
 * const { patterns, sum } = await survey({ field: GF(5), e: 4, d: 2 });
 * patterns.length; // 11
 * sum; // 10000n
 * const { histogram } = await survey({ field: GF(2), e: 10, d: 9, histogram: true });
 * histogram?.[0]; // { count: 0n, polynomials: 631n }
 */
export async function survey(options: SurveyOptions): Promise<Survey> {
  const { field, e, d, samples } = options;
  if (!(field instanceof Object && isFiniteField(field))) throw new InputError("field must be a finite field: GF(q).");
  requireInteger("e", e, 0);
  requireDegrees(e, d);
  if (samples !== undefined) requireInteger("The number of samples", samples, 1);
  const [q, seed] = [field.order, toBigInt(options.seed ?? 0)];
  const plan = planSurvey({ ...options, seed });
  const exact = plan.samples === null;
  if (!exact && samples === undefined) {
    options.onNotice?.(`there are too many g to count them all unasked, so ${plan.samples} of each pattern are drawn.`);
  }
  const tally = await plan.run();
  const sorted = [...tally.patterns].sort(([, a], [, b]) => compareParts(a.parts, b.parts));
  return {
    ...{ q, e, d, exact, samples: plan.samples, seed: exact ? null : seed, total: q ** BigInt(d) },
    patterns: sorted.map(([pattern, part]) => summary(options, pattern, part)),
    sum: exact ? checkedSum(tally, q, e, d) : null,
    ...(options.histogram && histogramOf(field, tally)),
  };
}
