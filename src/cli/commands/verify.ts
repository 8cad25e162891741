import type { Command } from "commander";
import { verificationReport } from "../../output/reports/verification.js";
import { problemOf } from "../../remainders/problem.js";
import { verify } from "../../remainders/verify/verify.js";
import { CheckError } from "../../runtime/errors.js";
import { interruptible } from "../interrupt.js";
import { addExamples, addFormats, type FormatFlags, formatOf, integer } from "../options.js";
import { printReport } from "../output.js";
import { addProblem, type ProblemFlags, readDeriveOptions } from "../problem.js";

interface Flags extends ProblemFlags, FormatFlags<"csv"> {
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
    .option("--points <n>", "the least number of points for each check (default: as the chance 2^-40 needs)", integer);
  addFormats(command, "rows");
  addExamples(
    command,
    "schurkit verify -e 9 -d 4",
    'schurkit verify -q 67 -g "T^7+T+3" -d 3',
    'schurkit verify -g "T^5+a*T+b" -d 2',
  );
  command.action(async (flags: Flags) => {
    const format = formatOf(flags);
    const options = readDeriveOptions(flags);
    const problem = problemOf(options);
    const result = interruptible(() => verify({ ...options, seed: flags.seed, points: flags.points }));
    await printReport(verificationReport(problem, result), format);
    const failed = result.checks.find(({ holds }) => !holds);
    if (failed) throw new CheckError(`This claim fails: ${failed.claim}.`);
  });
}
