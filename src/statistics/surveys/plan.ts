import { plainSeconds } from "../../counting/cost.js";
import { hereSeconds } from "../../counting/here.js";
import type { PatternPart } from "../../polynomials/dense/patterns.js";
import { Polynomial } from "../../polynomials/dense/univariate.js";
import { productSeconds } from "../../rings/price.js";
import { randomBelow, randomElement, seededRandom } from "../../rings/random.js";
import { InputError } from "../../runtime/errors.js";
import { refusal, requireAffordable, requireAtMost, TIME_LIMITS, WORD_SECONDS } from "../../runtime/limits.js";
import { coresInUse, type RunOptions } from "../../runtime/task.js";
import { allPatterns } from "../all-patterns.js";
import { backwardsSeconds, tallyBackwards } from "./backwards/backwards.js";
import { coversAll } from "./coverage.js";
import { type Subject, tallyForwards } from "./forwards.js";
import { MAX_GROUP_ORDER, orbitEstimate, orbits } from "./orbits.js";
import type { SurveyShape, SurveyTally } from "./tally.js";

/** The g of each pattern that are drawn when a survey does not cover all. */
const DEFAULT_DRAWS = 20;
/** Past this degree even F_2 has more patterns than the next limit. */
const MAX_SURVEY_DEGREE = 64;
const MAX_PATTERNS = 100_000;
const FEWER_PATTERNS = "Lower e, or count chosen g.";

export interface SurveyRequest extends SurveyShape, RunOptions {
  readonly seed: bigint;
  readonly samples?: number;
  readonly histogram?: boolean;
  readonly force?: boolean;
}

export interface SurveyPlan {
  /** Null when every g is covered. */
  readonly samples: number | null;
  /** On one thread. */
  readonly seconds: number;
  run(): Promise<SurveyTally>;
}

function patternsWithinLimit({ field, e }: SurveyShape): PatternPart[][] {
  const patterns: PatternPart[][] = [];
  for (const parts of allPatterns(field.order, e)) {
    if (patterns.push(parts) <= MAX_PATTERNS) continue;
    throw refusal(
      `The survey is too large: degree ${e} has over ${MAX_PATTERNS} factorization patterns.`,
      FEWER_PATTERNS,
    );
  }
  return patterns;
}

/** The estimated seconds to find the pattern of one g, and to count its generic f. */
function secondsPerG({ field, e, d }: SurveyShape): { factoring: number; counting: number } {
  const random = seededRandom(0);
  const g = new Polynomial(field, [...Array.from({ length: e }, () => randomElement(random, field)), 1n]);
  const products = 3 * e * e * (e + Math.log2(Number(field.order)));
  return {
    factoring: plainSeconds(16000 * WORD_SECONDS + products * productSeconds(field)),
    counting: hereSeconds(g, d),
  };
}

/** Each pattern has its own stream, so a larger sample begins with the smaller one. */
function* draws(patterns: readonly PatternPart[][], samples: number, seed: bigint): Generator<Subject> {
  for (const [stream, parts] of patterns.entries()) {
    const random = seededRandom(seed, stream);
    for (let i = 0; i < samples; i++) yield { parts, seed: randomBelow(random, 1n << 64n) };
  }
}

/** One g of each class, one after another. */
export function planForwards(request: SurveyShape & RunOptions): SurveyPlan {
  const { field, e } = request;
  const { factoring, counting } = secondsPerG(request);
  const secondsEach = factoring + counting;
  const seconds = orbitEstimate(field, e) * secondsEach;
  const work = () => ({ subjects: orbits(field, e), total: field.order ** BigInt(e), secondsEach, seconds });
  return { samples: null, seconds, run: () => tallyForwards(request, work(), request) };
}

function planAll(request: SurveyRequest): SurveyPlan {
  requireAtMost("For a survey of all g, q", request.field.order, MAX_GROUP_ORDER, "Leave out `histogram`.");
  const forwards = planForwards(request);
  const backwards = { samples: null, seconds: backwardsSeconds(request), run: () => tallyBackwards(request, request) };
  const plan = backwards.seconds < forwards.seconds ? backwards : forwards;
  const remedy = "Lower q or e, draw `samples` without `histogram`, or set `force`.";
  const work = { name: "A survey of all g", remedy, kind: "run", force: request.force } as const;
  requireAffordable(work, { seconds: plan.seconds / coresInUse(request) });
  return plan;
}

function planDraws(request: SurveyRequest, samples: number): SurveyPlan {
  const patterns = patternsWithinLimit(request);
  const { factoring, counting } = secondsPerG(request);
  const secondsEach = 2 * factoring + counting;
  const seconds = samples * patterns.length * secondsEach;
  const wait = seconds / coresInUse(request);
  const fits = Math.floor((samples * TIME_LIMITS.run) / wait);
  const way = fits > 0 ? `Give \`samples: ${fits}\` or fewer` : "Use sample on a fixed g";
  const name = `A survey of ${samples} g in each of ${patterns.length} patterns`;
  const remedy = `${way}, or insist with \`samples\` and \`force\`.`;
  requireAffordable({ name, remedy, kind: "run", force: request.force }, { seconds: wait });
  const total = BigInt(samples) * BigInt(patterns.length);
  const work = { subjects: draws(patterns, samples, request.seed), total, secondsEach, seconds };
  return { samples, seconds, run: () => tallyForwards(request, work, request) };
}

/** Chooses between all g and a sample, or refuses. */
export function planSurvey(request: SurveyRequest): SurveyPlan {
  const { field, e, samples, histogram, force } = request;
  requireAtMost("The degree of a survey", e, MAX_SURVEY_DEGREE, FEWER_PATTERNS);
  if (samples === undefined) {
    const all = histogram || coversAll(request) || (force && field.order <= MAX_GROUP_ORDER);
    return all ? planAll(request) : planDraws(request, DEFAULT_DRAWS);
  }
  if (histogram) throw new InputError("A `histogram` covers all g, so it takes no `samples`. Leave out one of them.");
  return planDraws(request, samples);
}
