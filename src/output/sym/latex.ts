import { type Node, treeText, ungrouped } from "../../language/syntax/tree.js";
import { latexName, typeset } from "../latex.js";

/** Characters of a term that show, which is about its width in digits. An article's line holds 65. */
const LINE_LENGTH = 56;
const BLOCK_LINES = 30;

/** The LaTeX of a tree, in which `replace` may give that of some nodes. */
export function treeLatex(root: Node, replace: (node: Node) => string | undefined = () => undefined): string {
  const latex = (node: Node) => treeLatex(node, replace);
  return treeText(root, (node) => {
    const replaced = replace(node);
    if (replaced !== undefined) return replaced;
    if (node.type === "name") return latexName(node.name);
    if (node.type === "power") return `{${latex(node.base)}}^{${latex(ungrouped(node.exponent))}}`;
    if (node.type === "call") return `\\operatorname{${node.name}}(${node.args.map(latex).join(",")})`;
    if (node.type === "product") {
      return node.operands.map((o, i) => (o.inverse ? " / " : i > 0 ? " \\cdot " : "") + latex(o.node)).join("");
    }
    if (node.type !== "element") return undefined;
    if (node.raised) return `${node.basis === "h" ? "S" : "\\Lambda"}^{${latex(ungrouped(node.blocks[0][0]))}}`;
    return `${latexName(node.basis)}_{${node.blocks.map((items) => items.map(latex).join(",")).join(";")}}`;
  });
}

/** An array, since amsmath's matrices stop at ten columns. */
export function determinantLatex(rows: readonly (readonly string[])[]): string {
  if (rows.length === 0) return "1";
  const body = rows.map((row) => row.join(" & ")).join(" \\\\ ");
  return `\\left|\\begin{array}{${"c".repeat(rows.length)}} ${body} \\end{array}\\right|`;
}

/** The terms of a sum, in align* environments whose lines break between terms and whose blocks fit a page. */
export function* displayedSum(terms: readonly string[]): Generator<string> {
  let [length, lines] = [0, 0];
  yield "\\begin{align*}\n& ";
  for (const term of terms.flatMap((whole) => (whole.length > LINE_LENGTH ? whole.split(/(?= [+-] )/) : whole))) {
    if (length > 0 && length + term.length > LINE_LENGTH) {
      yield ++lines % BLOCK_LINES ? " \\\\\n&\\quad " : "\n\\end{align*}\n\\begin{align*}\n&\\quad ";
      length = 0;
    }
    length += term.length;
    yield typeset(term);
  }
  yield "\n\\end{align*}\n";
}
