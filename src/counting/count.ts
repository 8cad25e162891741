import { finiteFieldOf, type Polynomial, requireDegrees } from "../polynomials/dense/univariate.js";
import { fieldData } from "../rings/gf.js";
import { CheckError, excerpt, InputError, LimitError, requireInteger } from "../runtime/errors.js";
import type { RunOptions } from "../runtime/task.js";
import { type Cost, totalSeconds } from "./cost.js";
import { type CountMethod, fastestRoute, METHODS, type Problem, type Route, routeOf } from "./methods.js";
import {
  CHECKPOINT_MILLISECONDS,
  type Checkpoint,
  checkpointText,
  type Files,
  readCheckpoint,
} from "./runs/checkpoint.js";
import { countTask } from "./runs/count-task.js";
import { MAX_PIECE, type Range, requireAffordable, runRanges, sizeOf, spaceSize } from "./runs/ranges.js";
import { countToJson, jointMethods } from "./runs/records.js";
import { type CountResult, degreesOf, type Shard, shardRange, summarize, unitOf } from "./runs/result.js";
import { addTally, emptyTally, MAX_SEQUENCE_DEGREE, type Tally } from "./tally.js";

/**
 * The options of {@link countGeneric}.
 * @example
 * const options: CountOptions = { g: parsePolynomial("T^7 + T + 3", GF(67)), d: 3, sequences: true };
 */
export interface CountOptions extends RunOptions {
  /** Over a finite field. It is divided by its leading coefficient. */
  readonly g: Polynomial;
  readonly d: number;
  /** The default is the fastest. */
  readonly method?: CountMethod;
  /** Whether to count by a second method and compare. The default is to do so if it is quick and no method is named. */
  readonly check?: boolean;
  /** Also count the f with each sequence of remainder degrees, for d ≤ 20. */
  readonly sequences?: boolean;
  /** Start even if the count would take over an hour. */
  readonly force?: boolean;
  /** Count only this part of the f. */
  readonly shard?: Shard;
  /** A file to resume from and to save to every two seconds. Under Node only. */
  readonly checkpoint?: string;
  /** @internal Set by the platform's entry. */
  readonly files?: Files;
}

/** Both methods run unasked when they take less than this together. */
const CHECK_SECONDS = 1;

function problemOf({ g, d, sequences = false }: Pick<CountOptions, "g" | "d" | "sequences">): Problem {
  finiteFieldOf(g);
  requireDegrees(g.degree, d);
  return { g: g.monic(), d, sequences };
}

function requireCountable({ g, d, sequences }: Problem, { method, shard }: CountOptions): void {
  const q = finiteFieldOf(g).order;
  spaceSize(q, d);
  if (method !== undefined && !METHODS.includes(method)) {
    throw new InputError(`The method must be one of ${METHODS.join(", ")}, but it is "${excerpt(`${method}`)}".`);
  }
  if (shard) {
    requireInteger("The number of shards", shard.count, 1);
    requireInteger("The index of the shard", shard.index, 1, shard.count);
  }
  if (sequences && d > MAX_SEQUENCE_DEGREE) {
    throw new LimitError(`Degree sequences need d ≤ ${MAX_SEQUENCE_DEGREE}, but d = ${d}. Leave out --sequences.`);
  }
}

function jointCost(routes: readonly Route[]): Cost {
  return routes.reduce<Cost>((a, b) => ({ setup: a.setup + b.setup, perPoint: a.perPoint + b.perPoint }), {
    setup: 0,
    perPoint: 0,
  });
}

function chooseRoutes(problem: Problem, { method, check }: CountOptions, points: bigint): Route[] {
  const route = (name: CountMethod) => routeOf(name, problem, points);
  if (method && !check) return [route(method)];
  const pair = [route(method === "fibres" ? method : "points"), route("euclid")];
  return (check ?? totalSeconds(jointCost(pair), points) < CHECK_SECONDS) ? pair : [fastestRoute(problem, points)];
}

function requireFeasible({ g, d }: Problem, cost: Cost, points: bigint, options: CountOptions): void {
  const q = finiteFieldOf(g).order;
  if (cost.setup === Infinity) {
    throw new LimitError(
      `The G_k for e = ${g.degree} and d = ${d} are too large for --method fibres. Leave out --method.`,
    );
  }
  const splits = unitOf(q, d) <= MAX_PIECE;
  const ways = splits
    ? "Pass --force, split it with --shard I/N, or estimate it"
    : "For q > 2^50 and d > 1, estimate it";
  requireAffordable(cost, points, { ...options, force: options.force && splits }, `${ways} with \`schurkit sample\`.`);
}

function requireAgreement([a, b]: readonly Tally[], routes: readonly Route[], d: number, [start, end]: Range): void {
  if (!b) return;
  const fail = (kind: string, x = 0n, y = 0n) => {
    const found = `${routes[0].method} finds ${x} ${kind} and ${routes[1].method} finds ${y}`;
    throw new CheckError(`The methods disagree: among the f numbered ${start} to ${end - 1n}, ${found}.`);
  };
  if (a.generic !== b.generic) fail("generic", a.generic, b.generic);
  for (const pattern of [...(a.patterns?.keys() ?? []), ...(b.patterns?.keys() ?? [])]) {
    const [x, y] = [a.patterns?.get(pattern), b.patterns?.get(pattern)];
    if (x !== y) fail(`with degrees [${degreesOf(pattern, d)}]`, x, y);
  }
}

/** The state to start from, and the way to save later ones. */
function openCheckpoint(
  { checkpoint: path, files }: CountOptions,
  fresh: Checkpoint,
  resultOf: (state: Checkpoint) => CountResult,
) {
  if (path === undefined) return { state: fresh, save() {} };
  if (!files) throw new InputError("A checkpoint needs Node's file system. In a browser, leave it out.");
  const text = files.read(path);
  return {
    state: text === undefined ? fresh : readCheckpoint(text, path, countToJson(resultOf(fresh))),
    save: (state: Checkpoint) => files.replace(path, checkpointText(countToJson(resultOf(state)), state.remaining)),
  };
}

/**
 * The exact number of monic f of degree d on which Euclid's algorithm with g lowers the degree by one at each step.
 * Under Node it runs on all cores. It rejects with a CheckError if two methods disagree.
 * @example
 * const { generic, total } = await countGeneric({ g: parsePolynomial("T^7 + T + 3", GF(67)), d: 3 });
 * [generic, total]; // [291889n, 300763n]
 */
export async function countGeneric(options: CountOptions): Promise<CountResult> {
  const problem = problemOf(options);
  requireCountable(problem, options);
  const { g, d, sequences } = problem;
  const field = finiteFieldOf(g);
  const whole = shardRange(field.order, d, options.shard);
  const total = sizeOf([whole]);
  const routes = chooseRoutes(problem, options, total);
  const cost = jointCost(routes);
  const own = { methods: routes.map(({ method }) => method), checked: routes.length > 1 };
  const resultOf = (state: Checkpoint) => ({ g, ...summarize(field.order, g.degree, d, state, options.shard) });
  const opened = openCheckpoint(options, { ...own, tally: emptyTally(sequences), remaining: [whole] }, resultOf);
  let { state } = opened;
  const left = sizeOf(state.remaining);
  if (left === 0n) return resultOf(state);
  requireFeasible(problem, cost, left, options);

  state = { ...state, ...(left < total ? jointMethods([state, own]) : own) };
  opened.save(state);
  let saved = performance.now();
  const take = (tallies: Tally[], range: Range, remaining: readonly Range[]) => {
    requireAgreement(tallies, routes, d, range);
    addTally(state.tally, tallies[0]);
    state = { ...state, remaining };
    if (performance.now() - saved < CHECKPOINT_MILLISECONDS) return;
    opened.save(state);
    saved = performance.now();
  };
  const job = { field: fieldData(field), g: g.coefficients, d, sequences, kernels: routes.map(({ kernel }) => kernel) };
  try {
    await runRanges(
      countTask,
      { job, ranges: state.remaining, total, unit: unitOf(field.order, d), cost },
      take,
      options,
    );
  } finally {
    opened.save(state);
  }
  return resultOf(state);
}

/**
 * The fastest method for a count, and its estimated seconds on one thread. They are Infinity past a limit.
 * @example
 * estimateCount({ g: parsePolynomial("T^7 + T + 3", GF(1000003)), d: 2 }).method; // "fibres"
 */
export function estimateCount(options: Pick<CountOptions, "g" | "d" | "sequences">): {
  method: CountMethod;
  seconds: number;
} {
  const problem = problemOf(options);
  const { d, sequences } = problem;
  const q = finiteFieldOf(problem.g).order;
  if ((sequences && d > MAX_SEQUENCE_DEGREE) || (d > 1 && Number(q) ** d === Infinity))
    return { method: "euclid", seconds: Infinity };
  const route = fastestRoute(problem, q ** BigInt(d));
  return { method: route.method, seconds: totalSeconds(route, q ** BigInt(d)) };
}
