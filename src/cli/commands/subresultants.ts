import { type Command, Option } from "commander";
import { type Report, requireFormat } from "../../output/formats.js";
import { subresultantsReport } from "../../output/reports/elimination.js";
import { subresultantFormsReport } from "../../output/reports/elimination-forms.js";
import { subresultants } from "../../polynomials/elimination/resultant/subresultants.js";
import { addAction, addOperands, type EliminationFlags, readOperands, readVariable } from "../elimination.js";
import { addExamples, formatOf } from "../options.js";

interface Flags extends EliminationFlags {
  principal?: boolean;
  cofactors?: boolean;
  determinant?: boolean;
}

function prepare(words: readonly string[], flags: Flags): () => Report {
  if (flags.determinant) requireFormat(formatOf(flags), ["text", "json", "latex"], "--determinant");
  const [a, b] = readOperands("subresultants", words, flags, 2);
  const options = { ...flags, variable: readVariable([a], flags) };
  if (flags.determinant) return () => subresultantFormsReport([a, b], options);
  return () => subresultantsReport(subresultants(a, b, options), options);
}

export function define(command: Command): void {
  command.description(
    "The subresultants Sres_j of A and B in the main variable X, for j from 0 to below both degrees." +
      " Coefficients lie in Z, in Q if a fraction occurs, or in F_q with -q.",
  );
  addOperands(command, "A B")
    .option("--principal", "only the coefficient of X^j in each")
    .option("--cofactors", "also u_j and v_j with Sres_j = u_j*A + v_j*B")
    .addOption(new Option("--determinant", "the Schur form, unexpanded").conflicts(["summary", "cofactors"]));
  addAction(command, prepare);
  addExamples(
    command,
    'schurkit subresultants "x^4+a*x^2+b*x+c" "4*x^3+2*a*x+b" --principal',
    'schurkit subresultants "x^3+a*x+b" "3*x^2+a" --cofactors',
  );
}
