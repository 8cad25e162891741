import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { delimiter } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, it } from "vitest";
import { CLI, fixture, scratchFolder } from "../support.js";

const path = scratchFolder();
const SCRIPT = fileURLToPath(new URL("../../examples/cluster/slurm.sh", import.meta.url));

/** Runs each job at once, in place of Slurm, and a job that depends on a failed one never. */
const SBATCH = `#!/usr/bin/env bash
while [[ $1 == --* ]]; do
  case $1 in
    --array=1-*) tasks=\${1#*=1-} ;;
    --chdir=*) cd "\${1#*=}" ;;
    --wrap) [[ -e $STATE/failed ]] || sh -c "$2"; exit 0 ;;
  esac
  shift
done
cat >"$STATE/task"; shift; rm -f "$STATE/failed"
for id in $(seq "$tasks"); do
  SLURM_ARRAY_TASK_ID=$id SLURM_CPUS_PER_TASK=1 bash "$STATE/task" "$@" || touch "$STATE/failed"
done
echo 17`;

function submit({ q, g, d }) {
  const env = { ...process.env, STATE: path(), PATH: path() + delimiter + process.env.PATH };
  expect(spawnSync("bash", [SCRIPT, path("my run"), "2", "-q", q, "-g", g, "-d", `${d}`], { env }).status).toBe(0);
}

const result = (...folders) => JSON.parse(readFileSync(path("my run", ...folders, "count.json"), "utf8")).generic;

it.skipIf(process.platform === "win32")("never leaves the count of another g as the result, and loses none", () => {
  writeFileSync(path("sbatch"), SBATCH, { mode: 0o755 });
  writeFileSync(path("schurkit"), `#!/bin/sh\nexec "${process.execPath}" "${CLI}" "$@"\n`, { mode: 0o755 });
  const [first, second] = ["67", "9"].map((q) => fixture("counts.json").find((count) => count.q === q));
  submit(first);
  expect(result()).toBe(first.generic);
  submit(second);
  expect(result()).toBe(second.generic);
  expect(result(readdirSync(path("my run")).find((name) => name.startsWith("earlier.")))).toBe(first.generic);

  // A folder of release 0.1.0 does not say what it was for. Its checkpoints then stop the tasks.
  rmSync(path("my run", "arguments"));
  submit(first);
  expect(existsSync(path("my run", "count.json"))).toBe(false);
});
