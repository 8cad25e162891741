import type { Command } from "commander";
import { mergeShards } from "../../counting/runs/merge.js";
import { countText } from "../../output/reports/count.js";
import { addExamples, addFormats, type FormatFlags, formatOf } from "../options.js";
import { printReport } from "../output.js";
import { shardsAt } from "../shard-folder.js";

function run(paths: string[], flags: FormatFlags<"text" | "json">): Promise<void> {
  const format = formatOf({ format: "json", ...flags });
  const files = paths.flatMap(shardsAt);
  const whole = mergeShards(
    files.map(({ text }) => text),
    files.map(({ name }) => name),
  );
  return printReport({ text: () => countText(whole), json: () => whole }, format);
}

export function define(command: Command): void {
  addFormats(command)
    .description("Add up the JSON of all shards of a count into the JSON of the whole, or its text with --format text.")
    .argument("<paths...>", "the output of count --shard I/N --json, one file a shard; or a folder of them")
    .action(run);
  addExamples(
    command,
    'schurkit count -q 67 -g "T^7+T+3" -d 3 --shard 1/2 --json > 1.json',
    'schurkit count -q 67 -g "T^7+T+3" -d 3 --shard 2/2 --json > 2.json',
    "schurkit merge 1.json 2.json",
  );
}
