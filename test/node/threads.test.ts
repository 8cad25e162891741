import { expect, it } from "vitest";
import { countGeneric, GF, parsePolynomial } from "../../src/index.js";
import { threadWorkers } from "../../src/node/threads.js";

const problem = { g: parsePolynomial("T^7 + T + 3", GF(67)), d: 3, threads: 2 };

it.each([
  ["ends", 'require("node:worker_threads").parentPort.on("message", () => process.exit(3))', /status 3/],
  ["cannot start", 'throw new Error("no start")', /no start/],
])("a worker that %s gives an error, never a short count", async (_, source, cause) => {
  const counting = countGeneric({ ...problem, workers: threadWorkers(async () => source) });
  await expect(counting).rejects.toMatchObject({ name: "CheckError", message: expect.stringMatching(cause) });
});

it("passes on the error of a task, and goes on serving", async () => {
  const pool = await threadWorkers().open(1);
  for (const name of ["first", "second"]) await expect(pool.run(name, {})).rejects.toThrow(`no task "${name}"`);
  await pool.close();
});
