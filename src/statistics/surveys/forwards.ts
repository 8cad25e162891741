import { countHere } from "../../counting/here.js";
import {
  factorizationPattern,
  type PatternPart,
  patternOfParts,
  randomPolynomial,
} from "../../polynomials/dense/patterns.js";
import { Polynomial } from "../../polynomials/dense/univariate.js";
import { type FieldData, fieldFromData } from "../../rings/gf.js";
import type { FiniteField } from "../../rings/ring.js";
import type { Task } from "../../runtime/task.js";
import type { Orbit } from "./orbits.js";

/** A g that stands for its class, or a seeded draw of a pattern. */
export type Subject = Orbit | { readonly parts: readonly PatternPart[]; readonly seed: bigint };

export interface SurveyBatch {
  readonly field: FieldData;
  readonly d: number;
  readonly subjects: readonly Subject[];
}

/** A generic count, and the coefficients of a g that has it. */
export interface Witness {
  readonly count: bigint;
  readonly g: readonly bigint[];
}

/** The counts for some g of one pattern. */
export interface PatternTally {
  readonly parts: readonly PatternPart[];
  readonly polynomials: bigint;
  readonly sum: bigint;
  readonly min: Witness;
  readonly max: Witness;
}

/** By the text of the pattern. */
export type Tallies = Map<string, PatternTally>;

/** The extreme of two. A tie goes to the lesser coefficients, so the order in which batches end does not matter. */
function extreme(a: Witness, b: Witness, sign: bigint): Witness {
  if (a.count !== b.count) return sign * a.count > sign * b.count ? a : b;
  let i = a.g.length - 1;
  while (i > 0 && a.g[i] === b.g[i]) i--;
  return a.g[i] <= b.g[i] ? a : b;
}

export function addPatternTally(tallies: Tallies, pattern: string, part: PatternTally): void {
  const known = tallies.get(pattern);
  const merge = ({ parts, polynomials, sum, min, max }: PatternTally): PatternTally => ({
    parts,
    polynomials: polynomials + part.polynomials,
    sum: sum + part.sum,
    min: extreme(min, part.min, -1n),
    max: extreme(max, part.max, 1n),
  });
  tallies.set(pattern, known ? merge(known) : part);
}

export function polynomialOf(field: FiniteField, subject: Subject): Polynomial {
  if ("codes" in subject) return new Polynomial(field, [1, ...subject.codes].reverse().map(BigInt));
  return randomPolynomial({ field, pattern: subject.parts, seed: subject.seed });
}

/** The pattern of a subject's g, and the tally of all that it stands for. */
export function tallyOf(subject: Subject, g: Polynomial, count: bigint): [pattern: string, PatternTally] {
  const { text, parts } = "parts" in subject ? patternOfParts(subject.parts) : factorizationPattern(g);
  const polynomials = BigInt("size" in subject ? subject.size : 1);
  const witness = { count, g: g.coefficients };
  return [text, { parts, polynomials, sum: polynomials * count, min: witness, max: witness }];
}

function runBatch({ field: data, d, subjects }: SurveyBatch): Tallies {
  const field = fieldFromData(data);
  const tallies: Tallies = new Map();
  for (const subject of subjects) {
    const g = polynomialOf(field, subject);
    addPatternTally(tallies, ...tallyOf(subject, g, countHere(g, d)));
  }
  return tallies;
}

export const surveyTask: Task<SurveyBatch, Tallies> = { name: "survey", run: runBatch };
