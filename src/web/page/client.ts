import type { Progress } from "../../runtime/task.js";
import { Connection, Failure } from "../connection.js";
import type { JobName, jobs } from "../jobs/index.js";

export interface Watch {
  readonly signal: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

export type Result<N extends JobName> = Awaited<ReturnType<(typeof jobs)[N]>>;

const MAX_IDLE_WORKERS = 4;
/** An abandoned job that ends this soon keeps its worker, which is cheaper than starting another. */
const GRACE_MILLISECONDS = 100;

const idle: Connection[] = [];

function connect(): Connection {
  if (location.protocol === "file:") {
    throw new Failure(
      'Browsers start no workers from a file. Run "schurkit explore", or put this folder on a web host.',
    );
  }
  return idle.pop() ?? new Connection();
}

function release(connection: Connection): void {
  if (!connection.closed && idle.length < MAX_IDLE_WORKERS) idle.push(connection);
  else connection.close();
}

/** Runs a job in a worker. The signal rejects the promise at once, and ends the worker. */
export function runJob<N extends JobName>(
  name: N,
  input: Parameters<(typeof jobs)[N]>[0],
  { signal, onProgress }: Watch,
): Promise<Result<N>> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const connection = connect();
    let timer: ReturnType<typeof setTimeout> | undefined;
    const abort = () => {
      reject(signal.reason);
      timer = setTimeout(() => connection.close(), GRACE_MILLISECONDS);
    };
    signal.addEventListener("abort", abort);
    connection
      .call({ kind: "job", name, input }, onProgress)
      .finally(() => {
        signal.removeEventListener("abort", abort);
        clearTimeout(timer);
        release(connection);
      })
      .then((value) => resolve(value as Result<N>), reject);
  });
}
