import type { Command } from "commander";
import type { Report } from "../../output/formats.js";
import { polynomialReport } from "../../output/reports/elimination.js";
import { genericDiscriminant } from "../../polynomials/elimination/cayley/discriminant.js";
import { discriminant } from "../../polynomials/elimination/resultant/discriminant.js";
import type { MultiPolynomial } from "../../polynomials/sparse/multivariate.js";
import { ZZ } from "../../rings/integers.js";
import { InputError } from "../../runtime/errors.js";
import { addAction, addOperands, type EliminationFlags, readOperands, readVariable, without } from "../elimination.js";
import { readRing } from "../inputs.js";
import { addExamples, formulas, integer } from "../options.js";

interface Flags extends EliminationFlags {
  generic?: number;
}

function prepare(words: readonly string[], flags: Flags): () => Report {
  const { generic, force, summary = false } = flags;
  const report = (polynomial: MultiPolynomial<unknown>, variable?: string) =>
    polynomialReport({ name: "Disc", letter: "D", polynomial }, summary, variable);
  if (generic === undefined) {
    const [a] = readOperands("discriminant", words, flags, 1);
    const variable = readVariable([a], flags);
    return () => report(without(discriminant(a, { variable, force }), variable), variable);
  }
  if (formulas("discriminant", words).length > 0 || flags.in !== undefined) {
    throw new InputError("--generic N stands for a0*T^N + ... + aN, so it takes no polynomial and no --in.");
  }
  const ring = readRing(flags) ?? ZZ;
  return () => report(genericDiscriminant<unknown>(generic, ring, { force }));
}

export function define(command: Command): void {
  command.description(
    "The discriminant of A in the main variable. Coefficients lie in Z, in Q if a fraction occurs, or in F_q with -q.",
  );
  addOperands(command, "A").option("--generic <degree>", "in place of A, the polynomial a0*T^N + ... + aN", integer);
  addAction(command, prepare);
  addExamples(command, 'schurkit discriminant "x^3+a*x+b"', "schurkit discriminant --generic 8 --summary");
}
