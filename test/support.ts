import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import fc from "fast-check";
import { Polynomial } from "../src/polynomials/dense/univariate.js";
import { GF } from "../src/rings/gf.js";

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
