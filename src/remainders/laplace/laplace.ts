import { type MultiPolynomial, PolynomialRing } from "../../polynomials/sparse/multivariate.js";
import { sumOf, sumOfTensors } from "../../polynomials/sparse/operations.js";
import { alphabetIn } from "../formula.js";
import { lastDrop, resultRing, type Target, variableNames } from "../problem.js";
import { type Entry, type Minor, minorsOfRows } from "./minors.js";
import { type SchurEntry, SchurTable } from "./shapes.js";

/** The non-zero a_i, at least for i ≤ last, in the variables of A. */
function entriesOfG<T>(target: Target<T>, ring: PolynomialRing<T>, last: number): Entry<T>[] {
  const { e, variables } = target;
  const given = (target.g ?? target.family)?.support().reverse();
  if (given) return given.map(([exponent, c]) => [e - exponent, target.g ? ring.constant(c as T) : ring.element(c)]);
  // The coefficients up to a_last depend on h_1..h_last alone, and the later ones have very many terms.
  const A = alphabetIn(ring, variables === "roots" ? ring.variables : ring.variables.slice(0, last), variables);
  return [...A.neg().series(Math.min(e, last)).entries()];
}

function schurTableOfF<T>(target: Target<T>): SchurTable<T> {
  const [, names] = variableNames(target);
  const parent = new PolynomialRing(target.ring, target.whole ? [...names, "T"] : names);
  const minusB = alphabetIn(parent, names, target.variables === "roots" ? "roots" : "coefficients").neg();
  return new SchurTable(parent, target.d, (r) => minusB.complete(r));
}

/**
 * The partition ν such that the rows of f have the minor ±s_ν(B) on the columns that g leaves, out of 0..spare − 1
 * and spare + drop. Its parts count the columns of f to the right of each column that f does not take.
 */
function complement(columns: readonly number[], spare: number, drop: number): number[] {
  const inner = columns.filter((column) => column < spare);
  const extra = inner.length === columns.length ? 1 : 0;
  const parts = inner.map((column, i) => spare - column - (inner.length - i) + extra);
  return [...parts, ...new Array<number>(extra * drop).fill(1)];
}

/** The products of the expansion that share a power of T, a sign and a weight. */
interface Block<T> {
  readonly drop: number;
  readonly negative: boolean;
  readonly minors: MultiPolynomial<T>[];
  readonly shapes: SchurEntry<T>[];
}

/** Pairs each minor of g with the complementary minor of f, by the weight of that one. */
function blocksByWeight<T>(target: Target<T>, minors: Minor<T>[], shapes: SchurTable<T>) {
  const { e, d, k } = target;
  const n = e - d + k;
  const spare = n + k - 1;
  const blocks = new Map<number, Map<number, Block<T>>>();
  for (const { columns, value } of minors) {
    const own = columns[k - 1] - spare;
    for (let drop = Math.max(0, own); drop <= (own < 0 ? lastDrop(target) : own); drop++) {
      const shape = shapes.request(complement(columns, spare, drop));
      const negative = (k * n + (own < 0 ? drop : 0)) % 2 === 1;
      const level = blocks.get(shape.weight) ?? new Map<number, Block<T>>();
      const name = 2 * drop + Number(negative);
      const block = level.get(name) ?? { drop, negative, minors: [], shapes: [] };
      blocks.set(shape.weight, level.set(name, block));
      block.minors.push(value);
      block.shapes.push(shape);
    }
  }
  return blocks;
}

/**
 * Laplace's expansion of Sylvester's determinant along the rows of g: ± Σ s_λ(−A)·s_ν(B), over complementary λ and
 * ν. It works over any ring. A sparse g has few non-zero s_λ(−A).
 */
export function expandByLaplace<T>(target: Target<T>): MultiPolynomial<T> {
  const { e, d, k, ring, whole } = target;
  const spare = e - d + 2 * k - 1;
  const last = spare + lastDrop(target);
  const ofA = new PolynomialRing(ring, variableNames(target)[0]);
  const shapes = schurTableOfF(target);
  const blocks = blocksByWeight(target, minorsOfRows(ofA, entriesOfG(target, ofA, last), k, spare, last), shapes);
  const parent = resultRing(target, ring);
  const parts: MultiPolynomial<T>[] = [];
  for (const weight of shapes.expand()) {
    for (const block of blocks.get(weight)?.values() ?? []) {
      const minorsOfG = block.negative ? block.minors.map((minor) => minor.neg()) : block.minors;
      const minorsOfF = block.shapes.map(({ value }) => value);
      const sum = sumOfTensors(parent, minorsOfG, minorsOfF, e - d + k);
      parts.push(whole ? sum.mul(parent.variable("T").pow(d - k - block.drop)) : sum);
    }
    blocks.delete(weight);
  }
  return sumOf(parent, parts);
}
