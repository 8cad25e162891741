// The options `alphabets` and `let`, as names with values.
import { excerpt, InputError } from "../../runtime/errors.js";
import { requireAtMost } from "../../runtime/limits.js";
import { MAX_VARIABLES } from "../limits.js";
import { parseName } from "../polynomials/vocabulary.js";
import { type Call, callNode, type Node, nameNode } from "../syntax/tree.js";
import { isMaker } from "./makers.js";

export type Declarations = string | readonly string[];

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
export function assignments(texts: Declarations, example: string): [name: string, value: string][] {
  const pieces = [texts].flat().flatMap((text) => String(text).split(/[;\n]|,(?=\s*[^\s,=]+\s*=)/));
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
export const declaredWords = (value: string): string[] =>
  value.match(/(?<=^|[,(] *)[A-Za-z]\w*(?= *(?:[,)]|$))/g) ?? [];

/** An alphabet as a call of letters, coefficients or roots. A size n stands for a1, …, an, after its name. */
export function makerOf(name: string, value: string, read: (text: string) => Node[]): Call {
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
