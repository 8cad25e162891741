// V8 reserves 10 GB of address space for each WebAssembly memory, so under `ulimit -v` no kernel could run. With a flag
// that Node takes only at its start, V8 checks bounds instead.
import { once } from "node:events";
import { addressSpace } from "../node/resources.js";
import { PROGRESS_SIGNAL, STOP_SIGNALS } from "./signals.js";

const FLAG = "--disable-wasm-trap-handler";
/** Set for the second process, to the id of the first. */
const PARENT = "SCHURKIT_PARENT";
const WATCH_MILLISECONDS = 200;

export function needsRestart(): boolean {
  const flags = [...process.execArgv, process.env.NODE_OPTIONS].join(" ");
  return addressSpace() < Infinity && !flags.includes(FLAG) && process.allowedNodeEnvironmentFlags.has(FLAG);
}

/** The standard streams, and any other descriptor that an argument names, as a shell's <(…) does. */
function descriptors(args: readonly string[]): (number | "ignore")[] {
  const named = args.map((arg) => Number(/\/(?:dev|proc\/self)\/fd\/(\d{1,3})$/.exec(arg)?.[1] ?? 0));
  const length = named.reduce((most, descriptor) => Math.max(most, descriptor), 2) + 1;
  return Array.from({ length }, (_, i) => (i < 3 || named.includes(i) ? i : "ignore"));
}

/** Runs the same command with the flag, passes signals on to it, and ends as it does. */
export async function restart(): Promise<void> {
  const [{ spawn }, { isatty }] = await Promise.all([import("node:child_process"), import("node:tty")]);
  const args = process.argv.slice(1);
  const child = spawn(process.execPath, [FLAG, ...process.execArgv, ...args], {
    stdio: descriptors(args),
    env: { ...process.env, [PARENT]: `${process.pid}` },
  });
  for (const signal of [...STOP_SIGNALS, PROGRESS_SIGNAL] as const) {
    // A terminal sends Ctrl-C to both processes.
    process.on(signal, () => (signal === "SIGINT" && isatty(0)) || child.kill(signal));
  }
  const [status, signal] = await once(child, "exit");
  process.exitCode = status ?? 1;
  if (signal) process.removeAllListeners(signal).kill(process.pid, signal);
}

/** The first process cannot pass SIGKILL on, so the second stops once it is alone. */
export function followParent(): void {
  const parent = process.env[PARENT];
  if (!parent) return;
  setInterval(() => `${process.ppid}` === parent || process.kill(process.pid, "SIGHUP"), WATCH_MILLISECONDS).unref();
}
