import type { Draws } from "../modular/draws.js";
import type { Reductions } from "../modular/reductions.js";
import { supportsOf } from "../modular/support.js";
import type { Workspace } from "../modular/workspace.js";
import { timesPowers } from "./images.js";
import { Probes, type Skeleton } from "./probes.js";
import type { LoadedTerms, SortedTerms } from "./sorted-terms.js";

/** A step that meets an unlucky point is tried this often. */
const TRIES = 3;

/** The steps of Zippel's algorithm in one workspace. The variables that a skeleton lacks have fixed values, the anchor. */
export class Search {
  private readonly w: Workspace;
  private readonly loaded: LoadedTerms;
  private readonly anchor: number;

  constructor(
    private readonly terms: SortedTerms,
    readonly reductions: Reductions,
    private readonly draws: Draws,
  ) {
    this.w = reductions.next();
    this.loaded = terms.load(this.w, reductions);
    this.anchor = draws.units(this.w, this.loaded.degrees.length);
  }

  /** Runs a step on new probes, and on the coefficients with the anchor put in. */
  private attempt<R>(skeleton: Skeleton, step: (probes: Probes, coefficients: number) => R | undefined): R | undefined {
    const { w, terms, loaded } = this;
    const { top } = w;
    let result: R | undefined;
    for (let tried = 0; tried < TRIES && result === undefined; tried++) {
      const coefficients = w.allocate(terms.count);
      w.copy(coefficients, loaded.coefficients, terms.count);
      for (const v of loaded.degrees.keys()) {
        if (v === terms.problem.main || skeleton.variables.includes(v)) continue;
        timesPowers(w, coefficients, terms.count, this.anchor + v, loaded, v);
      }
      result = step(new Probes(w, terms, loaded, skeleton, this.draws), coefficients);
      w.top = top;
    }
    return result;
  }

  /** The skeleton with one more variable, in which its polynomial has at most the given degree. */
  extend(skeleton: Skeleton, v: number, degree: number): Skeleton | undefined {
    const { w, terms } = this;
    const supports = this.attempt(skeleton, (probes, coefficients) => {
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
    if (!supports) return undefined;
    let j = 0;
    const groups = skeleton.groups.map((rows) => rows.flatMap((row) => supports[j++].map((e) => row.with(v, e))));
    return { ...skeleton, groups, variables: [...skeleton.variables, v] };
  }

  /** Hands the coefficients on a whole skeleton to `take`. */
  coefficients(skeleton: Skeleton, take: (w: Workspace, at: number) => boolean): boolean {
    const taken = this.attempt(skeleton, (probes, coefficients) => {
      const at = this.w.allocate(probes.size);
      if (!probes.solve(at, coefficients)) return undefined;
      probes.unscale(at);
      return take(this.w, at);
    });
    return taken ?? false;
  }
}
