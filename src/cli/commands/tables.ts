import type { Command } from "commander";
import { tablesCells, tablesText } from "../../output/reports/tables.js";
import { tablesLatex } from "../../output/reports/tables-latex.js";
import { tables } from "../../statistics/tables/tables.js";
import { addExamples, addFormats, type FormatFlags, formatOf, integer } from "../options.js";
import { printReport } from "../output.js";
import { addThreads, running, type ThreadFlags } from "../running.js";

interface Flags extends ThreadFlags, FormatFlags<"csv" | "latex"> {
  table?: number;
}

async function run(flags: Flags): Promise<void> {
  const format = formatOf(flags);
  const { rows } = await running(flags, "f", (options) => tables({ ...options, table: flags.table }));
  const report = {
    text: () => tablesText(rows),
    json: () => ({ rows }),
    latex: () => tablesLatex(rows),
    rows: () => tablesCells(rows),
  };
  await printReport(report, format);
}

export function define(command: Command): void {
  command
    .description("Recompute the paper's tables, and flag the entries that cannot be right. All seven take minutes.")
    .option("--table <n>", "one table, from 1 to 7", integer);
  addFormats(addThreads(command), "rows", "latex").action(run);
  addExamples(command, "schurkit tables --table 4");
}
