import { CheckError, requireInteger } from "./errors.js";

/** A pure function on plain data, which runs the same in this thread and in a worker. */
export interface Task<Input, Output> {
  readonly name: string;
  run(input: Input): Output;
}

/** Workers that run tasks by name. */
export interface Pool {
  readonly size: number;
  run(name: string, input: unknown): Promise<unknown>;
  /** Ends the workers, busy or not. */
  close(): Promise<void>;
}

/** The threads of a platform. */
export interface Workers {
  readonly cores: number;
  open(size: number): Pool | Promise<Pool>;
}

/**
 * How far some work is, in its own unit, such as polynomials counted.
 * @example
 * const onProgress = ({ done, total }: Progress) => console.log(`${done} of ${total}`);
 */
export interface Progress {
  readonly done: bigint;
  readonly total: bigint;
}

/**
 * The options of every long computation.
 * @example
 * const options: RunOptions = { threads: 1, signal: AbortSignal.timeout(5000) };
 */
export interface RunOptions {
  /** 1 keeps the work in the calling thread. The default is every core under Node, and 1 elsewhere. */
  readonly threads?: number;
  /** Stops the work; the promise rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
  /** @internal Set by the platform's entry. */
  readonly workers?: Workers;
}

export const MAX_THREADS = 1024;
/** Starting workers costs about 0.1 s, so shorter work stays in the calling thread unless `threads` says otherwise. */
const POOL_THRESHOLD_SECONDS = 0.3;
/** The calling thread lets events in this often. */
const YIELD_MILLISECONDS = 25;

/** The number of threads for work that takes `seconds` on one. */
export function threadCount({ threads, workers }: RunOptions, seconds = Infinity): number {
  if (threads !== undefined) requireInteger("The number of threads", threads, 1, MAX_THREADS);
  if (!workers) return 1;
  return threads ?? (seconds < POOL_THRESHOLD_SECONDS ? 1 : workers.cores);
}

/** The threads that really run at once, by which an estimate is divided. */
export function coresInUse(options: RunOptions): number {
  return Math.min(threadCount(options), options.workers?.cores ?? 1);
}

/** A turn of the event loop, without the delay that browsers put on timers. */
function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof setImmediate === "function") return void setImmediate(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });
}

async function runHere<I, O>(
  task: Task<I, O>,
  inputs: Iterable<I>,
  take: (output: O, input: I) => void,
  signal?: AbortSignal,
) {
  let yielded = performance.now();
  for (const input of inputs) {
    take(task.run(input), input);
    if (performance.now() - yielded > YIELD_MILLISECONDS) {
      await nextTurn();
      yielded = performance.now();
    }
    signal?.throwIfAborted();
  }
}

async function runOnPool<I, O>(
  pool: Pool,
  name: string,
  inputs: Iterable<I>,
  take: (output: O, input: I) => void,
  signal?: AbortSignal,
) {
  const queue = inputs[Symbol.iterator]();
  let stopped = false;
  const feed = async () => {
    while (!stopped) {
      const { done, value } = queue.next();
      if (done) return;
      const output = await pool.run(name, value).catch((cause) => {
        throw new CheckError(`A worker failed, so there is no result: ${cause?.message ?? cause}`, { cause });
      });
      if (stopped) return;
      // If `take` throws, this stays set, so it gets no later output.
      stopped = true;
      take(output as O, value);
      stopped = signal?.aborted ?? false;
    }
  };
  let abort = () => {};
  try {
    signal?.throwIfAborted();
    await new Promise((resolve, reject) => {
      abort = () => {
        stopped = true;
        reject(signal?.reason);
      };
      signal?.addEventListener("abort", abort);
      // Two inputs a worker, so that none waits for this thread.
      Promise.all(Array.from({ length: 2 * pool.size }, feed)).then(resolve, reject);
    });
  } finally {
    stopped = true;
    signal?.removeEventListener("abort", abort);
    await pool.close();
  }
}

/**
 * Runs a task on each input and hands each output to `take` once, in any order. Inputs are drawn only as workers come
 * free. `seconds` estimates the whole work on one thread.
 */
export async function runTasks<I, O>(
  task: Task<I, O>,
  inputs: Iterable<I>,
  take: (output: O, input: I) => void,
  options: RunOptions,
  seconds = Infinity,
): Promise<void> {
  const { workers, signal } = options;
  const threads = threadCount(options, seconds);
  signal?.throwIfAborted();
  if (!workers || threads === 1) return runHere(task, inputs, take, signal);
  return runOnPool(await workers.open(threads), task.name, inputs, take, signal);
}
