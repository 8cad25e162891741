import { defineConfig } from "tsup";
import { embed } from "./scripts/embed.js";

const shared = { target: "node20", external: ["schurkit"], removeNodeProtocol: false };
const worker = embed("dist/THIRD-PARTY-NOTICES.txt");
const index = "src/node/index.ts";
const mathjs = "src/mathjs/index.ts";

export default defineConfig([
  {
    ...shared,
    format: "esm",
    entry: { index, mathjs, browser: "src/index.ts", cli: "src/cli/start.ts" },
    splitting: true,
    esbuildPlugins: [worker],
    dts: { entry: { index, mathjs } },
  },
  {
    ...shared,
    format: "cjs",
    entry: { index, mathjs },
    esbuildPlugins: [worker],
  },
]);
