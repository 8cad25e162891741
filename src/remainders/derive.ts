import type { Polynomial } from "../polynomials/dense/univariate.js";
import { genericMonicResultant } from "../polynomials/elimination/cayley/resultant.js";
import { overRationals } from "../polynomials/sparse/methods/rationals.js";
import { MultiPolynomial } from "../polynomials/sparse/multivariate.js";
import { fromIntegers } from "../polynomials/sparse/packed/maps.js";
import type { Terms } from "../polynomials/sparse/packed/terms.js";
import { ZZ } from "../rings/integers.js";
import {
  type Forecast,
  isAffordable,
  refusal,
  requireAffordable,
  requireAtMost,
  roughly,
  type Work,
} from "../runtime/limits.js";
import { metered } from "../runtime/meter.js";
import { estimates, type Method } from "./estimate.js";
import { expandByInterpolation } from "./hankel/interpolation.js";
import { integralTarget } from "./integral.js";
import { expandByLaplace } from "./laplace/laplace.js";
import {
  type AnyDeriveOptions,
  indicesOf,
  isGeneric,
  type Problem,
  problemOf,
  resultRing,
  type Target,
} from "./problem.js";

/** Every term stores an exponent for each variable, so the work grows with the square of their number. */
const MAX_VARIABLES = 2048;

/** Such as F_2, G_2 or R_2. */
export function nameOf<T>(problem: Problem<T>, k: number, whole: boolean): string {
  return `${whole ? "R" : isGeneric(problem) ? "F" : "G"}_${k}`;
}

/** The ways to a smaller result. */
function remedyFor(target: Target<unknown>, forced: boolean): string {
  const g = isGeneric(target) ? "a fixed `g`, " : target.family ? "fewer parameters, " : "";
  return `${forced ? "Set `force`, or take" : "Take"} ${g}${target.k > 1 ? "one lower `k`" : "a lower `d`"}, or the unexpanded \`determinant\`.`;
}

interface Step<T> {
  readonly target: Target<T>;
  readonly method: Method;
  readonly work: Work;
}

/** The fastest method that fits for each k. Throws before any work if the results together are past a limit. */
function plan<T>(options: AnyDeriveOptions<T>, whole: boolean): Step<T>[] {
  const problem = problemOf(options);
  const { e, d, parameters } = problem;
  const remedy = `Take ${isGeneric(problem) ? "a fixed `g`, or " : ""}the unexpanded \`determinant\`.`;
  requireAtMost("The number of variables", (isGeneric(problem) ? e : parameters.length) + d, MAX_VARIABLES, remedy);
  let [kept, spent] = [0, 0];
  return indicesOf(options).map((k) => {
    const target = { ...problem, k, whole };
    const name = `${nameOf(target, k, whole)} at (e, d) = (${e}, ${d})`;
    const work = { name, remedy: remedyFor(target, false), force: options.force };
    const methods = estimates(target).map((own) => ({
      ...own,
      seconds: spent + own.seconds,
      bytes: kept + own.keptBytes + own.workingBytes,
    }));
    const fits = (force?: boolean) => methods.find((forecast: Forecast) => isAffordable({ ...work, force }, forecast));
    const chosen = fits(options.force) ?? fits(true) ?? methods[0];
    if (chosen.terms === Infinity) throw refusal(`${name} is too large to expand.`, work.remedy);
    const sized = `${name}, with up to ${roughly(chosen.terms)} terms,`;
    requireAffordable({ ...work, name: sized, remedy: remedyFor(target, chosen === fits(true)) }, chosen);
    kept += chosen.keptBytes;
    spent = chosen.seconds;
    return { target, method: chosen.method, work };
  });
}

/** The terms over Z. For a given g the target is over Z, and a generic one is expanded there for any ring. */
function expandOverIntegers(target: Target<unknown>, method: Method): Terms<bigint> {
  const { e, d, whole } = target;
  if (method === "cayley") return genericMonicResultant(e, d, e + d + Number(whole));
  return expandGiven({ ...(target as Target<bigint>), ring: ZZ }, method).packed;
}

function expandGiven<T>(target: Target<T>, method: Method): MultiPolynomial<T> {
  if (method === "laplace") return expandByLaplace(target);
  // Interpolation applies only over Z and F_q, whose elements are bigints.
  const fixed = target as Target<unknown> as Target<bigint>;
  return expandByInterpolation(fixed, fixed.g as Polynomial) as MultiPolynomial<unknown> as MultiPolynomial<T>;
}

/** One polynomial by a method that applies to it. */
export function expand<T>(target: Target<T>, method: Method): MultiPolynomial<T> {
  const integral = integralTarget(target);
  if (!integral && !isGeneric(target)) return expandGiven(target, method);
  const parent = resultRing(target, target.ring);
  const terms = expandOverIntegers(integral?.target ?? target, method);
  const image = integral ? overRationals(terms, 1n, integral.denominator) : fromIntegers(terms, parent.scalars);
  return new MultiPolynomial(parent, image as Terms<T>);
}

function derive<T>(options: AnyDeriveOptions<T>, whole: boolean): MultiPolynomial<T>[] {
  return plan(options, whole).map(({ target, method, work }) => metered(work, () => expand(target, method)));
}

/**
 * The leading coefficients of the remainders, for k = 1..d or the one `k`: F_k for a generic g of degree `e`, and
 * G_k for a fixed `g`, with any parameters of g as first variables. Work
 * estimated past 2 GB or ten minutes is refused before it starts.
 * @example
 * const g = parsePolynomial("T^3 + T + 3", GF(67));
 * leadingCoefficients({ g, d: 2 })[0].toString(); // "s1^2 + 66*s2 + 1"
 * leadingCoefficients({ e: 7, d: 3, k: 3 })[0].termCount; // 478
 * const [family] = parseMultiPolynomials(["T^3 + a*T + b"], ZZ);
 * leadingCoefficients({ g: family, d: 2 })[0].toString(); // "s1^2 + a - s2"
 */
export function leadingCoefficients<T = bigint>(options: AnyDeriveOptions<T>): MultiPolynomial<T>[] {
  return derive(options, false);
}

/**
 * The remainders R_k, with T as last variable, for k = 1..d or the one `k`. R_k is the subresultant of index d − k
 * of g and f, and a non-zero multiple of Euclid's k-th remainder while no earlier leading coefficient vanishes.
 * @example
 * const [R1] = remainders({ e: 3, d: 2, k: 1 });
 * R1.coefficientIn("T", 0).toString(); // "-a1*s2 + s1*s2 + a3"
 */
export function remainders<T = bigint>(options: AnyDeriveOptions<T>): MultiPolynomial<T>[] {
  return derive(options, true);
}
