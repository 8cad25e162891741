import { finiteFieldOf, type Polynomial } from "../polynomials/dense/univariate.js";
import { InputError, requireInteger } from "../runtime/errors.js";
import { refusal, requireAtMost } from "../runtime/limits.js";
import type { RunOptions } from "../runtime/task.js";
import { type Pass, planPasses, problemOf } from "./choice.js";
import { sum, totalSeconds } from "./cost.js";
import { isLinear } from "./linear/generic-space.js";
import { type CountMethod, type CountProblem, requireMethod } from "./methods.js";
import { type Checkpoint, CheckpointFile, type Files } from "./runs/checkpoint.js";
import { runPasses } from "./runs/passes.js";
import { MAX_PIECE, requireRunnable, spaceSize } from "./runs/ranges.js";
import { countToJson, jointProvenance } from "./runs/records.js";
import { type CountResult, type Provenance, type Shard, shardRange, summarize, unitOf } from "./runs/result.js";
import { type Reduction, reduceBySymmetry } from "./symmetry/reduction.js";
import { emptyTally, isWeighted, MAX_SEQUENCE_DEGREE, type Range, sizeOf, weightOf } from "./tally.js";

export { estimateCount } from "./choice.js";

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
  /** Set to false to visit every f, even where g has symmetries. */
  readonly symmetry?: boolean;
  /** Start even if the count would take over an hour. */
  readonly force?: boolean;
  /** Count only this part of the f. */
  readonly shard?: Shard;
  /** A file to resume from and to save to every two seconds. Under Node only. */
  readonly checkpoint?: string;
  /** @internal Set by the platform's entry. */
  readonly files?: Files;
}

function requireCountable(problem: CountProblem, { method, shard }: CountOptions): void {
  const { g, d, sequences } = problem;
  spaceSize(finiteFieldOf(g).order, d);
  if (method !== undefined) requireMethod(problem, method);
  if (shard) {
    requireInteger("The number of shards", shard.count, 1);
    requireInteger("The index of the shard", shard.index, 1, shard.count);
  }
  if (sequences) requireAtMost("For degree sequences, d", d, MAX_SEQUENCE_DEGREE, "Leave out `sequences`.");
}

function requireFeasible({ g, d }: CountProblem, passes: readonly Pass[], options: CountOptions): void {
  const routes = passes.flatMap(({ routes, cells }) => routes.map((route) => ({ ...route, size: sizeOf(cells) })));
  const impossible = routes.find(({ cost }) => cost.setup === Infinity);
  if (impossible) {
    const reason = `The G_k for e = ${g.degree} and d = ${d} are too large for \`method: ${impossible.method}\`.`;
    throw refusal(reason, "Leave out `method`.");
  }
  const splits = unitOf(finiteFieldOf(g).order, d) <= MAX_PIECE;
  const slower = options.check ? "Leave out `check`, set" : options.method ? "Leave out `method`, set" : "Set";
  const ways = splits ? `${slower} \`force\`, split it with \`shard\`, or` : "For q > 2^50 and d > 1,";
  const setup = sum(routes, ({ cost }) => cost.setup);
  const seconds = sum(routes, ({ cost, size }) => totalSeconds({ ...cost, setup: 0 }, size));
  const limits = { ...options, force: options.force && splits };
  requireRunnable({ setup, perPoint: seconds }, 1n, limits, `${ways} estimate it with the command sample.`);
}

function openCheckpoint({ checkpoint: path, files }: CountOptions, resultOf: (state: Checkpoint) => CountResult) {
  if (path === undefined) return undefined;
  if (!files) throw new InputError("A checkpoint needs Node's file system. In a browser, leave it out.");
  return new CheckpointFile(path, files, (state) => countToJson(resultOf(state)));
}

/** The symmetry that saves work on what remains. A checkpoint with weights has used it already. */
function reductionOf(
  { g, d, sequences }: CountProblem,
  state: Checkpoint,
  options: CountOptions,
): Reduction | undefined {
  const { remaining, symmetry } = state;
  if (isWeighted(remaining)) {
    if (options.symmetry !== false) return symmetry && { ...symmetry, cells: remaining };
    throw new InputError(
      `${options.checkpoint} is the checkpoint of a count that uses the symmetries of g, which cannot go on without them.\n` +
        "The file is left as it is. Leave out `symmetry: false`, or name another checkpoint file.",
    );
  }
  const visitsNothing = isLinear(g, d) && !sequences && (options.method ?? "linear") === "linear";
  if (options.symmetry === false || visitsNothing) return undefined;
  return reduceBySymmetry(
    g,
    d,
    remaining.map(([start, end]): Range => [start, end]),
  );
}

function provenanceOf(passes: readonly Pass[], reduction?: Reduction): Provenance {
  const methodsOf = (some: readonly Pass[]) => some.flatMap(({ routes }) => routes.map(({ method }) => method));
  const [methods, users] = [passes, passes.filter(({ cells }) => isWeighted(cells))].map(methodsOf);
  const symmetry = reduction && { order: reduction.order, generators: reduction.generators, methods: users };
  return { methods, checked: methods.length > 1, symmetry: users.length > 0 ? symmetry : undefined };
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
  const q = finiteFieldOf(g).order;
  const whole = shardRange(q, d, options.shard);
  const total = sizeOf([whole]);
  const resultOf = (state: Checkpoint) => ({ g, ...summarize(q, g.degree, d, state, options.shard) });
  const file = openCheckpoint(options, resultOf);
  const fresh: Checkpoint = { methods: [], checked: true, tally: emptyTally(sequences), remaining: [whole] };
  const start = file?.read(fresh) ?? fresh;
  if (start.remaining.length === 0) return resultOf(start);

  const reduction = reductionOf(problem, start, options);
  const passes = planPasses(problem, start.remaining, reduction?.cells ?? start.remaining, {
    ...options,
    onePass: !!file,
  });
  const own = provenanceOf(passes, reduction);
  const provenance = weightOf(start.remaining) < total ? jointProvenance([start, own]) : own;
  let remaining = () => passes[0].cells;
  const state = () => ({ ...provenance, tally: start.tally, remaining: remaining() });
  if (total === 0n) return resultOf(state());
  requireFeasible(problem, passes, options);

  const onAdvance = (left: typeof remaining) => {
    remaining = left;
    file?.saveIfDue();
  };
  const run = () => runPasses(problem, passes, { tally: start.tally, total, onAdvance }, options);
  await (file ? file.follow(state, run) : run());
  return resultOf(state());
}
