import Fraction from "fraction.js";
import { factorClasses } from "../../polynomials/dense/factor.js";
import { finiteFieldOf, type Polynomial, requireDegrees } from "../../polynomials/dense/univariate.js";
import { fieldData } from "../../rings/gf.js";
import { bitLength, type IntegerLike, toBigInt } from "../../rings/integer.js";
import { requireInteger } from "../../runtime/errors.js";
import { requireAffordable } from "../../runtime/limits.js";
import { coresInUse, type RunOptions, runTasks } from "../../runtime/task.js";
import { approximations, eps1Kind, genericBound } from "../approximations.js";
import { type Costs, divisionCosts, eachCost, genericCosts } from "../costs.js";
import { type Population, requirePopulation } from "../population.js";
import { emptySums, QUANTITIES, type SampleBlock, type Sums, sampleTask } from "./block.js";
import { blockSize, sampleSeconds } from "./cost.js";
import { boundedMean, type Estimate, proportion } from "./intervals.js";

export const DEFAULT_SAMPLES = 100_000;

/**
 * What `sample` takes.
 * @example
 * const options: SampleOptions = { g: parsePolynomial("T^7 + T + 3", GF(67)), d: 3, samples: 1000, seed: 7 };
 */
export interface SampleOptions extends RunOptions {
  readonly g: Polynomial;
  readonly d: number;
  /** The number of f to draw, with replacement. The default is 100,000. */
  readonly samples?: number;
  /** The default is 0. One seed gives one result, on any number of threads. */
  readonly seed?: IntegerLike;
  /** The default is "monic". */
  readonly population?: Population;
  /** Starts work that is estimated at over an hour. */
  readonly force?: boolean;
}

/**
 * The estimates from a sample, beside the paper's approximations.
 * @example
 * const result: Sample = await sample({ g: parsePolynomial("T^3 + T", GF(7)), d: 2, samples: 100 });
 * result.Eg?.toFraction(); // "1/7"
 */
export interface Sample {
  readonly q: bigint;
  /** Made monic. */
  readonly g: Polynomial;
  readonly e: number;
  readonly d: number;
  readonly population: Population;
  readonly samples: number;
  readonly seed: bigint;
  /** The mean degree of gcd(g, f). */
  readonly mu: Estimate;
  /** The share of f that are coprime to g. */
  readonly beta: Estimate;
  /** The share of f that are generic. */
  readonly gamma: Estimate;
  readonly costs: Costs<Estimate>;
  /** 1 − d(2e − d + 1)/(2q), a lower bound on the share of monic f that are generic. */
  readonly PG: Fraction;
  /** The least degree of a factor of g. If it is above d, this and the rest are null, and every f is coprime to g. */
  readonly k: number | null;
  /** λ*_k, the number of distinct factors of degree k. */
  readonly lambdaK: number | null;
  /** k·λ*_k/q^k. */
  readonly Eg: Fraction | null;
  /** 1 − λ*_k/q^k. */
  readonly P0: Fraction | null;
  /** As in the paper's tables: |μ − E_g|/E_g for k = 1, and |μ − E_g| for k > 1. */
  readonly eps1: number | null;
  readonly eps1Kind: "relative" | "absolute" | null;
  /** |β − P_0|/P_0. It is also null when P_0 = 0, that is, when g vanishes on all of F_q. */
  readonly eps2: number | null;
}

/** k and λ*_k, if k ≤ d. The search widens by steps, since k is small for most g and factoring a large one is slow. */
function leastFactors(g: Polynomial, d: number, reach = 1): { k: number; lambdaK: number } | undefined {
  const classes = factorClasses(g, Math.min(d, reach));
  if (classes.length === 0) return reach < d ? leastFactors(g, d, 4 * reach) : undefined;
  const k = classes[0].degree;
  return { k, lambdaK: classes.reduce((sum, { degree, count }) => sum + (degree === k ? count : 0), 0) };
}

const NO_COMPARISON = { k: null, lambdaK: null, Eg: null, P0: null, eps1: null, eps1Kind: null, eps2: null };

/** The paper's approximations, with the errors of the sample against them. */
function comparison(q: bigint, k: number, lambdaK: number, mu: Fraction, beta: Fraction) {
  const { Eg, P0 } = approximations(q, k, lambdaK);
  const gap = mu.sub(Eg).abs();
  const eps1 = toNumber(eps1Kind(k) === "relative" ? gap.div(Eg) : gap);
  const eps2 = P0.n === 0n ? null : toNumber(beta.sub(P0).abs().div(P0));
  return { k, lambdaK, Eg, P0, eps1, eps1Kind: eps1Kind(k), eps2 };
}

/** The nearest number to a fraction n/d ≥ 0, also when n and d are past the range of numbers. */
function toNumber({ n, d }: Fraction): number {
  const shift = 64 + Math.max(0, bitLength(d) - bitLength(n));
  return (Number((n << BigInt(shift)) / d) / 2 ** 64) * 2 ** (64 - shift);
}

async function drawSums(job: Omit<SampleBlock, "block">, each: number, options: RunOptions, seconds: number) {
  const sums = emptySums();
  let done = 0;
  function* blocks(): Generator<SampleBlock> {
    for (let block = 0; block * each < job.size; block++) {
      yield { ...job, block, size: Math.min(each, job.size - block * each) };
    }
  }
  const take = (part: Sums, { size }: SampleBlock) => {
    for (const name of QUANTITIES) {
      sums[name].sum += part[name].sum;
      sums[name].squares += part[name].squares;
    }
    done += size;
    options.onProgress?.({ done: BigInt(done), total: BigInt(job.size) });
  };
  await runTasks(sampleTask, blocks(), take, options, seconds);
  return sums;
}

/**
 * Runs Euclid's algorithm on g and seeded uniform f, and estimates μ, β, γ and the costs with 95% intervals.
 * @example
 * const { gamma } = await sample({ g: parsePolynomial("T^7 + T + 3", GF(67)), d: 3, samples: 10000, seed: 1 });
 * gamma.lower < 291889 / 300763 && 291889 / 300763 < gamma.upper; // true
 */
export async function sample(options: SampleOptions): Promise<Sample> {
  const { d, samples = DEFAULT_SAMPLES, population = "monic" } = options;
  const field = finiteFieldOf(options.g);
  const [q, g, e, seed] = [field.order, options.g.monic(), options.g.degree, toBigInt(options.seed ?? 0)];
  requireDegrees(e, d);
  requireInteger("The number of samples", samples, 1);
  requirePopulation(population);
  const seconds = sampleSeconds(g, d, samples);
  const remedy = "Draw fewer `samples`, or set `force`.";
  const work = { name: `Drawing ${samples} samples`, remedy, kind: "run", force: options.force } as const;
  requireAffordable(work, { seconds: seconds / coresInUse(options) });
  const least = leastFactors(g, d);
  const job = { field: fieldData(field), g: g.coefficients, d, population, seed, size: samples };
  const sums = await drawSums(job, blockSize(field, e, d), options, seconds);
  // The cheapest run is one division: by a factor of g, or among all degrees by a constant.
  const [byFactor, byConstant] = [divisionCosts(e, d), divisionCosts(e, population === "monic" ? d : 0)];
  const mean = ({ sum }: { sum: bigint }) => new Fraction(sum, BigInt(samples));
  return {
    ...{ q, g, e, d, population, samples, seed },
    mu: boundedMean(sums.gcdDegree, samples, 0, d),
    beta: proportion(Number(sums.coprime.sum), samples),
    gamma: proportion(Number(sums.generic.sum), samples),
    costs: eachCost((name) =>
      boundedMean(sums[name], samples, Math.min(byFactor[name], byConstant[name]), genericCosts(e, d)[name]),
    ),
    PG: genericBound(q, e, d),
    ...(least ? comparison(q, least.k, least.lambdaK, mean(sums.gcdDegree), mean(sums.coprime)) : NO_COMPARISON),
  };
}
