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

export default defineConfig({
  plugins: [embed],
  test: {
    include: ["test/**/*.test.ts"],
    setupFiles: ["test/setup.ts"],
    maxWorkers: "100%",
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
