import { closeSync, openSync, readSync } from "node:fs";
import type { Command } from "commander";
import { cleanLine, decodeText } from "../language/decode.js";
import { MAX_TEXT_LENGTH } from "../language/limits.js";
import { parsePolynomial, parseWithVariable } from "../language/parse.js";
import { type Polynomial, requireDegrees } from "../polynomials/dense/univariate.js";
import { GF, splitOrder } from "../rings/gf.js";
import type { FiniteField, Ring } from "../rings/ring.js";
import { excerpt, InputError, LimitError, SchurkitError } from "../runtime/errors.js";
import { notice } from "./output.js";

export interface FieldFlags {
  q?: string;
  modulus?: string;
}

/** UTF-16 takes two bytes a character. */
const MAX_FILE_BYTES = 2 * MAX_TEXT_LENGTH + 2;

const FILE_FAULTS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a directory",
  EACCES: "permission is denied",
};

/** The letter in which --modulus was typed, which polynomials may then use for the generator. */
const generatorNames = new WeakMap<object, string>();
let inputIsRead = false;

export function addField(command: Command, { required = false } = {}): Command {
  const order = ["-q <order>", "the order of the field, a prime or a prime power: 67, 49, 7^2, 2^61-1"] as const;
  return (required ? command.requiredOption(...order) : command.option(...order)).option(
    "--modulus <polynomial>",
    "the minimal polynomial of the generator z of F_(p^n) (default: Conway's for q ≤ 2^16)",
  );
}

export function readField({ q, modulus }: FieldFlags): FiniteField | undefined {
  if (q === undefined && modulus !== undefined)
    throw new InputError("--modulus needs the order of the field. Give -q.");
  if (q === undefined) return undefined;
  if (modulus === undefined) return GF(q);
  const base = GF(splitOrder(q)[0]);
  const [polynomial, name] = naming("--modulus", () =>
    parseWithVariable(readText(modulus), base, { onNotice: notice }),
  );
  const field = GF(q, { modulus: polynomial });
  generatorNames.set(field, name);
  return field;
}

export function requireField(flags: FieldFlags): FiniteField {
  const field = readField(flags);
  if (!field) throw new InputError("The field is missing. Give its order, as in -q 67.");
  return field;
}

/** Puts the source of the text before the message of an error in it. */
function naming<R>(source: string, read: () => R): R {
  try {
    return read();
  } catch (error) {
    if (error instanceof SchurkitError) error.message = `${source}: ${error.message}`;
    throw error;
  }
}

/** Standard input may be a pipe that does not block, and then has to be polled. */
function readBlock(descriptor: number, block: Buffer): number {
  for (;;) {
    try {
      return readSync(descriptor, block);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "EOF") return 0;
      if (code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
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
  throw new LimitError(`${source} is past the limit of ${Math.floor(MAX_FILE_BYTES / 2 ** 20)} MB.`);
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

/** The polynomial in a text that is already read. */
export function polynomialOf<T>(text: string, ring: Ring<T>, onNotice = notice): Polynomial<T> {
  return parsePolynomial(text, ring, { onNotice, generator: generatorNames.get(ring) });
}

export function readPolynomial<T>(argument: string, ring: Ring<T>): Polynomial<T> {
  return polynomialOf(readText(argument), ring);
}

/** The monic g of degree e > d in a text that is already read. */
export function gOf<T>(text: string, ring: Ring<T>, d: number, onNotice = notice): Polynomial<T> {
  const g = polynomialOf(text, ring, onNotice);
  requireDegrees(g.degree, d);
  if (g.isMonic()) return g;
  const lead = excerpt(ring.format(g.leadingCoefficient));
  try {
    const monic = g.monic();
    onNotice(`g is not monic, so it is divided by its leading coefficient ${lead}.`);
    return monic;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      `g must be monic over ${ring.name}, but its leading coefficient is ${lead}. Give a field with -q.`,
    );
  }
}

export function readG<T>(argument: string, ring: Ring<T>, d: number): Polynomial<T> {
  return gOf(readText(argument), ring, d);
}
