// The methods check one another, which is evidence only while they share no mathematics beyond the field.
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";

const SOURCE = new URL("../../src/", import.meta.url);

/** The files whose code a folder runs, at any depth. Imports of types run nothing. */
function reachedFrom(folder) {
  const names = readdirSync(new URL(folder, SOURCE), { recursive: true }).filter((name) => name.endsWith(".ts"));
  const files = new Set(names.map((name) => posix.join(folder, name.replaceAll("\\", "/"))));
  for (const file of files) {
    const text = readFileSync(new URL(file, SOURCE), "utf8");
    for (const [, name] of text.matchAll(/^(?:import|export) (?!type )[^;"]*"(\.[^"]+)\.js";/gm)) {
      files.add(posix.join(posix.dirname(file), `${name}.ts`));
    }
  }
  return [...files];
}

const [points, euclid] = ["counting/points", "counting/euclid"].map(reachedFrom);
const within = (files, pattern) => files.filter((file) => pattern.test(file));

test("points reaches the G_k, and euclid does not", () => {
  expect(within(points, /^remainders\//)).not.toEqual([]);
  expect(within(euclid, /^(remainders|symmetric|polynomials\/(elimination|interpolation|dense\/factor))/)).toEqual([]);
});

test("neither reaches the other, the symmetries or the linear method", () => {
  expect(within(points, /^counting\/(euclid|symmetry|linear)\//)).toEqual([]);
  expect(within(euclid, /^counting\/(points|symmetry|linear)\//)).toEqual([]);
});

test("of counting they share only prices and the form of a tally", () => {
  const shared = within(points, /^counting\//).filter((file) => euclid.includes(file));
  expect(shared.sort()).toEqual(["counting/cost.ts", "counting/tally.ts"]);
});

test("euclid takes from a Polynomial its coefficients and field, and none of its arithmetic", () => {
  const imports = within(euclid, /^counting\/euclid\//).flatMap((file) => {
    const text = readFileSync(new URL(file, SOURCE), "utf8");
    return [...text.matchAll(/^import (?!type )\{([^}]*)\} from "[^"]*(?:polynomials|rings\/dense)\//gm)];
  });
  const values = imports.flatMap(([, names]) => names.split(",").map((name) => name.trim()));
  expect(new Set(values.filter((name) => !name.startsWith("type ")))).toEqual(new Set(["finiteFieldOf"]));
});
