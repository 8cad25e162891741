// The table of methods, and of the kernels behind each.
import { finiteFieldOf, type Polynomial } from "../polynomials/dense/univariate.js";
import { excerpt, InputError } from "../runtime/errors.js";
import { WORD_SECONDS } from "../runtime/limits.js";
import { type Cost, cheapest, costOn, IMPOSSIBLE, likelyPatterns, onThisHost } from "./cost.js";
import { euclidCost } from "./euclid/cost.js";
import { euclidCounter } from "./euclid/counter.js";
import { genericSpaceCounter, isLinear, linearSeconds } from "./linear/generic-space.js";
import { determinantCost, divisorCost, expandedCosts } from "./points/cost.js";
import { determinantCounter, divisorCounter, systemCounter } from "./points/points.js";
import { type Cell, type RangeCounter, sizeOf } from "./tally.js";

export const METHODS = ["points", "euclid", "fibres", "linear"] as const;

/**
 * `points` evaluates the G_k at every f, `euclid` runs the algorithm on every f, `fibres` counts the roots of the G_k
 * on every line, and `linear` solves linear equations, over F_2 with d = e − 1.
 * @example
 * const method: CountMethod = "points";
 */
export type CountMethod = (typeof METHODS)[number];

/** A count of the monic f of degree d against a monic g. */
export interface CountProblem {
  readonly g: Polynomial;
  readonly d: number;
  readonly sequences: boolean;
}

const COUNTERS = {
  sieve: ({ g, d, sequences }) => systemCounter(g, d, sequences, "sieve"),
  pointwise: ({ g, d, sequences }) => systemCounter(g, d, sequences, "pointwise"),
  fibres: ({ g, d, sequences }) => systemCounter(g, d, sequences, "fibres"),
  determinants: ({ g, d, sequences }) => determinantCounter(g, d, sequences),
  divisors: ({ g, sequences }) => divisorCounter(g, sequences),
  euclid: ({ g, d, sequences }) => euclidCounter(g, d, sequences),
  linear: ({ g }) => genericSpaceCounter(g),
} satisfies Record<string, (problem: CountProblem) => RangeCounter>;

export type CountKernel = keyof typeof COUNTERS;

export function counterOf(kernel: CountKernel, problem: CountProblem): RangeCounter {
  return COUNTERS[kernel](problem);
}

/** Throws unless the method exists and serves the problem. */
export function requireMethod({ g, d, sequences }: CountProblem, method: CountMethod): void {
  if (!METHODS.includes(method)) {
    throw new InputError(`The method must be one of ${METHODS.join(", ")}, but it is "${excerpt(`${method}`)}".`);
  }
  if (method !== "linear") return;
  if (!isLinear(g, d)) {
    const found = `q = ${excerpt(`${finiteFieldOf(g).order}`, 30)}, e = ${g.degree} and d = ${d}`;
    throw new InputError(`\`method: linear\` needs q = 2 and d = e − 1, but ${found}. Leave out \`method\`.`);
  }
  if (sequences) throw new InputError("`method: linear` counts only the generic f. Leave out `method` or `sequences`.");
}

/** How one method would count some cells. */
export interface Route {
  readonly method: CountMethod;
  readonly kernel: CountKernel;
  readonly cost: Cost;
}

/** The cheapest kernel of each method, for any cells. */
export function routesOf({ g, d, sequences }: CountProblem): (method: CountMethod, cells: readonly Cell[]) => Route {
  let costs: ReturnType<typeof expandedCosts> | undefined;
  const expanded = (kernel: "sieve" | "pointwise" | "fibres"): [CountKernel, Cost] => {
    if (d === 1) return ["divisors", divisorCost(g)];
    costs ??= expandedCosts(g, d, sequences);
    return [kernel, costs(kernel)];
  };
  const linear = () => onThisHost({ setup: linearSeconds(g.degree), perPoint: 0 });
  const kernels: Record<CountMethod, () => [CountKernel, Cost][]> = {
    points: () => [expanded("sieve"), expanded("pointwise"), ["determinants", determinantCost(g, d)]],
    euclid: () => [["euclid", euclidCost(g, d, sequences)]],
    fibres: () => [expanded("fibres")],
    linear: () => [["linear", isLinear(g, d) && !sequences ? linear() : IMPOSSIBLE]],
  };
  const listing = sequences ? likelyPatterns(Number(finiteFieldOf(g).order), d) * 50 * d * WORD_SECONDS : 0;
  const listed = (cost: Cost) => ({ ...cost, setup: cost.setup + listing });
  return (method, cells) =>
    cheapest(
      kernels[method]().map(([kernel, cost]) => ({ method, kernel, cost: costOn(listed(cost), cells) })),
      sizeOf(cells),
    );
}
