import { dispatch } from "../dispatch.js";
import { SchurkitError } from "../runtime/errors.js";
import type { Progress, RunOptions } from "../runtime/task.js";
import { Failure, type Reply, type Request } from "./connection.js";
import { type JobName, jobs } from "./jobs/index.js";
import { withLabels } from "./labels.js";
import { webWorkers } from "./pool.js";

const PROGRESS_MILLISECONDS = 100;

function runOptions(send: (reply: Reply) => void): RunOptions {
  let reported = performance.now();
  const onProgress = ({ done, total }: Progress) => {
    if (performance.now() - reported < PROGRESS_MILLISECONDS) return;
    reported = performance.now();
    send({ progress: { done, total } });
  };
  return { workers: webWorkers(), onProgress };
}

function failureOf(error: unknown): Pick<Failure, "message" | "field" | "place"> {
  if (error instanceof Failure) return { message: withLabels(error.message), field: error.field, place: error.place };
  return { message: error instanceof SchurkitError ? withLabels(error.message) : `Unexpected failure: ${error}` };
}

self.onmessage = async ({ data: { kind, name, input }, ports: [port] }: MessageEvent<Request>) => {
  const send = (reply: Reply) => port.postMessage(reply);
  try {
    const value = kind === "task" ? dispatch({ name, input }) : jobs[name as JobName](input as never, runOptions(send));
    send({ value: await value });
  } catch (error) {
    send({ failure: failureOf(error) });
  }
};
