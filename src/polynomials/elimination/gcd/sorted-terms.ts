import type { Reductions } from "../modular/reductions.js";
import type { Workspace } from "../modular/workspace.js";
import type { ExponentTable, GcdProblem } from "./images.js";

/** The terms of A, B and γ in one list, sorted by their places in a row. */
export class SortedTerms {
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
}

export interface LoadedTerms extends ExponentTable {
  readonly coefficients: number;
}
