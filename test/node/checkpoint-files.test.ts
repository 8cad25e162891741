import { spawnSync } from "node:child_process";
import {
  chmodSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { afterEach, describe, expect, it, onTestFinished, vi } from "vitest";
import { withCheckpoint } from "../../src/node/checkpoint-files.js";
import { scratchFolder } from "../support.js";

// A lock of another machine is watched for some seconds, which pass a hundred times as fast here.
vi.mock("node:timers/promises", () => ({
  setTimeout: (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds / 100)),
}));

const path = scratchFolder();
const save = (name, text = "new") =>
  withCheckpoint(name, undefined, async (files) => {
    files.read(name);
    files.replace(name, text);
  });

afterEach(() => expect(readdirSync(path(), { recursive: true }).filter((name) => /\.tmp$/.test(name))).toEqual([]));

describe.skipIf(process.platform === "win32")("a checkpoint", () => {
  it("is written where a chain of links points, before that file exists too, and keeps its mode", async () => {
    mkdirSync(path("far/deep"), { recursive: true });
    symlinkSync("far/deep", path("near"));
    symlinkSync("near/../target", path("second"));
    symlinkSync(path("second"), path("first"));
    await save(path("first"), "one");
    expect(readFileSync(path("far/target"), "utf8")).toBe("one");
    for (const mode of [0o600, 0o666]) {
      chmodSync(path("far/target"), mode);
      await save(path("first"), `${mode}`);
      expect([readFileSync(path("far/target"), "utf8"), statSync(path("first")).mode & 0o777]).toEqual([
        `${mode}`,
        mode,
      ]);
    }
    expect(lstatSync(path("first")).isSymbolicLink()).toBe(true);
    expect(readdirSync(path("far"))).toEqual(["deep", "target"]);
  });

  it("may have the longest name, and a longer one is named as the cause", async () => {
    await save(path("n".repeat(255)));
    expect(readFileSync(path("n".repeat(255)), "utf8")).toBe("new");
    await expect(save(path("n".repeat(256)))).rejects.toThrow(/name is too long/);
  });

  it("behind a circle of links is refused", async () => {
    symlinkSync("circle", path("circle"));
    await expect(save(path("circle"))).rejects.toThrow(/go in a circle/);
  });

  it("is refused to a second user under any name, until the first ends", async () => {
    symlinkSync("held", path("alias"));
    await withCheckpoint(path("held"), undefined, async () => {
      for (const name of ["held", "alias"]) await expect(save(path(name))).rejects.toThrow(`process ${process.pid}`);
    });
    await save(path("alias"));
  });

  it.each([
    ["has ended", () => ({ pid: spawnSync("true").pid })],
    ["was on another machine, and is silent", () => ({ host: "elsewhere" })],
    ...(process.platform === "linux" ? [["had the id of a living process", () => ({ start: "1" })]] : []),
  ])("is taken from an owner that %s", async (_, change) => {
    const lock = await withCheckpoint(path("stale"), undefined, async () => readFileSync(path("stale.lock"), "utf8"));
    writeFileSync(path("stale.lock"), JSON.stringify({ ...JSON.parse(lock), ...change() }));
    await save(path("stale"));
    expect(readdirSync(path())).not.toContain("stale.lock");
  });

  it("is left to an owner on another machine that touches its lock", async () => {
    writeFileSync(path("remote.lock"), JSON.stringify({ pid: 7, host: "node17" }));
    let time = 0;
    const beat = setInterval(() => utimesSync(path("remote.lock"), ++time, time), 5);
    onTestFinished(() => clearInterval(beat));
    await expect(save(path("remote"))).rejects.toThrow("in use by process 7 on node17");
  });

  it("is not saved by a process that has lost its lock", async () => {
    await withCheckpoint(path("lost"), undefined, async (files) => {
      writeFileSync(path("lost.lock"), "another's");
      expect(() => files.replace(path("lost"), "late")).toThrow("taken it over");
    });
    expect(readFileSync(path("lost.lock"), "utf8")).toBe("another's");
  });
});
