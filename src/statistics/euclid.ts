import type { Polynomial } from "../polynomials/dense/univariate.js";
import type { AnyPolynomial } from "../polynomials/elimination/operands.js";
import { overFractions, principalValues } from "../polynomials/elimination/over-fractions.js";
import type { RationalFunction } from "../polynomials/elimination/rational-functions.js";
import { MultiPolynomial } from "../polynomials/sparse/multivariate.js";
import { leadingValues } from "../remainders/hankel/functions.js";
import { requireSameRing } from "../rings/base.js";
import { productSeconds } from "../rings/price.js";
import { type FiniteField, isFiniteField, type Ring } from "../rings/ring.js";
import { withArithmetic } from "../rings/words.js";
import { CheckError, excerpt, InputError } from "../runtime/errors.js";
import { requireAtMost, WORD_SECONDS } from "../runtime/limits.js";
import { metered, requireRoom, spend } from "../runtime/meter.js";
import { type Costs, divisionCosts, sequenceCosts } from "./costs.js";

/** A run holds d²/2 coefficients, and its determinants take d³/3 steps. */
const MAX_RUN_DEGREE = 1024;
const WORK = { name: "This run", remedy: "Lower the degrees." };

/**
 * One division: dividend = quotient·divisor + remainder.
 * @example
 * const field = GF(7);
 * const step: EuclidStep = euclid({ g: parsePolynomial("T^3", field), f: parsePolynomial("T^2 + 1", field) }).steps[0];
 * step.remainder; // 6*T
 */
export interface EuclidStep<T = bigint> {
  readonly dividend: Polynomial<T>;
  readonly divisor: Polynomial<T>;
  readonly quotient: Polynomial<T>;
  readonly remainder: Polynomial<T>;
  readonly costs: Costs;
}

/**
 * A whole run of Euclid's algorithm, in which no remainder is made monic.
 * @example
 * const field = GF(7);
 * const run: EuclidRun = euclid({ g: parsePolynomial("T^3", field), f: parsePolynomial("T^2 + 1", field) });
 * run.degrees; // [ 1, 0 ]
 */
export interface EuclidRun<T = bigint> {
  readonly g: Polynomial<T>;
  readonly f: Polynomial<T>;
  /** Every division, down to the one with remainder zero. */
  readonly steps: readonly EuclidStep<T>[];
  /** The degrees of the non-zero remainders. */
  readonly degrees: readonly number[];
  readonly costs: Costs;
  /** G_1(f), …, G_d(f) with d = deg f, for g and f each divided by its leading coefficient. */
  readonly leadingValues: readonly T[];
  /** Monic. */
  readonly gcd: Polynomial<T>;
  /** Res(g, f) of the polynomials as given: the Sylvester determinant with the rows of g first. */
  readonly resultant: T;
  /** Whether d = deg f is positive and the remainders have the degrees d − 1, …, 0. */
  readonly generic: boolean;
}

function fieldOf<T>(polynomial: Polynomial<T>, name: string): Ring<T> {
  const ring: Ring<T> | undefined = polynomial?.ring;
  if (!ring) throw new InputError(`${name} must be a Polynomial. Read text with parsePolynomial(text, GF(q)).`);
  if ("inv" in ring) return ring;
  throw new InputError(
    `${name} must be over a finite field, QQ or rational functions, but it is over ${excerpt(ring.name)}.`,
  );
}

function requireRun<T>(field: Ring<T>, e: number, d: number): void {
  if (e < 0 || d < 0) {
    throw new InputError(`${e < 0 ? "g" : "f"} is the zero polynomial over ${field.name}. Give a non-zero one.`);
  }
  if (e <= d)
    throw new InputError(`e = deg g must exceed d = deg f, but e = ${e} and d = ${d}. Give f of lower degree.`);
  requireAtMost("deg f", d, MAX_RUN_DEGREE, "For the end of a longer run, use resultant or gcd.");
  if (!isFiniteField(field)) return;
  const price = productSeconds(field);
  requireRoom({ seconds: e * (2 * d + 10) * Math.max(price, 16 * WORD_SECONDS) + (d ** 3 / 3) * price });
}

function divisions<T>(g: Polynomial<T>, f: Polynomial<T>): EuclidStep<T>[] {
  const steps: EuclidStep<T>[] = [];
  for (let [dividend, divisor] = [g, f]; !divisor.isZero(); ) {
    const costs = divisionCosts(dividend.degree, divisor.degree);
    spend(Number(costs.multiplications) * productSeconds(g.ring, dividend.leadingCoefficient, divisor.coefficient(0)));
    const [quotient, remainder] = dividend.divRem(divisor);
    steps.push({ dividend, divisor, quotient, remainder, costs });
    [dividend, divisor] = [divisor, remainder];
  }
  return steps;
}

/** By Res(a, b) = (−1)^(mn)·lc(b)^(m − deg r)·Res(b, r) for degrees m and n > 0, and Res(a, c) = c^m for a constant. */
function resultantOf<T>(field: Ring<T>, steps: readonly EuclidStep<T>[]): T {
  return steps.reduce((product, { dividend, divisor, remainder }) => {
    if (remainder.isZero() && divisor.degree > 0) return field.zero;
    const scale = field.pow(divisor.leadingCoefficient, dividend.degree - Math.max(0, remainder.degree));
    return field.mul(product, (dividend.degree * divisor.degree) % 2 ? field.neg(scale) : scale);
  }, field.one);
}

function hankelValuesAt(field: FiniteField, g: Polynomial, f: Polynomial): bigint[] {
  return withArithmetic(field, (arithmetic, lift) => {
    const s = f.monic().coefficients.slice(0, -1).reverse().map(lift);
    return leadingValues(arithmetic, g.monic().coefficients.map(lift), f.degree)(s).map(BigInt);
  });
}

function valuesAt<T>(g: Polynomial<T>, f: Polynomial<T>): T[] {
  if (f.degree === 0) return [];
  if (!isFiniteField(g.ring)) return principalValues(g, f);
  return hankelValuesAt(g.ring, g as Polynomial<never>, f as Polynomial<never>) as T[];
}

/** The subresultants and the divisions are independent, and must agree on the degrees and on the resultant. */
function crossCheck<T>(field: Ring<T>, { g, f, degrees, leadingValues, resultant }: EuclidRun<T>): void {
  const predicted = leadingValues.flatMap((value, i) => (field.isZero(value) ? [] : [f.degree - i - 1]));
  const scale = field.mul(field.pow(g.leadingCoefficient, f.degree), field.pow(f.leadingCoefficient, g.degree));
  if (`${predicted}` === `${degrees}` && field.equals(resultant, field.mul(scale, leadingValues.at(-1) ?? field.one)))
    return;
  throw new CheckError("The values G_k(f) disagree with Euclid's algorithm, so there is no result. Please report it.");
}

function runOf<T>(g: Polynomial<T>, f: Polynomial<T>): EuclidRun<T> {
  const field = fieldOf(g, "g");
  requireSameRing(field, fieldOf(f, "f"));
  requireRun(field, g.degree, f.degree);
  // The subresultants come first, since their forecast refuses a run that would be too large.
  const leadingValues = valuesAt(g, f);
  const steps = divisions(g, f);
  const degrees = steps.slice(1).map((step) => step.divisor.degree);
  const run = {
    g,
    f,
    steps,
    degrees,
    costs: sequenceCosts(g.degree, f.degree, degrees),
    leadingValues,
    gcd: steps[degrees.length].divisor.monic(),
    resultant: resultantOf(field, steps),
    generic: f.degree > 0 && degrees.length === f.degree,
  };
  crossCheck(field, run);
  return run;
}

/**
 * Runs Euclid's algorithm on non-zero g and f over a field, with deg g > deg f. Neither need be monic. Sparse
 * polynomials over Z, Q or F_q count as polynomials in their main `variable`, over the fractions in the others.
 * @example
 * const field = GF(101);
 * const run = euclid({ g: parsePolynomial("T^3 - 5T + 9", field), f: parsePolynomial("T", field) });
 * run.resultant; // 92n
 * run.generic; // true
 * const [g, f] = parseMultiPolynomials(["T^3 + a*T + b", "3*T^2 + a"], ZZ);
 * euclid({ g, f }).steps[1].remainder.toString(); // "(4*a^3 + 27*b^2)/(4*a^2)"
 */
export function euclid<T>(options: {
  g: MultiPolynomial<T>;
  f: MultiPolynomial<T>;
  variable?: string;
}): EuclidRun<RationalFunction>;
export function euclid<T>(options: { g: Polynomial<T>; f: Polynomial<T> }): EuclidRun<T>;
export function euclid(options: { g: Polynomial; f: Polynomial }): EuclidRun;
export function euclid<T>(options: { g: AnyPolynomial<T>; f: AnyPolynomial<T>; variable?: string }): unknown {
  const { g, f, variable } = options;
  if (g instanceof MultiPolynomial) return metered(WORK, () => runOf(...overFractions(g, f, variable)));
  return metered(WORK, () => runOf(g, f as Polynomial<T>));
}
