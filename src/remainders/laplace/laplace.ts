import { withPacking } from "../../polynomials/sparse/monomials.js";
import { PolynomialRing } from "../../polynomials/sparse/multivariate.js";
import type { Terms } from "../../polynomials/sparse/terms.js";
import { ZZ } from "../../rings/integers.js";
import type { Ring } from "../../rings/ring.js";
import { alphabetIn } from "../formula.js";
import { type Problem, variableNames } from "../problem.js";
import { type Minor, minorsOfRows } from "./minors.js";
import { type Scalars, withScalars } from "./scalars.js";
import { type Shape, Shapes } from "./shapes.js";
import { type Key, type Sum, Sums } from "./sums.js";
import { TensorSum } from "./tensor.js";

/** Equal coefficients share one value, up to this many distinct ones. */
const SHARED_COEFFICIENTS = 1 << 16;

/** One polynomial to expand: F_k or G_k, or with `whole` all of R_k, which has T as last variable. */
export interface Target<T> extends Problem<T> {
  readonly k: number;
  readonly whole: boolean;
}

/** The greatest j for which the coefficient of T^(d−k−j) is wanted. */
export function lastDrop<T>({ d, k, whole }: Target<T>): number {
  return whole ? d - k : 0;
}

/** Bounds on the degree in each variable of A, and in each of B and T. A term weighs at most k·n + drop. */
function degreeBounds<T>(target: Target<T>): [number[], number[]] {
  const { e, d, k, variables, whole } = target;
  const n = e - d + k;
  const byWeight = (i: number) => Math.floor((k * n + lastDrop(target)) / (i + 1));
  const bounded = (names: string[], most: number) =>
    names.map((_, i) => (variables === "roots" ? most : Math.min(most, byWeight(i))));
  const [ofA, ofB] = variableNames(target);
  return [bounded(ofA, variables === "complete" ? Infinity : k), [...bounded(ofB, n), ...(whole ? [d - k] : [])]];
}

/** The non-zero a_i for i ≤ last. */
function entriesOfG<T, K extends Key, C>(target: Target<T>, sums: Sums<K, C>, last: number): [number, Sum<K, C>][] {
  const { g, e, variables } = target;
  if (g) {
    const constant = (c: T) => ({ keys: sums.one.keys, values: [sums.scalars.lift(c)] });
    return g
      .support()
      .reverse()
      .map(([exponent, c]) => [e - exponent, constant(c)]);
  }
  const [names] = variableNames(target);
  // The coefficients up to a_last depend on h_1..h_last alone, and the later ones have very many terms.
  const A = alphabetIn(new PolynomialRing(ZZ, names), variables === "roots" ? names : names.slice(0, last), variables);
  return A.neg()
    .series(Math.min(e, last))
    .map((a, i) => [i, sums.pack(a)]);
}

function shapesOfF<T, K extends Key, C>(target: Target<T>, ring: Ring<unknown>, sums: Sums<K, C>): Shapes<K, C> {
  const [, names] = variableNames(target);
  const parent = new PolynomialRing(ring, target.whole ? [...names, "T"] : names);
  const minusB = alphabetIn(parent, names, target.variables === "roots" ? "roots" : "coefficients").neg();
  const packed: Sum<K, C>[] = [];
  return new Shapes(sums, target.d, (r) => (packed[r] ??= sums.pack(minusB.complete(r))));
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
interface Block<J, K, C> {
  readonly drop: number;
  readonly negative: boolean;
  readonly minors: Sum<J, C>[];
  readonly shapes: Shape<K, C>[];
}

/** Pairs each minor of g with the complementary minor of f, by the weight of that one. */
function blocksByWeight<T, J, K extends Key, C>(target: Target<T>, minors: Minor<J, C>[], shapes: Shapes<K, C>) {
  const { e, d, k } = target;
  const n = e - d + k;
  const spare = n + k - 1;
  const blocks = new Map<number, Map<number, Block<J, K, C>>>();
  for (const { columns, sum } of minors) {
    const own = columns[k - 1] - spare;
    for (let drop = Math.max(0, own); drop <= (own < 0 ? lastDrop(target) : own); drop++) {
      const shape = shapes.request(complement(columns, spare, drop));
      const negative = (k * n + (own < 0 ? drop : 0)) % 2 === 1;
      const level = blocks.get(shape.weight) ?? new Map<number, Block<J, K, C>>();
      const name = 2 * drop + Number(negative);
      const block = level.get(name) ?? { drop, negative, minors: [], shapes: [] };
      blocks.set(shape.weight, level.set(name, block));
      block.minors.push(sum);
      block.shapes.push(shape);
    }
  }
  return blocks;
}

function tensorOf<T, J extends Key, K extends Key, C>(
  target: Target<T>,
  ring: Ring<unknown>,
  left: Sums<J, C>,
  right: Sums<K, C>,
): TensorSum<J, K, C> {
  const { e, d, k } = target;
  const spare = e - d + 2 * k - 1;
  const last = spare + lastDrop(target);
  const shapes = shapesOfF(target, ring, right);
  const blocks = blocksByWeight(target, minorsOfRows(left, entriesOfG(target, left, last), k, spare, last), shapes);
  const tensor = new TensorSum(left, right);
  const { one } = right.scalars;
  const power = new Uint32Array(d + 1);
  for (const weight of shapes.expand()) {
    for (const block of blocks.get(weight)?.values() ?? []) {
      power[d] = d - k - block.drop;
      const factor = block.negative ? right.scalars.neg(one) : one;
      tensor.add(
        factor,
        right.packing.pack(power, 0),
        block.minors,
        block.shapes.map(({ sum }) => sum),
      );
    }
    blocks.delete(weight);
  }
  return tensor;
}

/** The map from scalars to the ring of the result, with undefined for zero. */
function coefficientMap<T, C>({ g, ring }: Target<T>, scalars: Scalars<C>): (c: C) => T | undefined {
  const shared = new Map<C, T>();
  return (c) => {
    const known = shared.get(c);
    if (known !== undefined) return known;
    const image = g ? (scalars.element(c) as T) : ring.from(scalars.element(c) as bigint);
    if (ring.isZero(image)) return undefined;
    if (shared.size < SHARED_COEFFICIENTS) shared.set(c, image);
    return image;
  };
}

/**
 * Laplace's expansion of Sylvester's determinant along the rows of g: ± Σ s_λ(−A)·s_ν(B), over complementary λ and
 * ν. It works over any ring, and a generic g is expanded over Z. A sparse g has few non-zero s_λ(−A).
 */
export function expandByLaplace<T>(target: Target<T>): Terms<T> {
  const ring: Ring<unknown> = target.g ? target.ring : ZZ;
  const [ofA, ofB] = degreeBounds(target);
  const greatest = [...ofA, ...ofB].reduce((a, b) => Math.max(a, b));
  return withScalars(ring, (scalars) =>
    withPacking(ofA, (packingA) =>
      withPacking(ofB, (packingB) => {
        const [left, right] = [new Sums(packingA, ofA.length, scalars), new Sums(packingB, ofB.length, scalars)];
        return tensorOf(target, ring, left, right).terms(greatest, coefficientMap(target, scalars));
      }),
    ),
  );
}
