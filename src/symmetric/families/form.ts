// A family is computed in an integral form: a basis whose coefficients in m or s are polynomials over Z.

import { cofactorsOf } from "../../polynomials/elimination/gcd/cofactors.js";
import type { MultiPolynomial } from "../../polynomials/sparse/multivariate.js";
import { sumOfProducts } from "../../polynomials/sparse/operations.js";
import { bigProductSeconds } from "../../rings/integer-price.js";
import { type Forecast, MAX_BYTES } from "../../runtime/limits.js";
import { requireRoom } from "../../runtime/meter.js";
import { type Coefficient, fieldOf } from "../parametric/coefficients.js";
import { inBasis, weighted } from "../parametric/linear.js";
import {
  type ClearedExpansion,
  type ClearedSum,
  cleared,
  combination,
  type PolynomialSum,
  type ReducedSum,
  reducedSum,
  times,
  withParameters,
} from "../parametric/sums.js";
import type { Partition } from "../partitions/partitions.js";
import { STEP_SECONDS } from "../partitions/price.js";
import { degreeOf, type Key, partsOf, remembered } from "../partitions/sums.js";
import type { ScalarProduct } from "./scalar-products.js";
import { requireFamilyDegree, shapesBelow } from "./shapes.js";

/** How many indices there are, and how many parts the longest has. */
interface Extent {
  readonly count: number;
  readonly length: number;
}

export interface IntegralForm {
  readonly basis: "m" | "s";
  readonly parameters: readonly string[];
  /** The indices with at most so many parts that can occur in an element. */
  support(shape: Key, rows: number): Key[];
  /** The cost of the coefficients of an element at some indices. */
  forecast(shape: Key, extent: Extent): Required<Forecast>;
  /** Gives the coefficients of elements of one degree at some indices. These calls share their work. */
  ofDegree(degree: number): (shape: Key, indices: readonly Key[]) => PolynomialSum;
}

/** The elements that can occur in a result. Those with more rows are dropped, and the others are known to be absent. */
export interface Window {
  readonly rows: number;
  readonly allows?: (shape: Key) => boolean;
}

/** The entries that are not zero. */
export function rowAt(indices: readonly Key[], entry: (index: Key) => MultiPolynomial): PolynomialSum {
  return new Map(indices.map((index) => [index, entry(index)] as const).filter(([, P]) => !P.isZero()));
}

/** The cost of entries in the row of a shape, each a polynomial with about so many terms of so many bits. Fitted. */
export function rowForecast(
  shape: Partition,
  { count, length }: Extent,
  terms: number,
  bits: number,
): Required<Forecast> {
  const strips = shape.reduce((all, part, i) => all * (1 + part - (shape[i + 1] ?? 0)), 1) / (1 + (shape[0] ?? 0));
  const step = 2 * STEP_SECONDS + bigProductSeconds(terms * bits, (terms * bits) / 4);
  return {
    seconds:
      count *
      (strips * Math.min(length / 3, 6) * Math.max(1, Math.min(shape.length - 1, 3)) * step + 3 * terms * STEP_SECONDS),
    bytes: count * terms * (16 + bits / 4),
  };
}

/** Refuses the rows before any is computed, if they are too many. */
export function planned(form: IntegralForm, rows: Iterable<readonly [shape: Key, indices: readonly Key[]]>) {
  const extentOf = remembered((indices: readonly Key[]) => ({
    count: indices.length,
    length: indices.reduce((most, index) => Math.max(most, index.length), 0),
  }));
  const total = { seconds: 0, bytes: 0 };
  for (const [shape, indices] of rows) {
    requireFamilyDegree(degreeOf(shape));
    const { seconds, bytes } = form.forecast(shape, extentOf(indices));
    total.seconds += seconds;
    total.bytes += bytes;
    // Listing the rest could take longer than a refusal may.
    if (total.bytes > 100 * MAX_BYTES) break;
  }
  requireRoom(total);
  const ofDegree = remembered(form.ofDegree);
  return (shape: Key, indices: readonly Key[]) => ofDegree(degreeOf(shape))(shape, indices);
}

/** A sum of elements of the form, in its classical basis and in so many variables. */
export function expandForm(form: IntegralForm, f: ReducedSum, rows: number): ClearedExpansion {
  const shapes = [...f.coefficients.keys()];
  const support = remembered((shape: Key) => form.support(shape, rows));
  const row = planned(
    form,
    (function* () {
      for (const shape of shapes) yield [shape, support(shape)] as const;
    })(),
  );
  const { numerators, denominator } = withParameters(cleared(f), form.parameters);
  const summands = Array.from(numerators, ([shape, P]) => [P, row(shape, support(shape))] as const);
  return { basis: form.basis, numerators: combination(denominator.parent, summands), denominator };
}

/** The keys of a sum, by degree. */
export function levelsOf(sum: PolynomialSum): Key[][] {
  const levels = new Map<number, Key[]>();
  for (const key of sum.keys()) if (!levels.get(degreeOf(key))?.push(key)) levels.set(degreeOf(key), [key]);
  return [...levels.values()];
}

/** The shapes that can occur in a function with these indices, all of one degree. */
export type Candidates = (indices: readonly Key[]) => Key[];

export const allowed = (shapes: Key[], { allows }: Window) => (allows ? shapes.filter(allows) : shapes);

export const below =
  (window: Window): Candidates =>
  (indices) =>
    allowed(shapesBelow(indices, window.rows), window);

/** A family whose element λ has the coefficient ⟨f, D_λ⟩ / norm(λ) in f, where D is an integral form. */
export interface Duality {
  readonly dual: IntegralForm;
  /** Without it the product is Hall's, and f comes in the basis dual to that of D: h for m, and s for s. */
  readonly product?: ScalarProduct;
  norm?(shape: Partition): MultiPolynomial;
}

export function byDuality({ dual, product, norm }: Duality, f: ClearedExpansion, candidates: Candidates): ReducedSum {
  const wanted = levelsOf(f.numerators).flatMap((indices) =>
    candidates(indices).map((shape) => [shape, indices] as const),
  );
  const row = planned(dual, wanted);
  const { numerators, denominator } = withParameters(product ? inBasis(weighted(f, product), "s") : f, dual.parameters);
  const field = fieldOf(denominator.variables);
  const { ring } = field;
  const indicesOf = remembered((degree: number) => [...numerators.keys()].filter((key) => degreeOf(key) === degree));
  const terms = wanted.map(([shape]): [Key, Coefficient] => {
    const pairs = Array.from(
      row(shape, indicesOf(degreeOf(shape))),
      ([index, P]) => [numerators.get(index) as MultiPolynomial, ring.element(P)] as const,
    );
    const divisor = norm ? times(denominator, ring.element(norm(partsOf(shape)))) : denominator;
    return [shape, field.fraction(sumOfProducts(ring, pairs), divisor)];
  });
  return reducedSum(field, terms);
}

/**
 * The coefficients of f, given in m, in a form whose element λ has only m_μ with μ ≤ λ. The candidates come in
 * decreasing order, and only the coefficients at them are ever looked at.
 */
export function byTriangularity(form: IntegralForm, given: ClearedSum, candidates: Candidates): ReducedSum {
  const f = withParameters(given, form.parameters);
  const field = fieldOf(f.denominator.variables);
  const { ring } = field;
  const terms: [Key, Coefficient][] = [];
  for (const shapes of levelsOf(f.numerators).map(candidates)) {
    const row = planned(
      form,
      shapes.map((shape) => [shape, shapes]),
    );
    let rest = rowAt(shapes, (shape) => f.numerators.get(shape) ?? ring.zero);
    let { denominator } = f;
    for (const [i, shape] of shapes.entries()) {
      const leading = rest.get(shape);
      if (!leading) continue;
      const element = row(shape, shapes.slice(i));
      const c = field.fraction(leading, times(denominator, ring.element(element.get(shape) as MultiPolynomial)));
      terms.push([shape, c]);
      const [, mine, theirs] = cofactorsOf(denominator, c.denominator);
      rest = combination(ring, [
        [theirs, rest],
        [times(c.numerator, mine).neg(), element],
      ]);
      denominator = times(denominator, theirs);
    }
  }
  return reducedSum(field, terms);
}
