// Products, which are formed in a classical basis and taken back.
import { isBasis } from "../bases/expansion.js";
import { BASIS_TABLE, type BasisName } from "../bases/table.js";
import type { Window } from "../families/inversion.js";
import { allShapes, isStrict } from "../families/shapes.js";
import { fitsIn, requireDegree } from "../partitions/partitions.js";
import { degreeOf, type Key, lengthOf, partsOf, widthOf } from "../partitions/sums.js";
import { inBasis, powerOf, productOf } from "./classical.js";
import {
  fromClassical,
  greatestOf,
  type ParametricExpansion,
  requireElements,
  requireRowsApply,
  rootOf,
  sourceOf,
  toClassical,
  vanishesByRows,
} from "./conversion.js";

/** A function and its exponent. */
export type Factor = readonly [f: ParametricExpansion, exponent: number];

/**
 * In each family, a term ν of the product of λ and μ contains both, and has at most their rows and their columns
 * together. A factor in another basis is bounded only by its degree.
 */
function windowOf(factors: readonly Factor[], basis: BasisName, rows: number, degree: number): Window {
  const isOwn = (f: ParametricExpansion) => rootOf(f.basis) === rootOf(basis);
  const { strict, withoutRows } = BASIS_TABLE[basis];
  if (isBasis(basis) || (strict && !factors.every(([f]) => isOwn(f)))) return { rows };
  const extent = (measure: (key: Key) => number) =>
    factors.reduce((sum, [f, n]) => sum + n * greatestOf(f, isOwn(f) ? measure : degreeOf), 0);
  const [length, width] = [extent(lengthOf), extent(widthOf)];
  // Otherwise an element with too many rows becomes a sum of any others.
  if (rows < length && !vanishesByRows(basis)) return { rows };
  const inside = factors.filter(([f]) => isOwn(f)).map(([f]) => Array.from(f.coefficients.keys(), partsOf));
  const allows = (key: Key) => {
    const parts = partsOf(key);
    const contains = (shapes: number[][]) => shapes.some((shape) => fitsIn(shape, parts));
    return key.length <= length && widthOf(key) <= width && inside.every(contains);
  };
  requireElements(
    basis,
    allShapes(degree, Math.min(rows, length), width).filter((key) => allows(key) && (!strict || isStrict(key))),
  );
  return { rows: withoutRows ? Infinity : Math.min(rows, length), allows };
}

/** The product of powers with positive exponents. */
export function productInBasis(factors: readonly Factor[], basis: BasisName, rows: number): ParametricExpansion {
  const degree = factors.reduce((sum, [f, n]) => sum + n * greatestOf(f, degreeOf), 0);
  requireDegree(degree);
  requireRowsApply(basis, rows, degree);
  const window = windowOf(factors, basis, rows, degree);
  const limit = window.rows >= degree || (BASIS_TABLE[basis].strict && !window.allows) ? Infinity : window.rows;
  const source = sourceOf(basis);
  const product = factors
    .map(([f, exponent]) => powerOf(inBasis(toClassical(f, limit), source, limit), exponent, limit))
    .reduce((a, b) => productOf(a, b, limit));
  return fromClassical(product, basis, window);
}
