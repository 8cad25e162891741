// Writes docs/api.md from the doc comments. With --check, fails if that file is out of date instead.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Application } from "typedoc";
import { compactTheme } from "./reference-theme.js";

const PAGE = "docs/api.md";

/** The sections of the page, and the folders of src whose exports they hold. */
const TOPICS = [
  ["Rings and fields", ["rings"]],
  ["Polynomials", ["polynomials"]],
  ["Symmetric functions", ["symmetric"]],
  ["Remainders and their coefficients", ["remainders"]],
  ["Counting", ["counting"]],
  ["Statistics", ["statistics"]],
  ["Reading and writing", ["language", "output"]],
  ["Long work and errors", ["runtime"]],
];

async function generate(out) {
  const app = await Application.bootstrapWithPlugins({
    entryPoints: ["src/node/index.ts"],
    plugin: ["typedoc-plugin-markdown"],
    theme: "compact",
    readme: "none",
    router: "module",
    out,
    logLevel: "Warn",
    skipErrorChecking: true,
    disableGit: true,
    sourceLinkTemplate: "{path}",
    sort: ["source-order"],
    excludeInternal: true,
    excludeExternals: true,
    excludeProtected: true,
    validation: { notExported: false },
  });
  app.renderer.defineTheme("compact", compactTheme(TOPICS));
  await app.generateOutputs(await app.convert());
  return readFileSync(join(out, "README.md"), "utf8");
}

const scratch = mkdtempSync(join(tmpdir(), "schurkit-"));
const page = await generate(scratch).finally(() => rmSync(scratch, { recursive: true }));
if (!process.argv.includes("--check")) writeFileSync(PAGE, page);
else if (readFileSync(PAGE, "utf8") !== page) {
  console.error(`${PAGE} is out of date. Run "npm run docs" and commit it.`);
  process.exitCode = 1;
}
