// The one grammar, by recursive descent. operands.ts has its lower half.
//   statement = [word "="] relation
//   relation  = sum [("==" | "!=" | "=") sum]
//   sum       = ["+" | "-"] product {("+" | "-") product}
//   product   = power {["*" | "/"] power}
//   power     = ("+" | "-") power | postfix ["^" power]
//   postfix   = primary {bracket | "." word bracket}
import { isOpener, missingSign } from "./faults.js";
import { OperandGrammar } from "./operands.js";
import { fault, HERE } from "./places.js";
import { type Name, type Node, nameNode, type Operand, spanning } from "./tree.js";
import { type Bracket, itemsOf, nodeOf } from "./vocabulary.js";

export interface Statement {
  /** The name that it assigns to. */
  readonly target?: Name;
  readonly value: Node;
}

const ASSIGNS = /[ \t]*:?=(?!=)/y;

export class Grammar extends OperandGrammar {
  /** The last bracket that was no argument. */
  private declined?: Bracket;

  /** Each statement is read only when it is asked for, since those before it may add to the vocabulary. */
  *statements(): Generator<Statement> {
    const { tokens } = this;
    for (;;) {
      while (tokens.take(";"));
      if (tokens.kind === "end") return;
      this.size = 0;
      let target: Name | undefined;
      if (tokens.kind === "word" && tokens.peek(ASSIGNS, tokens.end)) {
        target = nameNode(tokens.text, tokens);
        tokens.advance();
        tokens.advance();
      }
      const value = this.relation();
      if (tokens.text !== ";" && tokens.gap !== "line") this.finish();
      yield { target, value };
    }
  }

  /** The terms of all the text, one at a time, so that a long sum needs no tree. An equation gives left − right. */
  *terms(equation = false): Generator<Operand> {
    const { tokens } = this;
    let side = false;
    for (;;) {
      this.size = 0;
      const { inverse, node } = this.term();
      yield { inverse: inverse !== side, node };
      if (tokens.text === "+" || tokens.text === "-") continue;
      if (!equation || side || !(tokens.take("=") || tokens.take("=="))) return this.finish();
      side = true;
    }
  }

  /** All of the text, as expressions with commas between them. */
  items(): Node[] {
    const items = [this.sum()];
    while (this.tokens.take(",")) if (this.tokens.kind !== "end") items.push(this.sum());
    this.finish();
    return items;
  }

  /** All of the text, as one expression. */
  expression(): Node {
    const node = this.sum();
    this.finish();
    return node;
  }

  private finish(): void {
    if (this.tokens.kind !== "end") throw missingSign(this.tokens);
  }

  protected relation(): Node {
    const left = this.sum();
    const sign = this.tokens.text;
    if (sign !== "=" && sign !== "==" && sign !== "!=") return left;
    this.tokens.advance();
    const right = this.sum();
    return { type: "relation", sign, left, right, ...spanning(left, right) };
  }

  private sum(): Node {
    const { tokens } = this;
    const { at } = tokens;
    const operands = [this.term()];
    while (tokens.text === "+" || tokens.text === "-") operands.push(this.term());
    if (operands.length === 1 && !operands[0].inverse) return operands[0].node;
    return { type: "sum", operands, at, end: tokens.passed };
  }

  /** A product with its sign. */
  private term(): Operand {
    const { tokens } = this;
    if (tokens.gap === "line" && this.open === 0 && tokens.text === "-") this.noteContinuation();
    const inverse = tokens.take("-");
    if (!inverse) tokens.take("+");
    return { inverse, node: this.product() };
  }

  private noteContinuation(): void {
    const { source, passed, at } = this.tokens;
    if (passed === 0 || ";=".includes(source[passed - 1])) return;
    if (source[at + 1] === " " && !/\n *\r?\n/.test(source.slice(passed, at))) return;
    this.vocabulary.notice("A line that starts with - is read as part of the same polynomial or statement.");
  }

  /** Whether the token ahead starts a factor whose * is left out. */
  private startsFactor(before: Node): boolean {
    const { kind, text, gap } = this.tokens;
    if (!(kind === "word" || kind === "command" || isOpener(text)) || this.endsLine()) return false;
    // 2\frac{1}{2} may be two and a half.
    if (before.type === "number" && text.endsWith("frac") && this.tokens.source[before.at] <= "9") return false;
    if (gap === "line") this.vocabulary.notice("A line break inside brackets, with no sign, is read as a product.");
    return true;
  }

  protected product(): Node {
    const { tokens } = this;
    const first = this.power();
    let last: Operand = { inverse: false, node: first };
    const operands = [last];
    for (;;) {
      const sign = this.pending.length === 0 && (tokens.text === "*" || tokens.text === "/") ? tokens.advance() : "";
      if (!sign && this.pending.length === 0 && !this.startsFactor(last.node)) break;
      if (!sign && last.inverse)
        this.vocabulary.notice("A product after / is read from left to right: 1/2T is (1/2)*T.");
      last = { inverse: sign === "/", node: this.power() };
      operands.push(last);
    }
    return operands.length === 1 ? first : { type: "product", operands, at: first.at, end: tokens.passed };
  }

  private power(): Node {
    const { tokens, depth, pending } = this;
    const { at } = tokens;
    let node: Node;
    if (pending.length === 0 && (tokens.text === "-" || tokens.text === "+")) {
      this.deeper();
      const operands = [{ inverse: tokens.advance() === "-", node: this.power() }];
      node = { type: "sum", operands, at, end: operands[0].node.end };
    } else {
      node = this.postfix(this.primary());
      while (pending.length === 0 && (tokens.text === "^" || tokens.kind === "superscript")) node = this.raised(node);
    }
    this.depth = depth;
    return node;
  }

  private raised(base: Node): Node {
    const { tokens, pending } = this;
    this.deeper();
    const isUnicode = !tokens.take("^");
    const { at } = tokens;
    let exponent = isUnicode ? this.raisedNumber() : this.power();
    if (isUnicode && tokens.text === "^") exponent = this.raised(exponent);
    if (exponent.type === "power") this.vocabulary.notice("A tower of powers is read from the top: T^2^3 is T^(2^3).");
    const node: Node = { type: "power", base, exponent, at: base.at, end: exponent.end };
    if (pending.length === 0) return node;
    if (pending[0].at !== this.declined?.at) {
      throw fault(`The exponent ${HERE} has several letters. Put it in brackets, or put * after it.`, this.since(at));
    }
    // The bracket after the exponent may be the argument of the whole power.
    const applied = this.vocabulary.apply(node, this.declined);
    if (applied) pending.shift();
    return applied ?? node;
  }

  private postfix(start: Node): Node {
    const { tokens, pending } = this;
    let node = start;
    while (pending.length === 0) {
      if (tokens.text === "." && tokens.peek(/\.[A-Za-z]\w* *\(/y)) node = this.method(node);
      else if (isOpener(tokens.text) && !this.endsLine()) node = this.applied(node, this.bracket());
      else break;
      if (pending.length === 0) this.deeper();
    }
    return node;
  }

  private applied(head: Node, bracket: Bracket): Node {
    const node = this.vocabulary.apply(head, bracket);
    if (node) return node;
    this.declined = bracket;
    this.pending.push(nodeOf(bracket));
    return head;
  }

  /** Sage's f.skew(g) is skew(f, g). */
  private method(receiver: Node): Node {
    const { tokens } = this;
    tokens.advance();
    const name = nameNode(tokens.text, tokens);
    tokens.advance();
    const bracket = this.bracket();
    const call = this.vocabulary.apply(name, { ...bracket, blocks: [[receiver, ...itemsOf(bracket)]] });
    if (call?.type === "call") return { ...call, at: receiver.at };
    throw fault(`There is no method ${name.name} ${HERE}.`, name);
  }
}
