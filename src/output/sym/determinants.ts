// An expression with a determinant in the place of each Schur function.
import { type Node, treeText } from "../../language/syntax/tree.js";
import { determinantLatex, treeLatex } from "./latex.js";

type Matrix = readonly (readonly Node[])[];

function determinantText(matrix: Matrix): string {
  const entries = matrix.map((row) => row.map((entry) => treeText(entry)));
  const widths = entries.map((_, c) => Math.max(...entries.map((row) => row[c].length)));
  const line = (row: readonly string[]) => `\n  [${row.map((entry, c) => entry.padStart(widths[c])).join(", ")}]`;
  return `det(${entries.map(line).join(",")})`;
}

export function determinantForms(root: Node, matrices: ReadonlyMap<Node, Matrix>) {
  const replacing = (write: (matrix: Matrix) => string) => (node: Node) => {
    const matrix = matrices.get(node);
    return matrix && write(matrix);
  };
  const written = (matrix: Matrix, write: (entry: Node) => string) =>
    matrix.map((row) => row.map((entry) => write(entry)));
  const text = () => treeText(root, replacing(determinantText));
  const latex = () =>
    treeLatex(
      root,
      replacing((matrix) => determinantLatex(written(matrix, treeLatex))),
    );
  const json = () => ({
    text: text(),
    determinants: [...matrices].map(([node, matrix]) => ({ name: treeText(node), matrix: written(matrix, treeText) })),
  });
  return { text, json, latex, display: () => [`\\[\n${latex()}\n\\]\n`] };
}
