import Fraction from "fraction.js";
import { type FactorClass, factorClasses, factoringSeconds, leastFactorDegree } from "../polynomials/dense/factor.js";
import { finiteFieldOf, type Polynomial, requireDegrees } from "../polynomials/dense/univariate.js";
import { InputError } from "../runtime/errors.js";
import { refusal } from "../runtime/limits.js";
import { type RunOptions, threadCount } from "../runtime/task.js";
import { paperBounds } from "./bounds.js";
import { type CostDistribution, costLaw } from "./cost-law.js";
import type { Costs } from "./costs.js";
import { type GcdLaw, gcdLawOfClasses, requireLawSize } from "./gcd-law.js";
import { type Population, requirePopulation } from "./population.js";
import { type RandomPair, randomPair } from "./random-pair.js";
import type { Bound } from "./verdict.js";

const DEFAULT_MAX_SECONDS = 60;
/** The search for k past d serves one bound that is then trivial, so it gets only this long, by estimate. */
const SEARCH_SECONDS = 2;
/** The bounds 2^(λ_k + … + λ_i) on the η_i may take this many bits in all. */
const MAX_BOUND_BITS = 2 ** 25;

/**
 * What to analyze.
 * @example
 * const options: AnalyzeOptions = { g: parsePolynomial("T^7 + T + 3", GF(67)), d: 3, maxSeconds: 0 };
 * (await analyze(options)).costs; // null
 */
export interface AnalyzeOptions extends RunOptions {
  readonly g: Polynomial;
  readonly d: number;
  /** The default is "monic". */
  readonly population?: Population;
  /** The f are counted only if that is estimated to take less than this. The default is 60; 0 never counts. */
  readonly maxSeconds?: number;
  /** False makes that count visit every f, even where g has symmetries. */
  readonly symmetry?: boolean;
}

/**
 * Euclid's algorithm on one g and a random f, in exact fractions.
 * @example
 * const analysis: Analysis = await analyze({ g: parsePolynomial("T^7 + T + 3", GF(67)), d: 3 });
 * analysis.generic; // 291889n
 */
export interface Analysis extends GcdLaw {
  readonly q: bigint;
  /** Made monic. */
  readonly g: Polynomial;
  readonly e: number;
  readonly d: number;
  readonly population: Population;
  /** The least degree of an irreducible factor of g; null if it exceeds d and finding it would be slow. */
  readonly k: number | null;
  /** λ_1, …, λ_d. */
  readonly lambda: readonly number[];
  /** λ*_1, …, λ*_d. */
  readonly reduced: readonly number[];
  /** The number of generic f, all of degree d; null if counting them would take too long. */
  readonly generic: bigint | null;
  readonly genericProbability: Fraction | null;
  /** The means; null if counting the degree sequences would take too long. */
  readonly costs: Costs<Fraction> | null;
  readonly costDistributions: Costs<CostDistribution> | null;
  /** Why `costs` is null, if it is. */
  readonly costsReason: string | null;
  readonly bounds: readonly Bound[];
  readonly randomPair: RandomPair;
}

/** The least degree of a factor of a g that has none up to degree d, or Infinity if it is not found in time. */
function searchPast(g: Polynomial, d: number): number {
  let reach = g.degree;
  while (reach > d && factoringSeconds(finiteFieldOf(g), g.degree, reach) > SEARCH_SECONDS) reach >>= 1;
  // A g with no factor up to half its degree is irreducible.
  return 2 * d + 2 > g.degree ? g.degree : reach > d ? leastFactorDegree(g, reach) : Infinity;
}

function patternUpTo(classes: readonly FactorClass[], d: number): { lambda: number[]; reduced: number[] } {
  const [lambda, reduced] = [new Array<number>(d).fill(0), new Array<number>(d).fill(0)];
  for (const { degree, multiplicity, count } of classes) {
    lambda[degree - 1] += multiplicity * count;
    reduced[degree - 1] += count;
  }
  return { lambda, reduced };
}

function requireBoundSize(lambda: readonly number[]): void {
  const factors = lambda.reduce((sum, count) => sum + count);
  if (factors * lambda.length <= MAX_BOUND_BITS) return;
  const most = Math.floor(MAX_BOUND_BITS / factors);
  throw refusal(
    `With ${factors} small factors the bounds fit only up to d = ${most}, but d = ${lambda.length}.`,
    "Lower d.",
  );
}

/** Checks all but g and d, so that a batch can do so once. */
export function requireSettings(options: Omit<AnalyzeOptions, "g" | "d">): void {
  const { population = "monic", maxSeconds = DEFAULT_MAX_SECONDS } = options;
  requirePopulation(population);
  threadCount(options);
  if (typeof maxSeconds === "number" && maxSeconds >= 0) return;
  throw new InputError(`The limit on seconds must be a number of at least 0, but it is ${maxSeconds}.`);
}

/**
 * The exact law of deg gcd(g, f), the exact costs of Euclid's algorithm when the f can be counted in time, and every
 * bound of the paper beside its exact value.
 * @example
 * const { gcdDegrees, costs, bounds } = await analyze({ g: parsePolynomial("T^3 + T", GF(3)), d: 2 });
 * gcdDegrees; // [ 5n, 3n, 1n ]
 * costs?.polynomialDivisions.toFraction(); // "20/9"
 * bounds.some((bound) => bound.holds === false); // false
 */
export async function analyze(options: AnalyzeOptions): Promise<Analysis> {
  const { d, population = "monic", maxSeconds = DEFAULT_MAX_SECONDS } = options;
  const q = finiteFieldOf(options.g).order;
  const g = options.g.monic();
  const e = g.degree;
  requireDegrees(e, d);
  requireSettings(options);
  requireLawSize(q, d);
  options.signal?.throwIfAborted();
  const classes = factorClasses(g, d);
  const pattern = patternUpTo(classes, d);
  requireBoundSize(pattern.lambda);
  const law = gcdLawOfClasses(q, classes, d, population);
  const k = classes.length > 0 ? classes[0].degree : searchPast(g, d);
  const { generic, means, distributions, omitted } = await costLaw({ ...options, g, population, maxSeconds }, law);
  return {
    ...{ q, g, e, d, population, k: k === Infinity ? null : k },
    ...pattern,
    ...law,
    generic: generic ?? null,
    genericProbability: generic === undefined ? null : new Fraction(generic, law.total),
    costs: means ?? null,
    costDistributions: distributions ?? null,
    costsReason: omitted ?? null,
    bounds: paperBounds({ q, e, d, population, classes, k, law, generic, costs: means }),
    randomPair: randomPair(q, e, d),
  };
}
