import { existsSync, readFileSync } from "node:fs";
import { describe, expect, it, onTestFinished } from "vitest";
import { CLI, run, scratchFolder, start, underLimit, until } from "../support.js";

const path = scratchFolder();
const longCount = (name) => ["count", "-q", 1009, "-g", "T^9+T+1", "-d", 4, "--force", "--checkpoint", path(name)];
const saved = (name) => readFileSync(path(name), "utf8");

async function counting(name, limit) {
  const job = start("sh", underLimit(`-v ${limit}`, process.execPath, CLI, ...longCount(name), "--threads", 1));
  onTestFinished(() => void job.child.kill("SIGKILL"));
  await until(() => existsSync(path(name)) && existsSync(path(`${name}.lock`)));
  return job;
}

describe.skipIf(process.platform !== "linux").each([
  ["a count", "unlimited"],
  ["a count that has restarted itself", 4_000_000],
])("%s", (_, limit) => {
  it("saves and reports at SIGUSR1, keeps others off its checkpoint, and saves at SIGHUP", async () => {
    const name = `signals-${limit}`;
    const { child, output, ended } = await counting(name, limit);
    const done = () => BigInt([...output.stderr.matchAll(/progress: (\d+) of/g)].at(-1)?.[1] ?? 0);
    await until(() => child.kill("SIGUSR1") && done() > 0n);
    const left = () => JSON.parse(saved(name)).remaining.reduce((sum, [a, b]) => sum + BigInt(b) - BigInt(a), 0n);
    expect(1009n ** 4n - left()).toBeGreaterThanOrEqual(done());
    expect(run(longCount(name))).toMatchObject({ status: 2, stderr: expect.stringContaining("is in use by process") });

    const before = left();
    child.kill("SIGHUP");
    expect(await ended).toMatchObject({ status: 130, stdout: "", stderr: expect.stringContaining("resumes from") });
    expect(output.stderr).not.toMatch(/debugger/i);
    expect(left()).toBeLessThan(before);
    expect(existsSync(path(`${name}.lock`))).toBe(false);
  });

  it("leaves no lock that blocks when it is killed", async () => {
    const name = `killed-${limit}`;
    const first = await counting(name, limit);
    first.child.kill("SIGKILL");
    await first.ended;
    const before = saved(name);
    const second = await counting(name, limit);
    await until(() => second.child.exitCode !== null || saved(name) !== before);
    second.child.kill("SIGTERM");
    expect((await second.ended).status).toBe(130);
  });
});
