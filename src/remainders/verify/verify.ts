import { orderAbove } from "../../polynomials/dense/extension.js";
import { Polynomial } from "../../polynomials/dense/univariate.js";
import { MultiPolynomial } from "../../polynomials/sparse/multivariate.js";
import { type IntegerLike, toBigInt } from "../../rings/integer.js";
import { ZZ } from "../../rings/integers.js";
import { LOGARITHM_BOUND } from "../../rings/logarithms.js";
import { type Random, randomBelow, randomElement, seededRandom } from "../../rings/random.js";
import { isFiniteField, type Ring } from "../../rings/ring.js";
import { InputError, LimitError, requireInteger } from "../../runtime/errors.js";
import { MAX_SECONDS } from "../derive.js";
import { fieldSlowness, ringSlowness } from "../estimate.js";
import { WORD_STEP_SECONDS } from "../hankel/functions.js";
import { type DeriveOptions, indicesOf, type Problem, problemOf } from "../problem.js";
import type { Check } from "./check.js";
import { degreeInT, leadingDegrees } from "./degrees.js";
import { Equalities } from "./equalities.js";
import { leastOrder, withSampler } from "./sampler.js";
import { ringOf } from "./setting.js";
import { type Candidates, Subject } from "./subject.js";

/** The checks hold a few dense matrices of e + d rows at once. */
const MAX_ROWS = 4096;
/** Without `points`, as many as take about `seconds`, within these bounds. */
const POINTS = { least: 3, most: 16, seconds: 4 };
const MAX_POINTS = 10_000;
/** The checks reduce every product, unlike an expansion. Measured at (e, d) = (70, 35). */
const SLOWNESS = { prime: 3, tables: 6 };

/**
 * What to verify, over Z or a finite field.
 * @example
 * const [R1] = remainders({ e: 2, d: 1 });
 * const options: VerifyOptions = { e: 2, d: 1, remainders: [R1.neg()] };
 * verify(options).ok; // false
 */
export interface VerifyOptions extends Pick<DeriveOptions, "g" | "e" | "d" | "ring" | "force"> {
  /** Of the points, and of g when none is given. The default is 1. */
  readonly seed?: IntegerLike;
  /** The number of points for each identity. The default is 16, or as few as 3 when they are slow. */
  readonly points?: number;
  /** R_1, …, R_d to check in place of those of {@link remainders}, in the same variables. */
  readonly remainders?: readonly MultiPolynomial[];
  /** F_1, …, F_d, or G_1, …, G_d for a given g, to check in place of those of {@link leadingCoefficients}. */
  readonly leadingCoefficients?: readonly MultiPolynomial[];
}

/**
 * The outcome of {@link verify}.
 * @example
 * const { ok, remarks }: Verification = verify({ e: 3, d: 2 });
 * [ok, remarks.map((remark) => remark.k)]; // [ true, [ 2 ] ]
 */
export interface Verification {
  /** Whether every check holds. */
  readonly ok: boolean;
  /** The g of the claims on G_k: the one given, or a seeded one. */
  readonly g: Polynomial;
  readonly seed: bigint;
  readonly checks: Check[];
  /** Each k at which the sign printed in the paper fails. These leave `ok` true. */
  readonly remarks: Check[];
}

function candidatesOf(options: VerifyOptions, problem: Problem<bigint>): Candidates {
  const read = (name: keyof Candidates) => {
    const list = options[name];
    if (list === undefined) return undefined;
    if (!Array.isArray(list) || list.length !== problem.d || !list.every((item) => item instanceof MultiPolynomial)) {
      throw new InputError(`${name} must list d = ${problem.d} MultiPolynomials, one for each k.`);
    }
    const parent = ringOf(problem);
    return list.map((polynomial) => parent.element(polynomial));
  };
  return { remainders: read("remainders"), leadingCoefficients: read("leadingCoefficients") };
}

/** How much slower than an expansion in machine words a step in the field of the points is. */
function slownessOfPoints({ e, d, ring }: Problem<bigint>): number {
  if (!isFiniteField(ring)) return SLOWNESS.prime;
  const order = orderAbove(ring, leastOrder(e, d));
  const p = ring.characteristic;
  if (order > p && order <= LOGARITHM_BOUND) return SLOWNESS.tables;
  if (order === ring.order) return Math.max(SLOWNESS.prime, ringSlowness(ring));
  return fieldSlowness(p, Math.log(Number(order)) / Math.log(Number(p)));
}

/** The number of points. Throws if the checks would be past a limit. */
function pointCount(problem: Problem<bigint>, { points, force }: VerifyOptions): number {
  const { e, d } = problem;
  if (e + d > MAX_ROWS) throw new LimitError(`verify takes e + d up to ${MAX_ROWS}, but it is ${e + d}.`);
  if (points !== undefined) requireInteger("points", points, 1, MAX_POINTS);
  const step = WORD_STEP_SECONDS * slownessOfPoints(problem);
  let [perPoint, lines] = [10 * (e + d) ** 2 * step, 0];
  for (const k of indicesOf({ d })) {
    const n = e - d + k;
    const [determinant, hankel] = [(n + k) ** 2 * (k / 2 + 4) * step, (2 * e * d + k ** 3 / 3) * step];
    perPoint += 6 * determinant + (d - k + 2) * hankel;
    lines += (d - k + 2) * determinant + 8 * n * hankel;
  }
  const count = points ?? Math.max(POINTS.least, Math.min(POINTS.most, Math.floor(POINTS.seconds / perPoint)));
  const seconds = count * perPoint + lines;
  if (seconds <= MAX_SECONDS || force) return count;
  const minutes = Math.ceil(seconds / 60);
  throw new LimitError(
    `Verifying (e, d) = (${e}, ${d}) may take ${minutes} minutes, past the limit of ${MAX_SECONDS / 60}. Use --force.`,
  );
}

function seededMonic(ring: Ring<bigint>, e: number, random: Random): Polynomial {
  const coefficient = () => (isFiniteField(ring) ? randomElement(random, ring) : randomBelow(random, 19n) - 9n);
  return new Polynomial(ring, [...Array.from({ length: e }, coefficient), 1n]);
}

/**
 * Computes each claim on the remainders: the degrees of R_k, F_k and G_k, the remainder formula, Sylvester's
 * subresultants, Euclid's remainders, Lemma 2.1 and the Cauchy formulas. With `g` the identities are checked for
 * that g, and without it for the generic one.
 * @example
 * verify({ g: parsePolynomial("T^7 + T + 3", GF(67)), d: 3 }).ok; // true
 */
export function verify(options: VerifyOptions): Verification {
  const problem = problemOf({ ...options, k: undefined, variables: "coefficients" });
  const { e, d, ring } = problem;
  if (!isFiniteField(ring) && ring.id !== ZZ.id) {
    throw new InputError(`verify works over Z or a finite field, but the ring is ${ring.name}.`);
  }
  const count = pointCount(problem, options);
  const seed = toBigInt(options.seed ?? 1);
  const random = seededRandom(seed);
  const g = problem.g ?? seededMonic(ring, e, random);
  const subject = new Subject(problem, candidatesOf(options, problem));
  const other = new Subject({ ...problem, g: problem.g ? undefined : g });
  const [generic, fixed] = problem.g ? [other, subject] : [subject, other];
  return withSampler(ring, leastOrder(e, d), random, (sampler) => {
    const equalities = new Equalities(subject, sampler, count);
    const checks = indicesOf({ d }).flatMap((k) => [
      degreeInT(subject, sampler, k),
      ...leadingDegrees(generic, sampler, k),
      ...leadingDegrees(fixed, sampler, k),
      equalities.rectangles(k),
      equalities.formula(k),
      equalities.sylvester(k),
      equalities.euclid(k),
      equalities.lemma(k),
    ]);
    checks.push(...equalities.cauchy());
    const remarks = indicesOf({ d })
      .map((k) => equalities.printedSign(k))
      .filter(({ holds }) => !holds);
    return { ok: checks.every(({ holds }) => holds), g, seed, checks, remarks };
  });
}
