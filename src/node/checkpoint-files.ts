import { readFileSync, statSync } from "node:fs";
import type { Files } from "../counting/runs/checkpoint.js";
import { excerpt, InputError } from "../runtime/errors.js";
import { refusal } from "../runtime/limits.js";
import { acquire, type Lock } from "./lock.js";
import { causeOf, followLinks, sibling } from "./paths.js";
import { replaceFile } from "./replace-file.js";

const named = (path: string) => `checkpoint ${excerpt(path, 200)}`;

function filesUnder(lock?: Lock): Files {
  return {
    read(path) {
      try {
        const stats = statSync(path, { throwIfNoEntry: false });
        if (stats && !stats.isFile()) throw new Error("it is not a regular file");
        return stats && readFileSync(path, "utf8");
      } catch (error) {
        throw new InputError(`Cannot read the ${named(path)}: ${causeOf(error)}.`);
      }
    },
    replace(path, text) {
      try {
        if (lock?.isHeld() === false) throw new Error("another process has taken it over");
        replaceFile(path, text);
      } catch (error) {
        throw refusal(`Cannot save the ${named(path)}: ${causeOf(error)}.`, "Any earlier one is intact.");
      }
    },
  };
}

/** Where no lock can be made, no checkpoint can be saved, which has its own error; a finished one still reads. */
async function lockOf(path: string, signal?: AbortSignal): Promise<Lock | undefined> {
  let lock: Awaited<ReturnType<typeof acquire>>;
  try {
    lock = await acquire(sibling(followLinks(path), "lock"), signal);
  } catch {
    signal?.throwIfAborted();
    return undefined;
  }
  if ("release" in lock) return lock;
  const { heldBy } = lock;
  const owner = heldBy ? excerpt(`process ${heldBy.pid} on ${heldBy.host}`, 100) : "another process";
  throw new InputError(`The ${named(path)} is in use by ${owner}. Wait for it to end, or name another file.`);
}

/** Runs work that has the checkpoint at `path` to itself. */
export async function withCheckpoint<R>(
  path: string,
  signal: AbortSignal | undefined,
  work: (files: Files) => Promise<R>,
): Promise<R> {
  const lock = await lockOf(path, signal);
  try {
    return await work(filesUnder(lock));
  } finally {
    lock?.release();
  }
}
