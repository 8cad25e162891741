import { Worker } from "node:worker_threads";
import { hostNotice } from "../runtime/host.js";
import { type Member, poolOf } from "../runtime/pool.js";
import type { RunOptions, Workers } from "../runtime/task.js";
import { coresAllowed, threadsThatFit } from "./resources.js";
import type { Reply } from "./worker.js";

/** The package carries its worker's program as text, so a user's bundle needs no file beside it. */
const workerSource = async () => (await import("./worker.js?embedded")).default;

/** V8 would reserve 128 MB or more of address space for the machine code of each thread. */
const CODE_RANGE_MEGABYTES = 64;

function startWorker(source: string): Member {
  // The parent's flags, such as --input-type, need not suit a worker.
  const worker = new Worker(source, {
    eval: true,
    execArgv: [],
    resourceLimits: { codeRangeSizeMb: CODE_RANGE_MEGABYTES },
  });
  const waiting: { resolve(output: unknown): void; reject(error: Error): void }[] = [];
  let failure: Error | undefined;
  const fail = (error: Error) => {
    failure ??= error;
    for (const { reject } of waiting.splice(0)) reject(failure);
  };
  worker.on("error", fail).on("exit", (status) => fail(new Error(`it ended with status ${status}`)));
  worker.on("message", (reply: Reply) => {
    if ("notice" in reply) hostNotice(reply.notice);
    else if ("output" in reply) waiting.shift()?.resolve(reply.output);
    else waiting.shift()?.reject(new Error(reply.failure));
  });
  return {
    run: (name, input) =>
      new Promise((resolve, reject) => {
        if (failure) return reject(failure);
        worker.postMessage({ name, input });
        waiting.push({ resolve, reject });
      }),
    // Under Bun the promise may never settle.
    close: () => void worker.terminate(),
  };
}

/** Worker threads, no more than the address space holds: V8 ends the whole process when one does not fit. */
export function threadWorkers(source = workerSource): Workers {
  const most = threadsThatFit();
  return {
    cores: Math.min(coresAllowed(), most),
    async open(size) {
      if (size > most) hostNotice(`The limit on address space (ulimit -v) leaves room for ${most} of the threads.`);
      const program = await source();
      return poolOf(Math.min(size, most), () => startWorker(program));
    },
  };
}

/** The same function, on worker threads by default. */
export function threaded<F extends (options: never) => unknown>(compute: F): F {
  return ((options: RunOptions) => compute({ workers: threadWorkers(), ...options } as never)) as unknown as F;
}
