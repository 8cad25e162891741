// The one choice of method, for the library, the command and the page.
import { finiteFieldOf, type Polynomial, requireDegrees } from "../polynomials/dense/univariate.js";
import { cheapest, jointCost, sum, totalSeconds } from "./cost.js";
import { isLinear } from "./linear/generic-space.js";
import { type CountMethod, type CountProblem, METHODS, type Route, requireMethod, routesOf } from "./methods.js";
import { fitsSpace } from "./runs/ranges.js";
import { reduceBySymmetry } from "./symmetry/reduction.js";
import { type Cell, MAX_SEQUENCE_DEGREE, type Range, sizeOf } from "./tally.js";

/** Two methods run unasked when they take less than this together. */
const CHECK_SECONDS = 1;
/** A check that is asked for goes without symmetry if it then takes this many seconds, or this many times as long. */
const PLAIN_CHECK_SECONDS = 10;
const PLAIN_CHECK_FACTOR = 10;
/** Of two ways to the zeros of the G_k, and against `euclid` for going first, `points` wins unless this much slower. */
const POINTS_PREFERENCE_SECONDS = 1;

/** One walk over some cells, by one method or by two that are compared on each piece. */
export interface Pass {
  readonly routes: readonly Route[];
  readonly cells: readonly Cell[];
}

export interface Wishes {
  readonly method?: CountMethod;
  readonly check?: boolean;
  /** A checkpoint follows a single pass. */
  readonly onePass?: boolean;
}

export const passSeconds = ({ routes, cells }: Pass, threads = 1) =>
  totalSeconds(jointCost(routes.map(({ cost }) => cost)), sizeOf(cells), threads);

export function problemOf({
  g,
  d,
  sequences = false,
}: {
  g: Polynomial;
  d: number;
  sequences?: boolean;
}): CountProblem {
  finiteFieldOf(g);
  requireDegrees(g.degree, d);
  return { g: g.monic(), d, sequences };
}

/** Chooses among the methods for one problem. */
class Chooser {
  private readonly routeOf: ReturnType<typeof routesOf>;

  constructor(private readonly problem: CountProblem) {
    this.routeOf = routesOf(problem);
  }

  pass(methods: readonly CountMethod[], cells: readonly Cell[]): Pass {
    return { routes: methods.map((method) => this.routeOf(method, cells)), cells };
  }

  fastest(cells: readonly Cell[], methods: readonly CountMethod[] = METHODS): Pass {
    const { g, d, sequences } = this.problem;
    const candidates = isLinear(g, d) && !sequences ? (["linear"] as const) : methods;
    return { routes: [cheapest(this.pass(candidates, cells).routes, sizeOf(cells))], cells };
  }

  /** The method to compare with `euclid`. */
  partner(cells: readonly Cell[]): CountMethod {
    const other = this.fastest(cells, ["fibres"]);
    const saving = passSeconds(this.pass(["points"], cells)) - passSeconds(other);
    return saving > POINTS_PREFERENCE_SECONDS ? other.routes[0].method : "points";
  }
}

/**
 * The passes of a count. `plain` is all that is to be counted, and `reduced` is less with the same count, or the same.
 * A second pass only checks the first.
 */
export function planPasses(
  problem: CountProblem,
  plain: readonly Cell[],
  reduced: readonly Cell[],
  wishes: Wishes,
): Pass[] {
  const { method, check, onePass } = wishes;
  const chooser = new Chooser(problem);
  if (method && !check) return [chooser.pass([method], reduced)];
  if (check === false) return [chooser.fastest(reduced)];

  const first = method && method !== "euclid" ? method : check ? chooser.partner(reduced) : "points";
  const together = [chooser.pass([first, "euclid"], reduced)];
  // Where `euclid` can visit every f, the check covers the symmetry too.
  const apart =
    onePass || plain === reduced
      ? [chooser.pass([first, "euclid"], plain)]
      : [chooser.pass([first], reduced), chooser.pass(["euclid"], plain)];
  const [seconds, apartSeconds] = [together, apart].map((passes) => sum(passes, (pass) => passSeconds(pass)));
  if (check) return apartSeconds <= Math.max(PLAIN_CHECK_SECONDS, PLAIN_CHECK_FACTOR * seconds) ? apart : together;
  if (apartSeconds < CHECK_SECONDS) return apart;
  return seconds < CHECK_SECONDS ? together : [chooser.fastest(reduced)];
}

/** A method with its estimated seconds on one thread. */
export interface Attempt {
  method: CountMethod;
  seconds: number;
}

interface EstimateOptions {
  readonly g: Polynomial;
  readonly d: number;
  readonly sequences?: boolean;
  readonly symmetry?: boolean;
}

const attemptOf = (pass: Pass): Attempt => ({ method: pass.routes[0].method, seconds: passSeconds(pass) });

/** The cells of a whole count; undefined past a limit on its size. */
function wholeCells({ g, d, sequences }: CountProblem, symmetry = true): readonly Cell[] | undefined {
  const q = finiteFieldOf(g).order;
  if ((sequences && d > MAX_SEQUENCE_DEGREE) || !fitsSpace(q, d)) return undefined;
  const whole: Range[] = [[0n, q ** BigInt(d)]];
  return (symmetry && reduceBySymmetry(g, d, whole)?.cells) || whole;
}

/**
 * The fastest method for a count, and its estimated seconds on one thread. They are Infinity past a limit.
 * @example
 * estimateCount({ g: parsePolynomial("T^7 + T + 3", GF(1000003)), d: 2 }).method; // "fibres"
 */
export function estimateCount(options: EstimateOptions & { readonly method?: CountMethod }): Attempt {
  const { method } = options;
  const problem = problemOf(options);
  if (method !== undefined) requireMethod(problem, method);
  const cells = wholeCells(problem, options.symmetry);
  if (!cells) return { method: method ?? "euclid", seconds: Infinity };
  return attemptOf(planPasses(problem, cells, cells, { method, check: false })[0]);
}

/** Two independent ways to count, with the faster first: `euclid` on every f, and the best other method. */
export function independentMethods(options: EstimateOptions): (Attempt & { symmetry: boolean })[] {
  const problem = problemOf(options);
  const { symmetry = true } = options;
  const cells = wholeCells(problem, symmetry);
  const chooser = new Chooser(problem);
  const other = cells ? attemptOf(chooser.pass([chooser.partner(cells)], cells)) : undefined;
  const zeros = { method: other?.method ?? "points", seconds: other?.seconds ?? Infinity, symmetry };
  const euclid = { ...estimateCount({ ...options, method: "euclid", symmetry: false }), symmetry: false };
  return euclid.seconds + POINTS_PREFERENCE_SECONDS < zeros.seconds ? [euclid, zeros] : [zeros, euclid];
}
