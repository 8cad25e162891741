// A lock file that names its owner. Node has no flock, and a lock that goes stale only by its age would keep a count
// from resuming just after a kill.
import { closeSync, fstatSync, openSync, readlinkSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { setTimeout } from "node:timers/promises";
import { systemFile } from "./resources.js";

/** An owner touches its lock this often, which is all that another machine can see of its life. */
const BEAT_MILLISECONDS = 1000;
const MISSED_BEATS = 8;

export interface Owner {
  readonly pid: number;
  readonly host: string;
  /** Process ids mean the same within one space. */
  readonly space: string;
  /** Tells a process from a later one with its id; empty where the system does not say. */
  readonly start: string;
}

export interface Lock {
  /** False once another process has taken the lock for stale. */
  isHeld(): boolean;
  release(): void;
}

/** Runs a call on a file that may be gone. */
function attempt<R>(call: () => R): R | undefined {
  try {
    return call();
  } catch {
    return undefined;
  }
}

function statusOf(pid: number): { state: string; start: string } {
  const fields = systemFile(`/proc/${pid}/stat`)
    .replace(/^.*\) /s, "")
    .split(" ");
  return { state: fields[0], start: fields[19] ?? "" };
}

function thisProcess(): Owner {
  const space = attempt(() => readlinkSync("/proc/self/ns/pid")) ?? "";
  return { pid: process.pid, host: hostname(), space, start: statusOf(process.pid).start };
}

function isRunning({ pid, start }: Owner): boolean {
  try {
    process.kill(pid, 0);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EPERM") return false;
  }
  const now = statusOf(pid);
  return now.state !== "Z" && (!now.start || now.start === start);
}

/** A file is opened first, since that makes a network file system ask its server. */
function lastBeat(path: string): number | undefined {
  return attempt(() => {
    const file = openSync(path, "r");
    const { mtimeMs } = fstatSync(file);
    closeSync(file);
    return mtimeMs;
  });
}

/** Watches for a change, since the clocks of two machines may differ. */
async function isBeating(path: string, signal?: AbortSignal): Promise<boolean> {
  const first = lastBeat(path);
  for (let beat = 0; beat < MISSED_BEATS && first !== undefined; beat++) {
    await setTimeout(BEAT_MILLISECONDS);
    signal?.throwIfAborted();
    const now = lastBeat(path);
    if (now !== first) return now !== undefined;
  }
  return false;
}

/** False if the file exists. */
function create(path: string, text: string): boolean {
  try {
    writeFileSync(path, text, { flag: "wx" });
    return true;
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (code === "EEXIST") return false;
    if (syscall !== "open") rmSync(path, { force: true });
    throw error;
  }
}

/** The lock at `path`, or what is known of the living process that holds it. Throws if no file can be made there. */
export async function acquire(path: string, signal?: AbortSignal): Promise<Lock | { heldBy?: Owner }> {
  const own = thisProcess();
  const text = JSON.stringify(own);
  while (!create(path, text)) {
    const found = systemFile(path);
    const owner: Owner | undefined = attempt(() => JSON.parse(found));
    const isNear = owner?.host === own.host && owner.space === own.space;
    if (isNear ? isRunning(owner) : await isBeating(path, signal)) return { heldBy: owner };
    if (systemFile(path) === found) rmSync(path, { force: true });
  }
  const isHeld = () => [text, ""].includes(systemFile(path));
  const beat = setInterval(() => attempt(() => utimesSync(path, new Date(), new Date())), BEAT_MILLISECONDS).unref();
  return {
    isHeld,
    release() {
      clearInterval(beat);
      if (isHeld()) attempt(() => rmSync(path));
    },
  };
}
