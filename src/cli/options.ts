import { type Command, InvalidArgumentError, Option } from "commander";
import { excerpt, InputError } from "../runtime/errors.js";

/** The parser of a whole number, which also reads 10^7, 1e7 and 10_000. Ranges are the library's to check. */
export function integer(text: string): number {
  const match = /^([+-]?\d+)(?:(\^|\*\*|e)(\d{1,3}))?$/i.exec(text.trim().replace(/(?<=\d)_(?=\d)/g, ""));
  if (!match) throw new InvalidArgumentError("It must be a whole number.");
  const [base, exponent] = [BigInt(match[1]), BigInt(match[3] ?? 1)];
  const scientific = match[2]?.toLowerCase() === "e";
  const value = Number(scientific ? base * 10n ** exponent : base < 0n ? -((-base) ** exponent) : base ** exponent);
  if (!Number.isSafeInteger(value)) throw new InvalidArgumentError("It must be below 2^53.");
  return value;
}

export interface FormatFlags<F extends string> {
  json?: boolean;
  format?: F;
}

/** Adds --json, and --format with text, json and `others`. */
export function addFormats(command: Command, ...others: string[]): Command {
  return command
    .option("--json", "print one JSON object")
    .addOption(new Option("--format <format>", "the form of the output").choices(["text", "json", ...others]));
}

export function formatOf<F extends string>({ json, format }: FormatFlags<F>): F | "text" | "json" {
  if (json && format && format !== "json") throw new InputError(`--json and --format ${format} conflict. Give one.`);
  return json ? "json" : (format ?? "text");
}

/**
 * The arguments of a command that allows unknown options, so that a formula may start with a minus sign. Beside other
 * words, a lone -x is taken for a mistyped option.
 */
export function formulas(command: string, words: readonly string[]): readonly string[] {
  const isOption = (word: string) => /^--\w[\w-]*(=|$)/.test(word) || (words.length > 1 && /^-[A-Za-z]$/.test(word));
  const option = words.find(isOption);
  if (option) throw new InputError(`There is no option ${excerpt(option)}. See schurkit ${command} --help.`);
  return words;
}

/** The same for a command that takes one `kind` of formula. */
export function onlyFormula(command: string, kind: string, words: readonly string[]): string {
  if (formulas(command, words).length === 1) return words[0];
  throw new InputError(`${command} takes one ${kind}, but got ${words.length}. Put it in quotes.`);
}

/** Ends the help with examples, each a whole command line that runs. */
export function addExamples(command: Command, ...lines: string[]): Command {
  const heading = lines.length > 1 ? "Examples" : "Example";
  return command.addHelpText("after", `\n${heading}:\n${lines.map((line) => `  ${line}`).join("\n")}`);
}
