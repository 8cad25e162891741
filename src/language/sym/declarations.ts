// The options `alphabets` and `let`, as names with values.
import { excerpt, InputError } from "../../runtime/errors.js";
import { requireAtMost } from "../../runtime/limits.js";
import { MAX_VARIABLES } from "../limits.js";
import { type Notify, withNotices } from "../notices.js";
import { parseName } from "../polynomials/vocabulary.js";
import { Grammar } from "../syntax/grammar.js";
import { plainName } from "../syntax/letters.js";
import { elsewhere } from "../syntax/places.js";
import { plainText } from "../syntax/signs.js";
import { type Call, callNode, type Node, nameNode, namesIn } from "../syntax/tree.js";
import { isMaker, rootsInT } from "./alphabets/makers.js";
import type { Environment } from "./environment.js";
import { bigintOf } from "./integers.js";
import { numberValue } from "./values/values.js";
import type { Context } from "./words/kinds.js";
import { resolveNames } from "./words/resolve.js";
import { SymVocabulary } from "./words/vocabulary.js";

type Declarations = string | readonly string[];

const NOWHERE = { at: 0, end: 0 };

function numbered(stem: string, first: number, last: number): string[] {
  requireAtMost("The number of variables", last - first + 1, MAX_VARIABLES);
  return Array.from({ length: last - first + 1 }, (_, i) => `${stem}${first + i}`);
}

/** Writes out x1..x4. */
const withoutRanges = (text: string) =>
  text.replace(/\b([A-Za-z]+_?)(\d{1,9})\s*\.{2,3}\s*\1(\d{1,9})\b/g, (range, stem, first, last) =>
    +first <= +last ? numbered(stem, +first, +last).join(",") : range,
  );

export function requireFreeName(name: string): void {
  if (["S", "Lambda", "true", "false"].includes(name))
    throw new InputError(`The name ${name} is taken. Choose another.`);
}

/** Each NAME=VALUE in texts that hold several, with semicolons, line ends or commas between them. */
function assignments(texts: Declarations, example: string): [name: string, value: string][] {
  const pieces = [texts].flat().flatMap((text) => String(text).split(/[;\n]|,(?=\s*[^\s,;=]+\s*=)/));
  return pieces
    .filter((piece) => piece.trim())
    .map((piece) => {
      const [left, value = "", ...more] = piece.split("=").map((side) => side.trim());
      if (!/^[\\\p{L}][\p{L}\w{}₀-₉]*$/u.test(left) || !value || more.length > 0) {
        throw new InputError(`A declaration reads like ${example}, unlike "${excerpt(piece.trim())}".`);
      }
      const name = parseName(left);
      requireFreeName(name);
      return [name, withoutRanges(value)];
    });
}

/** The words that are whole items of a declaration. Each is one letter, however long it is. */
const declaredWords = (value: string): string[] => value.match(/(?<=^|[,(] *)[A-Za-z]\w*(?= *(?:[,)]|$))/g) ?? [];

/** An alphabet as a call of letters, coefficients or roots. A size n stands for a1, …, an, after its name. */
function makerOf(name: string, value: string, read: (text: string) => Node[]): Call {
  const variables = (count: bigint): Node[] => {
    requireAtMost("The number of variables", count, MAX_VARIABLES);
    const stem = name.toLowerCase() + (/\d$/.test(name) ? "_" : "");
    return numbered(stem, 1, Number(count)).map((letter) => nameNode(letter, NOWHERE));
  };
  if (/^-\s*\d+$/.test(value)) {
    throw new InputError(`The size of the alphabet ${excerpt(name)} cannot be ${excerpt(value)}.`);
  }
  if (/^\d+$/.test(value)) return callNode("letters", variables(BigInt(value)), NOWHERE);
  const items = read(value);
  const [first] = items;
  if (items.length > 1 || !isMaker(first)) return callNode("letters", items, NOWHERE);
  const [count] = first.args;
  const generic = first.name === "coefficients" && first.args.length === 1 && count.type === "number";
  return generic ? { ...first, args: variables(count.value) } : first;
}

const grammarOf = (text: string, context: Context) => new Grammar(plainText(text), new SymVocabulary(() => context));

function declareInteger(environment: Environment, name: string, text: string, notice: Notify): void {
  const scope = environment.scope(notice);
  const node = grammarOf(text, { scope, letters: environment.letters, hasBasis: false }).expression();
  environment.bind(name, scope, numberValue(bigintOf(scope, node, `The value of ${excerpt(name)}`)));
}

function declareAlphabet(environment: Environment, name: string, text: string, notice: Notify): void {
  const scope = environment.scope(notice);
  const letters = new Set([...environment.letters, ...declaredWords(text).map(plainName)]);
  const typed = makerOf(name, text, (items) => grammarOf(items, { scope, letters, hasBasis: false }).items());
  // A letter such as e or p_1 is no surprise where it is declared.
  const quiet = { scope: environment.scope(() => {}), letters, hasBasis: false };
  const call = rootsInT(scope, resolveNames(quiet, typed, environment.spellings) as Call);
  environment.bind(name, scope, scope.evaluate(call));
  for (const letter of namesIn(call)) if (!environment.names.has(letter)) environment.letters.add(letter);
  if (call.args.some((arg) => arg.type === "name" && scope.polynomials.isGenerator(arg.name))) {
    notice(`In the alphabet ${excerpt(name)}, z is the generator of the field, and not a variable.`);
  }
}

/** Each declaration may use the integers before it. */
export function declare(
  environment: Environment,
  options: { let?: Declarations; alphabets?: Declarations; onNotice?: Notify },
): void {
  const integers = assignments(options.let ?? [], "e=7");
  const alphabets = assignments(options.alphabets ?? [], "A=3 or B=x,y");
  const names = [...integers, ...alphabets].map(([name]) => name);
  const repeated = names.find((name, i) => names.indexOf(name) < i);
  if (repeated) throw new InputError(`${excerpt(repeated)} is declared twice. Declare it once.`);
  const declareAll = (notice: Notify) => {
    for (const [name, text] of integers) declareInteger(environment, name, text, notice);
    for (const [name, text] of alphabets) declareAlphabet(environment, name, text, notice);
  };
  elsewhere(() => environment.limited(() => withNotices(options.onNotice, declareAll)));
  const clash = names.find((name) => environment.letters.has(name));
  if (clash) throw new InputError(`${excerpt(clash)} is an alphabet, so it cannot be a letter too.`);
}
