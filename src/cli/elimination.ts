// What resultant, subresultants, discriminant and gcd share: their flags, their arguments and their output.
import type { Command } from "commander";
import { type Format, type Report, requireFormat } from "../output/formats.js";
import { mainVariable } from "../polynomials/elimination/operands.js";
import { type MultiPolynomial, PolynomialRing } from "../polynomials/sparse/multivariate.js";
import { InputError } from "../runtime/errors.js";
import { addField, type FieldFlags, readPolynomials, variableName } from "./inputs.js";
import { interruptible } from "./interrupt.js";
import { addFormats, type FormatFlags, formatOf, formulas } from "./options.js";
import { printReport } from "./output.js";

export interface EliminationFlags extends FieldFlags, FormatFlags<Format> {
  in?: string;
  summary?: boolean;
  force?: boolean;
}

export function addOperands(command: Command, usage: string, { mainVariable = true } = {}): Command {
  command
    .argument("[polynomials...]", "each in any letters, @FILE, or - for standard input")
    .usage(`[options] ${usage}`);
  addField(command, { rings: true });
  if (mainVariable) command.option("--in <variable>", "the main variable (default: the only one, or T, or x)");
  return command
    .option("--summary", "only the total degree and the number of terms")
    .option("--force", "lift the limit on time, and raise that on memory");
}

/** The polynomials, of which there must be `count`, or at least one, in one ring. */
export function readOperands(command: string, words: readonly string[], flags: EliminationFlags, count?: number) {
  const { length } = formulas(command, words);
  if (count ? length === count : length > 0) return readPolynomials(words, flags);
  const wanted = count === 1 ? "one polynomial" : count ? "two polynomials" : "polynomials";
  throw new InputError(`${command} takes ${wanted}, but got ${length}. Put each in quotes.`);
}

/** The letters as typed decide, so that a term which vanishes mod p does not change the choice. */
export function readVariable([{ parent }]: readonly MultiPolynomial<unknown>[], flags: EliminationFlags) {
  return mainVariable(
    [parent.one, ...parent.generators()],
    flags.in === undefined ? undefined : variableName(flags.in),
  );
}

/** A result in the ring without the variable that was eliminated. */
export function without<T>(polynomial: MultiPolynomial<T>, variable?: string): MultiPolynomial<T> {
  const parameters = polynomial.variables.filter((name) => name !== variable);
  return new PolynomialRing(polynomial.ring, parameters).element(polynomial);
}

/** Adds the formats and the action. `prepare` reads the input, and gives the work that Ctrl-C may stop. */
export function addAction<Flags extends EliminationFlags>(
  command: Command,
  prepare: (words: readonly string[], flags: Flags) => () => Report,
): Command {
  return addFormats(command, "latex", "rows", "script").action((words: string[], flags: Flags) => {
    const format = formatOf(flags);
    if (flags.summary) requireFormat(format, ["text", "json", "latex", "rows"], "--summary");
    return printReport(interruptible(prepare(words, flags)), format);
  });
}
