import { type Command, Option } from "commander";
import type { Format } from "../../output/formats.js";
import { ANALYSIS_COLUMNS, analysisCells, analysisReport } from "../../output/reports/analysis.js";
import { CheckError } from "../../runtime/errors.js";
import { type Analysis, analyze, requireSettings } from "../../statistics/analyze.js";
import { POPULATIONS, type Population } from "../../statistics/population.js";
import type { Question } from "../batch/batch.js";
import { addCases, type CaseFlags, hasRows, singleCase } from "../batch/cases.js";
import { addExamples, addFormats, type FormatFlags, formatOf, integer } from "../options.js";
import { printReport } from "../output.js";
import { addThreads, running, type ThreadFlags } from "../running.js";

interface Flags extends CaseFlags, FormatFlags<"latex" | "csv">, ThreadFlags {
  population: Population;
  maxSeconds?: number;
  symmetry: boolean;
}

function failureOf({ bounds }: Analysis): string | undefined {
  const failed = bounds.filter((bound) => bound.holds === false).map((bound) => bound.name);
  return failed.length > 0 ? `These bounds fail for this g: ${failed.join(", ")}.` : undefined;
}

async function runRows(flags: Flags, format: Format): Promise<void> {
  const { maxSeconds, symmetry } = flags;
  const question: Question = {
    columns: ANALYSIS_COLUMNS,
    async answer({ g, d, population = flags.population }, options) {
      const analysis = await analyze({ g, d, population: population as Population, maxSeconds, symmetry, ...options });
      const [json, cells] = [analysisReport(analysis).json(), analysisCells(analysis, format === "text")];
      return { json, cells, probabilities: analysis, failure: failureOf(analysis) };
    },
  };
  await (await import("../batch/batch.js")).runBatch(question, flags, format);
}

async function run(flags: Flags): Promise<void> {
  const { population, maxSeconds, symmetry, threads } = flags;
  const format = formatOf(flags);
  requireSettings({ population, maxSeconds, threads });
  if (hasRows(flags)) return runRows(flags, format);
  const problem = { ...singleCase(flags), population, maxSeconds, symmetry };
  const analysis = await running(flags, "f", (options) => analyze({ ...problem, ...options }));
  await printReport(analysisReport(analysis), format);
  const failure = failureOf(analysis);
  if (failure) throw new CheckError(failure);
}

export function define(command: Command): void {
  addCases(command)
    .description(
      "The exact law of deg gcd(g, f) and the exact costs of Euclid's algorithm, beside each bound of the paper.",
    )
    .addOption(
      new Option("--population <which>", "the monic f of degree d, or all non-zero f of degree at most d")
        .choices(POPULATIONS)
        .default("monic"),
    )
    .option(
      "--max-seconds <n>",
      "leave out the costs if counting would take longer; 0 never counts (default: 60)",
      integer,
    )
    .option("--no-symmetry", "visit every f, even where g has symmetries");
  addFormats(addThreads(command), "latex", "rows").action(run);
  addExamples(
    command,
    'schurkit analyze -q 67 -g "T^7+T+3" -d 3',
    'schurkit analyze -q 1009 -g "T^1009-T" -d 10 --json',
    'schurkit analyze -q 5,7,11 -g "T^7+T+3" -d 1..3',
  );
}
