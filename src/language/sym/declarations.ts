import { excerpt, InputError, LimitError } from "../../runtime/errors.js";
import { isBasis } from "../../symmetric/bases/expansion.js";
import { MAX_VARIABLES } from "../limits.js";
import { FUNCTION_NAMES, parseSym, parseSymList } from "../syntax/grammar.js";
import { type Call, childrenOf, type Node } from "../syntax/tree.js";

/** Each declared alphabet as a call of letters, coefficients or roots, and the expression of each named integer. */
export interface Declarations {
  alphabets: Map<string, Call>;
  integers: Map<string, Node>;
}

export const ALPHABET_MAKERS = ["letters", "coefficients", "roots"];

function requireCount(count: number | bigint): void {
  if (count > MAX_VARIABLES) {
    throw new LimitError(`${excerpt(`${count}`, 20)} variables are past the limit of ${MAX_VARIABLES}.`);
  }
}

function numbered(stem: string, first: number, last: number): string[] {
  requireCount(last - first + 1);
  return Array.from({ length: last - first + 1 }, (_, i) => `${stem}${first + i}`);
}

/** Writes out x1..x4. */
const withoutRanges = (text: string) =>
  text.replace(/\b([A-Za-z]+_?)(\d{1,9})\s*\.{2,3}\s*\1(\d{1,9})\b/g, (range, stem, first, last) =>
    +first <= +last ? numbered(stem, +first, +last).join(",") : range,
  );

/** Each NAME=VALUE in texts that hold several, with semicolons, line ends or commas between them. */
function assignments(texts: string | readonly string[], example: string): [name: string, value: string][] {
  const pieces = [texts].flat().flatMap((text) => String(text).split(/[;\n]|,(?=\s*\w+\s*=)/));
  return pieces
    .filter((piece) => piece.trim())
    .map((piece) => {
      const [name, value = "", ...more] = piece.split("=").map((side) => side.trim());
      if (!/^[A-Za-z][A-Za-z0-9]*$/.test(name) || !value || more.length > 0) {
        throw new InputError(`A declaration reads like ${example}, unlike "${excerpt(piece.trim())}".`);
      }
      if (["S", "Lambda", ...FUNCTION_NAMES].includes(name))
        throw new InputError(`The name ${name} is taken. Choose another.`);
      return [name, value];
    });
}

/** A size n stands for the variables a1, …, an, after the name of the alphabet. */
function alphabetOf(name: string, value: string): Call {
  const variables = (count: bigint): Node[] => {
    requireCount(count);
    return numbered(name.toLowerCase() + (/\d$/.test(name) ? "_" : ""), 1, Number(count)).map((x) => ({
      type: "name",
      name: x,
    }));
  };
  if (/^-\s*\d+$/.test(value))
    throw new InputError(`The size of the alphabet ${excerpt(name)} cannot be ${excerpt(value)}.`);
  if (/^\d+$/.test(value)) return { type: "call", name: "letters", args: variables(BigInt(value)) };
  const items = parseSymList(withoutRanges(value));
  const [first] = items;
  if (items.length > 1 || first.type !== "call" || !ALPHABET_MAKERS.includes(first.name)) {
    return { type: "call", name: "letters", args: items };
  }
  const [count] = first.args;
  const generic = first.name === "coefficients" && first.args.length === 1 && count.type === "number";
  return generic ? { ...first, args: variables(count.value) } : first;
}

export function readDeclarations(
  alphabets: string | readonly string[],
  integers: string | readonly string[],
): Declarations {
  const declared = assignments(alphabets, "A=3 or B=x,y");
  const named = assignments(integers, "e=7");
  const names = [...declared, ...named].map(([name]) => name);
  const repeated = names.find((name, i) => names.indexOf(name) < i);
  if (repeated) throw new InputError(`${excerpt(repeated)} is declared twice. Declare it once.`);
  return {
    alphabets: new Map(declared.map(([name, value]) => [name, alphabetOf(name, value)])),
    integers: new Map(named.map(([name, value]) => [name, parseSym(value)])),
  };
}

function undeclared(name: string): InputError {
  const shown = excerpt(name);
  if (name === "S" || isBasis(name)) {
    const otherwise = name === "S" ? "S[1,2](A) or S^2(A)" : `${name}[2,1], or give it a value with --let ${name}=3`;
    return new InputError(`"${name}" needs an index. Write ${otherwise}.`);
  }
  if (FUNCTION_NAMES.includes(name)) return new InputError(`The function ${name} needs arguments in round brackets.`);
  if (!/^[A-Z]/.test(name))
    return new InputError(`The name "${shown}" is unknown. Letters look like x or x1, with * between two.`);
  return new InputError(`The alphabet ${shown} is not declared. Add --alphabet ${shown}=3 or --alphabet ${shown}=x,y.`);
}

function collectNames(node: Node, names: Set<string>): Set<string> {
  if (node.type === "name") names.add(node.name);
  // An index holds integers, and its own errors say so.
  if (node.type !== "element") for (const child of childrenOf(node)) collectNames(child, names);
  return names;
}

/** The declared variables in order, then the other letters of the expression alphabetically, and T last. */
export function variablesOf(root: Node, { alphabets, integers }: Declarations): string[] {
  const declared = [...alphabets.values()].reduce((names, call) => collectNames(call, names), new Set<string>());
  const clash = [...declared].find((name) => alphabets.has(name));
  if (clash) throw new InputError(`${excerpt(clash)} is an alphabet, so it cannot be a letter too.`);
  const free = [...collectNames(root, new Set())].filter(
    (name) => !declared.has(name) && !alphabets.has(name) && !integers.has(name),
  );
  const unknown = free.find((name) => name !== "T" && (!/^[a-z]_?\d*$/.test(name) || isBasis(name)));
  if (unknown) throw undeclared(unknown);
  requireCount(declared.size + free.length);
  const order = (name: string) => name.replace(/\d+/, (digits) => digits.padStart(12, "0"));
  const all = [...declared, ...free.sort((a, b) => (order(a) < order(b) ? -1 : 1))].filter(
    (name) => !integers.has(name),
  );
  return [...all.filter((name) => name !== "T"), ...all.filter((name) => name === "T")];
}
