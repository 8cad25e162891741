import { closeSync, openSync, readSync } from "node:fs";
import { cleanLine, decodeText } from "../language/decode.js";
import { MAX_TEXT_LENGTH } from "../language/limits.js";
import { excerpt, InputError, SchurkitError } from "../runtime/errors.js";
import { refusal } from "../runtime/limits.js";
import { pause } from "./output.js";

/** UTF-16 takes two bytes a character. */
const MAX_FILE_BYTES = 2 * MAX_TEXT_LENGTH + 2;

const FILE_FAULTS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a directory",
  EACCES: "permission is denied",
};

let inputIsRead = false;

/** Standard input may be a pipe that does not block, and then has to be polled. */
function readBlock(descriptor: number, block: Buffer): number {
  for (;;) {
    try {
      return readSync(descriptor, block);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "EOF") return 0;
      if (code !== "EAGAIN") throw error;
      pause(10);
    }
  }
}

/** Reads in blocks, since a pipe or a device has no size to check beforehand. */
function readBytes(descriptor: number, source: string): Buffer {
  const blocks: Buffer[] = [];
  const block = Buffer.allocUnsafe(1 << 16);
  for (let total = 0; total <= MAX_FILE_BYTES; ) {
    const length = readBlock(descriptor, block);
    if (length === 0) return Buffer.concat(blocks);
    blocks.push(Buffer.from(block.subarray(0, length)));
    total += length;
  }
  throw refusal(`${source} is past the limit of ${Math.floor(MAX_FILE_BYTES / 2 ** 20)} MB.`);
}

/** The text of a file in UTF-8 or UTF-16, or of standard input for `-`, with \n for each line end. */
export function readTextFile(path: string): string {
  const source = path === "-" ? "Standard input" : `The file "${excerpt(path, 200)}"`;
  if (path === "-" && inputIsRead)
    throw new InputError("Standard input can be read only once. Use @FILE for the others.");
  inputIsRead ||= path === "-";
  let descriptor = 0;
  try {
    if (path !== "-") descriptor = openSync(path, "r");
    return decodeText(readBytes(descriptor, source), source);
  } catch (error) {
    if (error instanceof SchurkitError) throw error;
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new InputError(`${source} cannot be read: ${FILE_FAULTS[code] ?? excerpt(message, 100)}.`);
  } finally {
    if (descriptor !== 0) closeSync(descriptor);
  }
}

/** The argument itself, or the text of @FILE or of standard input for `-`, without comments. */
export function readText(argument: string): string {
  if (argument !== "-" && !argument.startsWith("@")) return argument;
  const lines = readTextFile(argument === "-" ? "-" : argument.slice(1)).split("\n");
  const filled = lines.map(cleanLine).filter(Boolean);
  // A comma or a quote at the end of one of several lines may be part of the polynomial, so only comments go.
  if (filled.length <= 1) return filled[0] ?? "";
  return lines.map((line) => (cleanLine(line) ? line.split("#", 1)[0] : "")).join("\n");
}
