/** Ctrl-C, a scheduler's time limit, and a closed terminal. Each saves the checkpoint and ends the command. */
export const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Saves the checkpoint and prints the progress. Without a listener, Node would open its debugger's port. */
export const PROGRESS_SIGNAL = "SIGUSR1";

/** A scheduler signals each process of a job, so a restarted command gets a signal twice within this time. */
const ECHO_MILLISECONDS = 1000;

/** Calls `stop` at the first of those signals; a later one ends the process at once. Returns the end of the watch. */
export function onStop(stop: () => void): () => void {
  let first: number | undefined;
  const listener = () => {
    if (first === undefined) stop();
    first ??= performance.now();
    if (performance.now() - first > ECHO_MILLISECONDS) process.exit(130);
  };
  for (const signal of STOP_SIGNALS) process.on(signal, listener);
  return () => {
    // Once work is stopped the command is about to end, and an echo must not cut its message short.
    if (first === undefined) for (const signal of STOP_SIGNALS) process.off(signal, listener);
  };
}
