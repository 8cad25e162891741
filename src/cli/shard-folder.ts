import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { decodeText } from "../language/decode.js";
import { causeOf } from "../node/paths.js";
import { excerpt, InputError } from "../runtime/errors.js";
import { readTextFile } from "./inputs.js";

/** The largest shard lists 2^20 degree sequences, in under this. A larger file is something else. */
const MAX_SHARD_BYTES = 2 ** 27;

export interface ShardFile {
  readonly name: string;
  readonly text: string;
}

/** The text of a file that says it is a shard. One that is damaged still says so, and the merge names it. */
function shardText(path: string): string | undefined {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile() || stats.size > MAX_SHARD_BYTES) return undefined;
  try {
    const text = decodeText(readFileSync(path), path);
    return /^\s*\{/.test(text) && /"format"\s*:\s*"schurkit-shard"/.test(text) ? text : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

function shardsInFolder(folder: string): ShardFile[] {
  const shown = `"${excerpt(folder, 200)}"`;
  let shards: ShardFile[];
  try {
    const names = readdirSync(folder).sort(new Intl.Collator("en", { numeric: true }).compare);
    shards = names.flatMap((entry) => {
      const name = join(folder, entry);
      const text = shardText(name);
      return text === undefined ? [] : { name, text };
    });
  } catch (error) {
    const { path = folder } = error as NodeJS.ErrnoException;
    throw new InputError(`Cannot read "${excerpt(path, 200)}": ${causeOf(error)}.`);
  }
  if (shards.length > 0) return shards;
  throw new InputError(`The folder ${shown} holds no shard. A shard is the output of count --shard I/N --json.`);
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** A file, or the shards in a folder without the checkpoints, logs and results beside them. */
export function shardsAt(path: string): ShardFile[] {
  return isFolder(path) ? shardsInFolder(path) : [{ name: path, text: readTextFile(path) }];
}
