import type { Polynomial } from "../polynomials/dense/univariate.js";
import { genericMonicResultant } from "../polynomials/elimination/cayley/resultant.js";
import { MultiPolynomial } from "../polynomials/sparse/multivariate.js";
import { fromIntegers } from "../polynomials/sparse/packed/maps.js";
import { ZZ } from "../rings/integers.js";
import { LimitError } from "../runtime/errors.js";
import { type Estimate, estimates } from "./estimate.js";
import { expandByInterpolation } from "./hankel/interpolation.js";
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

/** Limits on the estimate of memory, which is often three times too high: without and with `force`. */
const MAX_GIGABYTES = 2;
const FORCED_GIGABYTES = 6;
export const MAX_SECONDS = 600;
/** Every term stores an exponent for each variable, so the work grows with the square of their number. */
const MAX_VARIABLES = 2048;

/** Such as F_2, G_2 or R_2. */
export function nameOf<T>(problem: Problem<T>, k: number, whole: boolean): string {
  return `${whole ? "R" : isGeneric(problem) ? "F" : "G"}_${k}`;
}

function refusal<T>(target: Target<T>, { terms }: Estimate, need: string, remedy = ""): LimitError {
  const { g, e, d, k, whole } = target;
  const size =
    terms < Infinity ? `may have ${rough(terms)} terms, and the expansion may ${need}` : "is too large to expand";
  const ways = `${remedy}${g ? "" : "a fixed g (-g), "}${k > 1 ? "one lower k (-k)" : "a lower d"}, or the unexpanded form (--determinant)`;
  return new LimitError(`${nameOf(target, k, whole)} at (e, d) = (${e}, ${d}) ${size}. Use ${ways}.`);
}

function rough(x: number): string {
  return x < 1e6 ? `${Number(x.toPrecision(2))}` : x < Infinity ? x.toExponential(1).replace("+", "") : "over 1e308";
}

/** The fastest method that fits for each k. Throws before any work if the results together are past a limit. */
function plan<T>(options: AnyDeriveOptions<T>, whole: boolean): [Target<T>, Estimate][] {
  const problem = problemOf(options);
  const count = (problem.g ? 0 : problem.e) + problem.d;
  if (count > MAX_VARIABLES) {
    const ways = problem.g ? "the" : "a fixed g (-g) or the";
    throw new LimitError(
      `${count} variables are past the limit of ${MAX_VARIABLES}. Use ${ways} unexpanded form (--determinant).`,
    );
  }
  const limit = options.force ? FORCED_GIGABYTES : MAX_GIGABYTES;
  let [kept, seconds] = [0, 0];
  return indicesOf(options).map((k) => {
    const target = { ...problem, k, whole };
    const peak = ({ keptBytes, workingBytes }: Estimate) => (kept + keptBytes + workingBytes) / 2 ** 30;
    const methods = estimates(target);
    const estimate = methods.find((method) => peak(method) <= limit);
    if (!estimate) {
      const least = methods.reduce((a, b) => (peak(b) < peak(a) ? b : a));
      const need = `need ${rough(peak(least))} GB, past the limit of ${limit} GB`;
      throw refusal(target, least, need, peak(least) <= FORCED_GIGABYTES ? "--force, " : "");
    }
    kept += estimate.keptBytes;
    seconds += estimate.seconds;
    if (seconds > MAX_SECONDS && !options.force) {
      const need = `take ${rough(seconds / 60)} minutes, past the limit of ${MAX_SECONDS / 60}`;
      throw refusal(target, estimate, need, "--force, ");
    }
    return [target, estimate];
  });
}

/** A generic g is expanded over Z, where coefficients stay words. */
function expandGeneric<T>(target: Target<T>, method: Estimate["method"]): MultiPolynomial<T> {
  const { e, d, k, whole, variables } = target;
  const parent = resultRing(target, target.ring);
  const terms =
    method === "cayley"
      ? genericMonicResultant(e, d, parent.variables.length)
      : expandByLaplace({ e, d, k, whole, variables, parameters: [], ring: ZZ }).packed;
  return new MultiPolynomial(parent, fromIntegers(terms, parent.scalars));
}

/** One polynomial by a method that applies to it. */
export function expand<T>(target: Target<T>, method: Estimate["method"]): MultiPolynomial<T> {
  if (isGeneric(target)) return expandGeneric(target, method);
  if (method === "laplace") return expandByLaplace(target);
  // Interpolation applies only over Z and F_q, whose elements are bigints.
  const fixed = target as Target<unknown> as Target<bigint>;
  return expandByInterpolation(fixed, fixed.g as Polynomial) as MultiPolynomial<unknown> as MultiPolynomial<T>;
}

/**
 * The leading coefficients of the remainders, for k = 1..d or the one `k`: F_k for a generic g of degree `e`, and
 * G_k for a fixed `g`. Work estimated past 2 GB or ten minutes is refused before it starts.
 * @example
 * const g = parsePolynomial("T^3 + T + 3", GF(67));
 * leadingCoefficients({ g, d: 2 })[0].toString(); // "s1^2 + 66*s2 + 1"
 * leadingCoefficients({ e: 7, d: 3, k: 3 })[0].termCount; // 478
 */
export function leadingCoefficients<T = bigint>(options: AnyDeriveOptions<T>): MultiPolynomial<T>[] {
  return plan(options, false).map(([target, { method }]) => expand(target, method));
}

/**
 * The remainders R_k, with T as last variable, for k = 1..d or the one `k`. R_k is the subresultant of index d − k
 * of g and f, and a non-zero multiple of Euclid's k-th remainder while no earlier leading coefficient vanishes.
 * @example
 * const [R1] = remainders({ e: 3, d: 2, k: 1 });
 * R1.coefficientIn("T", 0).toString(); // "-a1*s2 + s1*s2 + a3"
 */
export function remainders<T = bigint>(options: AnyDeriveOptions<T>): MultiPolynomial<T>[] {
  return plan(options, true).map(([target, { method }]) => expand(target, method));
}
