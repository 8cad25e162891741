import { Effort } from "../polynomials/dense/factoring/effort.js";
import { finiteFieldOf, type Polynomial } from "../polynomials/dense/univariate.js";
import { leadingValues } from "../remainders/hankel/functions.js";
import { requireSameRing } from "../rings/base.js";
import type { FiniteField } from "../rings/ring.js";
import { withArithmetic } from "../rings/words.js";
import { CheckError, InputError, LimitError } from "../runtime/errors.js";
import { type Costs, divisionCosts, sequenceCosts } from "./costs.js";

/** A run holds d²/2 coefficients, and its determinants take d³/3 steps. */
export const MAX_RUN_DEGREE = 1024;
const MAX_RUN_SECONDS = 60;

/**
 * One division: dividend = quotient·divisor + remainder.
 * @example
 * const field = GF(7);
 * const step: EuclidStep = euclid({ g: parsePolynomial("T^3", field), f: parsePolynomial("T^2 + 1", field) }).steps[0];
 * step.remainder; // 6*T
 */
export interface EuclidStep {
  readonly dividend: Polynomial;
  readonly divisor: Polynomial;
  readonly quotient: Polynomial;
  readonly remainder: Polynomial;
  readonly costs: Costs;
}

/**
 * A whole run of Euclid's algorithm, in which no remainder is made monic.
 * @example
 * const field = GF(7);
 * const run: EuclidRun = euclid({ g: parsePolynomial("T^3", field), f: parsePolynomial("T^2 + 1", field) });
 * run.degrees; // [ 1, 0 ]
 */
export interface EuclidRun {
  readonly g: Polynomial;
  readonly f: Polynomial;
  /** Every division, down to the one with remainder zero. */
  readonly steps: readonly EuclidStep[];
  /** The degrees of the non-zero remainders. */
  readonly degrees: readonly number[];
  readonly costs: Costs;
  /** G_1(f), …, G_d(f) with d = deg f, for g and f each divided by its leading coefficient. */
  readonly leadingValues: readonly bigint[];
  /** Monic. */
  readonly gcd: Polynomial;
  /** Res(g, f) of the polynomials as given: the Sylvester determinant with the rows of g first. */
  readonly resultant: bigint;
  /** Whether d = deg f is positive and the remainders have the degrees d − 1, …, 0. */
  readonly generic: boolean;
}

function requireRun(field: FiniteField, e: number, d: number): void {
  if (e < 0 || d < 0) {
    throw new InputError(`${e < 0 ? "g" : "f"} is the zero polynomial over ${field.name}. Give a non-zero one.`);
  }
  if (e <= d)
    throw new InputError(`e = deg g must exceed d = deg f, but e = ${e} and d = ${d}. Give f of lower degree.`);
  if (d > MAX_RUN_DEGREE) throw new LimitError(`A run is shown up to deg f = ${MAX_RUN_DEGREE}, but deg f = ${d}.`);
  // The divisions are on bigints, and one inverse a step of the quotient costs about ten products.
  const { scalar } = new Effort(field);
  const seconds = e * (2 * d + 10) * Math.max(scalar, 5e-8) + (d ** 3 / 3) * scalar;
  if (seconds <= MAX_RUN_SECONDS) return;
  throw new LimitError(
    `This run would take about ${Math.round(seconds)} seconds, past the limit of ${MAX_RUN_SECONDS}. Lower the degrees.`,
  );
}

function divisions(g: Polynomial, f: Polynomial): EuclidStep[] {
  const steps: EuclidStep[] = [];
  for (let [dividend, divisor] = [g, f]; !divisor.isZero(); ) {
    const [quotient, remainder] = dividend.divRem(divisor);
    steps.push({ dividend, divisor, quotient, remainder, costs: divisionCosts(dividend.degree, divisor.degree) });
    [dividend, divisor] = [divisor, remainder];
  }
  return steps;
}

/** By Res(a, b) = (−1)^(mn)·lc(b)^(m − deg r)·Res(b, r) for degrees m and n > 0, and Res(a, c) = c^m for a constant. */
function resultantOf(field: FiniteField, steps: readonly EuclidStep[]): bigint {
  return steps.reduce((product, { dividend, divisor, remainder }) => {
    if (remainder.isZero() && divisor.degree > 0) return field.zero;
    const scale = field.pow(divisor.leadingCoefficient, dividend.degree - Math.max(0, remainder.degree));
    return field.mul(product, (dividend.degree * divisor.degree) % 2 ? field.neg(scale) : scale);
  }, field.one);
}

function valuesAt(field: FiniteField, g: Polynomial, f: Polynomial): bigint[] {
  if (f.degree === 0) return [];
  return withArithmetic(field, (arithmetic, lift) => {
    const s = f.monic().coefficients.slice(0, -1).reverse().map(lift);
    return leadingValues(arithmetic, g.monic().coefficients.map(lift), f.degree)(s).map(BigInt);
  });
}

/** The determinants and the divisions are independent, and must agree on the degrees and on the resultant. */
function crossCheck(field: FiniteField, { g, f, degrees, leadingValues, resultant }: EuclidRun): void {
  const predicted = leadingValues.flatMap((value, i) => (value === field.zero ? [] : [f.degree - i - 1]));
  const scale = field.mul(field.pow(g.leadingCoefficient, f.degree), field.pow(f.leadingCoefficient, g.degree));
  if (`${predicted}` === `${degrees}` && resultant === field.mul(scale, leadingValues.at(-1) ?? field.one)) return;
  throw new CheckError("The values G_k(f) disagree with Euclid's algorithm, so there is no result. Please report it.");
}

/**
 * Runs Euclid's algorithm on non-zero g and f over a finite field, with deg g > deg f. Neither need be monic.
 * @example
 * const field = GF(101);
 * const run = euclid({ g: parsePolynomial("T^3 - 5T + 9", field), f: parsePolynomial("T", field) });
 * run.resultant; // 92n
 * run.generic; // true
 */
export function euclid(options: { g: Polynomial; f: Polynomial }): EuclidRun {
  const { g, f } = options;
  const field = finiteFieldOf(g);
  requireSameRing(field, finiteFieldOf(f, "f"));
  requireRun(field, g.degree, f.degree);
  const steps = divisions(g, f);
  const degrees = steps.slice(1).map((step) => step.divisor.degree);
  const run = {
    g,
    f,
    steps,
    degrees,
    costs: sequenceCosts(g.degree, f.degree, degrees),
    leadingValues: valuesAt(field, g, f),
    gcd: steps[degrees.length].divisor.monic(),
    resultant: resultantOf(field, steps),
    generic: f.degree > 0 && degrees.length === f.degree,
  };
  crossCheck(field, run);
  return run;
}
