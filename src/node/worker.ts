// The program of a worker thread. It answers each task in turn.
import { parentPort } from "node:worker_threads";
import { dispatch } from "../dispatch.js";
import { onHostNotice } from "../runtime/host.js";

export type Reply = { output: unknown } | { failure: string } | { notice: string };

const send = (reply: Reply) => parentPort?.postMessage(reply);

onHostNotice((notice) => send({ notice }));
parentPort?.on("message", (request) => {
  try {
    send({ output: dispatch(request) });
  } catch (error) {
    send({ failure: (error as Error).message });
  }
});
