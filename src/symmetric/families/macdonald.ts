// Macdonald's J in m, and from it the modified H̃ in s.
import type { MultiPolynomial } from "../../polynomials/sparse/multivariate.js";
import { bitLength } from "../../rings/integer.js";
import { Cache } from "../../runtime/cache.js";
import { convert } from "../bases/bases.js";
import { expansion } from "../bases/expansion.js";
import { fieldOf } from "../parametric/coefficients.js";
import { mapValues, type PolynomialSum } from "../parametric/sums.js";
import { factorial, type Partition, sizeOf } from "../partitions/partitions.js";
import { degreeOf, type Key, keyOf, mapCoefficients, partsOf, type Sum } from "../partitions/sums.js";
import { branching } from "./branching.js";
import { type IntegralForm, rowAt, rowForecast } from "./form.js";
import { tableauBound } from "./hall-littlewood.js";
import { branchesOfJ, hookProduct } from "./integral-j.js";
import { Packing } from "./packing.js";
import { armSum, conjugateKey, legSum, shapesBelow } from "./shapes.js";

export const Q_AND_T = ["q", "t"];

function entriesOfJ(point: Packing) {
  return branching({
    branches: branchesOfJ((value, a, b) => value - (value << BigInt(point.shift(a, b)))),
    bits: (shape) => point.shift(armSum(shape), legSum(shape) + sizeOf(shape)),
  });
}

/** A coefficient of J_λ is a sum over at most n! fillings, each a monomial times n binomials (Haglund, Haiman, Loehr). */
const boundOfJ = (n: number) => factorial(n) << BigInt(n);

/** The degree of J_λ is at most n(λ′) in q, and n(λ) + n in t. */
const strideOfJ = (shape: Partition) => legSum(shape) + sizeOf(shape) + 1;

export const MACDONALD_J: IntegralForm = {
  basis: "m",
  parameters: Q_AND_T,
  support: (shape, rows) => shapesBelow([shape], rows),
  forecast(shape, count) {
    const parts = partsOf(shape);
    return rowForecast(parts, count, (armSum(parts) + 1) * strideOfJ(parts), bitLength(boundOfJ(sizeOf(parts))));
  },
  ofDegree: (n) => (shape, indices) => {
    const point = new Packing(fieldOf(Q_AND_T).ring, boundOfJ(n), strideOfJ(partsOf(shape)));
    const entry = entriesOfJ(point);
    return rowAt(indices, (index) => point.unpack(entry(shape, index)));
  },
};

/**
 * H̃_μ = t^n(μ)·H_μ(q, 1/t), where H_μ = J_μ[X/(1 − t)] = Σ K_(λ,μ)(q, t)·s_λ. Each K has no negative coefficient
 * (Haiman), and is f^λ at q = t = 1. So the digits can be far shorter than J itself would need.
 */
function modifiedFromJ(shape: Key): PolynomialSum {
  const [n, legs] = [degreeOf(shape), legSum(partsOf(shape))];
  const point = new Packing(fieldOf(Q_AND_T).ring, tableauBound(n), legs + 1);
  const entry = entriesOfJ(point);
  const J: Sum = new Map(shapesBelow([shape]).map((index) => [index, entry(shape, index)]));
  const powers = convert(expansion("m", J), "p");
  // n! times the coefficient of p_ρ in H_μ is a polynomial over Z.
  const order = factorial(n);
  const H = mapCoefficients(powers.sum, (c, key) => {
    const twist = partsOf(key).reduce((all, k) => all * (1n - point.monomial(0, k)), 1n);
    return (c * (order / powers.denominator)) / twist;
  });
  return mapValues(convert(expansion("p", H, order), "s").sum, (value) => point.unpack(value, legs));
}

/** Weighed by terms. A change of basis and nabla each need every H̃ of a degree, and 12 takes 400,000. */
const modified = new Cache<Key, PolynomialSum>(2 ** 21, (row) =>
  [...row.values()].reduce((sum, P) => sum + P.termCount, 0),
);

/** Of μ and μ′, which differ by the exchange of q and t, the lower has fewer terms in J. */
const lowerOf = (shape: Key): Key => [shape, conjugateKey(shape)].sort()[0];

/** H̃_μ in the basis s. */
export function modifiedMacdonald(shape: Key): PolynomialSum {
  const lower = lowerOf(shape);
  const row = modified.get(lower, () => modifiedFromJ(lower));
  const { ring } = fieldOf(Q_AND_T);
  if (lower === shape) return row;
  return mapValues(row, (P) => ring.fromTerms(P.terms().map(([c, [a, b]]) => [c, [b, a]])));
}

/** Every partition of n. */
export const allShapes = (n: number, rows = Infinity): Key[] => shapesBelow([keyOf(n > 0 ? [n] : [])], rows);

export const MODIFIED_MACDONALD: IntegralForm = {
  basis: "s",
  parameters: Q_AND_T,
  support: (shape, rows) => allShapes(degreeOf(shape), rows),
  forecast(shape) {
    const parts = partsOf(lowerOf(shape));
    const n = sizeOf(parts);
    return rowForecast(
      parts,
      allShapes(n).length,
      (armSum(parts) + 1) * (legSum(parts) + 1),
      bitLength(tableauBound(n)),
    );
  },
  ofDegree: () => (shape, indices) => {
    const row = modifiedMacdonald(shape);
    return rowAt(indices, (index) => row.get(index) as MultiPolynomial);
  },
};

/** ∏ (q^a·t^b − q^c·t^d) over the boxes, for exponents that depend on the arm and the leg. */
function binomialProduct(shape: Partition, exponents: (arm: number, leg: number) => number[][]): MultiPolynomial {
  const { ring } = fieldOf(Q_AND_T);
  return hookProduct(ring, shape, (arm, leg) =>
    ring.fromTerms(exponents(arm, leg).map((row, i) => [i ? -1n : 1n, row])),
  );
}

/** c_λ = ∏ (1 − q^arm·t^(leg+1)), so that J = c·P. */
export const lowerHooks = (shape: Partition) =>
  binomialProduct(shape, (a, l) => [
    [0, 0],
    [a, l + 1],
  ]);

/** c′_λ = ∏ (1 − q^(arm+1)·t^leg), so that J = c′·Q. */
export const upperHooks = (shape: Partition) =>
  binomialProduct(shape, (a, l) => [
    [0, 0],
    [a + 1, l],
  ]);

/** w_μ = ∏ (q^arm − t^(leg+1))·(t^leg − q^(arm+1)) = ⟨H̃_μ, H̃_μ⟩_*. */
export const starNorm = (shape: Partition) =>
  binomialProduct(shape, (a, l) => [
    [a, 0],
    [0, l + 1],
  ]).mul(
    binomialProduct(shape, (a, l) => [
      [0, l],
      [a + 1, 0],
    ]),
  );
