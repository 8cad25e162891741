import type Fraction from "fraction.js";
import { inField, type Poly } from "../../language/sym/polynomials.js";
import type { Products } from "../../language/sym/products.js";
import type { Data } from "../../language/sym/values.js";
import { parseSym } from "../../language/syntax/grammar.js";
import { type Node, treeText } from "../../language/syntax/tree.js";
import type { FiniteField } from "../../rings/ring.js";
import type { Basis, Expansion } from "../../symmetric/bases/expansion.js";
import { SymmetricFunction, sumText } from "../../symmetric/function.js";
import { latexEquations, toLatex } from "../latex.js";
import { determinantLatex, displayedSum, treeLatex, typeset } from "./latex.js";

/**
 * The JSON of `sym`: a symmetric function or a number; a polynomial; products of Schur functions; unexpanded
 * determinants; or a truth value or list. Over a finite field it also has `q`, and for F_(p^n) `modulus`.
 * @example
 * const json: SymJson = evaluateSym("s[1]^2").json;
 * json; // { basis: "s", terms: [["1", [2]], ["1", [1, 1]]] }
 */
export type SymJson = { q?: string; modulus?: string } & (
  | { basis: Basis; terms: [coefficient: string, partition: number[]][]; value?: string }
  | { variables: string[]; termCount: number; text: string; terms: [coefficient: string, exponents: number[]][] }
  | { alphabets: string[]; termCount: number; text: string; terms: [coefficient: string, partitions: number[][]][] }
  | { text: string; determinants: { name: string; matrix: string[][] }[] }
  | { value: boolean | number[] | number[][] }
);

/** The forms of a result, each made only when it is asked for. */
export interface Forms {
  text(): string;
  json(): SymJson;
  latex(): string;
  /** LaTeX for a document, ending in a newline. */
  display(): Iterable<string>;
}

const ofSum = (text: () => string, json: () => SymJson): Forms => ({
  text,
  json,
  latex: () => typeset(text()),
  display: () => displayedSum(text()),
});

export function functionForms(expansion: Expansion): Forms {
  const f = new SymmetricFunction(expansion);
  return ofSum(
    () => f.toString(),
    () => f.toJSON(),
  );
}

/** In JSON a number is also a function of degree 0. */
export function numberForms(number: Fraction | bigint, basis: Basis): Forms {
  const value = typeof number === "bigint" ? `${number}` : number.toFraction();
  return ofSum(
    () => value,
    () => ({ basis, terms: value === "0" ? [] : [[value, []]], value }),
  );
}

export function dataForms(value: Data): Forms {
  const text = () => JSON.stringify(value);
  return ofSum(text, () => ({ value: value as boolean | number[] | number[][] }));
}

export function polynomialForms(polynomial: Poly): Forms {
  const { ring, variables, termCount } = polynomial;
  return {
    text: () => polynomial.toString(),
    json: () => ({
      variables: [...variables],
      termCount,
      text: polynomial.toString(),
      terms: polynomial.terms().map(([c, exponents]) => [ring.format(c), exponents]),
    }),
    latex: () => toLatex(polynomial),
    display: () => latexEquations([["P", polynomial]]),
  };
}

export function productsForms({ factors, terms: exact }: Products, field: FiniteField | undefined): Forms {
  const terms = exact
    .map(([c, shapes]): [string, number[][]] => [field ? `${inField(field, c)}` : c.toFraction(), shapes])
    .filter(([c]) => c !== "0");
  const factorText = (shape: number[], i: number) => {
    const { name, isLetter } = factors[i];
    if (shape.length === 0) return [];
    return isLetter ? name + (shape[0] > 1 ? `^${shape[0]}` : "") : `s[${shape}](${name})`;
  };
  const text = () => sumText(terms.map(([c, shapes]) => [c, shapes.flatMap(factorText).join("*")]));
  return ofSum(text, () => ({
    alphabets: factors.map(({ name }) => name),
    termCount: terms.length,
    text: text(),
    terms,
  }));
}

function determinantText(matrix: readonly (readonly string[])[]): string {
  const widths = matrix.map((_, c) => Math.max(...matrix.map((row) => row[c].length)));
  const line = (row: readonly string[]) => `\n  [${row.map((entry, c) => entry.padStart(widths[c])).join(", ")}]`;
  return `det(${matrix.map(line).join(",")})`;
}

/** The expression with a determinant in the place of each Schur function. */
export function determinantForms(root: Node, matrices: ReadonlyMap<Node, string[][]>): Forms {
  const replacing = (write: (matrix: string[][]) => string) => (node: Node) => {
    const matrix = matrices.get(node);
    return matrix && write(matrix);
  };
  const text = () => treeText(root, replacing(determinantText));
  const entryLatex = (entry: string) => treeLatex(parseSym(entry));
  const latex = () =>
    treeLatex(
      root,
      replacing((matrix) => determinantLatex(matrix.map((row) => row.map(entryLatex)))),
    );
  const json = () => ({
    text: text(),
    determinants: [...matrices].map(([node, matrix]) => ({ name: treeText(node), matrix })),
  });
  return { text, json, latex, display: () => [`\\[\n${latex()}\n\\]\n`] };
}
