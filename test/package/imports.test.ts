import { readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { posix } from "node:path";
import { expect, it } from "vitest";

const SOURCE = new URL("../../src/", import.meta.url);

/** A part of src imports only from itself and from earlier layers. */
const LAYERS = [
  ["runtime"],
  ["rings"],
  ["polynomials"],
  ["symmetric"],
  ["remainders"],
  ["counting"],
  ["statistics"],
  ["language"],
  ["output"],
  ["index", "dispatch"],
  ["node", "web", "mathjs"],
  ["cli"],
];

const partOf = (path) => path.split(/[/.]/)[0];
const layerOf = (path) => LAYERS.findIndex((parts) => parts.includes(partOf(path)));

const files = readdirSync(SOURCE, { recursive: true })
  .map((path) => path.replaceAll("\\", "/"))
  .filter((path) => path.endsWith(".ts"));

const imports = files.flatMap((file) => {
  const text = readFileSync(new URL(file, SOURCE), "utf8").replace(/\/\*\*[\s\S]*?\*\//g, "");
  return [...text.matchAll(/(?:\bfrom |\bimport[ (])"([^"\s]+)"/g)].map(([, name]) => ({ file, name }));
});

const local = imports
  .filter(({ name }) => name.startsWith(".") && name.endsWith(".js"))
  .map(({ file, name }) => ({ file, target: posix.join(posix.dirname(file), name) }));

it("places every file in a layer", () => {
  expect(local).toContainEqual({ file: "cli/main.ts", target: "runtime/errors.js" });
  expect(files.filter((file) => layerOf(file) < 0)).toEqual([]);
});

it("imports one way", () => {
  const crossing = local.filter(({ file, target }) => partOf(file) !== partOf(target));
  expect(crossing.filter(({ file, target }) => layerOf(target) >= layerOf(file) || partOf(target) === "web")).toEqual(
    [],
  );
});

it("makes each refusal in one place", () => {
  const makers = files.filter((file) => readFileSync(new URL(file, SOURCE), "utf8").includes("new LimitError"));
  expect(makers).toEqual(["runtime/limits.ts"]);
});

it("keeps Node's modules to src/node and src/cli", () => {
  const users = imports.filter(({ name }) => isBuiltin(name)).map(({ file }) => partOf(file));
  expect(new Set(users)).toEqual(new Set(["cli", "node"]));
});
