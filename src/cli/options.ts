import { type Command, InvalidArgumentError, Option } from "commander";
import { formatsOf, type Report } from "../output/formats.js";
import { excerpt, InputError } from "../runtime/errors.js";
import { notice } from "./output.js";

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

/** Adds --json, and --format with the formats of a report that has text, JSON and these parts. */
export function addFormats(command: Command, ...parts: (keyof Report)[]): Command {
  return command
    .option("--json", "print one JSON object")
    .addOption(
      new Option("--format <format>", "the form of the output").choices(formatsOf(["text", "json", ...parts])),
    );
}

export function formatOf<F extends string>({ json, format }: FormatFlags<F>): F | "text" | "json" {
  if (json && format && format !== "json") throw new InputError(`--json and --format ${format} conflict. Give one.`);
  return json ? "json" : (format ?? "text");
}

/** What may follow the letter of a short option in one word: -q7, -q2^61-1, -qGF(9). */
const ATTACHED = /^=?(?:\d[\d^*+,.-]*|(?:GF|F)[_(]\S*|ZZ|QQ)$/;

/**
 * The words after a command, with its arguments moved behind `--`, so that a formula may start with a minus sign.
 * A word such as -q2 or -q is an option unless it could not be: it lacks its value, or is the only formula.
 */
export function separateFormulas(command: Command, words: readonly string[]): string[] {
  if (command.registeredArguments.length === 0) return [...words];
  const end = words.includes("--") ? words.indexOf("--") : words.length;
  const optionOf = (flag: string) => command.options.find(({ short, long }) => flag === short || flag === long);
  const roles: ("option" | "formula" | "either")[] = [];
  for (let i = 0; i < end; i++) {
    const [word, option] = [words[i], optionOf(words[i])];
    const hasValue = i + 1 < end && (word.length > 2 || !/^--\w/.test(words[i + 1]));
    if (option?.required && hasValue) {
      roles.push("option", "option");
      i++;
    } else if (option?.required && word.length === 2) roles.push("either");
    else if (option || word === "-h" || /^--\w[\w-]*(=|$)/.test(word)) roles.push("option");
    else {
      const flag = word.slice(0, 2);
      const isAttached = optionOf(flag)?.required && ATTACHED.test(word.slice(2)) && !words.includes(flag);
      roles.push(isAttached ? "either" : "formula");
    }
  }
  const last = end === words.length && !roles.includes("formula") ? roles.lastIndexOf("either") : -1;
  const isFormula = (i: number) => roles[i] === "formula" || i === last;
  const before = words.slice(0, end);
  return [
    ...before.filter((_, i) => !isFormula(i)),
    "--",
    ...before.filter((_, i) => isFormula(i)),
    ...words.slice(end + 1),
  ];
}

/** The formulas of a command. Beside others, a lone -x may be a mistyped option. */
export function formulas(command: string, words: readonly string[]): readonly string[] {
  const lone = words.length > 1 && words.find((word) => /^-[A-Za-z]$/.test(word));
  if (lone) notice(`${lone} is read as a polynomial, since ${command} has no such option.`);
  return words;
}

/** The one formula of a command, which is of some `kind`. */
export function onlyFormula(command: string, kind: string, words: readonly string[]): string {
  if (words.length === 1) return words[0];
  const option = words.find((word) => /^-[A-Za-z]\d*$/.test(word));
  if (option) throw new InputError(`There is no option ${excerpt(option)}. See schurkit ${command} --help.`);
  throw new InputError(`${command} takes one ${kind}, but got ${words.length}. Put it in quotes.`);
}

/** Ends the help with examples, each a whole command line that runs. */
export function addExamples(command: Command, ...lines: string[]): Command {
  const heading = lines.length > 1 ? "Examples" : "Example";
  return command.addHelpText("after", `\n${heading}:\n${lines.map((line) => `  ${line}`).join("\n")}`);
}
