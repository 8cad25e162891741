import { accessSync, constants, statSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import type { Command } from "commander";
import { toCsv } from "../../output/csv.js";
import { plotSurvey } from "../../output/plots/survey.js";
import { surveyCells, surveyText } from "../../output/reports/survey.js";
import { modulusText } from "../../rings/gf.js";
import { excerpt, InputError } from "../../runtime/errors.js";
import { survey } from "../../statistics/surveys/survey.js";
import { addField, type FieldFlags, requireField } from "../inputs.js";
import { addExamples, addFormats, type FormatFlags, formatOf, integer } from "../options.js";
import { notice, print, printJson, printPieces } from "../output.js";
import { addThreads, running, type ThreadFlags } from "../running.js";
import { addSeed } from "../seed.js";

interface Flags extends FieldFlags, ThreadFlags, FormatFlags<"csv"> {
  e: number;
  d: number;
  samples?: number;
  seed?: bigint;
  plot?: string;
  force?: boolean;
}

/** Runs an operation on the plot's file, and names the cause if it fails. */
function onPlotFile(path: string, operation: () => void): void {
  try {
    operation();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const cause = code === "ENOENT" ? "its folder does not exist" : excerpt(message, 100);
    throw new InputError(`The plot cannot be written to "${excerpt(path, 200)}": ${cause}.`);
  }
}

/** Fails before the work if the plot could not be written after it, and changes no file. */
function requirePlotPath(path: string): void {
  if (!/\.svg$/i.test(path))
    throw new InputError(`--plot writes SVG, so the name must end in .svg, but it is "${excerpt(path)}".`);
  onPlotFile(path, () => {
    const existing = statSync(path, { throwIfNoEntry: false });
    if (existing?.isDirectory()) throw new Error("it is a directory");
    accessSync(existing ? path : `${dirname(path)}/.`, constants.W_OK);
  });
}

async function run(flags: Flags): Promise<void> {
  const { e, d, samples, seed, force, plot } = flags;
  const format = formatOf(flags);
  const field = requireField(flags);
  if (plot !== undefined) requirePlotPath(plot);
  const result = await running(flags, "g", (options) =>
    survey({ ...options, field, e, d, samples, seed, force, onNotice: notice }),
  );
  const modulus = modulusText(field);
  // The plot is written first, since a closed pipe ends the command; the numbers are printed even if that fails.
  try {
    const svg = plot && (await plotSurvey(result));
    if (svg) onPlotFile(plot, () => writeFileSync(plot, svg));
  } finally {
    if (format === "json") printJson({ ...result, modulus });
    else if (format === "text") print(`Over ${field.id}\n${surveyText(result)}`);
    else await printPieces([toCsv(surveyCells(result, modulus))]);
  }
}

export function define(command: Command): void {
  addField(command, { required: true })
    .description(
      "Count the generic f for every monic g of degree e, or for a sample, and sum up by factorization pattern.",
    )
    .requiredOption("-e <degree>", "the degree of g", integer)
    .requiredOption("-d <degree>", "the degree of f", integer)
    .option(
      "-n, --samples <n>",
      "draw this many g of each pattern (default: all g, or 20 if they are too many)",
      integer,
    );
  addSeed(command)
    .option("--plot <file.svg>", "draw the result")
    .option("--force", "lift the limits on time; without --samples, cover all g");
  addFormats(addThreads(command), "csv").action(run);
  addExamples(command, "schurkit survey -q 5 -e 4 -d 2", "schurkit survey -q 67 -e 7 -d 3 --samples 5 --seed 1");
}
