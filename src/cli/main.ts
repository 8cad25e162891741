import { Command, CommanderError } from "commander";
import { version } from "../../package.json";
import { CheckError, SchurkitError } from "../runtime/errors.js";
import { onHostNotice } from "../runtime/host.js";
import { withFlags } from "./flags.js";
import { Interrupted } from "./interrupt.js";
import { separateFormulas } from "./options.js";
import { notice, OutputError, write } from "./output.js";

/** Each command loads only when it runs, which keeps start-up short. */
const COMMANDS: Record<string, [summary: string, load: () => Promise<{ define(command: Command): void }>]> = {
  derive: ["the remainders R_k and their leading coefficients F_k or G_k", () => import("./commands/derive.js")],
  verify: ["check each claim on the remainders by computing it", () => import("./commands/verify.js")],
  count: ["the exact number of generic f", () => import("./commands/count.js")],
  merge: ["add up the shards of a count", () => import("./commands/merge.js")],
  euclid: ["one run of Euclid's algorithm, step by step", () => import("./commands/euclid.js")],
  resultant: ["the resultant of two polynomials in any variables", () => import("./commands/resultant.js")],
  subresultants: [
    "their subresultants, with cofactors or as Schur functions",
    () => import("./commands/subresultants.js"),
  ],
  discriminant: ["the discriminant of a polynomial, or the generic one", () => import("./commands/discriminant.js")],
  gcd: ["the greatest common divisor, in any number of variables", () => import("./commands/gcd.js")],
  factor: ["factor a polynomial over F_q", () => import("./commands/factor.js")],
  zeros: [
    "count the F_q-points where all, and where none, of some polynomials vanish",
    () => import("./commands/zeros.js"),
  ],
  analyze: ["the exact gcd law and mean costs, beside the paper's bounds", () => import("./commands/analyze.js")],
  sample: ["Monte Carlo estimates with confidence intervals", () => import("./commands/sample.js")],
  tables: ["the paper's seven tables, recomputed", () => import("./commands/tables.js")],
  survey: ["generic counts across g, by factorization pattern", () => import("./commands/survey.js")],
  sym: ["symmetric functions and multi-Schur functions", () => import("./commands/sym.js")],
  explore: ["serve the browser page on loopback", () => import("./commands/explore.js")],
};

async function main(args: string[]): Promise<void> {
  const program = new Command("schurkit")
    .description("Multi-Schur remainders, exact counts over finite fields, and symmetric functions.")
    .version(version)
    // Otherwise -V and -h would be looked for inside a command's arguments, such as -g "-V^3+1".
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({
      writeOut: write,
      outputError: (text, writeError) => writeError(text.replace(/^error:/, "schurkit:")),
    })
    .addHelpText("after", '\nExample:\n  schurkit count -q 67 -g "T^7+T+3" -d 3');
  const chosen = args[0] === "help" ? args[1] : args[0];
  let words = args;
  for (const [name, [summary, load]] of Object.entries(COMMANDS)) {
    const command = program.command(name).summary(summary);
    if (name !== chosen) continue;
    (await load()).define(command);
    if (name === args[0]) words = [name, ...separateFormulas(command, args.slice(1))];
  }
  await program.parseAsync(words, { from: "user" });
}

/** 1: a check failed; 2: bad input or a limit; 130: interrupted. */
function report(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  // A reader that has closed the pipe wants no message. 141 is the status of a program that SIGPIPE ends.
  if (error instanceof OutputError && error.reason.code === "EPIPE") return 141;
  const message = error instanceof Error ? error.message : String(error);
  const foreseen = error instanceof SchurkitError || error instanceof Interrupted;
  process.stderr.write(
    `schurkit: ${foreseen ? "" : "unexpected failure: "}${foreseen ? withFlags(message) : message}\n`,
  );
  if (error instanceof Interrupted) return 130;
  return foreseen && !(error instanceof CheckError) ? 2 : 1;
}

onHostNotice(notice);
process.stderr.on("error", () => {});

// Were the work to stall, Node would end here with a status of its own, and not with 0.
await main(process.argv.slice(2)).catch((error) => {
  process.exitCode = report(error);
});
