// A count for one g after another.
import { countGeneric } from "../../counting/count.js";
import { countHere } from "../../counting/here.js";
import {
  factorizationPattern,
  type PatternPart,
  patternOfParts,
  randomPolynomial,
} from "../../polynomials/dense/patterns.js";
import { Polynomial } from "../../polynomials/dense/univariate.js";
import { type FieldData, fieldData, fieldFromData } from "../../rings/gf.js";
import type { FiniteField } from "../../rings/ring.js";
import { type RunOptions, runTasks, type Task } from "../../runtime/task.js";
import type { Orbit } from "./orbits.js";
import {
  addPatternTally,
  addSurveyTally,
  addToHistogram,
  emptySurveyTally,
  type SurveyShape,
  type SurveyTally,
} from "./tally.js";

const BATCH_SECONDS = 0.05;
/** Above this, starting threads for each g costs little. Below it q^d is within what `countHere` takes. */
const LONG_COUNT_SECONDS = 2;

/** A g that stands for its class, or a seeded draw of a pattern. */
export type Subject = Orbit | { readonly parts: readonly PatternPart[]; readonly seed: bigint };

export interface Subjects {
  readonly subjects: Iterable<Subject>;
  /** The number of g that they stand for. */
  readonly total: bigint;
  /** On one thread, for one subject and for all. */
  readonly secondsEach: number;
  readonly seconds: number;
}

interface SurveyBatch {
  readonly field: FieldData;
  readonly d: number;
  readonly subjects: readonly Subject[];
}

function polynomialOf(field: FiniteField, subject: Subject): Polynomial {
  if ("codes" in subject) return new Polynomial(field, [1, ...subject.codes].reverse().map(BigInt));
  return randomPolynomial({ field, pattern: subject.parts, seed: subject.seed });
}

const weightOf = (subject: Subject) => BigInt("size" in subject ? subject.size : 1);

function addCount(tally: SurveyTally, subject: Subject, g: Polynomial, count: bigint): void {
  const { text, parts } = "parts" in subject ? patternOfParts(subject.parts) : factorizationPattern(g);
  const polynomials = weightOf(subject);
  const witness = { count, g: g.coefficients };
  addPatternTally(tally, text, { parts, polynomials, sum: polynomials * count, min: witness, max: witness });
  addToHistogram(tally, count, polynomials);
}

export const forwardsTask: Task<SurveyBatch, SurveyTally> = {
  name: "forwards",
  run({ field: data, d, subjects }) {
    const field = fieldFromData(data);
    const tally = emptySurveyTally();
    for (const subject of subjects) {
      const g = polynomialOf(field, subject);
      addCount(tally, subject, g, countHere(g, d));
    }
    return tally;
  },
};

function* batches({ field, d }: SurveyShape, work: Subjects): Generator<SurveyBatch> {
  const size = Math.ceil(BATCH_SECONDS / work.secondsEach);
  let subjects: Subject[] = [];
  for (const subject of work.subjects) {
    if (subjects.push(subject) < size) continue;
    yield { field: fieldData(field), d, subjects };
    subjects = [];
  }
  if (subjects.length > 0) yield { field: fieldData(field), d, subjects };
}

/** Short counts go to the threads in batches. A long one is spread over them, which also lets a signal stop it. */
export async function tallyForwards(shape: SurveyShape, work: Subjects, options: RunOptions): Promise<SurveyTally> {
  const { threads, signal, workers } = options;
  const tally = emptySurveyTally();
  let done = 0n;
  const report = (subjects: readonly Subject[]) => {
    for (const subject of subjects) done += weightOf(subject);
    options.onProgress?.({ done, total: work.total });
  };
  if (work.secondsEach < LONG_COUNT_SECONDS) {
    const take = (part: SurveyTally, { subjects }: SurveyBatch) => {
      addSurveyTally(tally, part);
      report(subjects);
    };
    await runTasks(forwardsTask, batches(shape, work), take, options, work.seconds);
    return tally;
  }
  for (const subject of work.subjects) {
    const g = polynomialOf(shape.field, subject);
    const { generic } = await countGeneric({ g, d: shape.d, check: false, force: true, threads, signal, workers });
    addCount(tally, subject, g, generic);
    report([subject]);
  }
  return tally;
}
