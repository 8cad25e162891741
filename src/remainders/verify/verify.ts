import { Polynomial } from "../../polynomials/dense/univariate.js";
import { MultiPolynomial } from "../../polynomials/sparse/multivariate.js";
import { type IntegerLike, toBigInt } from "../../rings/integer.js";
import { type Random, randomBelow, randomElement, seededRandom } from "../../rings/random.js";
import { isFiniteField, type Ring } from "../../rings/ring.js";
import { InputError, requireInteger } from "../../runtime/errors.js";
import { requireAffordable, requireAtMost } from "../../runtime/limits.js";
import { type DeriveOptions, indicesOf, isGeneric, type Problem, problemOf } from "../problem.js";
import type { Check } from "./check.js";
import { degreeInT, leadingDegrees } from "./degrees.js";
import { cauchy, euclid, formula, lemma, printedSign, rectangles, sylvester } from "./equalities.js";
import { planOf } from "./plan.js";
import { Probe } from "./probe.js";
import { samplersOf } from "./sampler.js";
import { ringOf } from "./setting.js";
import { sizesOf } from "./sizes.js";
import { type Candidates, Subject } from "./subject.js";

/** The checks hold a few dense matrices of e + d rows at once. */
const MAX_ROWS = 4096;
const MAX_POINTS = 10_000;
/** Of evaluating one term of an expansion. */
const TERM_SECONDS = 3e-7;
/** Of the symbolic checks, whose size is capped. */
const SYMBOLIC_SECONDS = 0.15;

/**
 * What to verify, over Z, Q or a finite field.
 * @example
 * const [R1] = remainders({ e: 2, d: 1 });
 * const options: VerifyOptions = { e: 2, d: 1, remainders: [R1.neg()] };
 * verify(options).ok; // false
 */
export interface VerifyOptions<T = bigint, G = Polynomial<T>>
  extends Pick<DeriveOptions<T, G>, "g" | "variable" | "e" | "d" | "ring" | "force"> {
  /** Of the points, and of g when none is given. The default is 1. */
  readonly seed?: IntegerLike;
  /** The least number of points for each check. More are taken if a chance of missing below 2^−40 needs them. */
  readonly points?: number;
  /** R_1, …, R_d to check in place of those of {@link remainders}, in the same variables. */
  readonly remainders?: readonly MultiPolynomial<T>[];
  /** F_1, …, F_d, or G_1, …, G_d for a given g, to check in place of those of {@link leadingCoefficients}. */
  readonly leadingCoefficients?: readonly MultiPolynomial<T>[];
}

type AnyVerifyOptions<T> = VerifyOptions<T, Polynomial<T> | MultiPolynomial<T>>;

/**
 * The outcome of {@link verify}.
 * @example
 * const { ok, remarks }: Verification = verify({ e: 3, d: 2 });
 * [ok, remarks.map((remark) => remark.k)]; // [ true, [ 2 ] ]
 */
export interface Verification<G = Polynomial> {
  /** Whether every check holds. */
  readonly ok: boolean;
  /** The g of the claims on G_k, made monic: the one given, or a seeded one. Parameters go into its coefficients. */
  readonly g: G;
  readonly seed: bigint;
  readonly checks: Check[];
  /** Each k at which the sign printed in the paper fails. These leave `ok` true. */
  readonly remarks: Check[];
}

export type AnyVerification<T> = Verification<Polynomial<T> | Polynomial<MultiPolynomial<T>>>;

function candidatesOf<T>(options: AnyVerifyOptions<T>, problem: Problem<T>): Candidates<T> {
  const read = (name: keyof Candidates<T>) => {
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

function seededMonic<T>(ring: Ring<T>, e: number, random: Random): Polynomial<T> {
  const coefficient = () => (isFiniteField(ring) ? randomElement(random, ring) : randomBelow(random, 19n) - 9n);
  return new Polynomial(ring, [...Array.from({ length: e }, coefficient), 1n]);
}

/** The subject of the problem, and a second one: a seeded g beside the generic one, or the generic g beside a given one. */
function subjectsOf<T>(options: AnyVerifyOptions<T>, random: Random) {
  const problem = problemOf({ ...options, k: undefined, variables: "coefficients" });
  const { e, d, ring } = problem;
  if (!isFiniteField(ring) && ring.id !== "Z" && ring.id !== "Q") {
    throw new InputError(`verify works over Z, Q or a finite field, but the ring is ${ring.name}.`);
  }
  requireAtMost("The number e + d of rows", e + d, MAX_ROWS);
  if (options.points !== undefined) requireInteger("points", options.points, 1, MAX_POINTS);
  const seeded = isGeneric(problem) ? seededMonic(ring, e, random) : undefined;
  const main = new Subject(problem, true, candidatesOf(options, problem));
  const second = new Subject({ ...problem, g: seeded, family: undefined, parameters: [] }, false);
  const [generic, fixed] = seeded ? [main, second] : [second, main];
  return { main, generic, fixed };
}

function secondsOf<T>({ generic, fixed }: ReturnType<typeof subjectsOf<T>>, least?: number): number {
  const { seconds, points } = planOf(fixed.problem, sizesOf(fixed.problem, []), least);
  const [a, b] = [generic, fixed].map(({ work }) => work.seconds + points * work.terms * TERM_SECONDS);
  return SYMBOLIC_SECONDS + seconds + a + b;
}

/** The estimated seconds of `verify`. */
export function verificationSeconds<T>(options: AnyVerifyOptions<T>): number {
  return secondsOf(subjectsOf(options, seededRandom(options.seed ?? 1)), options.points);
}

/**
 * Computes each claim on the remainders: the degrees of R_k, F_k and G_k, the remainder formula, Sylvester's
 * subresultants, Euclid's remainders, Lemma 2.1 and the Cauchy formulas. With `g`, which may have parameters, the
 * identities are checked for that g, and without it for the generic one.
 * @example
 * verify({ g: parsePolynomial("T^7 + T + 3", GF(67)), d: 3 }).ok; // true
 */
export function verify<T = bigint>(options: VerifyOptions<T>): Verification<Polynomial<T>>;
export function verify<T = bigint>(options: AnyVerifyOptions<T>): AnyVerification<T>;
export function verify<T>(options: AnyVerifyOptions<T>): AnyVerification<T> {
  const seed = toBigInt(options.seed ?? 1);
  const random = seededRandom(seed);
  const subjects = subjectsOf(options, random);
  const { problem } = subjects.fixed;
  const { e, d, ring } = problem;
  const work = { name: `Verifying (e, d) = (${e}, ${d})`, remedy: "Lower d, or set `force`.", force: options.force };
  requireAffordable(work, { seconds: secondsOf(subjects, options.points) });
  const sizes = sizesOf(problem, [...subjects.generic.expandAll(), ...subjects.fixed.expandAll()]);
  const plan = planOf(problem, sizes, options.points);
  requireAffordable(work, plan);
  const samplers = samplersOf(ring, plan, sizes, random);
  const [generic, fixed] = [subjects.generic, subjects.fixed].map((subject) => new Probe(subject, samplers));
  const main = subjects.main === subjects.generic ? generic : fixed;
  const checks = indicesOf({ d }).flatMap((k) => [
    degreeInT(main, k),
    ...[generic, fixed].flatMap((probe) => leadingDegrees(probe, k)),
    ...[generic, fixed].map((probe) => rectangles(probe, k)),
    ...[formula, sylvester, euclid, lemma].map((check) => check(main, k)),
  ]);
  checks.push(...cauchy(main));
  const remarks = indicesOf({ d })
    .map((k) => printedSign(main, k))
    .filter(({ holds }) => !holds);
  const g = (problem.g ?? problem.family) as AnyVerification<T>["g"];
  return { ok: checks.every(({ holds }) => holds), g, seed, checks, remarks };
}
