import { estimateCount } from "../../counting/count.js";
import type { PatternPart } from "../../polynomials/dense/patterns.js";
import { Polynomial } from "../../polynomials/dense/univariate.js";
import { randomBelow, randomElement, seededRandom } from "../../rings/random.js";
import type { FiniteField } from "../../rings/ring.js";
import { fitsWords } from "../../rings/words.js";
import { LimitError } from "../../runtime/errors.js";
import { durationText } from "../../runtime/limits.js";
import { allPatterns } from "../all-patterns.js";
import type { Subject } from "./forwards.js";
import { MAX_GROUP_ORDER, orbitEstimate, orbits } from "./orbits.js";

/** The g of each pattern that are drawn when an exact survey is too large. */
export const FALLBACK_SAMPLES = 20;
/** Limits are on the time of one thread, so that every machine makes the same choice. */
const AUTOMATIC_SECONDS = 600;
const MAX_SECONDS = 3600;
/** Past this degree even F_2 has more patterns than the next limit. */
const MAX_SURVEY_DEGREE = 64;
const MAX_PATTERNS = 100_000;

export interface SurveyPlan {
  /** Null when every g is covered. */
  readonly samples: number | null;
  readonly subjects: Iterable<Subject>;
  /** The number of g that the subjects stand for. */
  readonly total: bigint;
  /** On one thread, for one subject and for all. */
  readonly secondsEach: number;
  readonly seconds: number;
}

export interface SurveyRequest {
  readonly field: FiniteField;
  readonly e: number;
  readonly d: number;
  readonly seed: bigint;
  readonly samples?: number;
  readonly force?: boolean;
}

function patternsWithinLimit({ field, e }: SurveyRequest): PatternPart[][] {
  const patterns: PatternPart[][] = [];
  if (e <= MAX_SURVEY_DEGREE) {
    for (const parts of allPatterns(field.order, e)) if (patterns.push(parts) > MAX_PATTERNS) break;
  }
  if (e <= MAX_SURVEY_DEGREE && patterns.length <= MAX_PATTERNS) return patterns;
  throw new LimitError(
    `The survey is too large: degree ${e} has over ${MAX_PATTERNS} factorization patterns. Lower e, or count a fixed g.`,
  );
}

/** The estimated seconds to find the pattern of one g, and to count its generic f. */
function secondsPerG({ field, e, d }: SurveyRequest): { factoring: number; counting: number } {
  const random = seededRandom(0);
  const g = new Polynomial(field, [...Array.from({ length: e }, () => randomElement(random, field)), 1n]);
  const product = fitsWords(field) ? 1e-8 : 3e-7 * field.degree ** 2;
  const factoring = 2e-5 + e * e * (e + Math.log2(Number(field.order))) * product;
  return { factoring, counting: estimateCount({ g, d }).seconds };
}

/** Each pattern has its own stream, so a larger sample begins with the smaller one. */
function* draws(patterns: readonly PatternPart[][], samples: number, seed: bigint): Generator<Subject> {
  for (const [stream, parts] of patterns.entries()) {
    const random = seededRandom(seed, stream);
    for (let i = 0; i < samples; i++) yield { parts, seed: randomBelow(random, 1n << 64n) };
  }
}

/** Chooses between all g and a sample, or refuses. */
export function planSurvey(request: SurveyRequest): SurveyPlan {
  const { field, e, seed, samples, force } = request;
  const patterns = patternsWithinLimit(request);
  const { factoring, counting } = secondsPerG(request);
  const exactSeconds = field.order > MAX_GROUP_ORDER ? Infinity : orbitEstimate(field, e) * (factoring + counting);
  if (samples === undefined && (force ? exactSeconds < Infinity : exactSeconds <= AUTOMATIC_SECONDS)) {
    const total = field.order ** BigInt(e);
    return {
      samples: null,
      subjects: orbits(field, e),
      total,
      secondsEach: factoring + counting,
      seconds: exactSeconds,
    };
  }
  const each = samples ?? FALLBACK_SAMPLES;
  const secondsEach = 2 * factoring + counting;
  const seconds = each * patterns.length * secondsEach;
  if (seconds > (samples === undefined ? AUTOMATIC_SECONDS : MAX_SECONDS) && !force) {
    const fits = Math.floor(MAX_SECONDS / (patterns.length * secondsEach));
    const remedy = fits > 0 ? `Give --samples ${Math.min(fits, each)} or fewer` : "Use sample on a fixed g";
    throw new LimitError(
      `The survey is too large: ${each} g of each of its ${patterns.length} patterns would take ` +
        `${durationText(seconds)} on one core. ${remedy}, or insist with --samples and --force.`,
    );
  }
  const total = BigInt(each) * BigInt(patterns.length);
  return { samples: each, subjects: draws(patterns, each, seed), total, secondsEach, seconds };
}
