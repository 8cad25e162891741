import { availableParallelism } from "node:os";
import type { RunOptions, Workers } from "../runtime/task.js";

/** Worker threads from piscina, which is loaded only when a pool opens. */
export function threadWorkers(entry = new URL("./worker.js", import.meta.url)): Workers {
  return {
    cores: availableParallelism(),
    async open(size) {
      const { Piscina } = await import("piscina");
      const pool = new Piscina({
        filename: entry.href,
        minThreads: size,
        maxThreads: size,
        concurrentTasksPerWorker: 2,
        // The parent's flags, such as --input-type, need not suit a worker.
        execArgv: [],
      });
      let failure: unknown;
      pool.on("error", (error) => {
        failure = error;
      });
      return {
        size,
        run: (name, input) => (failure ? Promise.reject(failure) : pool.run({ name, input })),
        close: () => pool.destroy(),
      };
    },
  };
}

/** The same function, on worker threads by default. */
export function threaded<F extends (options: never) => unknown>(compute: F): F {
  return ((options: RunOptions) => compute({ workers: threadWorkers(), ...options } as never)) as unknown as F;
}
