// What `help`, Tab and --help show, all from the table of functions.
import { excerpt, InputError } from "../../runtime/errors.js";
import { BASIS_NAMES, BASIS_TABLE } from "../../symmetric/bases/table.js";
import type { FunctionEntry } from "./functions/entry.js";
import { findFunction, TOPICS } from "./functions/table.js";

export interface HelpEntry {
  readonly name: string;
  readonly signature: string;
  readonly summary: string;
  /** A statement that runs. */
  readonly example: string;
}

export interface HelpTopic {
  readonly title: string;
  readonly entries: readonly HelpEntry[];
}

const notation = (name: string, signature: string, summary: string, example: string) => ({
  name,
  signature,
  summary,
  example,
});

const bases = (): HelpEntry[] => [
  ...BASIS_NAMES.map((name) => notation(name, `${name}[λ]`, BASIS_TABLE[name].title, `${name}[2,1]`)),
  notation(
    "S",
    "S[I](A), S^i(A)",
    "Schur and multi-Schur functions with an increasing index, on alphabets",
    "S[1,2](x+y-w)",
  ),
  notation("Lambda", "Lambda^i(A)", "the elementary function of an alphabet", "Lambda^2(x+y+w)"),
];

const SYNTAX: readonly HelpEntry[] = [
  notation("", "+ - * / ^", "exact arithmetic, in the basis of the left operand", "s[2,1]*s[1]"),
  notation("", "f(A-B), f(x+y)", "a function on an alphabet, as a polynomial", "h[2](x+y)"),
  notation("", "f[g]", "plethysm, in which p[n] raises each parameter to the power n", "s[2][s[1]*(1-t)]"),
  notation("", "p(f)", "f in another basis", "p(h[3])"),
  notation("", "name = …", "gives a name to a value; a ; or a new line ends a statement", "f = s[2]; f*f"),
  notation("", "a == b", "true or false", "s[1]^2 == h[2] + e[2]"),
  notation("help", "help, help(name)", "this list, or one line of it with an example", "help(skew)"),
];

function entryOf({ name, parameters, summary, example }: FunctionEntry): HelpEntry {
  const shown = parameters.map((parameter) => parameter.replace(/…$/, ", …"));
  return { name, signature: `${name}(${shown.join(", ")})`, summary, example };
}

export function helpTopics(): HelpTopic[] {
  return [
    { title: "Statements", entries: SYNTAX },
    { title: "Bases", entries: bases() },
    ...TOPICS.map(({ title, functions }) => ({ title, entries: functions.map(entryOf) })),
  ];
}

const allEntries = () => helpTopics().flatMap(({ entries }) => entries);

export function helpOn(name: string): HelpEntry {
  const entry = allEntries().find((candidate) => candidate.name === (findFunction(name)?.name ?? name));
  if (entry) return entry;
  throw new InputError(`There is no function "${excerpt(name)}". The statement help lists them all.`);
}

/** The words that start with a prefix, each with the bracket that follows it. */
export function completions(prefix: string, names: Iterable<string>): string[] {
  const words = allEntries().flatMap(({ name, signature }) =>
    name ? name + (/^\w+([([])/.exec(signature)?.[1] ?? "") : [],
  );
  return [...new Set([...names, ...words])].filter((word) => word.startsWith(prefix)).sort();
}
