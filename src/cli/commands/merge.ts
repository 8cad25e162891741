import type { Command } from "commander";
import { mergeShards } from "../../counting/runs/merge.js";
import { countText } from "../../output/reports/count.js";
import { readTextFile } from "../inputs.js";
import { addExamples, addFormats, type FormatFlags, formatOf } from "../options.js";
import { print, printJson } from "../output.js";

export function define(command: Command): void {
  addFormats(command)
    .description("Add up the JSON of all shards of a count into the JSON of the whole, or its text with --format text.")
    .argument("<files...>", "the output of count --shard I/N --json, one file a shard")
    .action((files: string[], flags: FormatFlags<"text" | "json">) => {
      const format = formatOf({ format: "json", ...flags });
      const whole = mergeShards(files.map(readTextFile), files);
      if (format === "json") printJson(whole);
      else print(countText(whole));
    });
  addExamples(
    command,
    'schurkit count -q 67 -g "T^7+T+3" -d 3 --shard 1/2 --json > 1.json',
    'schurkit count -q 67 -g "T^7+T+3" -d 3 --shard 2/2 --json > 2.json',
    "schurkit merge 1.json 2.json",
  );
}
