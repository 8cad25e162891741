import { join } from "node:path";
import { build } from "esbuild";
import { notices } from "./notices.js";

/** A module with all that it imports, as the text of one CommonJS program. */
export async function bundledSource(entry, plugins = []) {
  const options = { bundle: true, write: false, platform: "node", format: "cjs", target: "node20" };
  const { outputFiles } = await build({ ...options, entryPoints: [entry], minifyWhitespace: true, plugins });
  return outputFiles[0].text;
}

/** An esbuild plugin: importing "./x.js?embedded" gives that text, whose licences go to `noticeFile`. */
export function embed(noticeFile) {
  return {
    name: "embed",
    setup({ onResolve, onLoad }) {
      const entries = new Map();
      // The built file is named after `path`, and its comments repeat it, so it holds no folder.
      onResolve({ filter: /\.js\?embedded$/ }, ({ path, resolveDir }) => {
        const name = path.replace(/^.*\/|\.js\?embedded$/g, "");
        entries.set(name, join(resolveDir, path.replace(/\.js\?embedded$/, ".ts")));
        return { path: name, namespace: "embed" };
      });
      onLoad({ filter: /.*/, namespace: "embed" }, async ({ path }) => ({
        contents: await bundledSource(entries.get(path), [notices(noticeFile)]),
        loader: "text",
      }));
    },
  };
}
