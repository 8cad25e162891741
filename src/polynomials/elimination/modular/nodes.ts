import type { Workspace } from "./workspace.js";

/** Inverts n cells in place with one inverse, by Montgomery's trick. False if one is 0. */
export function invertAll(w: Workspace, at: number, n: number): boolean {
  const products = w.allocate(n + 1);
  w.copy(products, w.one, 1);
  for (let i = 0; i < n; i++) w.multiply(products + i + 1, products + i, at + i, 1);
  const inverse = products + n;
  if (w.isZero(inverse)) return false;
  w.invert(inverse, inverse);
  for (let i = n - 1; i >= 0; i--) {
    w.multiply(products + i, products + i, inverse, 1);
    w.multiply(inverse, inverse, at + i, 1);
  }
  w.copy(at, products, n);
  w.top = products;
  return true;
}

/** The products of cells that it takes to set up n nodes and interpolate rows of a length. */
export const interpolationProducts = (n: number, length: number) => n * (3 * n + (n * length) / 2 + 200);

/** Systems with the Vandermonde matrix of n points, by Lagrange's polynomials L_i = M/((Y − y_i)·M′(y_i)). */
export class Nodes {
  /** Whether no two points are equal, which the methods need. */
  readonly distinct: boolean;
  /** M = ∏ (Y − y_i), followed by n zeros. */
  private readonly master: number;
  /** 1/M′(y_i). */
  private readonly weights: number;
  private readonly scratch: number;

  constructor(
    private readonly w: Workspace,
    private readonly points: number,
    private readonly n: number,
  ) {
    this.master = w.allocate(2 * n + 1);
    this.weights = w.allocate(n);
    this.scratch = w.allocate(n + 1);
    const { master, weights, scratch } = this;
    w.scale(scratch, w.minusOne, points, n);
    w.copy(master + n, w.one, 1);
    for (let i = 0; i < n; i++) w.addMultiple(master + n - i - 1, scratch + i, master + n - i, i + 1);
    const ones = w.allocate(n);
    w.powers(ones, w.one, n);
    this.eachPower(ones, () => w.horner(weights, points, w.one, scratch, n));
    w.top = ones;
    this.distinct = invertAll(w, weights, n);
  }

  /** For k from n − 1 down, puts the coefficient of Y^k in scales_i·M/(Y − y_i) into scratch_i, and visits k. */
  private eachPower(scales: number, visit: (k: number) => void): void {
    const { w, n, scratch } = this;
    w.clear(scratch, n);
    for (let k = n - 1; k >= 0; k--) {
      w.horner(scratch, this.points, this.master + k + 1, scales, n);
      visit(k);
    }
  }

  /** From n rows of values, one for each point, to n rows of coefficients. It may overwrite the values. */
  interpolate(to: number, values: number, length: number): void {
    const { w, n, scratch } = this;
    if (length > 1) {
      this.eachPower(this.weights, (k) => w.combine(to + k * length, scratch, n, values, length, length));
      return;
    }
    // Short rows would leave lanes empty. Coefficient k is Σ_j M_(k+j+1)·s_j, with s_j = Σ_i value_i·weight_i·y_i^j.
    w.multiply(values, values, this.weights, n);
    w.combine(scratch, values, n, w.one, 0, 1);
    w.powerSums(scratch + 1, 1, n - 1, values, this.points, n);
    w.combine(to, scratch, n, this.master + 1, 1, n);
  }

  /** Finds the c_i with Σ c_i·y_i^k = sums_(k·stride) for k < n. False unless that also holds for k = n. */
  solve(to: number, sums: number, stride: number): boolean {
    const { w, n, scratch } = this;
    w.clear(to, n);
    this.eachPower(this.weights, (k) => w.addMultiple(to, sums + k * stride, scratch, n));
    w.combine(scratch, this.master, n + 1, sums, stride, 1);
    return w.isZero(scratch);
  }
}
