import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { expect, it } from "vitest";
import { countGeneric, countToJson, GF, parsePolynomial } from "../../src/index.js";
import { run, runJson, scratchFolder } from "../support.js";

const path = scratchFolder();
const SHARDS = 3000;

it("merges thousands of shards among other files, and names the missing ones as ranges", async () => {
  const g = parsePolynomial("T^7 + T + 3", GF(67));
  for (let index = 1; index <= SHARDS; index++) {
    const result = await countGeneric({ g, d: 3, method: "euclid", shard: { index, count: SHARDS } });
    writeFileSync(path(`${index}.json`), JSON.stringify(countToJson(result)));
  }
  writeFileSync(path("run.json"), readFileSync(new URL("../fixtures/format-1/checkpoint.json", import.meta.url)));
  writeFileSync(path("1.log"), "note: progress");
  writeFileSync(path("core"), Buffer.from([0, 255, 254, 0, 128]));
  mkdirSync(path("earlier"));
  const whole = runJson(["merge", path()]);
  expect(whole).toMatchObject({ total: "300763", generic: "291889" });
  writeFileSync(path("count.json"), JSON.stringify(whole));

  for (let index = 100; index < 600; index++) rmSync(path(`${index}.json`));
  // A task that was killed leaves an empty file.
  writeFileSync(path("2999.json"), "");
  expect(run(["merge", path()])).toMatchObject({ status: 2, stderr: expect.stringMatching(/100\D.*\D599\D.*2999/) });
  writeFileSync(path("7.json"), readFileSync(path("7.json"), "utf8").slice(0, -9));
  expect(run(["merge", path()]).stderr).toMatch(/7\.json .*damaged/);
  expect(run(["merge", path("earlier")]).stderr).toContain("holds no shard");
});
