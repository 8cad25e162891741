// Standard output is written here alone, and by system calls: Node's stream ignores a short write to a file.
import { writeSync } from "node:fs";
import { type Format, jsonText, type Report, render } from "../output/formats.js";
import { SchurkitError } from "../runtime/errors.js";
import { withFlags } from "./flags.js";

const BLOCK_LENGTH = 1 << 16;

/** The output is not whole. */
export class OutputError extends SchurkitError {
  constructor(readonly reason: NodeJS.ErrnoException) {
    super(`cannot write the output, so it is not whole: ${reason.message}`);
  }
}

/** Waits for a pipe that does not block. */
export function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** Writes every byte or throws, and waits for a slow reader. Adds no newline. */
export function write(text: string): void {
  // A terminal on Windows needs the stream, which recodes the text.
  if (process.platform === "win32" && process.stdout.isTTY) return void process.stdout.write(text);
  const bytes = Buffer.from(text);
  for (let done = 0; done < bytes.length; ) {
    try {
      done += writeSync(1, bytes, done);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw new OutputError(error as NodeJS.ErrnoException);
      pause(1);
    }
  }
}

export function print(text: string): void {
  write(`${text}\n`);
}

export function printJson(value: unknown): void {
  print(jsonText(value));
}

/** Writes text of any length in blocks. Adds no newline. */
export function printPieces(pieces: Iterable<string>): void {
  let block = "";
  for (const piece of pieces) {
    block += piece;
    if (block.length < BLOCK_LENGTH) continue;
    write(block);
    block = "";
  }
  write(block);
}

export async function printReport(report: Report, format: Format): Promise<void> {
  printPieces(await render(report, format, notice));
}

export function notice(text: string): void {
  process.stderr.write(`note: ${withFlags(text)}\n`);
}
