import type { Command } from "commander";
import { plotSurvey } from "../../output/plots/survey.js";
import { surveyReport } from "../../output/reports/survey.js";
import { survey } from "../../statistics/surveys/survey.js";
import { addField, type FieldFlags, requireField } from "../inputs.js";
import { addExamples, addFormats, type FormatFlags, formatOf, integer } from "../options.js";
import { notice, printReport } from "../output.js";
import { requirePlotPath, writePlot } from "../plot-file.js";
import { addThreads, running, type ThreadFlags } from "../running.js";
import { addSeed } from "../seed.js";

interface Flags extends FieldFlags, ThreadFlags, FormatFlags<"csv"> {
  e: number;
  d: number;
  samples?: number;
  seed?: bigint;
  histogram?: boolean;
  plot?: string;
  force?: boolean;
}

async function run(flags: Flags): Promise<void> {
  const { e, d, samples, seed, histogram, force, plot } = flags;
  const format = formatOf(flags);
  const field = requireField(flags);
  if (plot !== undefined) requirePlotPath(plot);
  const result = await running(flags, "g", (options) =>
    survey({ ...options, field, e, d, samples, seed, histogram, force, onNotice: notice }),
  );
  // The plot is written first, since a closed pipe ends the command; the numbers are printed even if that fails.
  try {
    if (plot !== undefined) writePlot(plot, await plotSurvey(result));
  } finally {
    await printReport(surveyReport(result, field), format);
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
    .option("--histogram", "cover all g, and give the number of g with each count")
    .option("--plot <file.svg>", "draw the result")
    .option("--force", "lift the limit on time; without --samples, cover all g");
  addFormats(addThreads(command), "rows").action(run);
  addExamples(
    command,
    "schurkit survey -q 5 -e 4 -d 2",
    "schurkit survey -q 67 -e 7 -d 3 --samples 5 --seed 1",
    "schurkit survey -q 2 -e 16 -d 15 --histogram",
  );
}
