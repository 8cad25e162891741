// Zippel's algorithm: the monomials of H are found one variable after another, while the others keep fixed values.
// Its result is right with high probability only, so the caller proves it by division.
import type { MultiPolynomial } from "../../sparse/multivariate.js";
import type { Draws } from "../modular/draws.js";
import type { Reductions } from "../modular/reductions.js";
import { supportsOf } from "../modular/support.js";
import type { Workspace } from "../modular/workspace.js";
import { type GcdProblem, timesPowers } from "./images.js";
import { type LoadedTerms, Probes, type Skeleton, SortedTerms } from "./probes.js";

/** A step that meets an unlucky point is tried this often. */
const TRIES = 3;

/** The work at one prime. */
class Search {
  private readonly w: Workspace;
  private readonly loaded: LoadedTerms;
  private readonly anchor: number;

  constructor(
    private readonly terms: SortedTerms,
    reductions: Reductions,
    private readonly draws: Draws,
  ) {
    this.w = reductions.next();
    this.loaded = terms.load(this.w, reductions);
    this.anchor = draws.units(this.w, this.loaded.degrees.length);
  }

  /** Runs a step on probes in the `known` variables, and on the coefficients with the anchor put in for the others. */
  private attempt<R>(
    skeleton: Skeleton,
    known: readonly number[],
    step: (probes: Probes, coefficients: number) => R | undefined,
  ): R | undefined {
    const { w, terms, loaded } = this;
    const { top } = w;
    let result: R | undefined;
    for (let tried = 0; tried < TRIES && result === undefined; tried++) {
      const coefficients = w.allocate(terms.count);
      w.copy(coefficients, loaded.coefficients, terms.count);
      for (const v of loaded.degrees.keys()) {
        if (v === terms.problem.main || known.includes(v)) continue;
        timesPowers(w, coefficients, terms.count, this.anchor + v, loaded, v);
      }
      result = step(new Probes(w, terms, loaded, skeleton, known, this.draws), coefficients);
      w.top = top;
    }
    return result;
  }

  /** The skeleton with one more variable, in which H has at most the given degree. */
  extend(skeleton: Skeleton, known: readonly number[], v: number, degree: number): Skeleton | undefined {
    const { w, terms } = this;
    const supports = this.attempt(skeleton, known, (probes, coefficients) => {
      const [omega, points, ratios] = [this.draws.units(w, 1), w.allocate(degree + 1), w.allocate(terms.count)];
      w.powers(points, omega, degree + 1);
      w.powers(ratios, w.one, terms.count);
      timesPowers(w, ratios, terms.count, omega, this.loaded, v);
      const values = w.top;
      for (let count = 1, next = 3; count <= degree + 1; count++) {
        if (!probes.solve(w.allocate(probes.size), coefficients)) return undefined;
        w.multiply(coefficients, coefficients, ratios, terms.count);
        if (count < next && count <= degree) continue;
        const found = supportsOf(w, { points, degree, values, count, width: probes.size });
        if (found) return found;
        next += 2 * Math.ceil(count / 8);
      }
      return undefined;
    });
    let j = 0;
    return supports && skeleton.map((rows) => rows.flatMap((row) => supports[j++].map((e) => row.with(v, e))));
  }

  /** Hands the coefficients of H on its whole skeleton to `take`. */
  coefficients(skeleton: Skeleton, known: readonly number[], take: (w: Workspace, at: number) => boolean): boolean {
    const taken = this.attempt(skeleton, known, (probes, coefficients) => {
      const at = this.w.allocate(probes.size);
      if (!probes.solve(at, coefficients)) return undefined;
      probes.unscale(at);
      return take(this.w, at);
    });
    return taken ?? false;
  }
}

/** What is likely to be H; undefined after bad luck; "dense" if it would take more products of cells than `budget`. */
export function sparseGcd(
  problem: GcdProblem,
  budget: number,
  reductions: Reductions,
  draws: Draws,
): MultiPolynomial | "dense" | undefined {
  const { a, b, gamma, main, bounds } = problem;
  // γ/lc(G) divides the leading coefficients of both cofactors.
  const degrees = bounds.map((bound, v) => Math.min(bound + gamma.degrees()[v], a.degrees()[v], b.degrees()[v]));
  const variables = [...degrees.keys()].filter((v) => v !== main && degrees[v] > 0);
  // The early steps need few probes for each value, so they take the variables that need most values.
  variables.sort((u, v) => degrees[v] - degrees[u]);
  const terms = new SortedTerms(problem);
  let search = new Search(terms, reductions, draws);
  let skeleton: Skeleton | undefined = Array.from({ length: bounds[main] + 1 }, (_, e) => [
    bounds.map((_, v) => (v === main ? e : 0)),
  ]);
  for (const [k, v] of variables.entries()) {
    if (terms.products(skeleton) * Math.min(degrees[v] + 1, 7) * (variables.length - k) > budget) return "dense";
    skeleton = search.extend(skeleton, variables.slice(0, k), v, degrees[v]);
    if (!skeleton) return undefined;
  }
  const rows = skeleton.flat();
  const lift = reductions.lift(rows.length);
  while (search.coefficients(skeleton, variables, (w, at) => lift.add(w, at))) {
    if (lift.settled) return a.parent.fromTerms(rows.map((row, i) => [BigInt(lift.value(i)), row]));
    search = new Search(terms, reductions, draws);
  }
  return undefined;
}
