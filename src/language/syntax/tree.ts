import { excerpt } from "../../runtime/errors.js";
import type { Basis } from "../../symmetric/bases/expansion.js";

/** Items with commas between them, in blocks with semicolons between them. */
export type Blocks = readonly (readonly Node[])[];

/** s[2,1] or the paper's S[1,2]. S^i and Λ^i are h[i] and e[i] with `raised` set. */
export interface Element {
  readonly type: "element";
  readonly basis: Basis | "S";
  readonly blocks: Blocks;
  readonly raised?: boolean;
}

/** A symmetric function on alphabets. */
export interface Application {
  readonly type: "apply";
  readonly f: Node;
  readonly blocks: Blocks;
}

export interface Call {
  readonly type: "call";
  readonly name: string;
  readonly args: readonly Node[];
}

/** A sum, whose inverse operands are subtracted, or a product, whose inverse operands divide. */
export interface Chain {
  readonly type: "sum" | "product";
  readonly operands: readonly { readonly inverse: boolean; readonly node: Node }[];
}

export type Node =
  | { readonly type: "number"; readonly value: bigint }
  | { readonly type: "name"; readonly name: string }
  | { readonly type: "power"; readonly base: Node; readonly exponent: Node }
  | { readonly type: "group"; readonly content: Node }
  | { readonly type: "list"; readonly items: readonly Node[] }
  | Chain
  | Element
  | Application
  | Call;

export function childrenOf(node: Node): readonly Node[] {
  switch (node.type) {
    case "sum":
    case "product":
      return node.operands.map((operand) => operand.node);
    case "power":
      return [node.base, node.exponent];
    case "group":
      return [node.content];
    case "list":
      return node.items;
    case "element":
      return node.blocks.flat();
    case "apply":
      return [node.f, ...node.blocks.flat()];
    case "call":
      return node.args;
    default:
      return [];
  }
}

export const someNode = (node: Node, test: (node: Node) => boolean): boolean =>
  test(node) || childrenOf(node).some((child) => someNode(child, test));

export const ungrouped = (node: Node): Node => (node.type === "group" ? ungrouped(node.content) : node);

const FUNCTION_VALUED = ["skew", "plethysm", "kronecker", "omega", "symmetric"];

/** Whether the value is a symmetric function, as opposed to a number, a polynomial or an alphabet. */
export function isFunction(node: Node): boolean {
  if (node.type === "element") return true;
  if (node.type === "call" && node.name !== "det") return FUNCTION_VALUED.includes(node.name);
  return node.type !== "apply" && childrenOf(node).some(isFunction);
}

/** The text of a tree. `replace` may give other text for a node. */
export function treeText(root: Node, replace: (node: Node) => string | undefined = () => undefined): string {
  const list = (nodes: readonly Node[]) => nodes.map(text).join(",");
  const blocks = (all: Blocks) => all.map(list).join(";");
  function text(node: Node): string {
    const replaced = replace(node);
    if (replaced !== undefined) return replaced;
    switch (node.type) {
      case "number":
        return `${node.value}`;
      case "name":
        return node.name;
      case "sum":
      case "product": {
        const [plain, inverted] = node.type === "sum" ? "+-" : "*/";
        return node.operands.map((o, i) => (o.inverse ? inverted : i > 0 ? plain : "") + text(o.node)).join("");
      }
      case "power":
        return `${text(node.base)}^${text(node.exponent)}`;
      case "group":
        return `(${text(node.content)})`;
      case "list":
        return `[${list(node.items)}]`;
      case "element":
        if (node.raised) return `${node.basis === "h" ? "S" : "Λ"}^${blocks(node.blocks)}`;
        return `${node.basis}[${blocks(node.blocks)}]`;
      case "apply":
        return `${text(node.f)}(${blocks(node.blocks)})`;
      case "call":
        return `${node.name}(${list(node.args)})`;
    }
  }
  return text(root);
}

/** A node as an error quotes it. */
export const quoted = (node: Node): string => `"${excerpt(treeText(node))}"`;
