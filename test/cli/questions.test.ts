import { expect, it, vi } from "vitest";
import { CLI, fixture, run, runJson, start, until } from "../support.js";
import { callJson } from "./in-process.js";

vi.mock("../../src/cli/output.js", async () => (await import("./in-process.js")).capturedOutput);

// The first eight cases are about the symmetries of g.
it.each(
  fixture("counts-special.json")
    .slice(8)
    .map(({ args, keys }) => [args.join(" "), args, keys]),
)("%s gives its keys", async (_, args, keys) => {
  expect(await callJson(...args)).toMatchObject(keys);
});

it("count --list adds the f that are not generic", () => {
  const { total, generic, nonGeneric } = runJson(["count", "-q", 7, "-g", "T^5+T+1", "-d", 2, "--list"]);
  expect(nonGeneric.length).toBe(total - generic);
  // T^5 + T + 1 = (T^2 + T + 1)(T^3 − T^2 + 1).
  expect(nonGeneric).toContainEqual({ f: "T^2 + T + 1", degrees: [] });
});

it("count --list turns to the generic f for a large e over F_2", () => {
  const { stdout, stderr } = run(["count", "-q", 2, "-g", "T^1279+T^216+1", "-d", 1278, "--list", "--json"]);
  expect(JSON.parse(stdout).genericPolynomials).toEqual(new Array(2).fill(expect.stringMatching(/^T\^1278 \+ /)));
  expect(stderr).toMatch(/the list has those that are/);
});

it("zeros --list writes elements of F_4 under the names of the variables", () => {
  expect(run(["zeros", "-q", 4, "x*y = 1", "--list", "--format", "csv"]).stdout).toBe("x,y\n1,1\nz,z + 1\nz + 1,z\n");
});

it("a list that would take minutes starts at once, and Ctrl-C ends it", async () => {
  const { child, output, ended } = start(process.execPath, [
    CLI,
    "zeros",
    "-q",
    5003,
    "x*y",
    "--variables",
    "x,y,w",
    "--list",
  ]);
  await until(() => output.stdout.includes("(0, 0, 5002)"));
  child.kill("SIGINT");
  expect((await ended).status).toBe(130);
});
