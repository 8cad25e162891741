// The lower half of the grammar:
//   primary = number | word [script] | bracket | "\frac" argument argument | series
//   series  = ("\sum" | "\prod") "_{" word "=" sum "}" "^" script product
//   bracket = opener [relation {("," | ";") relation}] closer
import { excerpt } from "../../runtime/errors.js";
import { requireAtMost } from "../../runtime/limits.js";
import { MAX_NESTING, MAX_OPERANDS } from "../limits.js";
import { CLOSERS, isOpener, missingSign, missingTerm } from "./faults.js";
import { atPlace, fault, HERE, type Span } from "./places.js";
import { Tokenizer } from "./tokens.js";
import { type Node, nameNode, numberNode, type Operand } from "./tree.js";
import { type Bracket, nodeOf, type Vocabulary } from "./vocabulary.js";

const FRACTION = /^\\[dt]?frac$/;

export abstract class OperandGrammar {
  protected readonly tokens: Tokenizer;
  /** Factors that are read already: the later letters of a word, or a bracket that is no argument. */
  protected readonly pending: Node[] = [];
  /** The brackets that are open. */
  protected open = 0;
  /** The brackets, signs and powers that are open. */
  protected depth = 0;
  /** The numbers and names in the tree that is being built. */
  protected size = 0;
  /** The characters that series have been read again for, in all. */
  private repeated = 0;
  private readonly indices = new Map<string, bigint>();

  constructor(
    text: string,
    protected readonly vocabulary: Vocabulary,
  ) {
    this.tokens = new Tokenizer(text, (notice) => vocabulary.notice(notice));
  }

  protected abstract relation(): Node;
  protected abstract product(): Node;

  protected since(at: number): Span {
    return { at, end: this.tokens.passed };
  }

  private atMost(what: string, value: number | bigint, limit: number, span: Span = this.tokens): void {
    atPlace(span, () => requireAtMost(`${what} ${HERE}`, value, limit));
  }

  protected deeper(): void {
    if (++this.depth > MAX_NESTING) this.atMost("The nesting of brackets, signs and powers", this.depth, MAX_NESTING);
  }

  protected primary(): Node {
    if (this.pending.length > 0) return this.pending.shift() as Node;
    const { tokens } = this;
    const { kind, text, at } = tokens;
    if (++this.size > MAX_OPERANDS) this.atMost("The count of numbers and names", this.size, MAX_OPERANDS);
    if (kind === "number") return { type: "number", value: BigInt(tokens.advance()), at, end: tokens.passed };
    if (kind === "word" || text.startsWith("\\mathfrak")) return this.word();
    if (isOpener(text)) return nodeOf(this.bracket());
    if (FRACTION.test(text)) return this.fraction();
    if (text === "\\sum" || text === "\\prod") return this.series();
    throw missingTerm(tokens);
  }

  protected bracket(): Bracket {
    const { tokens } = this;
    const { at } = tokens;
    this.deeper();
    this.open++;
    const opener = tokens.advance();
    const blocks: Node[][] = [];
    do {
      const items: Node[] = [];
      const isEmpty = tokens.take("\\emptyset") || tokens.text === CLOSERS[opener] || tokens.text === ";";
      if (!isEmpty && tokens.kind !== "end") {
        do items.push(this.relation());
        while (tokens.take(","));
      }
      blocks.push(items);
    } while (tokens.take(";"));
    if (tokens.text !== CLOSERS[opener]) throw missingSign(tokens, { at, end: at + 1 });
    this.open--;
    this.depth--;
    tokens.advance();
    return { opener, blocks, at, end: tokens.passed };
  }

  /** Inside a series, a word with its index is cut to the first letter, so that e_ih_{n-i} has two factors. */
  private narrowWord(): void {
    const { text } = this.tokens;
    if (this.indices.size === 0 || this.indices.has(text) || this.vocabulary.knows(text)) return;
    const stem = /^[A-Za-z]+(?=_)/.exec(text)?.[0];
    const first = stem && this.vocabulary.knows(stem) ? stem : /^[A-Za-z](?:_?\d+)?/.exec(text)?.[0];
    if (first && [...this.indices.keys()].some((index) => text.includes(index))) this.tokens.narrow(first.length);
  }

  private word(): Node {
    const { tokens, vocabulary } = this;
    this.narrowWord();
    const { at } = tokens;
    const text = tokens.kind === "word" ? tokens.text : "schubert";
    tokens.advance();
    const index = this.indices.size > 0 ? this.indices.get(text) : undefined;
    if (index !== undefined) return numberNode(index, this.since(at));
    const isLowered = tokens.take("_") || (tokens.text === "[" && vocabulary.takesScript(text, tokens));
    const subscript = isLowered ? this.script() : undefined;
    const isRaised = !subscript && (tokens.text === "^" || tokens.kind === "superscript");
    const superscript = isRaised && vocabulary.takesScript(text, tokens) ? this.superscript() : undefined;
    const next = this.endsLine() ? "" : tokens.text;
    const factors = vocabulary.read({ text, subscript, superscript, next, at, end: tokens.passed });
    for (let i = 1; i < factors.length; i++) this.pending.push(factors[i]);
    return factors[0];
  }

  /** Whether the token ahead is cut off from the operand before it, unless it is an operator. */
  protected endsLine(): boolean {
    return this.tokens.gap === "cell" || (this.tokens.gap === "line" && this.open === 0);
  }

  /** ^ and a script, or a superscript in Unicode. */
  private superscript(): Bracket {
    if (this.tokens.take("^")) return this.script();
    const item = this.raisedNumber();
    return { opener: "", blocks: [[item]], at: item.at, end: item.end };
  }

  protected raisedNumber(): Node {
    const { at } = this.tokens;
    return numberNode(BigInt(this.tokens.advance()), this.since(at));
  }

  /** A bracket, or else one number or name, which takes no argument: the A of S^i(A) is not that of i. */
  private script(): Bracket {
    const { tokens } = this;
    const { at } = tokens;
    if (isOpener(tokens.text)) return this.bracket();
    const inverse = tokens.take("-");
    if (tokens.kind === "word") this.narrowWord();
    const node = tokens.kind === "word" ? this.bareName() : this.primary();
    const item: Node = inverse ? { type: "sum", operands: [{ inverse, node }], ...this.since(at) } : node;
    return { opener: "", blocks: [[item]], ...this.since(at) };
  }

  private bareName(): Node {
    const { at } = this.tokens;
    const name = this.tokens.advance();
    const index = this.indices.get(name);
    return index === undefined ? nameNode(name, this.since(at)) : numberNode(index, this.since(at));
  }

  private fraction(): Node {
    const { tokens } = this;
    const { at } = tokens;
    tokens.advance();
    const operands = [false, true].map((inverse): Operand => {
      if (tokens.text === "{") return { inverse, node: nodeOf(this.bracket()) };
      if (tokens.kind !== "number")
        throw fault(`The fraction ${HERE} lacks a part. Write \\frac{1}{2}.`, this.since(at));
      tokens.narrow(1);
      return { inverse, node: this.primary() };
    });
    const span = this.since(at);
    return { type: "group", content: { type: "product", operands, ...span }, ...span };
  }

  /** The index of a series and its first and last values. */
  private range(): [index: string, first: bigint, last: bigint] {
    const { tokens, vocabulary } = this;
    const { at } = tokens;
    const command = tokens.advance();
    const expect = (holds: boolean) => {
      if (!holds) throw fault(`The ${command} ${HERE} needs both bounds, as in ${command}_{i=0}^{3}.`, this.since(at));
    };
    expect(tokens.take("_") && tokens.take("{") && tokens.kind === "word");
    const index = tokens.advance();
    expect(tokens.take("="));
    const first = vocabulary.integer(this.relation());
    expect(tokens.take("}") && (tokens.text === "^" || tokens.kind === "superscript"));
    const [last, other] = this.superscript().blocks.flat();
    expect(last && !other);
    return [index, first, vocabulary.integer(last)];
  }

  /** Reads the term once for each value of the index, so that no evaluator meets a series. */
  private series(): Node {
    const { tokens, indices } = this;
    const { at, text } = tokens;
    this.deeper();
    const [index, first, last] = this.range();
    if (indices.has(index)) throw fault(`The index ${excerpt(index)} ${HERE} is in use already.`, this.since(at));
    const start = tokens.at;
    const read = (value: bigint): Operand => {
      indices.set(index, value);
      tokens.seek(start);
      return { inverse: false, node: this.product() };
    };
    const operands = [read(first)];
    const length = BigInt(this.repeated) + (last > first ? last - first : 0n) * BigInt(tokens.passed - start);
    this.atMost("The written-out length of the series", length, MAX_OPERANDS, this.since(at));
    this.repeated = Number(length);
    for (let value = first + 1n; value <= last; value++) operands.push(read(value));
    indices.delete(index);
    this.depth--;
    const span = this.since(at);
    const type = text === "\\sum" ? "sum" : "product";
    if (last < first) return numberNode(type === "sum" ? 0n : 1n, span);
    return { type: "group", content: { type, operands, ...span }, ...span };
  }
}
