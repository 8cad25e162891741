import Fraction from "fraction.js";
import { plainSeconds, sum } from "../counting/cost.js";
import { type FactorClass, factorClasses } from "../polynomials/dense/factor.js";
import { finiteFieldOf, type Polynomial, requireDegrees } from "../polynomials/dense/univariate.js";
import { bitLength } from "../rings/integer.js";
import { type Forecast, refusal, requireAffordable, WORD_SECONDS } from "../runtime/limits.js";
import { type Population, populationSize, requirePopulation } from "./population.js";

/** The table of the law has d²/2 entries. */
export const MAX_LAW_DEGREE = 1024;
/** Bringing a fraction to lowest terms takes time quadratic in the size of q^d. */
export const MAX_LAW_BITS = 2 ** 15;

/**
 * The distribution of deg gcd(g, f).
 * @example
 * const law: GcdLaw = gcdLaw({ g: parsePolynomial("T^3 + T", GF(3)), d: 2 });
 * law.coprimeProbability.toFraction(); // "5/9"
 */
export interface GcdLaw {
  /** The number of f in the population. */
  readonly total: bigint;
  /** |B_0|, …, |B_d|: the number of f whose gcd with g has each degree. */
  readonly gcdDegrees: readonly bigint[];
  /** P_0. */
  readonly coprimeProbability: Fraction;
  /** E[deg gcd]. */
  readonly meanGcdDegree: Fraction;
}

export function requireLawSize(q: bigint, d: number): void {
  const most = Math.min(MAX_LAW_DEGREE, Math.floor(MAX_LAW_BITS / bitLength(q)));
  if (d > most) throw refusal(`The exact gcd law over this field goes up to d = ${most}, but d = ${d}.`, "Use sample.");
}

/**
 * The coefficients W_0, …, W_d of x^n, as polynomials in u, of W = ∏ F^count over the classes, where
 * F = 1 + Σ_{j ≤ m} (u^(jδ) − u^((j−1)δ))·x^(jδ). With V = W·xF′/F for each class, xW′ = Σ count·V and F·V = W·xF′ give
 * each row from the earlier ones, at a cost that does not grow with the counts.
 */
function* gcdSeries(classes: readonly FactorClass[], d: number): Generator<readonly bigint[]> {
  const reach = classes.reduce((most, c) => Math.max(most, c.degree * c.multiplicity), 0);
  // The latest rows of W, and of V for each class, newest first.
  const W = [[1n]];
  const V = classes.map(() => [[0n]]);
  const keep = (rows: bigint[][], row: bigint[], most: number) => rows.unshift(row) > most && rows.pop();
  yield W[0];
  for (let n = 1; n <= d; n++) {
    const total = new Array<bigint>(n + 1).fill(0n);
    for (const [at, { degree, multiplicity, count }] of classes.entries()) {
      const row = new Array<bigint>(n + 1).fill(0n);
      for (let shift = degree; shift <= Math.min(n, degree * multiplicity); shift += degree) {
        const [w, v, scale] = [W[shift - 1], V[at][shift - 1], BigInt(shift)];
        for (let i = 0; i < w.length; i++) {
          if (w[i] === 0n && v[i] === 0n) continue;
          const term = scale * w[i] - v[i];
          row[i + shift] += term;
          row[i + shift - degree] -= term;
        }
      }
      for (let i = 0; i <= n; i++) total[i] += BigInt(count) * row[i];
      keep(V[at], row, degree * multiplicity);
    }
    const row = total.map((entry) => entry / BigInt(n));
    keep(W, row, reach);
    yield row;
  }
}

/** Each new row takes a pass for each power of each class, and the series keeps min(mδ, d) rows for a class. */
export function seriesForecast(classes: readonly FactorClass[], d: number): Required<Forecast> {
  const passes = sum(classes, ({ degree, multiplicity }) => 7 + Math.min(multiplicity, d / degree) / 6);
  const rows = sum(classes, ({ degree, multiplicity }) => 2 * Math.min(degree * multiplicity, d));
  return { seconds: plainSeconds((3 + passes) * d * d * 10 * WORD_SECONDS), bytes: 40 * rows * d };
}

/** The law for any g with these classes of factors of degree at most d. */
export function gcdLawOfClasses(q: bigint, classes: readonly FactorClass[], d: number, population: Population): GcdLaw {
  requireAffordable(
    { name: "The exact gcd law of this g", remedy: "Lower d, or use sample." },
    seriesForecast(classes, d),
  );
  // After row n, monic[i] = Σ_{j ≤ n} q^(n−j)·[u^i x^j]W counts the monic f of degree n.
  let monic: bigint[] = [];
  let allDegrees: bigint[] = [];
  for (const row of gcdSeries(classes, d)) {
    monic = row.map((w, i) => q * (monic[i] ?? 0n) + w);
    if (population === "at-most") allDegrees = monic.map((count, i) => (allDegrees[i] ?? 0n) + count);
  }
  const gcdDegrees = population === "monic" ? monic : allDegrees.map((count) => (q - 1n) * count);
  const total = populationSize(q, d, population);
  const degreeSum = gcdDegrees.reduce((all, count, i) => all + BigInt(i) * count, 0n);
  return {
    total,
    gcdDegrees,
    coprimeProbability: new Fraction(gcdDegrees[0], total),
    meanGcdDegree: new Fraction(degreeSum, total),
  };
}

/**
 * The exact distribution of deg gcd(g, f), from the degrees and multiplicities of the factors of g. No f is enumerated.
 * @example
 * gcdLaw({ g: parsePolynomial("T^3 + T", GF(3)), d: 2 }).gcdDegrees; // [ 5n, 3n, 1n ]
 */
export function gcdLaw(options: { g: Polynomial; d: number; population?: Population }): GcdLaw {
  const { g, d, population = "monic" } = options;
  const q = finiteFieldOf(g).order;
  requireDegrees(g.degree, d);
  requirePopulation(population);
  requireLawSize(q, d);
  return gcdLawOfClasses(q, factorClasses(g, d), d, population);
}
