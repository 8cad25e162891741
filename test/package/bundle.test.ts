import { readFileSync } from "node:fs";
import { runInNewContext } from "node:vm";
import { build } from "esbuild";
import { expect, it } from "vitest";
import { ROOT } from "../support.js";

/** The packages that a built entry loads before it runs. */
async function loadedAtStart(entry) {
  const options = { absWorkingDir: ROOT, entryPoints: [entry], packages: "external", platform: "node", format: "esm" };
  const { inputs } = (await build({ ...options, bundle: true, write: false, metafile: true, logLevel: "error" }))
    .metafile;
  const reached = new Set([entry]);
  for (const file of reached) {
    for (const { path, kind } of inputs[file]?.imports ?? []) if (kind !== "dynamic-import") reached.add(path);
  }
  return [...reached].filter((path) => !/^(dist\/|node:|<)/.test(path));
}

it("bundles for a browser, and runs there without Node's modules or globals", async () => {
  const contents = 'export * as schurkit from "schurkit";';
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    platform: "browser",
    tsconfigRaw: {},
    globalName: "bundle",
    write: false,
    metafile: true,
    logLevel: "error",
  });
  expect(Object.values(metafile.outputs).flatMap(({ imports }) => imports)).toEqual([]);
  const use = `const { countGeneric, GF, parsePolynomial } = bundle.schurkit;
    countGeneric({ g: parsePolynomial("T^7 + T + 3", GF(67)), d: 3 })`;
  const globals = { performance, MessageChannel, TextEncoder, TextDecoder, AbortController, atob, setTimeout };
  expect((await runInNewContext(`${outputFiles[0].text};${use}`, globals)).generic).toBe(291889n);
});

it.each(["dist/index.js", "dist/cli.js"])("%s loads no heavy package at start-up", async (entry) => {
  const heavy = /^(mathjs|linkedom|@observablehq|cli-progress|sirv)/;
  expect((await loadedAtStart(entry)).filter((name) => heavy.test(name))).toEqual([]);
});

it.each([
  ["dist", ["fraction.js"]],
  ["dist/web", ["katex", "@observablehq/plot", "fraction.js"]],
])("%s ships the licences of what it bundles", (folder, packages) => {
  const sections = readFileSync(`${ROOT}${folder}/THIRD-PARTY-NOTICES.txt`, "utf8").split(/^={80}\n/m);
  for (const name of packages) expect(sections.find((text) => text.startsWith(`${name} `))).toMatch(/Copyright/);
});
