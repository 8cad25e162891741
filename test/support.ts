import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import fc from "fast-check";
import { afterAll, vi } from "vitest";
import { Polynomial } from "../src/polynomials/dense/univariate.js";
import { GF } from "../src/rings/gf.js";

export const ROOT = fileURLToPath(new URL("../", import.meta.url));
export const CLI = fileURLToPath(new URL("../dist/cli.js", import.meta.url));

export const fixture = (name) => JSON.parse(readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8"));

/** Runs the built command: { status, stdout, stderr }. */
export const run = (args, options = {}) =>
  spawnSync(process.execPath, [CLI, ...args.map(String)], { encoding: "utf8", maxBuffer: 2 ** 28, ...options });

/** The JSON that a successful command prints. */
export function runJson(args, options = {}) {
  const { status, stdout, stderr } = run([...args, "--json"], options);
  if (status !== 0) throw new Error(`exit ${status}: ${stderr}`);
  return JSON.parse(stdout);
}

export const fields = (...orders) => fc.constantFrom(...orders).map((q) => GF(q));

export const elements = (field) => fc.bigInt(0n, field.order - 1n);

export const monics = (field, degree) =>
  fc
    .array(elements(field), { minLength: degree, maxLength: degree })
    .map((lower) => new Polynomial(field, [...lower, 1n]));

/** Starts a program: { child, output, ended }. `output` grows as it prints, and `ended` gives it with the status. */
export function start(program, args, { input = "", ...options } = {}) {
  const child = spawn(program, args.map(String), options);
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"])
    child[name].setEncoding("utf8").on("data", (text) => {
      output[name] += text;
    });
  child.stdin.on("error", () => {}).end(input);
  return { child, output, ended: once(child, "close").then(([status, signal]) => ({ status, signal, ...output })) };
}

/** The arguments of `sh` that run a command under a limit, such as `-v 4000000`. */
export const underLimit = (limit, ...command) => ["-c", `ulimit ${limit}; exec "$@"`, "sh", ...command];

/** Waits until a condition holds, for a minute at most. */
export const until = (condition) => vi.waitUntil(condition, { timeout: 60_000, interval: 20 });

/** A folder that lasts for one test file. Gives the function from a name to its path there. */
export function scratchFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "schurkit-")));
  afterAll(() => rmSync(folder, { recursive: true }));
  return (...names) => join(folder, ...names);
}
