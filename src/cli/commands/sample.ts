import { type Command, Option } from "commander";
import { sampleReport } from "../../output/reports/sample.js";
import { POPULATIONS, type Population } from "../../statistics/population.js";
import { DEFAULT_SAMPLES, sample } from "../../statistics/samples/sample.js";
import { addField, type FieldFlags, readG, requireField } from "../inputs.js";
import { addExamples, addFormats, type FormatFlags, formatOf, integer } from "../options.js";
import { printReport } from "../output.js";
import { addThreads, running, type ThreadFlags } from "../running.js";
import { addSeed } from "../seed.js";

interface Flags extends FieldFlags, ThreadFlags, FormatFlags<"csv"> {
  g: string;
  d: number;
  samples: number;
  seed?: bigint;
  population: Population;
  force?: boolean;
}

async function run(flags: Flags): Promise<void> {
  const { d, samples, seed, population, force } = flags;
  const format = formatOf(flags);
  const field = requireField(flags);
  const g = readG(flags.g, field, d);
  const result = await running(flags, "f", (options) => sample({ ...options, g, d, samples, seed, population, force }));
  await printReport(sampleReport(result), format);
}

export function define(command: Command): void {
  addField(command, { required: true })
    .description("Run Euclid's algorithm on random f, and estimate μ, β, γ and the costs with 95% intervals.")
    .requiredOption("-g <polynomial>", "the fixed polynomial: text, @FILE or - for standard input")
    .requiredOption("-d <degree>", "the degree of f", integer)
    .option("-n, --samples <n>", "the number of f to draw, such as 10^7", integer, DEFAULT_SAMPLES)
    .addOption(
      new Option("--population <name>", "monic f of degree d, or all non-zero f of degree at most d")
        .choices(POPULATIONS)
        .default("monic"),
    );
  addSeed(command).option("--force", "start work that is estimated at over an hour");
  addFormats(addThreads(command), "rows").action(run);
  addExamples(command, 'schurkit sample -q 67 -g "T^7+T+2" -d 3 -n 300000 --seed 1');
}
