import { closeSync, fchmodSync, fsyncSync, openSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { threadId } from "node:worker_threads";
import { followLinks, sibling } from "./paths.js";

/**
 * Replaces a file whole, or throws and leaves it as it was. Links to it and its mode stay. A rename is atomic, and the
 * sync before it keeps a power cut from leaving an empty file under the name.
 */
export function replaceFile(path: string, text: string): void {
  const target = followLinks(path);
  const before = statSync(target, { throwIfNoEntry: false });
  if (before && !before.isFile()) throw new Error("it is not a regular file");
  const draft = sibling(target, `${process.pid}-${threadId}.tmp`);
  const file = openSync(draft, "w", before?.mode);
  try {
    try {
      // `open` masks the mode with the umask.
      if (before) fchmodSync(file, before.mode);
      writeFileSync(file, text);
      fsyncSync(file);
    } finally {
      closeSync(file);
    }
    renameSync(draft, target);
  } catch (error) {
    rmSync(draft, { force: true });
    throw error;
  }
}
