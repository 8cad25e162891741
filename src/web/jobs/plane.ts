import { leadingValues } from "../../remainders/hankel/functions.js";
import { withArithmetic } from "../../rings/words.js";
import type { RunOptions } from "../../runtime/task.js";
import { Grid, type View } from "../plane/grid.js";
import { type ProblemInputs, readProblem } from "./problem.js";

/** For each cell of a view, row by row, the mask of the G_k that vanish there; 0 outside F_q^d. */
export function plane({ problem, view }: { problem: ProblemInputs; view: View }, options: RunOptions): Uint32Array {
  const { field, g, d } = readProblem(problem);
  const grid = new Grid(view);
  const { side } = grid;
  const masks = new Uint32Array(side * side);
  withArithmetic(field, (arithmetic, lift) => {
    const values = leadingValues(arithmetic, g.coefficients.map(lift), d);
    for (let i = 0; i < masks.length; i++) {
      const point = grid.pointAt(i % side, Math.floor(i / side));
      if (!point) continue;
      for (const [bit, value] of values(point.map(lift)).entries()) if (value === arithmetic.zero) masks[i] |= 1 << bit;
      options.onProgress?.({ done: BigInt(i), total: BigInt(masks.length) });
    }
  });
  return masks;
}
