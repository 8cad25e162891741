// The one tree, of polynomials and of `sym` alike.
import { excerpt } from "../../runtime/errors.js";
import type { Span } from "./places.js";

/** Items with commas between them, in blocks with semicolons between them. */
export type Blocks = readonly (readonly Node[])[];

export interface Name extends Span {
  readonly type: "name";
  readonly name: string;
}

/** s[2,1] or the paper's S[1,2]. S^i and Λ^i are h[i] and e[i] with `raised` set. */
export interface Element extends Span {
  readonly type: "element";
  readonly basis: string;
  readonly blocks: Blocks;
  readonly raised?: boolean;
  /** Written as in Sage, and not with a subscript. */
  readonly bracketed?: boolean;
}

/** A symmetric function on alphabets. */
export interface Application extends Span {
  readonly type: "apply";
  readonly f: Node;
  readonly blocks: Blocks;
}

export interface Call extends Span {
  readonly type: "call";
  readonly name: string;
  readonly args: readonly Node[];
}

export interface Operand {
  readonly inverse: boolean;
  readonly node: Node;
}

/** A sum, whose inverse operands are subtracted, or a product, whose inverse operands divide. */
export interface Chain extends Span {
  readonly type: "sum" | "product";
  readonly operands: readonly Operand[];
}

/** a == b, a != b, or a = b. */
export interface Relation extends Span {
  readonly type: "relation";
  readonly sign: string;
  readonly left: Node;
  readonly right: Node;
}

export type Node =
  | (Span & { readonly type: "number"; readonly value: bigint })
  | (Span & { readonly type: "power"; readonly base: Node; readonly exponent: Node })
  | (Span & { readonly type: "group"; readonly content: Node })
  | (Span & { readonly type: "list"; readonly items: readonly Node[] })
  | Name
  | Chain
  | Element
  | Application
  | Call
  | Relation;

export const nameNode = (name: string, { at, end }: Span): Name => ({ type: "name", name, at, end });
export const numberNode = (value: bigint, { at, end }: Span): Node => ({ type: "number", value, at, end });
export const callNode = (name: string, args: readonly Node[], { at, end }: Span): Call => ({
  type: "call",
  name,
  args,
  at,
  end,
});

/** From the start of one part to the end of another. */
export const spanning = (first: Span, last: Span): Span => ({ at: first.at, end: last.end });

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
    case "relation":
      return [node.left, node.right];
    default:
      return [];
  }
}

/** The node with each child replaced by its image. It is copied only if one changes, since a tree may be large. */
export function mapChildren(node: Node, image: (child: Node) => Node): Node {
  const children = childrenOf(node);
  const images = children.map((child) => image(child));
  if (images.every((child, i) => child === children[i])) return node;
  let next = 0;
  return rebuilt(node, () => images[next++]);
}

/** Asks for the children in the order of `childrenOf`. */
function rebuilt(node: Node, image: (child: Node) => Node): Node {
  const mapBlocks = (blocks: Blocks) => blocks.map((items) => items.map(image));
  switch (node.type) {
    case "sum":
    case "product":
      return { ...node, operands: node.operands.map(({ inverse, node }) => ({ inverse, node: image(node) })) };
    case "power":
      return { ...node, base: image(node.base), exponent: image(node.exponent) };
    case "group":
      return { ...node, content: image(node.content) };
    case "list":
      return { ...node, items: node.items.map(image) };
    case "element":
      return { ...node, blocks: mapBlocks(node.blocks) };
    case "apply":
      return { ...node, f: image(node.f), blocks: mapBlocks(node.blocks) };
    case "call":
      return { ...node, args: node.args.map(image) };
    case "relation":
      return { ...node, left: image(node.left), right: image(node.right) };
    default:
      return node;
  }
}

export const someNode = (node: Node, test: (node: Node) => boolean): boolean =>
  test(node) || childrenOf(node).some((child) => someNode(child, test));

/** The distinct names in a tree, in the order of the text. */
export function namesIn(root: Node): string[] {
  const names = new Set<string>();
  const visit = (node: Node) => (node.type === "name" ? names.add(node.name) : childrenOf(node).forEach(visit));
  visit(root);
  return [...names];
}

export const ungrouped = (node: Node): Node => (node.type === "group" ? ungrouped(node.content) : node);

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
      case "relation":
        return text(node.left) + node.sign + text(node.right);
    }
  }
  return text(root);
}

/** A node as an error quotes it. */
export const quoted = (node: Node): string => `"${excerpt(treeText(node))}"`;
