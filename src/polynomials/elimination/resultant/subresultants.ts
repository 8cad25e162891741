import { ZZ } from "../../../rings/integers.js";
import { QQ } from "../../../rings/rationals.js";
import { InputError } from "../../../runtime/errors.js";
import { type Forecast, isAffordable } from "../../../runtime/limits.js";
import { TRIAL_SECONDS, withinSeconds } from "../../../runtime/meter.js";
import { Polynomial } from "../../dense/univariate.js";
import type { MultiPolynomial } from "../../sparse/multivariate.js";
import { hasImages, integral, rescaled } from "../coefficients.js";
import {
  type AnyPolynomial,
  degreeAt,
  type EliminationOptions,
  likeCoefficient,
  mainIndex,
  operandsOf,
} from "../operands.js";
import { requireDense, toDense } from "../terms.js";
import { coefficientBits, likelyTerms } from "./bounds.js";
import { likelyDegrees } from "./degree-sequence.js";
import { fullDegrees, integerChainSeconds, REMEDY, symbolicForecast, withForecast } from "./forecast.js";
import { degreesOf, type Pair, parametersOf } from "./pair.js";
import { resultantOf } from "./resultant.js";
import { type Parts, symbolicSubresultants } from "./symbolic.js";

/**
 * The subresultant Sres_j of A and B. P is the type of A and B, and C that of their resultant.
 * @example
 * const [A, B] = parseMultiPolynomials(["x^3 + a*x + b", "3*x^2 + a"], ZZ);
 * const { polynomial }: Subresultant = subresultants(A, B)[1];
 * polynomial.toString(); // "6*a*x + 9*b"
 */
export interface Subresultant<P = MultiPolynomial, C = P> {
  /** j. */
  readonly index: number;
  /** Of degree at most j in the main variable X. */
  readonly polynomial: P;
  /** Its coefficient of X^j. */
  readonly principal: C;
  /** With `cofactors`: Sres_j = u·A + v·B, with deg u < deg B − j and deg v < deg A − j. */
  readonly u?: P;
  readonly v?: P;
}

/**
 * The options of {@link subresultants}.
 * @example
 * const options: SubresultantOptions = { variable: "x", cofactors: true };
 */
export interface SubresultantOptions extends EliminationOptions {
  /** Also gives u and v. */
  readonly cofactors?: boolean;
}

const NAME = "This list of subresultants";

/** A remainder of degree j stands for Sres_j, with the part 1 − j/n of the resultant's bits and of its degrees. */
function forecastOf<T>(pair: Pair<T>, cofactors: boolean, degrees: number[]): Forecast {
  const [high, n] = [...degreesOf(pair)].sort((x, y) => y - x);
  const [terms, parameters] = [likelyTerms(pair), parametersOf(pair).length];
  const integers = pair.a.ring.id === ZZ.id ? (pair as Pair<never>) : undefined;
  const bits = integers ? coefficientBits(integers) : 0;
  const at = (j: number, length: number) =>
    symbolicForecast(length * Math.max(1, terms * (1 - j / n) ** (2 * parameters)), bits * (1 - j / n));
  return {
    bytes: degrees.reduce((sum, j) => sum + at(j, cofactors ? high + n - j : j + 1).bytes, 0),
    seconds: integers && parameters === 0 ? integerChainSeconds(integers, degrees) : at(degrees.at(-1) ?? n, 1).seconds,
  };
}

function withinLimits<T>(pair: Pair<T>, cofactors: boolean, force?: boolean): Parts<T>[] {
  const work = { name: NAME, remedy: REMEDY, force };
  const full = forecastOf(pair, cofactors, fullDegrees(pair));
  const degrees =
    !isAffordable(work, full) &&
    hasImages(pair.a.ring) &&
    withinSeconds(TRIAL_SECONDS, () => likelyDegrees(pair as Pair<never>));
  const forecast = degrees ? forecastOf(pair, cofactors, degrees) : full;
  return withForecast(work, forecast, pair, () => symbolicSubresultants(pair, { cofactors }));
}

/** With a constant c for B, Sres_0 = c^m = c^(m−1)·B. */
function withConstant<T>(pair: Pair<T>, { cofactors, force }: SubresultantOptions): Parts<T> {
  const { a, b, main } = pair;
  const { zero } = a.parent;
  const result = resultantOf(pair, NAME, force);
  if (!cofactors) return [result];
  if (result.isZero()) return [zero, zero, zero];
  if (degreeAt(a, main) > 0) return [result, zero, result.divide(b)];
  if (degreeAt(b, main) > 0) return [result, result.divide(a), zero];
  throw new InputError("Two constants have the resultant 1, but no cofactors. Leave out `cofactors`.");
}

function partsOf<T>(pair: Pair<T>, options: SubresultantOptions): Parts<T>[] {
  const { a, b, main } = pair;
  const { cofactors = false, force } = options;
  const [m, n] = [degreeAt(a, main), degreeAt(b, main)];
  if (m < 1 || n < 1) return [withConstant(pair, options)];
  for (const p of [a, b]) requireDense(p, main);
  if (a.ring.id !== QQ.id) return withinLimits(pair, cofactors, force);
  const [[first, firstScale], [second, secondScale]] = [integral(a), integral(b)];
  return partsOf({ a: first, b: second, main }, options).map((parts, j) => {
    const scale = firstScale ** BigInt(n - j) * secondScale ** BigInt(m - j);
    return parts.map((p, k) => rescaled<T>(p, [1n, firstScale, secondScale][k], scale));
  });
}

/**
 * The subresultants Sres_j of A and B in the main variable, for 0 ≤ j < min(deg A, deg B), with those that are 0.
 * Sres_j is the determinant of the rows X^(n−j−1)·A, …, A, X^(m−j−1)·B, …, B, where m = deg A and n = deg B, on the
 * coefficients of X^(m+n−j−1), …, X^(j+1) and then the rows themselves. If A or B is constant, there is only Sres_0.
 * @example
 * const [A, B] = [parsePolynomial("T^6 + 1", ZZ), parsePolynomial("T^4", ZZ)];
 * subresultants(A, B).map(({ polynomial }) => `${polynomial}`); // [ "1", "0", "0", "-1" ]
 */
export function subresultants<T>(
  a: MultiPolynomial<T>,
  b: MultiPolynomial<T>,
  options?: SubresultantOptions,
): Subresultant<MultiPolynomial<T>>[];
export function subresultants<T>(
  a: Polynomial<T>,
  b: Polynomial<T>,
  options?: SubresultantOptions,
): Subresultant<Polynomial<T>, T>[];
export function subresultants<T>(
  a: AnyPolynomial<T>,
  b: AnyPolynomial<T>,
  options: SubresultantOptions = {},
): Subresultant<AnyPolynomial<T>, MultiPolynomial<T> | T>[] {
  const operands = operandsOf([a, b]);
  const main = mainIndex(operands, options);
  return partsOf({ a: operands[0], b: operands[1], main }, options).map((parts, index) => {
    const [polynomial, u, v] = a instanceof Polynomial ? parts.map((p) => toDense(p)) : parts;
    const principal = index === 0 ? parts[0] : parts[0].coefficientIn(parts[0].variables[main], index);
    return { index, polynomial, principal: likeCoefficient(a, principal), ...(u && { u, v }) };
  });
}
