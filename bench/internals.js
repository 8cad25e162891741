import { buildSync } from "esbuild";
import { BUILD, path } from "./harness.js";

/** Everything that some files of src export, with the package's own exports, as one bundle. */
export function internals(name, ...files) {
  const contents = ["index", ...files].map((file) => `export * from "./${file}.ts";`).join("\n");
  const outfile = `${BUILD}${name}.mjs`;
  const stdin = { contents, resolveDir: path("../src"), loader: "ts" };
  buildSync({ stdin, outfile, bundle: true, format: "esm", target: "es2022", packages: "external" });
  return import(outfile);
}
