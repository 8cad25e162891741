import { type Command, InvalidArgumentError, Option } from "commander";
import { estimateCount } from "../../counting/choice.js";
import { type CountMethod, METHODS } from "../../counting/methods.js";
import { countToJson } from "../../counting/runs/records.js";
import type { CountResult, Shard } from "../../counting/runs/result.js";
import { countGeneric } from "../../node/counting.js";
import type { Format } from "../../output/formats.js";
import { countCells, countText } from "../../output/reports/count.js";
import { InputError } from "../../runtime/errors.js";
import type { RunOptions } from "../../runtime/task.js";
import type { Question } from "../batch/batch.js";
import { addCases, type CaseFlags, hasRows, type Instance, singleCase } from "../batch/cases.js";
import { Interrupted } from "../interrupt.js";
import type { ListChoice } from "../list.js";
import { addExamples, addFormats, type FormatFlags, formatOf, integer } from "../options.js";
import { printReport } from "../output.js";
import { addThreads, running, type ThreadFlags } from "../running.js";

interface Flags extends CaseFlags, ThreadFlags, FormatFlags<"csv"> {
  method?: CountMethod;
  check?: boolean;
  symmetry: boolean;
  sequences?: boolean;
  list?: ListChoice;
  force?: boolean;
  checkpoint?: string;
  shard?: Shard;
}

function shardOf(text: string): Shard {
  const parts = text.split("/");
  if (parts.length !== 2) throw new InvalidArgumentError("It must be I/N with 1 ≤ I ≤ N, such as 3/8.");
  return { index: integer(parts[0]), count: integer(parts[1]) };
}

function count({ g, d }: Instance, flags: Flags, options: RunOptions): Promise<CountResult> {
  const { method, check, symmetry, sequences, force, checkpoint, shard } = flags;
  return countGeneric({ g, d, method, check, symmetry, sequences, force, checkpoint, shard, ...options });
}

function columnsOf({ sequences }: Flags, format: Format): string[] {
  const values = format === "csv" ? ["probability", "lowerBound"] : ["share"];
  return ["e", "total", "generic", ...values, "methods", ...(sequences ? ["degreeSequences"] : [])];
}

async function runRows(flags: Flags, format: Format): Promise<void> {
  const single = (["shard", "checkpoint", "list"] as const).find((name) => flags[name] !== undefined);
  if (single) throw new InputError(`--${single} serves one count, so it cannot be used with a batch or a range.`);
  const { method, sequences, symmetry } = flags;
  const columns = columnsOf(flags, format);
  const question: Question = {
    columns,
    seconds: flags.force ? undefined : ({ g, d }) => estimateCount({ g, d, method, sequences, symmetry }).seconds,
    async answer(problem, options) {
      const result = await count(problem, flags, options);
      const json = countToJson(result);
      return { json, cells: countCells(json, columns), probabilities: result };
    },
  };
  await (await import("../batch/batch.js")).runBatch(question, flags, format);
}

async function run(flags: Flags): Promise<void> {
  const format = formatOf(flags);
  if (hasRows(flags)) return runRows(flags, format);
  if (flags.shard && format === "csv") throw new InputError("A shard has no CSV form. Use --json, which merge reads.");
  const problem = singleCase(flags);
  const printListed =
    flags.list && (await import("../list.js")).planList({ ...problem, force: flags.force }, flags.list, format);
  const result = await running(flags, "f", (options) => count(problem, flags, options)).catch((error) => {
    if (error instanceof Interrupted && flags.checkpoint) {
      error.message += ` The same command resumes from ${flags.checkpoint}.`;
    }
    throw error;
  });
  const json = countToJson(result);
  const header = ["g", "q", ...(json.modulus ? ["modulus"] : []), "d", ...columnsOf(flags, format)];
  const report = { text: () => countText(json), json: () => json, rows: () => [header, countCells(json, header)] };
  await (printListed ? printListed(report, result) : printReport(report, format));
}

export function define(command: Command): void {
  const list = new Option("--list [which]", "also print the f that are not generic, or those that are");
  addCases(command)
    .description(
      "Count the monic f of degree d on which Euclid's algorithm with g lowers the degree by one at each step.",
    )
    .addOption(new Option("--method <method>", "run just this method (default: the fastest)").choices(METHODS))
    .option("--check", "count by a second method too, and compare")
    .option("--no-symmetry", "visit every f, even where g has symmetries")
    .option("--sequences", "also count the f with each sequence of remainder degrees")
    .addOption(list.choices(["non-generic", "generic"]).conflicts("shard"))
    .option("--checkpoint <file>", "save every two seconds, and resume from this file")
    .option("--shard <I/N>", "count part I of N, for merge", shardOf)
    .option("--force", "start even if it would take over an hour")
    .action(run);
  addFormats(addThreads(command), "rows");
  addExamples(
    command,
    'schurkit count -q 67 -g "T^7+T+3" -d 3',
    'schurkit count -q 9 -g "T^5+z*T+2" -d 3 --sequences',
    'schurkit count -q 5..31 -g "T^7+T+3" -d 1..3 --format csv',
    'schurkit count -q 7 -g "T^5+T+1" -d 2 --list',
  );
}
