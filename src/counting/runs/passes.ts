import { finiteFieldOf } from "../../polynomials/dense/univariate.js";
import { fieldData } from "../../rings/gf.js";
import { CheckError } from "../../runtime/errors.js";
import type { Progress, RunOptions } from "../../runtime/task.js";
import { type Pass, passSeconds } from "../choice.js";
import { jointCost } from "../cost.js";
import type { CountProblem, Route } from "../methods.js";
import { addTally, type Cell, emptyTally, type Tally } from "../tally.js";
import { countTask } from "./count-task.js";
import { runRanges } from "./ranges.js";
import { degreesOf, unitOf } from "./result.js";

/** Where the results of a pass go. */
interface Sink {
  readonly tally: Tally;
  /** The f of the whole count or shard. */
  readonly total: bigint;
  onAdvance?(remaining: () => Cell[]): void;
}

function requireAgreement([a, b]: readonly Tally[], routes: readonly Route[], d: number, where: string): void {
  const fail = (kind: string, x = 0n, y = 0n) => {
    const found = `${routes[0].method} finds ${x} ${kind} and ${routes[1].method} finds ${y}`;
    throw new CheckError(`The methods disagree: ${where}, ${found}.`);
  };
  if (a.generic !== b.generic) fail("generic", a.generic, b.generic);
  for (const pattern of [...(a.patterns?.keys() ?? []), ...(b.patterns?.keys() ?? [])]) {
    const [x, y] = [a.patterns?.get(pattern), b.patterns?.get(pattern)];
    if (x !== y) fail(`with degrees [${degreesOf(pattern, d)}]`, x, y);
  }
}

function runPass(
  { g, d, sequences }: CountProblem,
  { routes, cells }: Pass,
  sink: Sink,
  options: RunOptions,
): Promise<void> {
  const field = finiteFieldOf(g);
  const job = { field: fieldData(field), g: g.coefficients, d, sequences, kernels: routes.map(({ kernel }) => kernel) };
  const cost = jointCost(routes.map((route) => route.cost));
  const take = (tallies: Tally[], [start, end, weight]: Cell) => {
    if (tallies.length > 1) requireAgreement(tallies, routes, d, `among the f numbered ${start} to ${end - 1n}`);
    addTally(sink.tally, tallies[0], weight);
  };
  return runRanges(countTask, { ...sink, job, ranges: cells, unit: unitOf(field.order, d), cost }, take, options);
}

/** Adds the count of the first pass to the tally. A second pass, which needs an empty tally, must find the same. */
export async function runPasses(
  problem: CountProblem,
  passes: readonly Pass[],
  sink: Sink,
  options: RunOptions,
): Promise<void> {
  const [first, second] = passes;
  if (!second) return runPass(problem, first, sink, options);
  // Progress goes through the f once, and each pass has a part of the way by its time.
  const percent = BigInt(Math.round(100 / (1 + passSeconds(second) / passSeconds(first))) || 0);
  const within = (from: bigint, to: bigint): RunOptions => ({
    ...options,
    onProgress: ({ done, total }: Progress) =>
      options.onProgress?.({ done: (from * total + (to - from) * done) / 100n, total }),
  });
  const tally = emptyTally(problem.sequences);
  await runPass(problem, first, sink, within(0n, percent));
  await runPass(problem, second, { tally, total: sink.total }, within(percent, 100n));
  const routes = passes.flatMap((pass) => pass.routes);
  requireAgreement([sink.tally, tally], routes, problem.d, "with and without the symmetries of g");
}
