import { schurPairings, toSchur } from "../bases/schur.js";
import { removeStrips } from "../bases/strips.js";
import { type Bound, boundFor, hookBound, hullOf, limited, meet, partitionsWithin } from "../partitions/bounds.js";
import { countWithin, shapeCount } from "../partitions/census.js";
import { centralizer, factorial, type Partition, sizeOf } from "../partitions/partitions.js";
import { spendSteps } from "../partitions/price.js";
import {
  addMultiple,
  degreeOf,
  greatest,
  type Key,
  keyOf,
  mapCoefficients,
  partsOf,
  type ReadonlySum,
  type Sum,
  single,
  total,
  transposed,
  widthOf,
} from "../partitions/sums.js";
import { schurProduct } from "./littlewood-richardson.js";
import { schurSkew } from "./skews.js";

// Kronecker products of sums of Schur functions of one degree n. The product of characters visits every class. But a
// shape with a long first row is s_(n−m, μ) = Σ_j (−1)^j·h_(n−m+j)·s_(μ/1^j), and by Littlewood's formula
//   (h_a·u) * g = Σ_α (u * s_α)·s_α^⊥(g),
// over the α of the degree of u. That leaves only Kronecker products of degree at most m, the size of μ.

/** The number of boxes below the first row. */
export const depthOf = (key: Key): number => degreeOf(key) - widthOf(key);

/** The steps through all the characters of degree n and back, as measured for n from 20 to 45. */
export const characterSteps = (n: number): number => 6 * shapeCount(n) ** 1.25;

/** The rows and columns of the thinnest hook that holds a shape. */
function hookOf(shape: Bound): [rows: number, columns: number] {
  const hooks = [...shape, 0].map((part, i): [number, number] => [i, part]);
  return hooks.reduce((best, hook) => (hook[0] + hook[1] < best[0] + best[1] ? hook : best));
}

/** Holds the terms of the Kronecker product of any shapes of degree n that fit in a and in b. */
function kroneckerBound(a: Bound, b: Bound, n: number): Bound {
  const [[r, c], [s, d]] = [hookOf(a), hookOf(b)];
  return limited(hookBound(n, r * s + c * d, r * d + c * s), a.length * b.length);
}

/** The steps of Littlewood's formula on one shape and the shapes in `hull`: for each α a skew and two products. */
function littlewoodSteps(shape: Partition, hull: Bound, bound: Bound): number {
  if (shape.length <= 1 || shape[0] === 1) return 0;
  const [n, rest] = [sizeOf(shape), shape.slice(1)];
  const depth = n - shape[0];
  const alphas = countWithin(hull, depth - rest.length, depth);
  if (alphas > 1e7) return Infinity;
  const reach = meet(bound, kroneckerBound(shape, hull, n));
  const terms = Math.min(
    Math.max(countWithin(reach, n), countWithin(reach, n >> 1)),
    shapeCount(2 * depth + n - hull[0]),
  );
  const small = Math.min(characterSteps(depth), littlewoodSteps(rest, boundFor(hull, depth), bound));
  return alphas * (1000 + small + terms * Math.min(depth, (rest.length * hull.length) ** 2) * 0.25);
}

interface KroneckerPlan {
  readonly terms: number;
  readonly steps: number;
  run(): ReadonlySum;
}

/** The cheapest way to the terms of f * g that fit in a bound, for sums of Schur functions of degree n. */
export function planKronecker(f: ReadonlySum, g: ReadonlySum, n: number, bound: Bound): KroneckerPlan {
  const plans: KroneckerPlan[] = [
    { terms: shapeCount(n), steps: characterSteps(n), run: () => byCharacters(f, g, n, bound) },
  ];
  for (const [a, b] of [
    [f, g],
    [g, f],
  ]) {
    // f * g = ω(f) * ω(g), so the columns of one factor can serve as its rows.
    const byColumns = greatest(a, (key) => n - key.length) < greatest(a, depthOf);
    const [shallow, other] = byColumns ? [transposed(a), transposed(b)] : [a, b];
    const depth = greatest(shallow, depthOf);
    if (depth > 0 && (plans[0].steps < 2000 || shallow.size > 64 + n)) continue;
    const hull = hullOf(other);
    const steps = total(shallow, (key) => littlewoodSteps(partsOf(key), hull, bound));
    plans.push({ terms: 0, steps, run: () => byLittlewood(shallow, other, bound) });
  }
  return plans.reduce((best, plan) => (plan.steps <= best.steps ? plan : best));
}

/** Σ χ_f(ρ)·χ_g(ρ)·p_ρ / z_ρ. */
export function byCharacters(f: ReadonlySum, g: ReadonlySum, n: number, bound: Bound): ReadonlySum {
  const [left, right] = [f, g].map((sum) => schurPairings(sum, "p", Infinity));
  const order = factorial(n);
  spendSteps(n * left.size);
  const classes = mapCoefficients(left, (c, key) => c * (right.get(key) ?? 0n) * (order / centralizer(partsOf(key))));
  return mapCoefficients(toSchur(classes, "p", bound), (c) => c / order);
}

export function byLittlewood(f: ReadonlySum, g: ReadonlySum, bound: Bound): Sum {
  // At each degree m, the u of f = Σ h_(n−m)·u, conjugated.
  const cofactors = new Map<number, Sum>();
  for (const [key, c] of f) {
    const columns = transposed(single(key.slice(1), c));
    for (let j = 0; j < Math.max(1, key.length); j++) {
      const m = depthOf(key) - j;
      cofactors.set(m, cofactors.get(m) ?? new Map());
      removeStrips(cofactors.get(m) as Sum, j % 2 ? mapCoefficients(columns, (d) => -d) : columns, j);
    }
  }
  const hull = hullOf(g);
  const result: Sum = new Map();
  for (const [m, columns] of cofactors) {
    const u = transposed(columns);
    for (const alpha of u.size > 0 ? partitionsWithin(hull, m) : []) {
      const shape = single(keyOf(alpha));
      const rest = schurSkew(g, shape, bound);
      if (rest.size === 0) continue;
      const small = m === 0 ? u : planKronecker(u, shape, m, boundFor(bound, m)).run();
      addMultiple(result, schurProduct(rest, small, bound));
    }
  }
  return result;
}
