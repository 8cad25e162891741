import { createHash } from "node:crypto";
import { lstatSync, readlinkSync, realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, join } from "node:path";

/** As many links as Linux follows. */
const MAX_LINKS = 40;
/** File systems allow names of 255 bytes, and this leaves room for an ending. */
const MAX_STEM_BYTES = 200;

const FAULTS: Readonly<Record<string, string>> = {
  ENAMETOOLONG: "its name is too long (most file systems allow 255 bytes)",
  ELOOP: "its symbolic links go in a circle",
};

/** Such as "ENOSPC: no space left on device", without the call and the path. */
export function causeOf(error: unknown): string {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return FAULTS[code] ?? message.split(",")[0];
}

/** Where a write to `path` lands, also when a link points to a file that does not exist yet. */
export function followLinks(path: string): string {
  for (let links = 0; links <= MAX_LINKS; links++) {
    const folder = realpathSync.native(dirname(path));
    const place = join(folder, basename(path));
    if (!lstatSync(place, { throwIfNoEntry: false })?.isSymbolicLink()) return place;
    const target = readlinkSync(place);
    // Not `join`, which would cancel a .. against a name that may itself be a link.
    path = isAbsolute(target) ? target : `${folder}/${target}`;
  }
  throw new Error(FAULTS.ELOOP);
}

/** The path with an ending added. A long name is hashed, so that the result is a valid name too. */
export function sibling(path: string, ending: string): string {
  const name = basename(path);
  const stem = Buffer.byteLength(name) > MAX_STEM_BYTES ? createHash("sha256").update(name).digest("hex") : name;
  return join(dirname(path), `${stem}.${ending}`);
}
