import { type Command, Option } from "commander";
import { type Format, type Report, requireFormat } from "../../output/formats.js";
import { derivationReport } from "../../output/reports/derivation.js";
import { schurForms } from "../../output/reports/schur-form.js";
import { unexpandedReport } from "../../output/reports/unexpanded.js";
import { leadingCoefficients, remainders } from "../../remainders/derive.js";
import { type AnyDeriveOptions, problemOf, VARIABLE_SETS, type VariableSet } from "../../remainders/problem.js";
import { interruptible } from "../interrupt.js";
import { addExamples, addFormats, type FormatFlags, formatOf, integer } from "../options.js";
import { printReport } from "../output.js";
import { addProblem, type ProblemFlags, readDeriveOptions } from "../problem.js";

interface Flags extends ProblemFlags, FormatFlags<Format> {
  k?: number;
  variables: VariableSet;
  remainders?: boolean;
  summary?: boolean;
  determinant?: boolean;
}

function derive(options: AnyDeriveOptions<unknown>, flags: Flags): Report {
  const { remainders: whole = false, summary = false } = flags;
  const problem = problemOf(options);
  if (flags.determinant) return unexpandedReport(problem, schurForms({ ...options, remainders: whole }));
  const polynomials = (whole ? remainders : leadingCoefficients)(options);
  return derivationReport({ problem, polynomials, first: options.k ?? 1, whole, summary });
}

export function define(command: Command): void {
  addProblem(command)
    .description(
      "Expand the leading coefficients of Euclid's remainders: F_k for a generic g of degree e, or G_k for a fixed g." +
        " Coefficients lie in Z, in Q if g has a fraction, or in F_q with -q.",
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
  addFormats(command, "latex", "rows", "script");
  addExamples(
    command,
    "schurkit derive -e 7 -d 3 --summary",
    'schurkit derive -q 67 -g "T^7+T+3" -d 3',
    'schurkit derive -g "T^5+a*T+b" -d 2',
    "schurkit derive -e 3 -d 2 --remainders --format latex",
  );
  command.action((flags: Flags) => {
    const format = formatOf(flags);
    if (flags.determinant) requireFormat(format, ["text", "json", "latex"], "--determinant");
    if (flags.summary) requireFormat(format, ["text", "json", "latex", "rows"], "--summary");
    const options = { ...readDeriveOptions(flags), k: flags.k, variables: flags.variables };
    return printReport(
      interruptible(() => derive(options, flags)),
      format,
    );
  });
}
