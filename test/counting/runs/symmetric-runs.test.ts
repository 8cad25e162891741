// Shards and checkpoints of a g with symmetries. The files of format 1 were written by release 0.1.0, which has none.
import { expect, test } from "vitest";
import { saveCheckpoints } from "../../../src/counting/runs/checkpoint.js";
import { seal } from "../../../src/counting/runs/records.js";
import { countGeneric, countToJson, GF, mergeShards, parsePolynomial } from "../../../src/index.js";
import { fixture } from "../../support.js";

const { methods: _, checked: __, ...WHOLE } = fixture("format-1/symmetric-count.json");
const problem = { g: parsePolynomial(WHOLE.g, GF(WHOLE.q)), d: WHOLE.d, sequences: true, check: false };

/** A checkpoint file in memory. */
function fileWith(record) {
  const file = { text: record && JSON.stringify(record), saves: 0 };
  const files = { read: () => file.text, replace: (_, text) => Object.assign(file, { text, saves: file.saves + 1 }) };
  return { file, options: { ...problem, checkpoint: "run.json", files } };
}

/** Stops a count once it has made some progress. */
async function interrupt(options, atProgress = () => {}) {
  const controller = new AbortController();
  let reports = 0;
  const onProgress = () => {
    if (++reports < 3) return;
    atProgress();
    controller.abort(new Error("enough"));
  };
  await expect(countGeneric({ ...options, onProgress, signal: controller.signal })).rejects.toThrow("enough");
}

test("an old shard merges with a new one that used the symmetry", async () => {
  const shard = countToJson(await countGeneric({ ...problem, shard: { index: 2, count: 2 } }));
  expect(shard).toMatchObject({ formatVersion: 1, symmetry: { order: "4" } });
  expect(mergeShards([fixture("format-1/symmetric-shard-1.json"), shard])).toMatchObject(WHOLE);
  expect(() => mergeShards([{ ...shard, symmetry: { order: "x" } }])).toThrow(/damaged.*symmetry/);
});

test.each([
  ["format-1/symmetric-checkpoint.json", true],
  ["format-1/symmetric-checkpoint.json", false],
  ["format-2/checkpoint.json", true],
])("%s resumes with symmetry %s", async (name, symmetry) => {
  const { file, options } = fileWith(fixture(name));
  const result = countToJson(await countGeneric({ ...options, symmetry }));
  expect(result).toMatchObject(WHOLE);
  expect(result.symmetry?.order).toBe(symmetry ? "4" : undefined);
  expect(JSON.parse(file.text)).toMatchObject({ formatVersion: 1, remaining: [] });
});

test("a count with weights is saved in format 2, and goes on by any method but not without symmetry", async () => {
  const { file, options } = fileWith();
  for (const method of ["points", "euclid"]) await interrupt({ ...options, method });
  const saved = file.text;
  expect(JSON.parse(saved).formatVersion).toBe(2);
  await expect(countGeneric({ ...options, symmetry: false })).rejects.toThrow(/cannot go on without them/);
  expect(file.text).toBe(saved);
  expect(countToJson(await countGeneric(options))).toMatchObject({ ...WHOLE, methods: ["points", "euclid"] });
});

test("a running count saves its checkpoint on request", async () => {
  const { file, options } = fileWith();
  const seen = [];
  await interrupt(options, () => seen.push(file.saves, saveCheckpoints(), file.saves, JSON.parse(file.text).generic));
  expect(seen).toEqual([expect.any(Number), ["run.json"], seen[0] + 1, expect.stringMatching(/^[1-9]/)]);
  expect(saveCheckpoints()).toEqual([]);
});

test("thousands of shards merge, and those that are missing are named as ranges", () => {
  const head = { q: "101", g: "T^5 + 1", e: 5, d: 3, methods: ["points"], checked: false, total: "101", generic: "97" };
  const count = 101 ** 2;
  const shards = Array.from({ length: count }, (_, i) => seal("shard", { ...head, shard: { index: i + 1, count } }));
  expect(mergeShards(shards).generic).toBe(`${97 * count}`);
  expect(() => mergeShards(shards.filter((_, i) => i !== 6 && (i < 100 || i >= 3000)))).toThrow(
    "missing: shard 7/10201, 101/10201 to 3000/10201 (2901 in all).",
  );
});
