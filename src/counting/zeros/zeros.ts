import type { MultiPolynomial } from "../../polynomials/sparse/multivariate.js";
import { requireAffordable } from "../../runtime/limits.js";
import { coresInUse, type RunOptions } from "../../runtime/task.js";
import { totalSeconds } from "../cost.js";
import { chartsOf, fieldOfSystem } from "./charts.js";
import { type ChartPlan, planChart } from "./plan.js";

/**
 * The options of {@link countZeros}.
 * @example
 * const options: ZerosOptions = { polynomials: parseMultiPolynomials(["x*y - 1"], GF(7)) };
 */
export interface ZerosOptions extends RunOptions {
  /** In one ring over a finite field. All variables of that ring count, also those that do not occur. */
  readonly polynomials: readonly MultiPolynomial[];
  /** Count in projective space, whose coordinates are the variables. Each polynomial must be homogeneous. */
  readonly projective?: boolean;
  /** Start even if the count would take over an hour. */
  readonly force?: boolean;
}

/**
 * Numbers of points of F_q^n, or of projective space: all of them, those where every polynomial vanishes, and those where none does.
 * @example
 * const result: ZerosResult = await countZeros({ polynomials: parseMultiPolynomials(["x", "y"], GF(7)) });
 * result; // { total: 49n, zeros: 1n, nonZeros: 36n }
 */
export interface ZerosResult {
  readonly total: bigint;
  readonly zeros: bigint;
  readonly nonZeros: bigint;
}

/** A chart that takes less stays in the calling thread, unless it is the first. */
const SHORT_SECONDS = 0.1;

/** The plan of each chart and the seconds of all, or a refusal. */
export function planZeros(options: ZerosOptions): { charts: ChartPlan[]; seconds: number } {
  const { polynomials, projective, force } = options;
  const field = fieldOfSystem(polynomials);
  const remedy = "Take a smaller field or fewer variables, or set `force`.";
  let seconds = 0;
  const charts = Array.from(chartsOf(polynomials, projective), (chart) => {
    const plan = planChart(field, chart.polynomials);
    seconds += totalSeconds(plan.cost, plan.points, coresInUse(options));
    requireAffordable({ name: "This count", remedy, kind: "run", force }, { seconds });
    return plan;
  });
  return { charts, seconds };
}

/**
 * Counts the F_q-points where all, and where none, of some polynomials vanish. Under Node it runs on all cores.
 * @example
 * (await countZeros({ polynomials: parseMultiPolynomials(["x*y - 1"], GF(49)) })).zeros; // 48n
 */
export async function countZeros(options: ZerosOptions): Promise<ZerosResult> {
  const { charts } = planZeros(options);
  const result = { total: 0n, zeros: 0n, nonZeros: 0n };
  const work = charts.reduce((sum, { points }) => sum + points, 0n);
  let finished = 0n;
  for (const [i, { points, copies, cost, run }] of charts.entries()) {
    const { zeros, nonZeros } = await run({
      ...options,
      threads: i > 0 && totalSeconds(cost, points) < SHORT_SECONDS ? 1 : options.threads,
      onProgress: ({ done }) => options.onProgress?.({ done: finished + done, total: work }),
    });
    finished += points;
    result.total += copies * points;
    result.zeros += copies * zeros;
    result.nonZeros += copies * nonZeros;
  }
  return result;
}
