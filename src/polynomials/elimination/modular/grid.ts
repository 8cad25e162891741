// Dense evaluation and interpolation, one parameter after another, as in the algorithms of Collins and Brown.
import { spend } from "../../../runtime/meter.js";
import type { MultiPolynomial } from "../../sparse/multivariate.js";

import type { Draws } from "./draws.js";
import type { Lift } from "./lift.js";
import { LiftedBox } from "./lifted-box.js";
import { interpolationProducts, Nodes } from "./nodes.js";
import type { Reductions } from "./reductions.js";
import type { Workspace } from "./workspace.js";

/** A parameter, by its index in the ring, with the number of points that the result needs. */
export interface Axis {
  readonly variable: number;
  readonly points: number;
}

/** A map from a row, which holds the coefficients of the inputs in the main variable, to a row of values. */
export interface RowMap {
  readonly length: number;
  /** Its price in products of cells. */
  readonly products: number;
  /** Gives the rank of the point. Only points of the least rank count, and those of rank Infinity never. */
  apply(w: Workspace, to: number, row: number): number;
}

/** The products of cells that calls on short vectors cost at each point. */
const POINT_PRODUCTS = 200;

/** Entry k is the product of `last` and the lengths from k on. */
function sizesOf(lengths: readonly number[], last: number): number[] {
  const sizes = [last];
  for (let k = lengths.length - 1; k >= 0; k--) sizes.unshift(sizes[0] * lengths[k]);
  return sizes;
}

/**
 * Polynomials in a main variable and parameters, and the image of them under a map of rows. Both are boxes of cells
 * with the first axis outermost and the row innermost.
 */
export class Grid {
  /** The cells of the box of the inputs, and of that of the values, from each axis on. */
  private readonly inputSizes: number[];
  private readonly valueSizes: number[];
  private positions?: number[][];

  constructor(
    private readonly inputs: readonly MultiPolynomial[],
    private readonly main: number,
    readonly axes: readonly Axis[],
    private readonly map: RowMap,
  ) {
    const lengths = axes.map(({ variable }) => 1 + Math.max(...inputs.map((p) => p.degrees()[variable])));
    const rowLength = inputs.reduce((sum, p) => sum + p.degrees()[main] + 1, 0);
    this.inputSizes = sizesOf(lengths, rowLength);
    this.valueSizes = sizesOf(
      axes.map(({ points }) => points),
      map.length,
    );
  }

  /** The cells of the box of the values. */
  get size(): number {
    return this.valueSizes[0];
  }

  get bytes(): number {
    return 8 * (2 * this.inputSizes[0] + 3 * this.size);
  }

  /** The products of cells of one call of `interpolate`. */
  get products(): number {
    const below = (k: number): number =>
      k < this.axes.length ? this.axes[k].points * below(k + 1) + this.productsAt(k) : this.map.products;
    return below(0) + this.inputs.reduce((sum, p) => sum + 20 * p.termCount, this.inputSizes[0]);
  }

  private productsAt(k: number): number {
    const { points } = this.axes[k];
    return points * (this.inputSizes[k] / 2 + POINT_PRODUCTS) + interpolationProducts(points, this.valueSizes[k + 1]);
  }

  private positionsOf(p: MultiPolynomial, offset: number): number[] {
    const { exponents } = p;
    const width = p.variables.length;
    const positions = new Array<number>(p.termCount);
    for (let i = 0; i < positions.length; i++) positions[i] = offset + exponents[i * width + this.main];
    for (const [k, { variable }] of this.axes.entries()) {
      const stride = this.inputSizes[k + 1];
      for (let i = 0; i < positions.length; i++) positions[i] += stride * exponents[i * width + variable];
    }
    return positions;
  }

  /** The box of the values in the next workspace, and the rank of its points. */
  interpolate(reductions: Reductions, draws: Draws): { w: Workspace; values: number; rank: number } {
    const w = reductions.next();
    const [values, box] = [w.allocate(this.size), w.allocate(this.inputSizes[0])];
    const { top } = w;
    let offset = 0;
    this.positions ??= this.inputs.map((p) => {
      const positions = this.positionsOf(p, offset);
      offset += p.degrees()[this.main] + 1;
      return positions;
    });
    for (const [i, p] of this.inputs.entries()) {
      w.scatter(box, reductions.coefficients(w, p), w.indices(this.positions[i]), 0, 1, p.termCount);
      w.top = top;
    }
    return { w, values, rank: this.solve(w, draws, 0, values, box) };
  }

  private solve(w: Workspace, draws: Draws, k: number, to: number, box: number): number {
    if (k === this.axes.length) {
      spend(this.map.products * w.seconds);
      return this.map.apply(w, to, box);
    }
    spend(this.productsAt(k) * w.seconds);
    const n = this.axes[k].points;
    const [inputSize, valueSize] = [this.inputSizes[k + 1], this.valueSizes[k + 1]];
    const length = this.inputSizes[k] / inputSize;
    const points = w.allocate(n + length + inputSize + n * valueSize);
    const [powers, slice, values] = [points + n, points + n + length, points + n + length + inputSize];
    const first = draws.below(w.size);
    let [count, least] = [0, Infinity];
    for (let tried = 0; count < n && tried < Math.min(w.size, 2 * n + 8); tried++) {
      w.setPoint(points + count, (first + tried) % w.size);
      w.powers(powers, points + count, length);
      w.combine(slice, powers, length, box, inputSize, inputSize);
      const rank = this.solve(w, draws, k + 1, values + count * valueSize, slice);
      if (rank < least) {
        w.copy(points, points + count, 1);
        if (count > 0) w.copy(values, values + count * valueSize, valueSize);
        [count, least] = [1, rank];
      } else if (rank === least && rank < Infinity) count++;
    }
    if (count === n) new Nodes(w, points, n).interpolate(to, values, valueSize);
    w.top = points;
    return count === n ? least : Infinity;
  }

  /** The polynomial whose coefficients in the main variable are `length` cells of each row of values, from `offset` on. */
  part(lift: Lift, offset: number, length: number): LiftedBox {
    const ring = this.inputs[0].parent;
    const [lengths, strides] = [ring.variables.map(() => 1), ring.variables.map(() => 1)];
    lengths[this.main] = length;
    for (let k = 0; k < this.axes.length; k++) {
      lengths[this.axes[k].variable] = this.axes[k].points;
      strides[this.axes[k].variable] = this.valueSizes[k + 1];
    }
    return new LiftedBox(ring, lift, offset, lengths, strides);
  }
}
