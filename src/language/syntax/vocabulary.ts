// What the grammar asks of its reader. T(T+1)^2 is a product and f(A)^2 a power, and only the words tell them apart.
import { plainName } from "./letters.js";
import { fault, HERE, type Span } from "./places.js";
import type { Tokenizer } from "./tokens.js";
import { type Blocks, type Node, quoted, ungrouped } from "./tree.js";

/** What stands between two brackets, or the one item of a script without them. */
export interface Bracket extends Span {
  /** One of ( [ {, or empty. */
  readonly opener: string;
  readonly blocks: Blocks;
}

/** Letters and digits in a row, with their subscript in brackets or their superscript. */
export interface Word extends Span {
  readonly text: string;
  readonly subscript?: Bracket;
  readonly superscript?: Bracket;
  /** The token after it. */
  readonly next: string;
}

export interface Vocabulary {
  /** The factors that a word stands for, such as z and T for zT. */
  read(word: Word): readonly Node[];
  /** The operand with the bracket after it as its argument; undefined if the bracket is the next factor. */
  apply(head: Node, bracket: Bracket): Node | undefined;
  /** Whether a word is one name, even if a letter of it is the index of a sum. */
  knows(word: string): boolean;
  /** Whether the ^ or [ ahead starts an index of the word, as in S^i and a[1]. */
  takesScript(word: string, ahead: Tokenizer): boolean;
  /** The value of a bound of a sum. */
  integer(node: Node): bigint;
  notice(text: string): void;
}

/** The items of a bracket that may have no semicolon. */
export function itemsOf(bracket: Bracket): readonly Node[] {
  if (bracket.blocks.length === 1) return bracket.blocks[0];
  throw fault(
    `The bracket ${HERE} has a semicolon, which belongs only in a multi-Schur function S[2;1](A;B).`,
    bracket,
  );
}

/** A bracket that stands by itself: a group, or a list. */
export function nodeOf(bracket: Bracket): Node {
  const { opener, at, end } = bracket;
  const items = itemsOf(bracket);
  if (opener === "[" || items.length > 1) return { type: "list", items, at, end };
  if (items.length === 1) return { type: "group", content: items[0], at, end };
  throw fault(`A term is missing in the brackets ${HERE}.`, bracket);
}

/** The name of a variable with a subscript: x3 for x_{1+2}, a1_2 for a_{1,2}, and x_n for x_{n}. */
export function subscriptedName(stem: string, subscript: Bracket, integer: (node: Node) => bigint | undefined): string {
  const parts = itemsOf(subscript).map((item) => {
    const [value, node] = [integer(item), ungrouped(item)];
    if (value !== undefined && value >= 0n) return `${value}`;
    if (value === undefined && node.type === "name" && /^\w+$/.test(node.name)) return node.name;
    throw fault(`The subscript ${quoted(item)} ${HERE} must be a letter or a whole number that is not negative.`, item);
  });
  if (parts.length === 0) throw fault(`The subscript ${HERE} is empty.`, subscript);
  return plainName(`${stem}_${parts.join("_")}`);
}
