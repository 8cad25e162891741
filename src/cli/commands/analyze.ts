import { type Command, Option } from "commander";
import {
  ANALYSIS_COLUMNS,
  analysisCells,
  analysisJson,
  analysisLatex,
  analysisRows,
  analysisText,
} from "../../output/reports/analysis.js";
import type { Polynomial } from "../../polynomials/dense/univariate.js";
import { CheckError, InputError } from "../../runtime/errors.js";
import { type Analysis, analyze, requireSettings } from "../../statistics/analyze.js";
import { POPULATIONS, type Population } from "../../statistics/population.js";
import { runBatch } from "../batch/batch.js";
import { addField, type FieldFlags, readG, requireField } from "../inputs.js";
import { addExamples, addFormats, type FormatFlags, formatOf, integer } from "../options.js";
import { print, printJson, write } from "../output.js";
import { addThreads, running, type ThreadFlags } from "../running.js";

interface Flags extends FieldFlags, FormatFlags<"latex" | "csv">, ThreadFlags {
  g?: string;
  batch?: string;
  d: number;
  population: Population;
  maxSeconds?: number;
}

function failureOf({ bounds }: Analysis): string | undefined {
  const failed = bounds.filter((bound) => bound.holds === false).map((bound) => bound.name);
  return failed.length > 0 ? `These bounds fail for this g: ${failed.join(", ")}.` : undefined;
}

async function run(flags: Flags): Promise<void> {
  const { d, population, maxSeconds, threads } = flags;
  const format = formatOf(flags);
  const field = requireField(flags);
  requireSettings({ d, population, maxSeconds, threads });
  const analyzed = (g: Polynomial) =>
    running(flags, "f", (options) => analyze({ g, d, population, maxSeconds, ...options }));
  if (flags.batch !== undefined) {
    const compute = async (g: Polynomial) => {
      const analysis = await analyzed(g);
      return {
        json: analysisJson(analysis),
        cells: analysisCells(analysis, format === "text"),
        failure: failureOf(analysis),
      };
    };
    return runBatch({ file: flags.batch, format, field, d, columns: ANALYSIS_COLUMNS, compute });
  }
  if (flags.g === undefined) throw new InputError('g is missing. Give -g "T^7+T+3", or --batch FILE.');
  const analysis = await analyzed(readG(flags.g, field, d));
  if (format === "json") printJson(analysisJson(analysis));
  else if (format === "csv") write((await import("../../output/csv.js")).toCsv(analysisRows(analysis)));
  else print(format === "latex" ? analysisLatex(analysis) : analysisText(analysis));
  const failure = failureOf(analysis);
  if (failure) throw new CheckError(failure);
}

export function define(command: Command): void {
  command.description(
    "The exact law of deg gcd(g, f) and the exact costs of Euclid's algorithm, beside each bound of the paper.",
  );
  addField(command, { required: true })
    .option("-g <polynomial>", "a polynomial in T, @FILE, or - for standard input")
    .addOption(new Option("--batch <file>", "analyze each line of a file, in place of -g").conflicts("g"))
    .requiredOption("-d <degree>", "the degree of f, below that of g", integer)
    .addOption(
      new Option("--population <which>", "the monic f of degree d, or all non-zero f of degree at most d")
        .choices(POPULATIONS)
        .default("monic"),
    )
    .option(
      "--max-seconds <n>",
      "leave out the costs if counting would take longer; 0 never counts (default: 60)",
      integer,
    );
  addFormats(addThreads(command), "latex", "csv").action(run);
  addExamples(
    command,
    'schurkit analyze -q 67 -g "T^7+T+3" -d 3',
    'schurkit analyze -q 1009 -g "T^1009-T" -d 10 --json',
  );
}
