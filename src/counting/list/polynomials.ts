// The f themselves, in ascending order of the codes of s_1, …, s_d.
import { factoringSeconds, smallFactors } from "../../polynomials/dense/factor.js";
import { finiteFieldOf, Polynomial, requireDegrees } from "../../polynomials/dense/univariate.js";
import { leadingFunction, leadingFunctionCost } from "../../remainders/hankel/functions.js";
import { productSeconds } from "../../rings/price.js";
import { withArithmetic } from "../../rings/words.js";
import { WORD_SECONDS } from "../../runtime/limits.js";
import { scalarSeconds } from "../euclid/cost.js";
import { ScalarEuclid } from "../euclid/scalar.js";
import { genericSpace, isLinear, linearSeconds, membersOf } from "../linear/generic-space.js";
import { advance } from "../points/census.js";
import { leadingOutline } from "../points/outline.js";
import { spaceSize } from "../runs/ranges.js";
import { lazyList, requireListable } from "./limits.js";
import { searchOf, zerosOnLines } from "./lines.js";

/**
 * The options of {@link listNonGeneric} and {@link listGeneric}.
 * @example
 * const options: ListOptions = { g: parsePolynomial("T^5 + T + 1", GF(7)), d: 2 };
 */
export interface ListOptions {
  /** Over a finite field. */
  readonly g: Polynomial;
  readonly d: number;
  /** Start even if the whole list would take over an hour. */
  readonly force?: boolean;
}

/**
 * A monic f with the degrees of its non-zero remainders. There are none if f divides g.
 * @example
 * const [first]: Iterable<ListedPolynomial> = listNonGeneric({ g: parsePolynomial("T^3", GF(2)), d: 2 });
 * first; // { f: T^2, degrees: [] }
 */
export interface ListedPolynomial {
  readonly f: Polynomial;
  readonly degrees: readonly number[];
}

/** The f to try, each as s_1, …, s_d, and the time to find and to try them. */
export interface Candidates {
  readonly seconds: number;
  points(): Iterable<readonly bigint[]>;
}

/** Past this d, the G_k are too large for any field on which their roots would pay. */
const MAX_EXPANDED_DEGREE = 8;
const REMEDY = "Lower q or d";

const runSeconds = (g: Polynomial, d: number) => (20 + 10 * d) * WORD_SECONDS + scalarSeconds(g, d, true);

export function allPolynomials(g: Polynomial, d: number): Candidates {
  const q = finiteFieldOf(g).order;
  function* points(): Generator<readonly bigint[]> {
    const s = new Array<bigint>(d).fill(0n);
    const unused = [...s];
    do yield s;
    while (advance(s, unused, q, BigInt) > 0 || s[0] > 0n);
  }
  return { seconds: Number(q) ** d * runSeconds(g, d), points };
}

/** The zeros of G_1·…·G_d. For d = 1 they are the linear factors of g. */
export function zerosOfLeading(g: Polynomial, d: number): Candidates {
  const field = finiteFieldOf(g);
  const [q, e] = [Number(field.order), g.degree];
  if (d === 1) {
    const points = () => smallFactors(g, 1).map(({ factor }) => [factor.coefficient(0)]);
    return { seconds: factoringSeconds(field, e, 1), points };
  }
  const ks = Array.from({ length: d }, (_, i) => i + 1);
  const costs = ks.map((k) => leadingFunctionCost(field.order, e, d, k));
  const outlines = ks.map((k) => leadingOutline(q, e, d, k, costs[k - 1].terms));
  const { search, seconds } = searchOf(field, outlines, "any");
  const expanding = (costs.reduce((sum, cost) => sum + cost.seconds, 0) * productSeconds(field)) / WORD_SECONDS;
  const leading = () => ks.map((k) => leadingFunction(g, d, k));
  return {
    seconds: expanding + q ** (d - 1) * (seconds + d * runSeconds(g, d)),
    points: () => zerosOnLines(leading(), "any", search),
  };
}

/** Runs Euclid's algorithm on each candidate, and keeps those that are generic, or those that are not. */
export function sift(g: Polynomial, d: number, candidates: Candidates, generic: boolean): Iterable<ListedPolynomial> {
  const field = finiteFieldOf(g);
  return withArithmetic(field, function* (arithmetic, lift) {
    const euclid = new ScalarEuclid(arithmetic, g.coefficients.map(lift), d);
    const f = new Array(d + 1).fill(arithmetic.one);
    for (const s of candidates.points()) {
      for (let i = 0; i < d; i++) f[i] = lift(s[d - 1 - i]);
      const length = euclid.run(f);
      if (length > d !== generic) continue;
      const degrees = new Array<number>(length - 1);
      for (let i = 1; i < length; i++) degrees[i - 1] = euclid.degrees[i];
      yield { f: new Polynomial(field, [1n, ...s].reverse()), degrees };
    }
  });
}

function checked({ g, d }: ListOptions): { g: Polynomial; d: number; q: number } {
  const { order } = finiteFieldOf(g);
  requireDegrees(g.degree, d);
  spaceSize(order, d);
  return { g: g.monic(), d, q: Number(order) };
}

/**
 * The monic f of degree d that are not generic for g, one at a time, in ascending order of their coefficients.
 * @example
 * const list = listNonGeneric({ g: parsePolynomial("T^3 + T", GF(2)), d: 2 });
 * Array.from(list, ({ f, degrees }) => `${f}: [${degrees}]`); // ["T^2: [1]", "T^2 + 1: []", "T^2 + T: []"]
 */
export function listNonGeneric(options: ListOptions): Iterable<ListedPolynomial> {
  const { g, d, q } = checked(options);
  const ways = [allPolynomials(g, d), ...(d <= MAX_EXPANDED_DEGREE ? [zerosOfLeading(g, d)] : [])];
  const best = ways.reduce((a, b) => (b.seconds < a.seconds ? b : a));
  const entries = d === 1 ? 1 : q ** (d - 1) * Math.min(q, d);
  const seconds = requireListable({ seconds: best.seconds, entries, width: d }, options.force, REMEDY);
  return lazyList(seconds, () => sift(g, d, best, false));
}

function listLinear(g: Polynomial, force?: boolean): Iterable<ListedPolynomial> {
  const d = g.degree - 1;
  const size = { seconds: linearSeconds(g.degree), entries: 0, width: d };
  requireListable(size, force, "Lower e");
  const space = genericSpace(g);
  if (!space) return [];
  const seconds = requireListable(
    { ...size, entries: 2 ** space.directions.length },
    force,
    "Take a g with fewer factors",
  );
  const degrees = Array.from({ length: d }, (_, i) => d - 1 - i);
  return lazyList(seconds, function* () {
    for (const digits of membersOf(space)) {
      yield { f: new Polynomial(g.ring, Array.from(digits.toString(2), BigInt).reverse()), degrees };
    }
  });
}

/**
 * The generic f, in the same order. Over F_2 with d = e − 1 no other f is visited, so e may be in the thousands.
 * @example
 * const list = listGeneric({ g: parsePolynomial("T^3 + T + 1", GF(2)), d: 2 });
 * Array.from(list, ({ f }) => `${f}`); // ["T^2", "T^2 + T + 1"]
 */
export function listGeneric(options: ListOptions): Iterable<ListedPolynomial> {
  const { g, d, q } = checked(options);
  if (isLinear(g, d)) return listLinear(g, options.force);
  const all = allPolynomials(g, d);
  const seconds = requireListable({ seconds: all.seconds, entries: (q - 1) ** d, width: d }, options.force, REMEDY);
  return lazyList(seconds, () => sift(g, d, all, true));
}
