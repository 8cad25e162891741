// The coefficients of H on known monomials, from images at the powers of one point.
import { spend } from "../../../runtime/meter.js";
import type { Draws } from "../modular/draws.js";
import type { RowMap } from "../modular/grid.js";
import { invertAll, Nodes } from "../modular/nodes.js";
import type { Reductions } from "../modular/reductions.js";
import type { Workspace } from "../modular/workspace.js";
import { type ExponentTable, type GcdProblem, gcdImages, timesPowers } from "./images.js";

/** For each power of the main variable, the rows of exponents of the terms that H has there. */
export type Skeleton = readonly (readonly (readonly number[])[])[];

/** A point is drawn this often before the monomials count as too many for the field. */
const DRAWS = 24;

/** The terms of A, B and γ in one list, sorted by their places in a row. */
export class SortedTerms {
  readonly images: RowMap;
  readonly count: number;
  /** The terms of place j run from starts[j] to starts[j + 1]. */
  readonly starts: Int32Array;
  private readonly exponents: Int32Array;
  private readonly positions: Int32Array[];

  constructor(readonly problem: GcdProblem) {
    const { a, b, gamma, main } = problem;
    const width = a.variables.length;
    const [m, n] = [a.degrees()[main], b.degrees()[main]];
    const offsets = [0, m + 1, m + n + 2];
    const rows = [a, b, gamma].map((p) => p.exponents);
    const starts = new Int32Array(m + n + 4);
    for (const [k, row] of rows.entries()) {
      for (let at = main; at < row.length; at += width) starts[offsets[k] + row[at] + 1]++;
    }
    for (let j = 1; j < starts.length; j++) starts[j] += starts[j - 1];
    this.images = gcdImages(problem, false);
    this.count = starts[m + n + 3];
    this.starts = starts.slice();
    this.exponents = new Int32Array(this.count * width);
    this.positions = rows.map((row, k) => {
      const positions = new Int32Array(row.length / width);
      for (let i = 0; i < positions.length; i++) {
        positions[i] = starts[offsets[k] + row[i * width + main]]++;
        for (let v = 0; v < width; v++) this.exponents[positions[i] * width + v] = row[i * width + v];
      }
      return positions;
    });
  }

  load(w: Workspace, reductions: Reductions): LoadedTerms {
    const { a, b, gamma } = this.problem;
    const degrees = a.degrees().map((degree, v) => Math.max(degree, b.degrees()[v]));
    const loaded = { exponents: w.indices(this.exponents), degrees, coefficients: w.allocate(this.count) };
    const { top } = w;
    for (const [k, p] of [a, b, gamma].entries()) {
      w.scatter(loaded.coefficients, reductions.coefficients(w, p), w.indices(this.positions[k]), 0, 1, p.termCount);
      w.top = top;
    }
    return loaded;
  }

  /** The products of cells for the coefficients on a skeleton. */
  products(skeleton: Skeleton): number {
    const probes = 1 + skeleton.reduce((most, group) => Math.max(most, group.length), 0);
    const systems = skeleton.reduce((sum, { length }) => sum + length * (2 * length + 60), 0);
    return probes * (this.count + 10 * this.starts.length + this.images.products) + systems;
  }
}

export interface LoadedTerms extends ExponentTable {
  readonly coefficients: number;
}

/** The values of monomials at a point, in the given variables. */
function monomialValues(w: Workspace, n: number, table: ExponentTable, point: number, variables: readonly number[]) {
  const values = w.allocate(n);
  w.powers(values, w.one, n);
  for (const v of variables) timesPowers(w, values, n, point + v, table, v);
  return values;
}

/**
 * Finds the coefficients of H on a skeleton in some variables. At the k-th power of a point, each coefficient of H in
 * the main variable is Σ c_i·y_i^k, where y_i is the value of a monomial: a transposed Vandermonde system.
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
    variables: readonly number[],
    draws: Draws,
  ) {
    const exponents: number[] = [];
    for (const rows of skeleton) for (const row of rows) for (const e of row) exponents.push(e);
    this.size = exponents.length / loaded.degrees.length;
    this.count = 1 + skeleton.reduce((most, group) => Math.max(most, group.length), 0);
    const table = { exponents: w.indices(exponents), degrees: loaded.degrees };
    const { top } = w;
    let point = top;
    for (let drawn = 0; drawn < DRAWS && this.systems.length < skeleton.length; drawn++) {
      w.top = top;
      point = draws.units(w, loaded.degrees.length);
      this.nodes = monomialValues(w, this.size, table, point, variables);
      this.systems = systemsOf(w, this.nodes, skeleton);
    }
    this.ratios = monomialValues(w, terms.count, loaded, point, variables);
  }

  /**
   * Writes each coefficient of H times the value of its monomial, given the cells with the coefficients of the terms.
   * False after an unlucky point, or if H has other monomials.
   */
  solve(to: number, coefficients: number): boolean {
    const { w, terms, count, skeleton, systems } = this;
    if (systems.length < skeleton.length) return false;
    spend(terms.products(skeleton) * w.seconds);
    const { starts, images } = terms;
    const length = starts.length - 1;
    const [values, rows, sums] = [terms.count, count * length, count * images.length].map((n) => w.allocate(n));
    w.copy(values, coefficients, terms.count);
    for (let j = 0; j < length; j++) {
      const n = starts[j + 1] - starts[j];
      if (n > 0) w.powerSums(rows + j, length, count, values + starts[j], this.ratios + starts[j], n);
    }
    let solved = true;
    for (let k = 0; solved && k < count; k++) {
      solved = images.apply(w, sums + k * images.length, rows + k * length) === skeleton.length - 1;
    }
    for (let j = 0, at = to; solved && j < skeleton.length; at += skeleton[j++].length) {
      solved = systems[j].solve(at, sums + j, images.length);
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
  for (const { length } of skeleton) {
    spend(length * (2.5 * length + 200) * w.seconds);
    const system = new Nodes(w, at, length);
    if (!system.distinct) break;
    systems.push(system);
    at += length;
  }
  return systems;
}
