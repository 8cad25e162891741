import type { Command } from "commander";
import { factorizationJson, factorizationRows, factorizationText } from "../../output/reports/factorization.js";
import { factor } from "../../polynomials/dense/factor.js";
import { addField, type FieldFlags, readPolynomial, requireField } from "../inputs.js";
import { addExamples, addFormats, type FormatFlags, formatOf, onlyFormula } from "../options.js";
import { print, printJson, write } from "../output.js";

async function run(words: string[], flags: FieldFlags & FormatFlags<"csv">): Promise<void> {
  const format = formatOf(flags);
  const f = readPolynomial(onlyFormula("factor", "polynomial", words), requireField(flags));
  const result = factor(f);
  if (format === "json") printJson(factorizationJson(f, result));
  else if (format === "text") print(factorizationText(f, result));
  else write((await import("../../output/csv.js")).toCsv(factorizationRows(f, result)));
}

export function define(command: Command): void {
  command
    .description("Factor a polynomial over F_q: its unit, its monic irreducible factors, and the patterns λ and λ*.")
    .usage("[options] <polynomial>")
    .argument("<polynomial...>", "a polynomial in T, in quotes; or @FILE, or - for standard input")
    .allowUnknownOption();
  addFormats(addField(command, { required: true }), "csv").action(run);
  addExamples(command, 'schurkit factor -q 3 "T^9+2T^3"', 'schurkit factor -q 49 "T^4+z" --json');
}
