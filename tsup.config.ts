import { defineConfig } from "tsup";
import { embed } from "./scripts/embed.js";
import { notices } from "./scripts/notices.js";

// Importing mathjs takes over a second, so the part of it that parses is bundled.
const shared = { target: "node20", noExternal: [/^mathjs/], external: ["schurkit"], removeNodeProtocol: false };
const worker = embed("dist/WORKER-NOTICES.txt");
const index = "src/node/index.ts";
const mathjs = "src/mathjs/index.ts";
const dts = { entry: { index, mathjs } };

export default defineConfig([
  {
    ...shared,
    format: "esm",
    entry: { index, mathjs, browser: "src/index.ts", cli: "src/cli/start.ts" },
    splitting: true,
    esbuildPlugins: [notices("dist/THIRD-PARTY-NOTICES.txt"), worker],
    dts,
  },
  {
    ...shared,
    format: "cjs",
    entry: { index, mathjs },
    esbuildPlugins: [worker],
    dts,
  },
]);
