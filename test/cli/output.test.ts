import { spawnSync } from "node:child_process";
import { closeSync, existsSync, openSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { withFlags } from "../../src/cli/flags.js";
import { CLI, run, scratchFolder, underLimit } from "../support.js";

const path = scratchFolder();
const LONG = ["derive", "-e", "9", "-d", "4", "-k", "4"];

function runInto(file, limit, args) {
  const descriptor = openSync(file, "w");
  const options = { stdio: ["ignore", descriptor, "pipe"], encoding: "utf8" };
  const result = spawnSync("sh", underLimit(limit, process.execPath, CLI, ...args), options);
  closeSync(descriptor);
  return result;
}

describe.skipIf(process.platform === "win32")("output that is not whole", () => {
  const failure = { status: 2, stderr: expect.stringContaining("not whole") };

  it.each([
    [["sym", "s[4,3,2,1]^2"]],
    [["sym", "s[4,3,2,1]^2", "--json"]],
    [[...LONG, "--format", "csv"]],
    [["count", "--help"]],
  ])("fails in a file that is cut short: %s", (args) => {
    expect(runInto(path("short"), "-f 1", args)).toMatchObject(failure);
  });

  it.skipIf(!existsSync("/dev/full"))("fails on a full disk", () => {
    expect(runInto("/dev/full", "-f unlimited", ["--version"])).toMatchObject(failure);
  });

  it("ends quietly, but not with 0, when the reader leaves", () => {
    const script = '{ "$@"; echo "status $?" >&2; } | head -c 10';
    const { stderr } = spawnSync("sh", ["-c", script, "sh", process.execPath, CLI, ...LONG], { encoding: "utf8" });
    expect(stderr).toBe("status 141\n");
  });

  it("does not occur when the reader is slow", () => {
    const args = ["-c", '"$@" 2>&1 | { sleep 1; cat; }', "sh", process.execPath, CLI, ...LONG];
    expect(spawnSync("sh", args, { encoding: "utf8", maxBuffer: 2 ** 26 }).stdout).toBe(run(LONG).stdout);
  });
});

it("puts the library's options in the command's words", () => {
  expect(withFlags("Set `force`, `k`, `maxSeconds`, `method: fibres`, `alphabets: A=3` or `symmetry: false`.")).toBe(
    "Set --force, -k, --max-seconds, --method fibres, --alphabet A=3 or --no-symmetry.",
  );
});

it.each([
  [["sym", "-s[2]/3 - t*s[1,1]"], 'coefficient,element\n-1/3,s[2]\n(-t),"s[1,1]"\n'],
  [["euclid", "-g", "T^3 + 1", "-f", "2 - T^2"], "1,T^3 + 1,(-T^2 + 2),(-T),2*T + 1,"],
])("writes the values of %s as CSV with no apostrophe and no formula", (args, cells) => {
  expect(run([...args, "--format", "csv"]).stdout).toContain(cells);
});
