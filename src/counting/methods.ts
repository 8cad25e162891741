import { finiteFieldOf, type Polynomial } from "../polynomials/dense/univariate.js";
import { leadingFunctionCost } from "../remainders/hankel/functions.js";
import { fitsWords } from "../rings/words.js";
import { type Cost, fibreCost, IMPOSSIBLE, type Shape, sieveCost, stepSeconds, totalSeconds } from "./cost.js";
import { euclidCounter, euclidSeconds } from "./euclid/counter.js";
import { determinantCounter, fibreCounter, linearCounter, sieveCounter } from "./points/points.js";
import type { RangeCounter } from "./tally.js";

export const METHODS = ["points", "euclid", "fibres"] as const;

/**
 * `points` evaluates the G_k at every f, `euclid` runs the algorithm on every f, and `fibres` counts the roots of the
 * G_k on every line.
 * @example
 * const method: CountMethod = "points";
 */
export type CountMethod = (typeof METHODS)[number];

/** A count of the monic f of degree d against a monic g. */
export interface Problem {
  readonly g: Polynomial;
  readonly d: number;
  readonly sequences: boolean;
}

const KERNELS = {
  linear: ({ g, sequences }: Problem) => linearCounter(g, sequences),
  sieve: ({ g, d, sequences }: Problem) => sieveCounter(g, d, sequences) ?? determinantCounter(g, d, sequences),
  determinants: ({ g, d, sequences }: Problem) => determinantCounter(g, d, sequences),
  fibres: ({ g, d, sequences }: Problem) => fibreCounter(g, d, sequences),
  euclid: ({ g, d, sequences }: Problem) => euclidCounter(g, d, sequences),
};

export type Kernel = keyof typeof KERNELS;

/** How one method would count a problem. */
export interface Route extends Cost {
  readonly method: CountMethod;
  readonly kernel: Kernel;
}

/** `points` leaves the sieve only when that saves this many seconds. */
const SIEVE_PREFERENCE = 1;
/** Past this d, G_(d−1) has too many terms over any field. */
const MAX_EXPANDED_DEGREE = 32;

export function counterOf(kernel: Kernel, problem: Problem): RangeCounter {
  return KERNELS[kernel](problem);
}

/** The cost of a kernel that works on G_1 … G_(d−1) expanded. */
function expandedCost({ g, d }: Problem, costOf: (shapes: Shape[]) => Cost): Cost {
  if (d > MAX_EXPANDED_DEGREE) return IMPOSSIBLE;
  const field = finiteFieldOf(g);
  const e = g.degree;
  let setup = factoringSeconds(g, d);
  const shapes = Array.from({ length: d - 1 }, (_, i) => {
    const k = i + 1;
    const { terms, seconds } = leadingFunctionCost(field.order, e, d, k);
    setup += fitsWords(field) ? seconds : (seconds * stepSeconds(field)) / 3e-9;
    const degree = (v: number) => Math.min(Number(field.order) - 1, e - d + k, Math.floor((k * (e - d + k)) / v));
    return { terms, degrees: Array.from({ length: d }, (_, v) => degree(v + 1)) };
  });
  const cost = costOf(shapes);
  return { setup: setup + cost.setup, perPoint: cost.perPoint };
}

function factoringSeconds(g: Polynomial, d: number): number {
  const field = finiteFieldOf(g);
  return 1e-4 + 3 * d * g.degree ** 2 * field.order.toString(2).length * stepSeconds(field);
}

/** The kernel that a method takes for this many f. The choice depends on nothing else, so every machine makes it alike. */
export function routeOf(method: CountMethod, problem: Problem, points: bigint): Route {
  const { g, d, sequences } = problem;
  const field = finiteFieldOf(g);
  if (method === "euclid") return { method, kernel: "euclid", setup: 0, perPoint: euclidSeconds(g, d, sequences) };
  const linear: Route = { method, kernel: "linear", setup: factoringSeconds(g, 1), perPoint: 0 };
  if (method === "fibres") {
    return d === 1
      ? linear
      : { method, kernel: "fibres", ...expandedCost(problem, (shapes) => fibreCost(field, shapes)) };
  }
  const detail = sequences ? "patterns" : "none";
  const fast: Route =
    d === 1
      ? linear
      : { method, kernel: "sieve", ...expandedCost(problem, (shapes) => sieveCost(field, shapes, detail)) };
  const perPoint = (40 + (g.degree + d) * d + d ** 3 / 3 + 15 * d) * stepSeconds(field);
  const plain: Route = { method, kernel: "determinants", setup: 0, perPoint };
  return totalSeconds(fast, points) < totalSeconds(plain, points) + SIEVE_PREFERENCE ? fast : plain;
}

export function fastestRoute(problem: Problem, points: bigint): Route {
  const routes = METHODS.map((method) => routeOf(method, problem, points));
  return routes.reduce((best, route) => (totalSeconds(route, points) < totalSeconds(best, points) ? route : best));
}
