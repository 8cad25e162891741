// The coefficients of a polynomial on known monomials, from images at the powers of one point.
import { spend } from "../../../runtime/meter.js";
import type { Draws } from "../modular/draws.js";
import type { RowMap } from "../modular/grid.js";
import { invertAll, Nodes } from "../modular/nodes.js";

import type { Workspace } from "../modular/workspace.js";
import { type ExponentTable, timesPowers } from "./images.js";
import type { LoadedTerms, SortedTerms } from "./sorted-terms.js";

/** The monomials in some variables of H, or of another polynomial that the images hold from `offset` on. */
export interface Skeleton {
  readonly images: RowMap;
  readonly offset: number;
  readonly variables: readonly number[];
  /** For each power of the main variable, the rows of exponents of its terms. */
  readonly groups: readonly (readonly (readonly number[])[])[];
}

/** A point is drawn this often before the monomials count as too many for the field. */
const DRAWS = 24;

export const longestGroup = ({ groups }: Skeleton) => groups.reduce((most, { length }) => Math.max(most, length), 0);

/** The products of cells for the coefficients on a skeleton. */
export function probeProducts(terms: SortedTerms, skeleton: Skeleton): number {
  const systems = skeleton.groups.reduce((sum, { length }) => sum + length * (2 * length + 60), 0);
  return (longestGroup(skeleton) + 1) * (terms.count + 10 * terms.starts.length + skeleton.images.products) + systems;
}

/** The values of monomials at a point, in the given variables. */
function monomialValues(w: Workspace, n: number, table: ExponentTable, point: number, variables: readonly number[]) {
  const values = w.allocate(n);
  w.powers(values, w.one, n);
  for (const v of variables) timesPowers(w, values, n, point + v, table, v);
  return values;
}

/**
 * At the k-th power of a point, each coefficient in the main variable is Σ c_i·y_i^k, where y_i is the value of a
 * monomial of its group: a transposed Vandermonde system.
 */
export class Probes {
  /** The number of monomials of the skeleton. */
  readonly size: number;
  private readonly count: number;
  private readonly ratios: number;
  private readonly systems: Nodes[] = [];
  private readonly nodes: number = -1;

  constructor(
    private readonly w: Workspace,
    private readonly terms: SortedTerms,
    loaded: LoadedTerms,
    private readonly skeleton: Skeleton,
    draws: Draws,
  ) {
    const { groups, variables } = skeleton;
    const exponents: number[] = [];
    for (const rows of groups) for (const row of rows) for (const e of row) exponents.push(e);
    this.size = exponents.length / loaded.degrees.length;
    this.count = 1 + longestGroup(skeleton);
    const table = { exponents: w.indices(exponents), degrees: loaded.degrees };
    const { top } = w;
    let point = top;
    for (let drawn = 0; drawn < DRAWS && this.systems.length < groups.length; drawn++) {
      w.top = top;
      point = draws.units(w, loaded.degrees.length);
      this.nodes = monomialValues(w, this.size, table, point, variables);
      this.systems = systemsOf(w, this.nodes, skeleton);
    }
    this.ratios = monomialValues(w, terms.count, loaded, point, variables);
  }

  /**
   * Writes each coefficient times the value of its monomial, given the cells with the coefficients of the terms.
   * False after an unlucky point, or if there are other monomials.
   */
  solve(to: number, coefficients: number): boolean {
    const { w, terms, count, skeleton, systems } = this;
    const { groups, images, offset } = skeleton;
    if (systems.length < groups.length) return false;
    spend(probeProducts(terms, skeleton) * w.seconds);
    const { starts } = terms;
    const length = starts.length - 1;
    const [values, rows, sums] = [terms.count, count * length, count * images.length].map((n) => w.allocate(n));
    w.copy(values, coefficients, terms.count);
    for (let j = 0; j < length; j++) {
      const n = starts[j + 1] - starts[j];
      if (n > 0) w.powerSums(rows + j, length, count, values + starts[j], this.ratios + starts[j], n);
    }
    let solved = true;
    for (let k = 0; solved && k < count; k++) {
      solved =
        images.apply(w, sums + k * images.length, rows + k * length) === terms.problem.bounds[terms.problem.main];
    }
    for (let j = 0, at = to; solved && j < groups.length; at += groups[j++].length) {
      solved = systems[j].solve(at, sums + offset + j, images.length);
    }
    w.top = values;
    return solved;
  }

  /** Turns what `solve` wrote into the coefficients. */
  unscale(at: number): void {
    invertAll(this.w, this.nodes, this.size);
    this.w.multiply(at, at, this.nodes, this.size);
  }
}

/** The system of each group of a skeleton, up to the first in which two monomials have one value. */
function systemsOf(w: Workspace, nodes: number, skeleton: Skeleton): Nodes[] {
  const systems: Nodes[] = [];
  let at = nodes;
  for (const { length } of skeleton.groups) {
    spend(length * (2.5 * length + 200) * w.seconds);
    const system = new Nodes(w, at, length);
    if (!system.distinct) break;
    systems.push(system);
    at += length;
  }
  return systems;
}
