import type { PatternPart } from "../../polynomials/dense/patterns.js";
import type { FiniteField } from "../../rings/ring.js";

/** The monic g of degree e against the monic f of degree d. */
export interface SurveyShape {
  readonly field: FiniteField;
  readonly e: number;
  readonly d: number;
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

/** The counts for some g. */
export interface SurveyTally {
  /** By the text of the pattern. */
  readonly patterns: Map<string, PatternTally>;
  /** The number of g with each count. */
  readonly histogram: Map<bigint, bigint>;
}

export const emptySurveyTally = (): SurveyTally => ({ patterns: new Map(), histogram: new Map() });

/** The extreme of two. A tie goes to the lesser coefficients, so the order in which batches end does not matter. */
function extreme(a: Witness, b: Witness, sign: bigint): Witness {
  if (a.count !== b.count) return sign * a.count > sign * b.count ? a : b;
  let i = a.g.length - 1;
  while (i > 0 && a.g[i] === b.g[i]) i--;
  return a.g[i] <= b.g[i] ? a : b;
}

export const lesser = (a: Witness, b: Witness) => extreme(a, b, -1n);
export const greater = (a: Witness, b: Witness) => extreme(a, b, 1n);

export function addPatternTally({ patterns }: SurveyTally, pattern: string, part: PatternTally): void {
  const known = patterns.get(pattern);
  const merge = ({ parts, polynomials, sum, min, max }: PatternTally): PatternTally => ({
    parts,
    polynomials: polynomials + part.polynomials,
    sum: sum + part.sum,
    min: lesser(min, part.min),
    max: greater(max, part.max),
  });
  patterns.set(pattern, known ? merge(known) : part);
}

export function addToHistogram({ histogram }: SurveyTally, count: bigint, polynomials: bigint): void {
  histogram.set(count, (histogram.get(count) ?? 0n) + polynomials);
}

export function addSurveyTally(sum: SurveyTally, part: SurveyTally): void {
  for (const [pattern, tally] of part.patterns) addPatternTally(sum, pattern, tally);
  for (const [count, polynomials] of part.histogram) addToHistogram(sum, count, polynomials);
}
