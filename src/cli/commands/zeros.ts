import type { Command } from "commander";
import { countZeros } from "../../counting/zeros/zeros.js";
import { parseMultiPolynomials } from "../../language/parse.js";
import { alignColumns } from "../../output/layout.js";
import { fieldText, shareCells } from "../../output/reports/count.js";
import { modulusText } from "../../rings/gf.js";
import { addField, type FieldFlags, readText, requireField } from "../inputs.js";
import { addExamples, addFormats, type FormatFlags, formatOf, formulas } from "../options.js";
import { notice, print, printJson } from "../output.js";
import { addThreads, running, type ThreadFlags } from "../running.js";

interface Flags extends FieldFlags, ThreadFlags, FormatFlags<"text" | "json"> {
  variables?: string[];
  force?: boolean;
}

async function run(texts: string[], flags: Flags): Promise<void> {
  const format = formatOf(flags);
  const field = requireField(flags);
  const polynomials = parseMultiPolynomials(formulas("zeros", texts).map(readText), field, {
    variables: flags.variables,
    onNotice: notice,
  });
  const counts = await running(flags, "points", (options) =>
    countZeros({ polynomials, force: flags.force, ...options }),
  );
  const { variables } = polynomials[0];
  const head = { q: field.order, modulus: modulusText(field), variables };
  if (format === "json") return printJson({ ...head, ...counts });
  const [all, none] = texts.length > 1 ? ["all vanish", "none vanishes"] : ["zeros", "non-zeros"];
  const rows = [
    ["points", `${counts.total}`],
    [all, ...shareCells(counts.zeros, counts.total)],
    [none, ...shareCells(counts.nonZeros, counts.total)],
  ];
  print(`variables ${variables.join(", ") || "(none)"} over ${fieldText(head)}\n${alignColumns(rows, "lrl")}`);
}

export function define(command: Command): void {
  addField(command, { required: true })
    .description("Count the points of F_q^n where all, and where none, of some polynomials vanish.")
    .argument("<polynomials...>", "each a polynomial in any variables, or @FILE, or - for standard input")
    .allowUnknownOption()
    .option("--variables <names>", "the coordinates, such as x,y,w (default: those that occur)", (names) =>
      names.trim().split(/[\s,]+/),
    )
    .option("--force", "start even if it would take over an hour")
    .action(run);
  addFormats(addThreads(command));
  addExamples(command, 'schurkit zeros -q 49 "x*y - 1"', 'schurkit zeros -q 101 "x^2+y^2+w^2-1" "x+y+w"');
}
