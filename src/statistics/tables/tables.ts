import Fraction from "fraction.js";
import { countGeneric } from "../../counting/count.js";
import { requireInteger } from "../../runtime/errors.js";
import type { RunOptions } from "../../runtime/task.js";
import { populationSize } from "../population.js";
import { sample } from "../samples/sample.js";
import { PRINTED_TABLES } from "./printed.js";
import { type GammaResult, judgeRow, planRows, type RowPlan, type TableRow } from "./row.js";

/** Up to this d a row is counted. Table 6 has d = 7 and 1.9·10^16 monic f. */
const MAX_EXACT_DEGREE = 4;
/** Drawing and running one f takes about as long as sieving this many, which weighs it in the progress. */
const DRAW_WEIGHT = 1000n;

/**
 * What `tables` takes.
 * @example
 * const options: TablesOptions = { table: 1, threads: 1 };
 */
export interface TablesOptions extends RunOptions {
  /** One table, from 1 to 7. The default is all of them. */
  readonly table?: number;
}

function workOf({ q, d, samples }: RowPlan): bigint {
  return d <= MAX_EXACT_DEGREE ? q ** BigInt(d) : BigInt(samples) * DRAW_WEIGHT;
}

export async function gammaOf({ q, g, d, samples, seed }: RowPlan, options: RunOptions): Promise<GammaResult> {
  if (d > MAX_EXACT_DEGREE) {
    const { gamma } = await sample({ ...options, g, d, samples, seed, population: "at-most" });
    return { generic: null, gamma: gamma.estimate, gammaInterval: [gamma.lower, gamma.upper] };
  }
  const { generic } = await countGeneric({ ...options, g, d, check: false });
  // An f of lower degree is never generic, and each monic f has q − 1 multiples.
  const gamma = new Fraction((q - 1n) * generic, populationSize(q, d, "at-most")).valueOf();
  return { generic, gamma, gammaInterval: null };
}

/**
 * The paper's tables, recomputed for a seeded g in each row, with the printed entries that cannot be right flagged.
 * @example
 * const { rows } = await tables({ table: 4 });
 * rows.map((row) => row.flags.join()); // [ "", "gamma", "Eg", "Eg" ]
 */
export async function tables(options: TablesOptions = {}): Promise<{ rows: TableRow[] }> {
  const { table, onProgress, ...run } = options;
  if (table !== undefined) requireInteger("The number of the table", table, 1, PRINTED_TABLES.length);
  const plans = (table ? [table] : PRINTED_TABLES.map((_, i) => i + 1)).flatMap(planRows);
  const total = plans.reduce((sum, plan) => sum + workOf(plan), 0n);
  const rows: TableRow[] = [];
  let finished = 0n;
  for (const plan of plans) {
    const work = workOf(plan);
    const gamma = await gammaOf(plan, {
      ...run,
      onProgress: (part) => onProgress?.({ done: finished + (work * part.done) / part.total, total }),
    });
    rows.push(judgeRow(plan, gamma));
    finished += work;
  }
  return { rows };
}
