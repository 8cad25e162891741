import type { Command } from "commander";
import { countZeros } from "../../counting/zeros/zeros.js";
import { zerosReport } from "../../output/reports/zeros.js";
import { addField, type FieldFlags, readEquations, requireField, variableName } from "../inputs.js";
import { addExamples, addFormats, type FormatFlags, formatOf, formulas } from "../options.js";
import { printReport } from "../output.js";
import { addThreads, running, type ThreadFlags } from "../running.js";

interface Flags extends FieldFlags, ThreadFlags, FormatFlags<"csv"> {
  variables?: string[];
  projective?: boolean;
  list?: boolean;
  force?: boolean;
}

async function run(texts: string[], flags: Flags): Promise<void> {
  const { variables, projective, force } = flags;
  const format = formatOf(flags);
  const polynomials = readEquations(formulas("zeros", texts), requireField(flags), variables);
  const system = { polynomials, projective, force };
  const points = flags.list ? (await import("../../counting/list/zeros.js")).listZeros(system) : undefined;
  const counts = await running(flags, "points", (options) => countZeros({ ...system, ...options }));
  const print = points ? (await import("../list.js")).printList : printReport;
  await print(zerosReport(system, counts, points), format);
}

export function define(command: Command): void {
  addField(command, { required: true })
    .description("Count the points over F_q where all, and where none, of some polynomials vanish.")
    .argument(
      "<polynomials...>",
      "each a polynomial or an equation in any variables, or @FILE, or - for standard input",
    )
    .option("--variables <names>", "the coordinates, such as x,y,w (default: those that occur)", (names) =>
      names
        .split(/[\s,]+/)
        .filter(Boolean)
        .map(variableName),
    )
    .option("--projective", "count in projective space; each polynomial must be homogeneous")
    .option("--list", "also print the zeros")
    .option("--force", "start even if it would take over an hour")
    .action(run);
  addFormats(addThreads(command), "rows");
  addExamples(
    command,
    'schurkit zeros -q 49 "x*y - 1"',
    'schurkit zeros -q 101 "x^2+y^2+w^2-1" "x+y+w"',
    'schurkit zeros -q 13 "y^2*w = x^3 + 7*w^3" --projective --list',
  );
}
