import { InputError } from "../../../runtime/errors.js";
import { schurDegrees } from "../../../symmetric/alphabets/schur.js";
import { type Application, childrenOf, type Element, type Node, numberNode } from "../../syntax/tree.js";
import type { Scope } from "../values/values.js";
import { columnsOf } from "./application.js";

/** Each Schur function on alphabets in a tree, with its matrix. */
export function matricesOf(scope: Scope, root: Node): Map<Node, Node[][]> {
  const matrices = new Map<Node, Node[][]>();
  const add = (node: Application, element: Element) => {
    const columns = columnsOf(scope, node, element);
    if (element.basis === "s") columns.reverse();
    const entry = (degree: number, c: number): Node => {
      if (degree <= 0) return numberNode(degree === 0 ? 1n : 0n, node);
      const f = { ...element, basis: "h", blocks: [[numberNode(BigInt(degree), node)]], raised: true };
      return { ...node, f, blocks: [[columns[c].alphabet]] };
    };
    matrices.set(
      node,
      schurDegrees(columns.map(({ degree }) => degree)).map((row) => row.map(entry)),
    );
  };
  const visit = (node: Node): void => {
    if (node.type !== "apply") childrenOf(node).forEach(visit);
    else if (node.f.type === "element" && /^[sS]$/.test(node.f.basis)) add(node, node.f);
  };
  visit(root);
  if (matrices.size === 0) {
    throw new InputError("`form: determinant` needs a Schur function on alphabets, such as S[2,2;1](A-B;T).");
  }
  return matrices;
}
