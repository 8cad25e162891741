// The ways from a classical basis into a family.
import { cofactorsOf } from "../../polynomials/elimination/gcd/cofactors.js";
import type { MultiPolynomial } from "../../polynomials/sparse/multivariate.js";
import { sumOfProducts } from "../../polynomials/sparse/operations.js";
import { inBasis, weighted } from "../parametric/classical.js";
import { type Coefficient, fieldOf } from "../parametric/coefficients.js";
import {
  type ClearedExpansion,
  type ClearedSum,
  combination,
  type PolynomialSum,
  type ReducedSum,
  reducedSum,
  times,
  withParameters,
} from "../parametric/sums.js";
import { shapeCount } from "../partitions/census.js";
import type { Partition } from "../partitions/partitions.js";
import { degreeOf, type Key, partsOf, remembered } from "../partitions/sums.js";
import { type IntegralForm, planned, rowAt } from "./form.js";
import type { ScalarProduct } from "./scalar-products.js";
import { shapesBelow } from "./shapes.js";

/** The elements that can occur in a result. Those with more rows are dropped, and the others are known to be absent. */
export interface Window {
  readonly rows: number;
  readonly allows?: (shape: Key) => boolean;
}

/** The keys of a sum, by degree. */
function levelsOf(sum: PolynomialSum): Key[][] {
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
interface Duality {
  readonly dual: IntegralForm;
  /** The default is Hall's. */
  readonly product?: ScalarProduct;
  norm?(shape: Partition): MultiPolynomial;
}

export function byDuality({ dual, product, norm }: Duality, f: ClearedExpansion, candidates: Candidates): ReducedSum {
  const wanted = levelsOf(f.numerators).flatMap((indices) =>
    candidates(indices).map((shape) => [shape, indices] as const),
  );
  const row = planned(dual, wanted);
  const paired = inBasis(product ? weighted(f, product) : f, dual.basis === "m" ? "h" : "s");
  const { numerators, denominator } = withParameters(paired, dual.parameters);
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

/**
 * The coefficients of f, given in m, in a triangular form that has a duality. That takes one gcd a coefficient, but
 * reads all p(n) terms of each dual element. For few candidates it is cheaper to solve the triangular system.
 */
export function byOrthogonality(form: IntegralForm, duality: Duality, f: ClearedExpansion, window: Window): ReducedSum {
  const candidates = below(window);
  const isFew = (indices: Key[]) => candidates(indices).length ** 2 <= shapeCount(degreeOf(indices[0]));
  return levelsOf(f.numerators).every(isFew) ? byTriangularity(form, f, candidates) : byDuality(duality, f, candidates);
}
