import { type Command, Option } from "commander";
import { SYSTEMS } from "../../output/formats.js";
import * as render from "../../output/reports/derivation.js";
import { schurForms } from "../../output/reports/schur-form.js";
import { type AlgebraSystem, scriptPieces } from "../../output/scripts/scripts.js";
import { leadingCoefficients, remainders } from "../../remainders/derive.js";
import { type DeriveOptions, problemOf, VARIABLE_SETS, type VariableSet } from "../../remainders/problem.js";
import { InputError } from "../../runtime/errors.js";
import { addExamples, addFormats, type FormatFlags, formatOf, integer } from "../options.js";
import { printPieces } from "../output.js";
import { addProblem, type ProblemFlags, readProblem } from "../problem.js";
import { interruptible } from "../running.js";

interface Flags extends ProblemFlags, FormatFlags<"latex" | "csv" | AlgebraSystem> {
  k?: number;
  variables: VariableSet;
  remainders?: boolean;
  summary?: boolean;
  determinant?: boolean;
}

const EXPANDED = {
  text: render.derivationText,
  json: render.derivationJson,
  latex: render.derivationLatex,
  csv: render.derivationCsv,
};
const UNEXPANDED = { text: render.schurFormText, json: render.schurFormJson, latex: render.schurFormLatex };

/** The renderer for the format, which `flag` narrows to those of a table. */
function rendererOf<R>(table: Readonly<Record<string, R>>, flag: string, format: string): R {
  if (format in table) return table[format];
  throw new InputError(`${flag} goes with the formats ${Object.keys(table).join(", ")}, but not with ${format}.`);
}

function unexpanded(options: DeriveOptions, flags: Flags): Iterable<string> {
  const pieces = rendererOf(UNEXPANDED, "--determinant", formatOf(flags));
  return pieces(problemOf(options), schurForms({ ...options, remainders: flags.remainders }));
}

function expanded(options: DeriveOptions, flags: Flags): Iterable<string> {
  const { remainders: whole = false, summary = false } = flags;
  const format = formatOf(flags);
  const system = summary ? undefined : SYSTEMS.find((name) => name === format);
  const script = (derivation: render.Derivation) => scriptPieces(system as AlgebraSystem, render.named(derivation));
  const pieces = system ? script : rendererOf(EXPANDED, "--summary", format);
  const problem = problemOf(options);
  const derived = (whole ? remainders : leadingCoefficients)(options).map((polynomial, i) =>
    render.describeDerived(problem, options.k ?? i + 1, whole, polynomial),
  );
  return pieces({ problem, derived, summary });
}

export function define(command: Command): void {
  addProblem(command)
    .description(
      "Expand the leading coefficients of Euclid's remainders: F_k for a generic g of degree e, or G_k for a fixed g." +
        " Coefficients lie in Z, or in F_q with -q.",
    )
    .option("-k <index>", "only this k, from 1 to d (default: all)", integer)
    .addOption(
      new Option("--variables <set>", "a1.. and s1..; the paper's h1.. and s1..; or the roots x1.. of g and y1.. of f")
        .choices(VARIABLE_SETS)
        .default("coefficients"),
    )
    .option("--remainders", "the whole remainders R_k, with T as last variable")
    .option("--summary", "only the degrees and the numbers of terms")
    .addOption(new Option("--determinant", "the Schur form, unexpanded").conflicts("summary"));
  addFormats(command, "latex", "csv", ...SYSTEMS);
  addExamples(
    command,
    "schurkit derive -e 7 -d 3 --summary",
    'schurkit derive -q 67 -g "T^7+T+3" -d 3',
    "schurkit derive -e 3 -d 2 --remainders --format latex",
  );
  command.action((flags: Flags) => {
    const options = { ...readProblem(flags), k: flags.k, variables: flags.variables };
    return printPieces(interruptible(() => (flags.determinant ? unexpanded : expanded)(options, flags)));
  });
}
