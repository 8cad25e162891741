import { accessSync, constants, statSync } from "node:fs";
import { dirname } from "node:path";
import { causeOf, followLinks } from "../node/paths.js";
import { replaceFile } from "../node/replace-file.js";
import { excerpt, InputError } from "../runtime/errors.js";

/** Runs an operation on the plot's file, and names the cause if it fails. */
function onPlotFile(path: string, operation: () => void): void {
  try {
    operation();
  } catch (error) {
    const cause = (error as NodeJS.ErrnoException).code === "ENOENT" ? "its folder does not exist" : causeOf(error);
    throw new InputError(`The plot cannot be written to "${excerpt(path, 200)}": ${cause}.`);
  }
}

/** Fails before the work if the plot could not be written after it, and changes no file. */
export function requirePlotPath(path: string): void {
  if (!/\.svg$/i.test(path)) {
    throw new InputError(`--plot writes SVG, so the name must end in .svg, but it is "${excerpt(path)}".`);
  }
  onPlotFile(path, () => {
    const target = followLinks(path);
    const existing = statSync(target, { throwIfNoEntry: false });
    if (existing && !existing.isFile()) throw new Error("it is a directory or a device");
    for (const place of existing ? [target, dirname(target)] : [dirname(target)]) accessSync(place, constants.W_OK);
  });
}

/** Writes the whole plot, or throws and leaves the file as it was. */
export function writePlot(path: string, svg: string): void {
  onPlotFile(path, () => replaceFile(path, svg));
}
