import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import fc from "fast-check";
import { afterAll, describe, expect, test, vi } from "vitest";
import { checkpointText } from "../../../src/counting/runs/checkpoint.js";
import { countGeneric, countToJson, GF, mergeShards, parsePolynomial } from "../../../src/index.js";
import { CLI, fields, fixture, monics, run, runJson } from "../../support.js";

const folder = mkdtempSync(join(tmpdir(), "schurkit-"));
afterAll(() => rmSync(folder, { recursive: true }));
const path = (name) => join(folder, name);
const sample = (name) => fileURLToPath(new URL(`../../fixtures/format-1/${name}`, import.meta.url));
const reference = (q, g) => fixture("counts.json").find((count) => count.q === q && count.g === g);
const argumentsOf = ({ q, g, d }) => ["count", "-q", q, "-g", g, "-d", `${d}`];
const SMALL = reference("67", "T^7 + T + 3");
const refusal = (cause) => ({ status: 2, stdout: "", stderr: expect.stringMatching(cause) });

describe("shards", () => {
  const g = parsePolynomial(SMALL.g, GF(67));
  const shard = async (index, count, options = {}) =>
    countToJson(await countGeneric({ g, d: 3, shard: { index, count }, ...options }));

  test("add up to the whole, by any methods and in any number", async () => {
    const cases = fc.tuple(
      fields(2, 5, 9).chain((F) => monics(F, 5)),
      fc.integer({ min: 1, max: 3 }),
      fc.integer({ min: 1, max: 7 }),
    );
    await fc.assert(
      fc.asyncProperty(cases, async ([g, d, count]) => {
        const parts = [];
        for (let index = count; index > 0; index--) {
          const method = ["points", "euclid", "fibres"][index % 3];
          parts.push(await shard(index, count, { g, d, method, sequences: true }));
        }
        const { methods: _, ...whole } = countToJson(await countGeneric({ g, d, method: "euclid", sequences: true }));
        expect(mergeShards(parts)).toMatchObject(whole);
      }),
    );
  });

  test("that are missing, repeated, mismatched or damaged are named", async () => {
    const [a, b, c] = await Promise.all([1, 2, 3].map((index) => shard(index, 3)));
    const merge =
      (...parts) =>
      () =>
        mergeShards(parts, ["A", "B", "C", "D"]);
    expect(merge(a, c)).toThrow(/missing: shard 2\/3/);
    expect(merge(await shard(5, 10 ** 9))).toThrow(/1\/1000000000 to 4\/1000000000, 6\/1000000000 to/);
    expect(merge(a, b, c, b)).toThrow(/shard 2\/3 is repeated, in B and D/);
    expect(merge(a, b, await shard(3, 4))).toThrow(/C does not match A: it is one of 4 shards/);
    expect(merge(a, b, await shard(3, 3, { d: 2 }))).toThrow(/C does not match A: d = 2, not 3/);
    expect(merge(a, b, await shard(3, 3, { sequences: true }))).toThrow(/C .* with `sequences`/);
    expect(merge(a, b, { ...c, generic: `1${c.generic}` })).toThrow(/C is damaged.*checksum/);
    expect(merge(a, b, { ...c, formatVersion: 2 })).toThrow(/C has format version 2/);
    expect(merge(a, "", c)).toThrow(/B .* empty/);
    expect(merge(a, "null", c)).toThrow(/B .* no shard/);
    expect(merge()).toThrow(/no shards/);
  });

  test("over another modulus do not match", async () => {
    const over = (modulus) => ({ g: parsePolynomial("T^4 + z", GF(9, { modulus })) });
    const parts = [await shard(1, 2, over([2, 2, 1])), await shard(2, 2, over([1, 0, 1]))];
    expect(() => mergeShards(parts)).toThrow(/modulus = z\^2 \+ 1/);
  });

  test("of format 1 merge, also after an editor has saved one, and with a new one", () => {
    const edited = JSON.stringify(JSON.parse(readFileSync(sample("shard-2.json"), "utf8")), null, 2).replaceAll(
      "\n",
      "\r\n",
    );
    writeFileSync(path("edited.json"), `\uFEFF${edited}`, "utf16le");
    writeFileSync(path("new.json"), run([...argumentsOf(SMALL), "--sequences", "--shard", "2/2", "--json"]).stdout);
    for (const second of [sample("shard-2.json"), path("edited.json"), path("new.json")]) {
      expect(runJson(["merge", second, sample("shard-1.json")])).toMatchObject(SMALL);
    }
    expect(run(["merge", sample("shard-1.json")])).toMatchObject(refusal(/missing: shard 2\/2/));
  });

  test("of the paper's largest case agree with Euclid, past 2^53", () => {
    const count = runJson([
      "count",
      "-q",
      211,
      "-g",
      "T^17+T^3+2",
      "-d",
      7,
      "--shard",
      "9876543210/10^10",
      "--method",
      "points",
      "--check",
    ]);
    expect(count).toMatchObject({ methods: ["points", "euclid"], checked: true });
    expect(Number(count.total)).toBeCloseTo(211 ** 7 / 1e10, -3);
  });

  test.skipIf(!process.env.CI && spawnSync("parallel", ["--version"]).status !== 0)("run under GNU Parallel", () => {
    writeFileSync(path("schurkit"), `#!/bin/sh\nexec "${process.execPath}" "${CLI}" "$@"\n`, { mode: 0o755 });
    const script = fileURLToPath(new URL("../../../examples/cluster/parallel.sh", import.meta.url));
    const env = { ...process.env, PATH: folder + delimiter + process.env.PATH };
    const args = [script, path("my shards"), "3", "-q", "67", "-g", "T^{7} + (T + 3)", "-d", "3", "--sequences"];
    expect(JSON.parse(spawnSync("bash", args, { env, encoding: "utf8" }).stdout)).toMatchObject(SMALL);
  });
});

describe("checkpoints", () => {
  const withFile = (name) => [...argumentsOf(SMALL), "--sequences", "--checkpoint", path(name)];
  const left = (name) =>
    JSON.parse(readFileSync(path(name), "utf8")).remaining.reduce((sum, [a, b]) => sum + (b - a), 0);

  // Without a compiler, fibres are slow enough here to be caught at work; the last run takes the fast method.
  test.skipIf(process.platform === "win32")("survive a kill and Ctrl-C, on any number of threads", async () => {
    const expected = reference("131", "T^9 + T + 1");
    const args = [...argumentsOf(expected), "--sequences", "--checkpoint", path("long")];
    let before = Number(expected.total);
    for (const [signal, threads, exit] of [
      ["SIGKILL", "2", [null, "SIGKILL"]],
      ["SIGINT", "1", [130, null]],
    ]) {
      const child = spawn(process.execPath, ["--jitless", CLI, ...args, "--method", "fibres", "--threads", threads]);
      const exited = once(child, "exit");
      while (child.exitCode === null && !(existsSync(path("long")) && left("long") < before)) await setTimeout(20);
      child.kill(signal);
      expect(await exited).toEqual(exit);
      before = left("long");
      expect(before).toBeGreaterThan(0);
    }
    expect(runJson([...args, "--method", "points"])).toMatchObject({
      ...expected,
      methods: ["points", "fibres"],
      checked: false,
    });
    expect(left("long")).toBe(0);
    expect(runJson(args)).toMatchObject(expected);
  });

  test("of format 1 resume", () => {
    copyFileSync(sample("checkpoint.json"), path("old"));
    expect(left("old")).toBeGreaterThan(0);
    expect(runJson(withFile("old"))).toMatchObject(SMALL);
  });

  test("keep a count past 2^53 exact", async () => {
    const problem = { g: parsePolynomial("T^5 + 1", GF(211)), d: 4 };
    const last = countToJson(await countGeneric({ ...problem, shard: { index: 211 ** 3, count: 211 ** 3 } }));
    const sofar = { ...last, shard: undefined, total: `${211 ** 4}`, generic: `${2n ** 60n + 1n}` };
    const files = { read: () => checkpointText(sofar, [[211n ** 4n - 211n, 211n ** 4n]]), replace() {} };
    expect((await countGeneric({ ...problem, checkpoint: "x", files })).generic).toBe(
      2n ** 60n + 1n + BigInt(last.generic),
    );
  });

  const good = readFileSync(sample("checkpoint.json"), "utf8");
  test.each([
    ["cut short", good.slice(0, 100), {}, /damaged/],
    ["empty", "", {}, /empty/],
    ["altered", good.replace('"generic":"', '"generic":"1'), {}, /checksum/],
    ["a shard", readFileSync(sample("shard-1.json"), "utf8"), {}, /no checkpoint/],
    ["from a later release", good.replace('"formatVersion":1', '"formatVersion":3'), {}, /version 3/],
    ["of another g", good, { g: parsePolynomial("T^7+T+4", GF(67)) }, /another problem: g = T\^7 \+ T \+ 3/],
    ["of another part", good, { shard: { index: 1, count: 2 } }, /the whole count, not shard 1\/2/],
  ])("that are %s are refused and left alone", async (_, text, extra, cause) => {
    const files = { read: () => text, replace: vi.fn() };
    const options = { g: parsePolynomial(SMALL.g, GF(67)), d: 3, sequences: true, checkpoint: "bad", files };
    await expect(countGeneric({ ...options, ...extra })).rejects.toThrow(cause);
    expect(files.replace).not.toHaveBeenCalled();
  });

  test.skipIf(process.platform === "win32")("that cannot be saved give an error, and keep the last one", () => {
    expect(run(withFile("absent/file"))).toMatchObject(refusal(/Cannot save/));
    expect(run(withFile(""))).toMatchObject(refusal(/not a regular file/));
    writeFileSync(path("full"), good);
    // A size limit of zero fails each write as a full disk does.
    const limited = spawnSync(
      "sh",
      ["-c", 'ulimit -f 0; exec "$@"', "sh", process.execPath, CLI, ...withFile("full")],
      { encoding: "utf8" },
    );
    expect(limited).toMatchObject(refusal(/Cannot save .* EFBIG/));
    expect(readFileSync(path("full"), "utf8")).toBe(good);
    expect(readdirSync(folder).filter((name) => name.startsWith("full."))).toEqual([]);
  });
});
