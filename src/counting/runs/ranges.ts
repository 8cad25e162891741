import { bitLength } from "../../rings/integer.js";
import { refusal, requireAffordable } from "../../runtime/limits.js";
import { coresInUse, type RunOptions, runTasks, type Task } from "../../runtime/task.js";
import { type Cost, totalSeconds } from "../cost.js";
import { type Cell, type Range, sizeOf, weightOf } from "../tally.js";
import { Backlog } from "./backlog.js";

export type { Range };

/** A piece of work. `job` is plain data, and the same for all pieces of one count. */
export interface Piece<Job> {
  readonly job: Job;
  readonly range: Range;
}

export interface Timed<Result> {
  readonly result: Result;
  readonly seconds: number;
}

/** Long enough to hide a message to a worker, and short enough to stop promptly and to end together. */
const PIECE_SECONDS = 0.025;
/** Keeps the counts of a piece exact in doubles. */
export const MAX_PIECE = 2 ** 50;
/** q^d may have this many bits. */
const MAX_SPACE_BITS = 2 ** 16;

export const fitsSpace = (q: bigint, n: number) => (bitLength(q) - 1) * n <= MAX_SPACE_BITS;

/** q^n, unless that number alone is too large to work with. */
export function spaceSize(q: bigint, n: number): bigint {
  if (fitsSpace(q, n)) return q ** BigInt(n);
  throw refusal(`There are more than 2^${MAX_SPACE_BITS} points in ${n} variables, which is past the limit.`);
}

/** Refuses work that is too long on the threads at hand. */
export function requireRunnable(
  cost: Cost,
  points: bigint,
  options: RunOptions & { force?: boolean },
  remedy: string,
): void {
  const threads = coresInUse(options);
  const name = `On ${threads === 1 ? "one thread" : `${threads} threads`}, this count`;
  requireAffordable(
    { name, remedy, kind: "run", force: options.force },
    { seconds: totalSeconds(cost, points, threads) },
  );
}

/** A task that prepares once for each job, on each thread, and then works on ranges. */
export function rangeTask<Job extends object, Result>(
  name: string,
  prepare: (job: Job) => (range: Range) => Result,
): Task<Piece<Job>, Timed<Result>> {
  // In the calling thread a job keeps its identity. A worker gets copies, and serves one job.
  const prepared = new WeakMap<Job, (range: Range) => Result>();
  let last: { key: string; work: (range: Range) => Result } | undefined;
  const lookUp = (job: Job) => {
    const key = JSON.stringify(job, (_, value) =>
      typeof value === "bigint" || ArrayBuffer.isView(value) ? `${value}` : value,
    );
    if (last?.key !== key) last = { key, work: prepare(job) };
    prepared.set(job, last.work);
    return last.work;
  };
  return {
    name,
    run({ job, range }) {
      const work = prepared.get(job) ?? lookUp(job);
      const started = performance.now();
      const result = work(range);
      return { result, seconds: (performance.now() - started) / 1000 };
    },
  };
}

export interface RangeWork<Job> {
  readonly job: Job;
  readonly ranges: readonly Cell[];
  /** Progress is reported out of this many points, of which all outside the ranges are done. */
  readonly total: bigint;
  readonly unit: bigint;
  readonly cost: Cost;
  /** Called after each result is taken, with the way to list the cells whose results are still to come. */
  onAdvance?(remaining: () => Cell[]): void;
}

/**
 * Works through ranges in pieces whose bounds are multiples of `unit`, and whose size follows the measured speed.
 * `take` gets each result once.
 */
export async function runRanges<Job, Result>(
  task: Task<Piece<Job>, Timed<Result>>,
  work: RangeWork<Job>,
  take: (result: Result, cell: Cell) => void,
  options: RunOptions,
): Promise<void> {
  const { job, ranges, total, unit, cost } = work;
  const backlog = new Backlog(ranges);
  const planned = PIECE_SECONDS / cost.perPoint;
  let size = planned;
  let done = total - weightOf(ranges);
  const length = () =>
    cost.perPoint === 0 ? total : (BigInt(Math.floor(Math.min(size, MAX_PIECE))) / unit) * unit || unit;
  function* pieces(): Generator<Piece<Job> & { cell: Cell }> {
    for (let cell = backlog.next(length()); cell; cell = backlog.next(length())) {
      yield { job, range: [cell[0], cell[1]], cell };
    }
  }
  const collect = ({ result, seconds }: Timed<Result>, { cell }: { cell: Cell }) => {
    const measured = (Number(sizeOf([cell])) * PIECE_SECONDS) / Math.max(seconds, 1e-4);
    // The floor keeps a fixed cost for each piece from shrinking the pieces to nothing.
    size = Math.max(planned / 32, Math.min(measured, 4 * size));
    take(result, cell);
    backlog.finish(cell);
    work.onAdvance?.(() => backlog.remaining());
    done += weightOf([cell]);
    options.onProgress?.({ done, total });
  };
  options.onProgress?.({ done, total });
  const seconds = totalSeconds({ ...cost, setup: 0 }, sizeOf(ranges));
  await runTasks<Piece<Job> & { cell: Cell }, Timed<Result>>(task, pieces(), collect, options, seconds);
}
