// @ts-expect-error mathjs exports its factories, but declares no types for them.
import { createParse } from "mathjs";
import { InputError } from "../runtime/errors.js";

/** The nodes of mathjs that algebra needs, as plain records with the same fields. */
export type Tree =
  | { readonly type: "ConstantNode"; readonly value: bigint }
  | { readonly type: "SymbolNode"; readonly name: string }
  | { readonly type: "OperatorNode"; readonly op: string; readonly args: readonly Tree[] }
  | { readonly type: "FunctionNode"; readonly fn: Tree; readonly args: readonly Tree[] }
  | { readonly type: "AccessorNode"; readonly object: Tree; readonly dimensions: readonly Tree[] }
  | { readonly type: "ParenthesisNode"; readonly content: Tree };

type Parse = (text: string) => Tree;

/** A class whose instances are the records that `make` returns. mathjs tests a node's kind on its prototype. */
function nodeClass<A extends unknown[]>(type: string, make: (node: Record<string, unknown>, ...args: A) => void) {
  class Node {
    [field: string]: unknown;
    constructor(...args: A) {
      make(this, ...args);
    }
  }
  Object.assign(Node.prototype, { type, isNode: true, [`is${type}`]: true });
  return Node;
}

function refused(what: string): unknown {
  return nodeClass("Node", () => {
    throw new SyntaxError(`Unexpected ${what}`);
  });
}

/**
 * mathjs's parser, given plain nodes and no type dispatch. Its own node classes bring an evaluator, matrices and
 * typed-function with them, which take longer to load than most commands take to run.
 */
function createParser(): Parse {
  const typed = Object.assign((_: string, signatures: { string: Parse }) => signatures.string, { addConversion() {} });
  return createParse({
    typed,
    config: {},
    numeric: (text: string) => (/^\d+$/.test(text) ? BigInt(text) : text),
    ConstantNode: nodeClass("ConstantNode", (node, value: unknown) => {
      if (typeof value !== "bigint") throw new SyntaxError(`${value ?? "Nothing"} is not an integer or a fraction`);
      node.value = value;
    }),
    SymbolNode: nodeClass("SymbolNode", (node, name: string) => {
      node.name = name;
    }),
    OperatorNode: nodeClass("OperatorNode", (node, op: string, _: string, args: Tree[]) => {
      node.op = op;
      node.args = args;
    }),
    FunctionNode: nodeClass("FunctionNode", (node, fn: Tree, args: Tree[]) => Object.assign(node, { fn, args })),
    IndexNode: nodeClass("IndexNode", (node, dimensions: Tree[]) => Object.assign(node, { dimensions })),
    AccessorNode: nodeClass("AccessorNode", (node, object: Tree, { dimensions }: { dimensions: Tree[] }) =>
      Object.assign(node, { object, dimensions }),
    ),
    ParenthesisNode: nodeClass("ParenthesisNode", (node, content: Tree) => {
      node.content = content;
    }),
    ArrayNode: refused("list"),
    AssignmentNode: refused("="),
    BlockNode: refused("; or line break"),
    ConditionalNode: refused("?"),
    FunctionAssignmentNode: refused("="),
    ObjectNode: refused("{"),
    RangeNode: refused(":"),
    RelationalNode: refused("comparison"),
  });
}

let parser: Parse | undefined;

/** The tree of text in mathjs's syntax, with exact integers. The caller bounds the nesting. */
export function parseTree(text: string): Tree {
  parser ??= createParser();
  try {
    return parser(text);
  } catch (error) {
    throw new InputError(`The expression cannot be read: ${(error as Error).message}.`);
  }
}

/** The operands of a chain such as a − b + c, each with the operator before it, found without recursion. */
export function chain(tree: Tree, first: string, second: string): [op: string, operand: Tree][] {
  const links: [string, Tree][] = [];
  let node = tree;
  while (node.type === "OperatorNode" && node.args.length === 2 && (node.op === first || node.op === second)) {
    links.push([node.op, node.args[1]]);
    node = node.args[0];
  }
  links.push([first, node]);
  return links.reverse();
}

/** Full-width forms, and the italic and bold letters that come with a formula copied from a PDF. */
const STYLED = /[\uff01-\uff5e\u210e\u{1d400}-\u{1d49b}]/gu;

const SIGNS: readonly [RegExp, string][] = [
  [/\\(?:cdot|times|ast)(?![A-Za-z])|(?<!\\)\\\*|[·⋅∙•×∗]/g, "*"],
  [/\*\*|ˆ/g, "^"],
  [/[‐-―−﹣]/g, "-"],
  [/[÷⁄∕]/g, "/"],
  [/\\(?:left|right|[bB]igg?[lr]?|q?quad|displaystyle|allowbreak)(?![A-Za-z])|\\[,;:! ]|\\(?=[{}])/g, ""],
  [/(?! )[\p{Zs}\u200b-\u200d\u2060\u2062\ufeff]/gu, " "],
];

/** Unicode, Python and LaTeX signs as ASCII ones. Each is padded to its old length, so positions stay true. */
export function plainSigns(text: string): string {
  if (!/[^ -[\]-~]|\*\*/.test(text)) return text;
  const letters = text.replace(STYLED, (found) => found.normalize("NFKC").padEnd(found.length));
  return SIGNS.reduce((plain, [sign, ascii]) => plain.replace(sign, (found) => ascii.padEnd(found.length)), letters);
}

/** Superscript or subscript characters as ordinary ones. */
export function lowered(text: string): string {
  return text.normalize("NFKC").replaceAll("−", "-");
}

/** Typed text with ASCII signs, and ^(…) for superscripts. */
export function normalizeText(text: string): string {
  return plainSigns(text).replace(/[⁺⁻]?[⁰¹²³⁴-⁹]+/g, (digits) => `^(${lowered(digits)})`);
}
