import { InputError } from "../../runtime/errors.js";
import { schurDegrees } from "../../symmetric/alphabets/schur.js";
import { type Application, childrenOf, type Element, type Node, treeText } from "../syntax/tree.js";
import { columnsOf } from "./application.js";
import type { Scope } from "./values.js";

/** Each Schur function on alphabets in a tree, with its matrix as text. */
export function matricesOf(scope: Scope, root: Node): Map<Node, string[][]> {
  const matrices = new Map<Node, string[][]>();
  const add = (node: Application, element: Element) => {
    const columns = columnsOf(scope, node, element);
    if (element.basis === "s") columns.reverse();
    const entry = (degree: number, c: number) =>
      degree > 0 ? `S^${degree}(${treeText(columns[c].alphabet)})` : degree === 0 ? "1" : "0";
    matrices.set(
      node,
      schurDegrees(columns.map(({ degree }) => degree)).map((row) => row.map(entry)),
    );
  };
  const visit = (node: Node): void => {
    if (node.type !== "apply") childrenOf(node).forEach(visit);
    else if (node.f.type === "element" && "sS".includes(node.f.basis)) add(node, node.f);
  };
  visit(root);
  if (matrices.size === 0) {
    throw new InputError("--determinant needs a Schur function on alphabets, such as S[2,2;1](A-B;T).");
  }
  return matrices;
}
