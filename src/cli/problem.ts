import type { Command } from "commander";
import type { DeriveOptions } from "../remainders/problem.js";
import { ZZ } from "../rings/integers.js";
import { InputError } from "../runtime/errors.js";
import { addField, type FieldFlags, readField, readG } from "./inputs.js";
import { integer } from "./options.js";

/** The flags that derive and verify share. */
export interface ProblemFlags extends FieldFlags {
  e?: number;
  g?: string;
  d: number;
  force?: boolean;
}

export function addProblem(command: Command): Command {
  command
    .option("-e <degree>", "the degree of a generic g", integer)
    .option("-g <polynomial>", "a fixed g, as text, @FILE or - for standard input")
    .requiredOption("-d <degree>", "the degree of f, below that of g", integer);
  return addField(command, { required: false }).option(
    "--force",
    "allow work estimated at over ten minutes, or up to 6 GB",
  );
}

export function readProblem(flags: ProblemFlags): DeriveOptions {
  const { e, d, force } = flags;
  if (e === undefined && flags.g === undefined) {
    throw new InputError('g is missing. Give its degree, as in -e 7, or the polynomial, as in -g "T^7+T+3".');
  }
  const ring = readField(flags) ?? ZZ;
  return { g: flags.g === undefined ? undefined : readG(flags.g, ring, d), e, d, ring, force };
}
