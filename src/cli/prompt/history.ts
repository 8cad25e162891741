// The lines of earlier sessions. A prompt works as well without them, so no failure here is reported.
import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";

export const HISTORY_LINES = 1000;

/** An empty SCHURKIT_HISTORY keeps no file. */
const historyPath = () => process.env.SCHURKIT_HISTORY ?? join(homedir(), ".schurkit_history");

function quietly<R>(work: (path: string) => R): R | undefined {
  try {
    const path = historyPath();
    return path ? work(path) : undefined;
  } catch {
    return undefined;
  }
}

/** The latest line first. */
export function readHistory(): string[] {
  const all = quietly((path) => readFileSync(path, "utf8").split("\n").filter(Boolean)) ?? [];
  const lines = all.slice(-HISTORY_LINES);
  if (all.length > 2 * HISTORY_LINES) quietly((path) => writeFileSync(path, `${lines.join("\n")}\n`));
  return lines.reverse();
}

export function addToHistory(line: string): void {
  if (line.trim()) quietly((path) => appendFileSync(path, `${line}\n`, { mode: 0o600 }));
}
