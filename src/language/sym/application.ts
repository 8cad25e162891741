import Fraction from "fraction.js";
import { InputError, LimitError } from "../../runtime/errors.js";
import { evaluate } from "../../symmetric/alphabets/evaluate.js";
import { monomialCount, type Spread, valueWork } from "../../symmetric/alphabets/metered-ring.js";
import { expandOn, type VariableAlphabet } from "../../symmetric/alphabets/polynomials.js";
import { multiSchur } from "../../symmetric/alphabets/schur.js";
import type { Expansion } from "../../symmetric/bases/expansion.js";
import { metered, type Work } from "../../symmetric/budget.js";
import { Sym } from "../../symmetric/function.js";
import { indexText, requireIndex, sizeOf } from "../../symmetric/partitions/partitions.js";
import { type Application, type Element, type Node, quoted, treeText } from "../syntax/tree.js";
import { type AlphabetValue, alphabetOf, disjointSummands } from "./alphabets.js";
import type { Poly } from "./polynomials.js";
import { asFunction, indexOf, integerOf, type Scope } from "./values.js";

export const MAX_COLUMNS = 256;

export function elementOf(scope: Scope, node: Element): Expansion {
  const { basis, blocks } = node;
  if (blocks.length > 1)
    throw new InputError(`${quoted(node)} needs one alphabet for each block, as in S[2,2;1](A-B;T).`);
  const index = node.raised ? [integerOf(scope, blocks[0][0], "The i of S^i or Λ^i")] : indexOf(scope, blocks[0]);
  const decreasing = basis === "S" ? index.toReversed() : index;
  if ((basis === "s" || basis === "S") && decreasing.some((part, i) => part < decreasing[i + 1])) {
    const [order, other] = basis === "s" ? ["decrease", "S"] : ["increase", "s"];
    scope.notice(
      `${basis}${indexText(index)} is straightened: indices of ${basis} ${order}, unlike those of ${other}.`,
    );
  }
  return Sym[basis === "S" ? "s" : basis](decreasing).expansion;
}

/** The degree on the diagonal and the alphabet of each column of S[…](…). */
export function columnsOf(scope: Scope, node: Application, element: Element): { degree: number; alphabet: Node }[] {
  if (element.blocks.length !== node.blocks.length) {
    const counts = `${element.blocks.length} in its index and ${node.blocks.length} in its alphabets`;
    throw new InputError(`${quoted(node)} needs as many blocks between semicolons in both, but has ${counts}.`);
  }
  const columns = element.blocks.flatMap((items, b) => {
    const [index, alphabets] = [indexOf(scope, items), node.blocks[b]];
    if (alphabets.length !== 1 && alphabets.length !== index.length) {
      const counts = `${index.length} columns and ${alphabets.length} alphabets`;
      throw new InputError(`A block of ${quoted(node)} takes one alphabet or one a column, but has ${counts}.`);
    }
    return index.map((degree, c) => ({ degree, alphabet: alphabets[c] ?? alphabets[0] }));
  });
  if (columns.length > MAX_COLUMNS) {
    throw new LimitError(`A determinant of ${columns.length} columns is past the limit of ${MAX_COLUMNS}.`);
  }
  return columns;
}

/** Caps the degree in each alphabet of variables as in a Schur function of the same index. */
function multiSchurWork(index: readonly number[], alphabets: readonly AlphabetValue[]): Work {
  const degree = Math.max(0, sizeOf(index));
  const work = valueWork(alphabets[0].alphabet, degree);
  if (!alphabets.every(({ summands }) => summands)) return work;
  const spreads = new Map<string, Spread>();
  for (const { positions, weighted, negative } of alphabets.flatMap(({ summands }) => summands ?? [])) {
    const cap = Math.max(negative ? index.length : Math.max(...index), spreads.get(`${positions}`)?.cap ?? 0);
    spreads.set(`${positions}`, { count: positions.length, weighted, cap });
  }
  const estimate = () => {
    const terms = monomialCount([...spreads.values()], degree, true);
    return { terms, steps: terms ** 1.7 };
  };
  return { ...work, estimate };
}

function multiSchurValue(scope: Scope, node: Application, element: Element): Poly {
  const columns = columnsOf(scope, node, element);
  const byText = new Map(node.blocks.flat().map((alphabet) => [treeText(alphabet), alphabetOf(scope, alphabet)]));
  const alphabets = columns.map(({ alphabet }) => byText.get(treeText(alphabet)) as AlphabetValue);
  const index = columns.map(({ degree }) => degree);
  requireIndex(index);
  if (new Set(alphabets).size < 2) {
    return index.length === 0
      ? scope.polynomials.ring.one
      : valueOn(scope, Sym.s(index.toReversed()).expansion, alphabets[0]);
  }
  const each = alphabets.map(({ alphabet }) => alphabet);
  return metered(multiSchurWork(index, alphabets), () => multiSchur(index, each));
}

/** Joins the letters of each sign into one alphabet. */
function merged(summands: readonly VariableAlphabet[]): VariableAlphabet[] {
  const letters = [false, true].map((negative) => {
    const positions = summands.flatMap((a) => (!a.weighted && a.negative === negative ? a.positions : []));
    return { positions, weighted: false, negative };
  });
  const all = [...summands.filter(({ weighted }) => weighted), ...letters].filter((a) => a.positions.length > 0);
  return all.length > 0 ? all : [letters[0]];
}

function valueOn({ polynomials }: Scope, f: Expansion, on: AlphabetValue): Poly {
  const numerator = { ...f, denominator: 1n };
  const summands = disjointSummands(on);
  const parts = summands && merged(summands);
  // On several alphabets the expansion goes through s, where a function of another basis can be far longer.
  const direct = parts && (f.basis === "s" || (parts.length === 1 && !parts[0].negative));
  const value = direct ? expandOn(numerator, polynomials.ring, parts) : evaluate<Poly>(numerator, on.alphabet);
  return f.denominator === 1n ? value : polynomials.mul(value, polynomials.constant(new Fraction(1n, f.denominator)));
}

/** The function and the alphabet of f(A); undefined for a multi-Schur function. */
export function plainApplication(scope: Scope, node: Application): [Expansion, AlphabetValue] | undefined {
  const alphabets = node.blocks.flat();
  if (node.blocks.length === 1 && alphabets.length === 1 && (node.f.type !== "element" || node.f.blocks.length === 1)) {
    return [asFunction(scope.evaluate(node.f)), alphabetOf(scope, alphabets[0])];
  }
  if (node.f.type === "element" && node.f.basis === "S") return undefined;
  throw new InputError(`${quoted(node)} must have one alphabet, such as A-B or x+y. Only S[…] takes several.`);
}

export function applicationOf(scope: Scope, node: Application): Poly {
  const plain = plainApplication(scope, node);
  return plain ? valueOn(scope, ...plain) : multiSchurValue(scope, node, node.f as Element);
}
