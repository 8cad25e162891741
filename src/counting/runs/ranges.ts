import { LimitError } from "../../runtime/errors.js";
import { durationText } from "../../runtime/limits.js";
import { type RunOptions, runTasks, type Task, threadCount } from "../../runtime/task.js";
import { type Cost, totalSeconds } from "../cost.js";

/** The points numbered start ≤ i < end. */
export type Range = readonly [start: bigint, end: bigint];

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
const MAX_SECONDS = 3600;
/** q^d may have this many bits. */
const MAX_SPACE_BITS = 2 ** 14;

export const sizeOf = (ranges: readonly Range[]) => ranges.reduce((size, [start, end]) => size + end - start, 0n);

/** q^n, unless that number alone is too large to work with. */
export function spaceSize(q: bigint, n: number): bigint {
  if ((q.toString(2).length - 1) * n > MAX_SPACE_BITS) {
    throw new LimitError(`There are more than 2^${MAX_SPACE_BITS} points in ${n} variables, which is past the limit.`);
  }
  return q ** BigInt(n);
}

/** Refuses work of over an hour on the threads at hand. */
export function requireAffordable(
  cost: Cost,
  points: bigint,
  options: RunOptions & { force?: boolean },
  waysOut: string,
): void {
  const threads = Math.min(threadCount(options), options.workers?.cores ?? 1);
  const seconds = totalSeconds(cost, points, threads);
  if (seconds <= MAX_SECONDS || options.force) return;
  const where = threads === 1 ? "one thread" : `${threads} threads`;
  throw new LimitError(
    `This count would take ${durationText(seconds)} on ${where}, past the limit of an hour.\n${waysOut}`,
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

function without(ranges: readonly Range[], [from, to]: Range): Range[] {
  const parts = ranges.flatMap(([start, end]): Range[] =>
    start <= from && to <= end
      ? [
          [start, from],
          [to, end],
        ]
      : [[start, end]],
  );
  return parts.filter(([start, end]) => start < end);
}

/**
 * Works through ranges in pieces whose bounds are multiples of `unit`, and whose size follows the measured speed.
 * `take` gets each result once, with the ranges that are still to come.
 */
export async function runRanges<Job, Result>(
  task: Task<Piece<Job>, Timed<Result>>,
  work: { job: Job; ranges: readonly Range[]; total: bigint; unit: bigint; cost: Cost },
  take: (result: Result, range: Range, remaining: readonly Range[]) => void,
  options: RunOptions,
): Promise<void> {
  const { job, total, unit, cost } = work;
  const planned = PIECE_SECONDS / cost.perPoint;
  let size = planned;
  let remaining = work.ranges;
  function* pieces(): Generator<Piece<Job>> {
    for (const [first, last] of work.ranges) {
      for (let start = first, end = first; start < last; start = end) {
        const length =
          cost.perPoint === 0 ? last : (BigInt(Math.floor(Math.min(size, MAX_PIECE))) / unit) * unit || unit;
        end = start + length < last ? start + length : last;
        yield { job, range: [start, end] };
      }
    }
  }
  const report = () => options.onProgress?.({ done: total - sizeOf(remaining), total });
  const collect = ({ result, seconds }: Timed<Result>, { range }: Piece<Job>) => {
    const measured = (Number(sizeOf([range])) * PIECE_SECONDS) / Math.max(seconds, 1e-4);
    // The floor keeps a fixed cost for each piece from shrinking the pieces to nothing.
    size = Math.max(planned / 32, Math.min(measured, 4 * size));
    remaining = without(remaining, range);
    take(result, range, remaining);
    report();
  };
  report();
  await runTasks(task, pieces(), collect, options, totalSeconds({ ...cost, setup: 0 }, sizeOf(remaining)));
}
