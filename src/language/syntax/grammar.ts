import { excerpt, InputError, LimitError } from "../../runtime/errors.js";
import { isBasis } from "../../symmetric/bases/expansion.js";
import { normalizeText } from "../expression.js";
import { MAX_NESTING, MAX_TEXT_LENGTH } from "../limits.js";
import { type Blocks, type Chain, type Element, isFunction, type Node, quoted } from "./tree.js";

// mathjs's grammar has no place for S[2,2;1](A-B;T), S^i(A) or braces, so this language has its own.

export const FUNCTION_NAMES = [
  ...[
    "skew",
    "plethysm",
    "kronecker",
    "omega",
    "inner",
    "lr",
    "kostka",
    "character",
    "symmetric",
    "coefficient",
    "det",
  ],
  ...["partitions", "conjugate", "hooks", "contains", "dominates", "increasing", "decreasing"],
  ...["letters", "coefficients", "roots"],
];

const ALIASES = new Map([
  ["ω", "omega"],
  ["Lambda", "Λ"],
  ["scalar", "inner"],
]);

const CLOSING: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };

/** The digits in a number of 2^20 bits. */
const MAX_DIGITS = 315_000;

const isName = (token: string) => /^[A-Za-zΛ]/.test(token);
const isNumber = (token: string) => /^\d+$/.test(token);

class Parser {
  /** The token ahead, or "" at the end. */
  private token = "";
  private depth = 0;
  private readonly pattern = /\s*(\d+|S(?=_)|[A-Za-z][A-Za-z0-9]*(?:_[A-Za-z0-9]+)?|\S|$)/uy;

  constructor(private readonly text: string) {
    this.advance();
  }

  /** All of the text, as a list of expressions. */
  items(): Node[] {
    const items = [this.sum()];
    while (this.take(",")) if (this.token) items.push(this.sum());
    return this.ended(items);
  }

  expression(): Node {
    return this.ended(this.sum());
  }

  private ended<R>(result: R): R {
    if (this.token) this.fail("an operator or the end");
    return result;
  }

  private advance(): string {
    const passed = this.token;
    const next = (this.pattern.exec(this.text) as RegExpExecArray)[1];
    this.token = ALIASES.get(next) ?? next;
    return passed;
  }

  private take(token: string): boolean {
    if (this.token !== token) return false;
    this.advance();
    return true;
  }

  private fail(expected: string): never {
    const end = this.pattern.lastIndex;
    const near = excerpt(this.text.slice(Math.max(0, end - 40), end).trim());
    const found = this.token ? `"${excerpt(this.token, 20)}"` : "the end";
    const hint = this.token === "." ? " Numbers are integers or fractions, such as 3/2." : "";
    throw new InputError(`Expected ${expected}, but found ${found} in "${near}".${hint}`);
  }

  private deeper(): void {
    if (++this.depth > MAX_NESTING) throw new LimitError(`The nesting is past the limit of ${MAX_NESTING} levels.`);
  }

  private sum(): Node {
    const operands: Chain["operands"][number][] = [];
    do {
      const inverse = this.take("-");
      if (!inverse) this.take("+");
      operands.push({ inverse, node: this.product() });
    } while (this.token === "+" || this.token === "-");
    return operands.length === 1 && !operands[0].inverse ? operands[0].node : { type: "sum", operands };
  }

  private product(): Node {
    const operands = [{ inverse: false, node: this.power() }];
    for (;;) {
      const inverse = this.take("/");
      if (!inverse && !this.take("*") && !isName(this.token) && this.token !== "(") break;
      operands.push({ inverse, node: this.power() });
    }
    return operands.length === 1 ? operands[0].node : { type: "product", operands };
  }

  private power(): Node {
    const { depth } = this;
    this.deeper();
    let node: Node;
    if (this.take("-")) node = { type: "sum", operands: [{ inverse: true, node: this.power() }] };
    else {
      const base = this.applications(this.primary());
      node = this.take("^") ? { type: "power", base, exponent: this.power() } : base;
    }
    this.depth = depth;
    return node;
  }

  /** f(A) or f[A] on alphabets, and the plethysm f[g]. After anything but a symmetric function, ( is a product. */
  private applications(start: Node): Node {
    let f = start;
    while ((this.token === "(" || this.token === "[") && isFunction(f)) {
      this.deeper();
      const round = this.token === "(";
      const blocks = this.blocks();
      const args = blocks.flat();
      if (!args.some(isFunction)) f = { type: "apply", f, blocks };
      else if (!round) f = { type: "call", name: "plethysm", args: [f, ...args] };
      else throw new InputError(`${quoted({ type: "apply", f, blocks })} is ambiguous. Write f*(g) or plethysm(f, g).`);
    }
    return f;
  }

  /** What stands between the bracket ahead and its partner. */
  private blocks(): Blocks {
    const close = CLOSING[this.advance()];
    const blocks: Node[][] = [];
    do {
      const items: Node[] = [];
      if (this.token !== close && this.token !== ";") {
        do items.push(this.sum());
        while (this.take(","));
      }
      blocks.push(items);
    } while (this.take(";"));
    if (!this.take(close)) this.fail(`"," or "${close}"`);
    return blocks;
  }

  private list(): readonly Node[] {
    const blocks = this.blocks();
    if (blocks.length > 1)
      throw new InputError("A semicolon belongs only in a multi-Schur function, as in S[2;1](A;B).");
    return blocks[0];
  }

  private primary(): Node {
    const { token } = this;
    if (isNumber(token)) {
      if (token.length > MAX_DIGITS) throw new LimitError(`A number is past the limit of ${MAX_DIGITS} digits.`);
      return { type: "number", value: BigInt(this.advance()) };
    }
    if (token === "[") return { type: "list", items: this.list() };
    if (isName(token)) return this.named(this.advance());
    if (!this.take("(") && !this.take("{")) this.fail("a number, a name or a bracket");
    const content = this.sum();
    if (!this.take(CLOSING[token])) this.fail(`"${CLOSING[token]}"`);
    return { type: "group", content };
  }

  private named(name: string): Node {
    if ((name === "S" || name === "Λ") && this.take("^")) {
      return { type: "element", basis: name === "S" ? "h" : "e", blocks: [[this.script()]], raised: true };
    }
    if (name === "Λ") this.fail('"^", as in Λ^2(A)');
    if ((name === "S" || isBasis(name)) && (this.token === "[" || this.take("_"))) return this.element(name);
    if (this.token === "[") {
      throw new InputError(`"${excerpt(name)}" takes no index. The bases are s, h, e, m and p, and the paper's S.`);
    }
    if (this.token !== "(" || !(FUNCTION_NAMES.includes(name) || /^[A-Za-z]{2}/.test(name)))
      return { type: "name", name };
    if (FUNCTION_NAMES.includes(name)) return { type: "call", name, args: this.list() };
    throw new InputError(`There is no function "${excerpt(name)}". There are ${FUNCTION_NAMES.join(", ")}.`);
  }

  /** The i of S^i(A) or S_i(A), which must not take the alphabet for its own argument. */
  private script(): Node {
    if (this.take("-")) return { type: "sum", operands: [{ inverse: true, node: this.primary() }] };
    return isName(this.token) ? { type: "name", name: this.advance() } : this.primary();
  }

  private element(basis: Element["basis"]): Element {
    if (this.token !== "[" && this.token !== "{") return { type: "element", basis, blocks: [[this.script()]] };
    return { type: "element", basis, blocks: basis === "S" ? this.blocks() : [this.list()] };
  }
}

function parserOf(text: string): Parser {
  if (typeof text !== "string") throw new InputError(`An expression must be text, but it is ${excerpt(String(text))}.`);
  if (text.length > MAX_TEXT_LENGTH)
    throw new LimitError(`The text is past the limit of ${MAX_TEXT_LENGTH} characters.`);
  const plain = normalizeText(text)
    .replace(/\\mathbb\s*\{(\w+)\}/g, " $1 ")
    .replace(/\\(Lambda|omega)/g, " $1");
  if (!plain.trim()) throw new InputError("The expression is empty. Give one such as s[2,1]*s[1].");
  return new Parser(plain);
}

export const parseSym = (text: string): Node => parserOf(text).expression();

/** Expressions with commas between them. */
export const parseSymList = (text: string): Node[] => parserOf(text).items();
