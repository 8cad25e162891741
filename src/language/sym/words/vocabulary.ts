// The words of `sym`: bases, functions, names that have a value, and letters.
import { excerpt } from "../../../runtime/errors.js";
import { isForeignFunction, strayMod } from "../../polynomials/vocabulary.js";
import { isGreekName, isLongWord, lettersOf, plainName } from "../../syntax/letters.js";
import { fault, HERE, type Span } from "../../syntax/places.js";
import type { Tokenizer } from "../../syntax/tokens.js";
import { type Blocks, callNode, type Node, nameNode, numberNode, ungrouped } from "../../syntax/tree.js";
import { type Bracket, itemsOf, subscriptedName, type Vocabulary, type Word } from "../../syntax/vocabulary.js";
import { findFunction } from "../functions/table.js";
import { bigintOf, unknownName } from "../integers.js";
import { argumentOf } from "./brackets.js";
import { type Context, isIndexed, noteDigits } from "./kinds.js";

const element = (basis: string, blocks: Blocks, { at, end }: Span): Node => ({
  type: "element",
  basis,
  blocks,
  at,
  end,
});

/** true is 0 == 0, and false is 0 != 0. */
function truth(value: boolean, span: Span): Node {
  const zero = numberNode(0n, span);
  return { type: "relation", sign: value ? "==" : "!=", left: zero, right: zero, at: span.at, end: span.end };
}

export class SymVocabulary implements Vocabulary {
  constructor(private readonly context: () => Context) {}

  notice(text: string): void {
    this.context().scope.notice(text);
  }

  integer(node: Node): bigint {
    return bigintOf(this.context().scope, node, "A bound or a subscript");
  }

  /** Whether a name has a value or is a declared letter. */
  private isGiven(word: string): boolean {
    const { scope, letters } = this.context();
    const name = plainName(word);
    return scope.names.has(name) || letters.has(name);
  }

  knows(word: string): boolean {
    return isIndexed(word) || isGreekName(word) || this.isGiven(word) || findFunction(word) !== undefined;
  }

  takesScript(word: string, ahead: Tokenizer): boolean {
    return ahead.text !== "[" && (word === "S" || word === "Lambda");
  }

  apply(head: Node, bracket: Bracket): Node | undefined {
    return argumentOf(this.context(), head, bracket);
  }

  read(word: Word): readonly Node[] {
    const { text, subscript, superscript, next } = word;
    if (superscript) return [this.raised(word, superscript)];
    if (!subscript && (text.length === 1 || text === "help" || this.knows(text))) return [nameNode(text, word)];
    if (text === "true" || text === "false") return [truth(text === "true", word)];
    if (text === "mod") throw strayMod(word);
    const pieces = this.piecesOf(word);
    if (isForeignFunction(text, next) || (next === "(" && /^[A-Za-z_]{3,}\d*$/.test(text) && !/^._/.test(text))) {
      throw fault(`There is no function "${excerpt(text)}" ${HERE}. The statement help lists them all.`, word);
    }
    if (pieces.length > 1) this.notice(`${excerpt(text)} is read as ${excerpt(pieces.join("*"))}.`);
    const last = pieces.length - 1;
    return pieces.map((piece, i) =>
      i === last && subscript ? this.lowered(piece, subscript, word) : this.bare(piece, word),
    );
  }

  /** The factors of a word without *, by the rule of all polynomials. */
  private piecesOf(word: Word): string[] {
    const { text, subscript, next } = word;
    if (this.knows(text)) return [text];
    const [, first, rest] = /^([A-Za-z]{1,2}_\d+)([A-Za-z].{0,200})$/.exec(text) ?? [];
    if (first && rest) return [...this.piecesOf({ ...word, text: first }), ...this.piecesOf({ ...word, text: rest })];
    if (isIndexed(text.split("_")[0])) return [text];
    if (/^[A-Za-z]{2}_\d+$/.test(text) && !this.knows(text.slice(0, 2))) return [text[0], text.slice(1)];
    const pieces = lettersOf(plainName(text));
    if (pieces.length === 1) return [text];
    const isIndexing = subscript !== undefined || next === "[";
    if (isIndexing && !/^[a-z]{0,2}[a-zA-Z]$/.test(text)) return [text];
    if (!isLongWord(text) || pieces.every((piece) => this.isGiven(piece))) return pieces;
    this.notice(`${excerpt(text)} has no value, so it is read as one variable.`);
    return [text];
  }

  /** A word such as S_2, h_k or x_k, whose subscript has no brackets. */
  private bare(text: string, span: Span): Node {
    const [, stem, script] = /^([A-Za-z]+)_?(\w+)$/.exec(text.includes("_") ? text : plainName(text)) ?? [];
    if (!stem || this.isGiven(text) || !/[_₀-₉]/.test(text)) return nameNode(text, span);
    const isNumber = /^\d+$/.test(script);
    const item = isNumber ? numberNode(BigInt(script), span) : nameNode(script, span);
    const takes = isIndexed(stem) && !(isNumber && stem.length === 1 && stem !== "S");
    if (!takes && (isNumber || !this.context().scope.names.has(script))) return nameNode(text, span);
    return this.lowered(stem, { opener: "", blocks: [[item]], at: span.at, end: span.end }, span);
  }

  private lowered(stem: string, subscript: Bracket, span: Span): Node {
    const { scope, letters, isPolynomial } = this.context();
    const [first, other] = subscript.blocks.flat();
    const only = other ? undefined : first;
    if (stem === "schubert") return callNode(stem, [{ type: "list", items: itemsOf(subscript), ...span }], span);
    if (!isIndexed(stem)) {
      const integer = (node: Node) => (unknownName(scope, node) ? undefined : this.integer(node));
      return nameNode(subscriptedName(stem, subscript, integer), span);
    }
    if (only?.type === "number" && (isPolynomial || letters.has(`${stem}${only.value}`)))
      return nameNode(`${stem}${isPolynomial ? "" : "_"}${only.value}`, span);
    // A number that is not written in digits is the index of a series.
    if (only?.type === "number" && only.end - only.at === `${only.value}`.length) noteDigits(scope, stem, only.value);
    // In s_{(1^3)} the brackets are those of a partition.
    return element(
      stem,
      only?.type === "group" && subscript.opener !== "[" ? [[ungrouped(only)]] : subscript.blocks,
      span,
    );
  }

  private raised({ text, at, end }: Word, superscript: Bracket): Node {
    const [item, other] = superscript.blocks.flat();
    if (!item || other)
      throw fault(`The exponent of ${text} ${HERE} must be one number, as in ${text}^2(A).`, superscript);
    const index: Node = superscript.opener ? { type: "group", content: item, at: superscript.at, end } : item;
    return { type: "element", basis: text === "S" ? "h" : "e", blocks: [[index]], raised: true, at, end };
  }
}
