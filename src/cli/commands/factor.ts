import type { Command } from "commander";
import { factorizationReport } from "../../output/reports/factorization.js";
import { factor } from "../../polynomials/dense/factor.js";
import { addField, type FieldFlags, readPolynomial, requireField } from "../inputs.js";
import { interruptible } from "../interrupt.js";
import { addExamples, addFormats, type FormatFlags, formatOf, onlyFormula } from "../options.js";
import { printReport } from "../output.js";

async function run(words: string[], flags: FieldFlags & FormatFlags<"csv"> & { force?: boolean }): Promise<void> {
  const format = formatOf(flags);
  const f = readPolynomial(onlyFormula("factor", "polynomial", words), requireField(flags), "factor");
  const result = interruptible(() => factor(f, { force: flags.force }));
  await printReport(factorizationReport(f, result), format);
}

export function define(command: Command): void {
  command
    .description("Factor a polynomial over F_q: its unit, its monic irreducible factors, and the patterns λ and λ*.")
    .usage("[options] <polynomial>")
    .argument("<polynomial...>", "a polynomial in T, in quotes; or @FILE, or - for standard input")
    .option("--force", "allow work estimated at over ten minutes");
  addFormats(addField(command, { required: true }), "rows").action(run);
  addExamples(command, 'schurkit factor -q 3 "T^9+2T^3"', 'schurkit factor -q 49 "T^4+z" --json');
}
