// Macdonald's J in m, and from it the modified H̃ in s.
import type { MultiPolynomial } from "../../polynomials/sparse/multivariate.js";
import { bitLength } from "../../rings/integer.js";
import { bigProductSeconds } from "../../rings/integer-price.js";
import { Cache } from "../../runtime/cache.js";
import { convert } from "../bases/bases.js";
import { expansion } from "../bases/expansion.js";
import { fieldOf } from "../parametric/coefficients.js";
import { type ClearedExpansion, mapValues, type ReducedSum } from "../parametric/sums.js";
import { shapeCount } from "../partitions/census.js";
import { factorial, type Partition, sizeOf } from "../partitions/partitions.js";
import { STEP_SECONDS } from "../partitions/price.js";
import { degreeOf, type Key, mapCoefficients, partsOf, type Sum } from "../partitions/sums.js";
import { branching } from "./branching.js";
import { type IntegralForm, rowAt, rowForecast } from "./form.js";
import { tableauBound } from "./hall-littlewood.js";
import { branchesOfJ, hookProduct } from "./integral-j.js";
import { allowed, byDuality, byOrthogonality, type Candidates, type Window } from "./inversion.js";
import { exchanged, type Grid, mirrored, Packing, polynomialOf } from "./packing.js";
import { Q_DUAL, STAR } from "./scalar-products.js";
import { allShapes, armSum, conjugateKey, legSum, shapesBelow } from "./shapes.js";

export const Q_AND_T = ["q", "t"];

function entriesOfJ(point: Packing) {
  return branching(branchesOfJ((value, a, b) => value - (value << BigInt(point.shift(a, b)))));
}

/** A coefficient of J_λ is a sum over at most n! fillings, each a monomial times n binomials (Haglund, Haiman, Loehr). */
const boundOfJ = (n: number) => factorial(n) << BigInt(n);

/** The degree of J_λ is at most n(λ′) in q, and n(λ) + n in t. */
const strideOfJ = (shape: Partition) => legSum(shape) + sizeOf(shape) + 1;

export const MACDONALD_J: IntegralForm = {
  basis: "m",
  parameters: Q_AND_T,
  support: (shape, rows) => shapesBelow([shape], rows),
  forecast(shape, extent) {
    const parts = partsOf(shape);
    return rowForecast(parts, extent, (armSum(parts) + 1) * strideOfJ(parts), bitLength(boundOfJ(sizeOf(parts))));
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
function modifiedFromJ(shape: Key): ReadonlyMap<Key, Grid> {
  const n = degreeOf(shape);
  const point = new Packing(fieldOf(Q_AND_T).ring, tableauBound(n), legSum(partsOf(shape)) + 1);
  const entry = entriesOfJ(point);
  const J: Sum = new Map(shapesBelow([shape]).map((index) => [index, entry(shape, index)]));
  const powers = convert(expansion("m", J), "p");
  // n! times the coefficient of p_ρ in H_μ is a polynomial over Z.
  const order = factorial(n);
  const H = mapCoefficients(powers.sum, (c, key) => {
    const twist = partsOf(key).reduce((all, k) => all * (1n - point.power(k)), 1n);
    return (c * (order / powers.denominator)) / twist;
  });
  const qDegree = armSum(partsOf(shape));
  return mapValues(convert(expansion("p", H, order), "s").sum, (value) => mirrored({ ...point.grid(value), qDegree }));
}

/** Weighed by coefficients. A change of basis and nabla each need every H̃ of a degree. */
const modified = new Cache<Key, ReadonlyMap<Key, Grid>>(2 ** 21, (row) =>
  [...row.values()].reduce((sum, { digits }) => sum + digits.length, 0),
);

/** Of μ and μ′, which differ by the exchange of q and t, the lower has fewer terms in J. */
const lowerOf = (shape: Key): Key => [shape, conjugateKey(shape)].sort()[0];

/** H̃_μ in the basis s. */
export function modifiedMacdonald(shape: Key): ReadonlyMap<Key, Grid> {
  const lower = lowerOf(shape);
  const row = modified.get(lower, () => modifiedFromJ(lower));
  return lower === shape ? row : mapValues(row, exchanged);
}

const formInSchur = (read: (coefficient: Grid) => Grid): IntegralForm => ({
  basis: "s",
  parameters: Q_AND_T,
  support: (shape, rows) => allShapes(degreeOf(shape), rows),
  forecast(shape) {
    const parts = partsOf(lowerOf(shape));
    const n = sizeOf(parts);
    const [count, terms, bits] = [shapeCount(n), (armSum(parts) + 1) * (legSum(parts) + 1), bitLength(tableauBound(n))];
    const { seconds, bytes } = rowForecast(parts, { count, length: n }, terms, bits);
    // The way from m to s takes about count²/3 small multiples.
    return { seconds: seconds + (count ** 2 / 3) * (STEP_SECONDS + bigProductSeconds(64, terms * bits)), bytes };
  },
  ofDegree: () => (shape, indices) => {
    const [row, { ring }] = [modifiedMacdonald(shape), fieldOf(Q_AND_T)];
    return rowAt(indices, (index) => polynomialOf(ring, read(row.get(index) as Grid)));
  },
});

export const MODIFIED_MACDONALD = formInSchur((coefficient) => coefficient);

/** H_μ = J_μ[X/(1 − t)]. */
const MACDONALD_H = formInSchur(mirrored);

/** The coefficients in H̃, which is orthogonal for the star product. */
export function toModifiedMacdonald(f: ClearedExpansion, window: Window): ReducedSum {
  const candidates: Candidates = ([index]) => allowed(allShapes(degreeOf(index)), window);
  return byDuality({ dual: MODIFIED_MACDONALD, product: STAR, norm: starNorm }, f, candidates);
}

/** The coefficients in J. That of J_λ is ⟨f[X·(1 − q)], H_λ⟩ / (c_λ·c′_λ). */
export function toMacdonaldJ(f: ClearedExpansion, window: Window): ReducedSum {
  const norm = (shape: Partition) => lowerHooks(shape).mul(upperHooks(shape));
  return byOrthogonality(MACDONALD_J, { dual: MACDONALD_H, product: Q_DUAL, norm }, f, window);
}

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
const starNorm = (shape: Partition) =>
  binomialProduct(shape, (a, l) => [
    [a, 0],
    [0, l + 1],
  ]).mul(
    binomialProduct(shape, (a, l) => [
      [0, l],
      [a + 1, 0],
    ]),
  );
