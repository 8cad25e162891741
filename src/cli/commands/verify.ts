import type { Command } from "commander";
import { problemJson } from "../../output/reports/heading.js";
import { verificationText } from "../../output/reports/verification.js";
import { problemOf } from "../../remainders/problem.js";
import { verify } from "../../remainders/verify/verify.js";
import { CheckError } from "../../runtime/errors.js";
import { addExamples, addFormats, type FormatFlags, formatOf, integer } from "../options.js";
import { print, printJson } from "../output.js";
import { addProblem, type ProblemFlags, readProblem } from "../problem.js";
import { interruptible } from "../running.js";

interface Flags extends ProblemFlags, FormatFlags<never> {
  seed?: string;
  points?: number;
}

export function define(command: Command): void {
  addProblem(command)
    .description(
      "Compute each claim on R_k, F_k and G_k: on polynomials where that is cheap, and otherwise at seeded points." +
        " The exit status is 1 if one fails.",
    )
    .option("--seed <integer>", "the seed of the points, and of g if none is given (default: 1)")
    .option("--points <n>", "the points for each identity (default: 16, or fewer when they are slow)", integer);
  addFormats(command);
  addExamples(command, "schurkit verify -e 9 -d 4", 'schurkit verify -q 67 -g "T^7+T+3" -d 3');
  command.action((flags: Flags) => {
    const format = formatOf(flags);
    const options = readProblem(flags);
    const problem = problemOf(options);
    const result = interruptible(() => verify({ ...options, seed: flags.seed, points: flags.points }));
    if (format === "json") printJson({ ...problemJson(problem), ...result });
    else print(verificationText(problem, result));
    const failed = result.checks.find(({ holds }) => !holds);
    if (failed) throw new CheckError(`This claim fails: ${failed.claim}.`);
  });
}
