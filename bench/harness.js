import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

/** Compiled peers and scratch files. */
export const BUILD = path("build/");
mkdirSync(BUILD, { recursive: true });

export const fixture = (name) => JSON.parse(readFileSync(path(`../test/fixtures/${name}`), "utf8"));

export const installed = (program) => spawnSync("sh", ["-c", 'command -v "$0"', program]).status === 0;

/**
 * Runs a whole process under GNU time: { seconds, cpuSeconds, megabytes, stdout }, start-up included.
 * With `limit` in seconds, a process that runs longer gives { timedOut: true }.
 */
export function measure(program, args, { limit, ...options } = {}) {
  const report = `${BUILD}time-${process.pid}`;
  const command = [...(limit ? ["timeout", `${limit}`] : []), program, ...args.map(String)];
  const started = performance.now();
  const { status, stdout, stderr, error } = spawnSync("/usr/bin/time", ["-f", "%M %U %S", "-o", report, ...command], {
    encoding: "utf8",
    maxBuffer: 2 ** 29,
    ...options,
  });
  const seconds = (performance.now() - started) / 1000;
  if (limit && status === 124) return { seconds, timedOut: true };
  if (status !== 0) throw new Error(`${command.join(" ")} failed: ${error?.message ?? stderr}`);
  const [kilobytes, user, system] = readFileSync(report, "utf8").split(" ").map(Number);
  return { seconds, cpuSeconds: user + system, megabytes: Math.round(kilobytes / 1024), stdout };
}

/** The built command, measured. */
export const schurkit = (args, options) => measure(process.execPath, [path("../dist/cli.js"), ...args], options);

/** The run with the median time out of `times`. */
export function median(times, run) {
  return Array.from({ length: times }, run).sort((a, b) => a.seconds - b.seconds)[times >> 1];
}

/** Three significant digits. */
export const round = (x) => Number(x.toPrecision(3));

/** Prints one row of results. `met` says whether `target` is reached. */
export function report({ work, ours, peer = "", ratio, megabytes, target = "", met }) {
  const verdict = met === undefined ? target : `${target}: ${met ? "met" : "MISSED"}`;
  const cells = [work, ours, megabytes ? `${megabytes} MB` : "", peer, ratio ? `${round(ratio)}×` : "", verdict];
  console.log(`| ${cells.join(" | ")} |`);
}
