import { type Command, InvalidArgumentError, Option } from "commander";
import { type CountMethod, METHODS } from "../../counting/methods.js";
import { type CountJson, countToJson } from "../../counting/runs/records.js";
import type { Shard } from "../../counting/runs/result.js";
import { countGeneric } from "../../node/counting.js";
import { countCells, countText } from "../../output/reports/count.js";
import type { Polynomial } from "../../polynomials/dense/univariate.js";
import { InputError } from "../../runtime/errors.js";
import { runBatch } from "../batch/batch.js";
import { addField, type FieldFlags, readG, requireField } from "../inputs.js";
import { addExamples, addFormats, type FormatFlags, formatOf, integer } from "../options.js";
import { print, printJson, write } from "../output.js";
import { addThreads, Interrupted, running, type ThreadFlags } from "../running.js";

interface Flags extends FieldFlags, ThreadFlags, FormatFlags<"text" | "json" | "csv"> {
  g?: string;
  d: number;
  method?: CountMethod;
  check?: boolean;
  sequences?: boolean;
  force?: boolean;
  checkpoint?: string;
  shard?: Shard;
  batch?: string;
}

function shardOf(text: string): Shard {
  const parts = text.split("/");
  if (parts.length !== 2) throw new InvalidArgumentError("It must be I/N with 1 ≤ I ≤ N, such as 3/8.");
  return { index: integer(parts[0]), count: integer(parts[1]) };
}

async function count(g: Polynomial, flags: Flags): Promise<CountJson> {
  const { d, method, check, sequences, force, checkpoint, shard } = flags;
  try {
    const options = { g, d, method, check, sequences, force, checkpoint, shard };
    return countToJson(await running(flags, "f", (run) => countGeneric({ ...options, ...run })));
  } catch (error) {
    if (error instanceof Interrupted && checkpoint) error.message += ` The same command resumes from ${checkpoint}.`;
    throw error;
  }
}

async function run(flags: Flags): Promise<void> {
  const format = formatOf(flags);
  const field = requireField(flags);
  const { d, batch } = flags;
  const values = format === "csv" ? ["probability", "lowerBound"] : ["share"];
  const columns = ["e", "total", "generic", ...values, "methods", ...(flags.sequences ? ["degreeSequences"] : [])];
  if (batch !== undefined) {
    const compute = (g: Polynomial) => count(g, flags).then((json) => ({ json, cells: countCells(json, columns) }));
    return runBatch({ file: batch, format, field, d, columns, compute });
  }
  if (flags.g === undefined) throw new InputError('g is missing. Give -g "T^7+T+3", or --batch FILE.');
  if (flags.shard && format === "csv") throw new InputError("A shard has no CSV form. Use --json, which merge reads.");
  const result = await count(readG(flags.g, field, d), flags);
  if (format !== "csv") return format === "json" ? printJson(result) : print(countText(result));
  const header = ["g", "q", ...(result.modulus ? ["modulus"] : []), "d", ...columns];
  write((await import("../../output/csv.js")).toCsv([header, countCells(result, header)]));
}

export function define(command: Command): void {
  addField(command, { required: true })
    .description(
      "Count the monic f of degree d on which Euclid's algorithm with g lowers the degree by one at each step.",
    )
    .option("-g <polynomial>", "the fixed polynomial, or @FILE, or - for standard input")
    .addOption(
      new Option("--batch <file>", "count for each line of a file, in place of -g").conflicts([
        "g",
        "shard",
        "checkpoint",
      ]),
    )
    .requiredOption("-d <degree>", "the degree of f", integer)
    .addOption(new Option("--method <method>", "run just this method (default: the fastest)").choices(METHODS))
    .option("--check", "count by a second method too, and compare")
    .option("--sequences", "also count the f with each sequence of remainder degrees")
    .option("--checkpoint <file>", "save every two seconds, and resume from this file")
    .option("--shard <I/N>", "count part I of N, for merge", shardOf)
    .option("--force", "start even if it would take over an hour")
    .action(run);
  addFormats(addThreads(command), "csv");
  addExamples(command, 'schurkit count -q 67 -g "T^7+T+3" -d 3', 'schurkit count -q 9 -g "T^5+z*T+2" -d 3 --sequences');
}
