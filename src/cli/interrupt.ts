import { runInNewContext } from "node:vm";
import { unmetered } from "../runtime/meter.js";

/** The reason of the signal that Ctrl-C aborts. */
export class Interrupted extends Error {}

/** Runs synchronous work that Ctrl-C stops at once. A signal handler would have to wait until the work ends. */
export function interruptible<R>(work: () => R): R {
  try {
    return unmetered(() => runInNewContext("work()", { work }, { breakOnSigint: true, displayErrors: false }));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_SCRIPT_EXECUTION_INTERRUPTED") throw error;
    throw new Interrupted("interrupted.");
  }
}
