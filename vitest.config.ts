import { readdirSync, readFileSync } from "node:fs";
import { defineConfig } from "vitest/config";
import { bundledSource } from "./scripts/embed.js";

/** Lets the source start its own worker threads, as the built package does. */
const embed = {
  name: "embed",
  enforce: "pre",
  async load(id) {
    if (id.endsWith("?embedded")) return `export default ${JSON.stringify(await bundledSource(id.split("?")[0]))};`;
  },
};

const files = readdirSync("test", { recursive: true })
  .filter((name) => name.endsWith(".test.ts"))
  .map((name) => `test/${name.replaceAll("\\", "/")}`);

// Loading the source anew for each file would take a third of the time, so only the files that replace a part of it do.
const replacing = files.filter((file) => /vi\.(mock|doMock|stubGlobal|spyOn)/.test(readFileSync(file, "utf8")));

export default defineConfig({
  plugins: [embed],
  test: {
    setupFiles: ["test/setup.ts"],
    maxWorkers: "100%",
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      {
        extends: true,
        test: { name: "shared", include: files.filter((file) => !replacing.includes(file)), isolate: false },
      },
      { extends: true, test: { name: "isolated", include: replacing } },
    ],
  },
});
