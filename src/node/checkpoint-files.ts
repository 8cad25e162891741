import {
  closeSync,
  fsyncSync,
  openSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { threadId } from "node:worker_threads";
import type { Files } from "../counting/runs/checkpoint.js";
import { InputError, LimitError } from "../runtime/errors.js";

/** Such as "ENOSPC: no space left on device", without the call and the path. */
const causeOf = (error: unknown) => (error as Error).message.split(",")[0];

export const checkpointFiles: Files = {
  read(path) {
    try {
      const stats = statSync(path, { throwIfNoEntry: false });
      if (stats && !stats.isFile()) throw new Error("it is not a regular file");
      return stats && readFileSync(path, "utf8");
    } catch (error) {
      throw new InputError(`Cannot read the checkpoint ${path}: ${causeOf(error)}.`);
    }
  },

  // A rename is atomic, and the sync before it keeps a power cut from leaving an empty file under the name.
  replace(path, text) {
    const target = statSync(path, { throwIfNoEntry: false }) ? realpathSync(path) : path;
    const draft = `${target}.${process.pid}-${threadId}.tmp`;
    try {
      const file = openSync(draft, "w");
      try {
        writeFileSync(file, text);
        fsyncSync(file);
      } finally {
        closeSync(file);
      }
      renameSync(draft, target);
    } catch (error) {
      rmSync(draft, { force: true });
      throw new LimitError(`Cannot save the checkpoint ${path}: ${causeOf(error)}. Any earlier one is intact.`);
    }
  },
};
