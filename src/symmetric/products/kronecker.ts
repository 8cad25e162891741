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
  select,
  single,
  total,
  transposed,
  widthOf,
} from "../partitions/sums.js";
import { sumOfProducts } from "./littlewood-richardson.js";
import { schurSkew } from "./skews.js";

// Kronecker products of sums of Schur functions of one degree n. The product of characters visits every class. But a
// shape with a long first row is s_(n−m, μ) = Σ_j (−1)^j·h_(n−m+j)·s_(μ/1^j), and by Littlewood's formula
//   (h_a·u) * g = Σ_α (u * s_α)·s_α^⊥(g),
// over the α of the degree of u. That leaves only Kronecker products of degree at most m, the size of μ.

/** The number of boxes below the first row. */
export const depthOf = (key: Key): number => degreeOf(key) - widthOf(key);

/** The steps through all the characters of degree n, and back to all shapes or to a few. */
export const characterSteps = (n: number, toAll = true): number => (toAll ? 40 : 10) * shapeCount(n) ** 1.25;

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
  if (shape.length <= 1) return 0;
  const [n, rest] = [sizeOf(shape), shape.slice(1)];
  const depth = n - shape[0];
  const alphas = countWithin(hull, depth - rest.length, depth);
  if (alphas > 1e7) return Infinity;
  const reach = meet(bound, kroneckerBound(shape, hull, n));
  const terms = Math.min(
    Math.max(countWithin(reach, n), countWithin(reach, n >> 1)),
    shapeCount(2 * depth + n - hull[0]),
  );
  const small =
    rest[0] === 1 ? 0 : Math.min(characterSteps(depth, false), littlewoodSteps(rest, boundFor(hull, depth), bound));
  // The products are taken one by one, or in one pass over their words.
  return alphas * (600 + small) + terms * Math.min(alphas * rest.length * hull.length, 6 * depth);
}

interface KroneckerPlan {
  readonly terms: number;
  readonly steps: number;
  run(): ReadonlySum;
}

/** Littlewood's formula on each term of f. As f * g = ω(f) * ω(g), a long column serves as well as a long row. */
function planLittlewood(f: ReadonlySum, g: ReadonlySum, bound: Bound): KroneckerPlan {
  const [wide, tall] = [false, true].map((isTall) => select(f, (key) => key.length > widthOf(key) === isTall));
  const pairs =
    tall.size > 0
      ? [
          [wide, g],
          [transposed(tall), transposed(g)],
        ]
      : [[wide, g]];
  const steps = pairs.map(([a, b]) => total(a, (key) => littlewoodSteps(partsOf(key), hullOf(b), bound)));
  const run = () => pairs.reduce((sum: Sum, [a, b]) => addMultiple(sum, byLittlewood(a, b, bound)), new Map());
  return { terms: 0, steps: sizeOf(steps), run };
}

/** Below this many steps, the characters take less than pricing another way. */
const FEW_STEPS = 8000;

/** A sum of more terms than this, besides one for each degree, is not priced term by term. */
const PRICED_TERMS = 64;

/** The cheapest way to the terms of f * g that fit in a bound, for sums of Schur functions of degree n. */
export function planKronecker(f: ReadonlySum, g: ReadonlySum, n: number, bound: Bound): KroneckerPlan {
  const steps = characterSteps(n, sizeOf(bound) > n);
  const plans: KroneckerPlan[] = [{ terms: shapeCount(n), steps, run: () => byCharacters(f, g, n, bound) }];
  if (steps < FEW_STEPS) return plans[0];
  if (f.size <= PRICED_TERMS + n) plans.push(planLittlewood(f, g, bound));
  if (g.size <= PRICED_TERMS + n) plans.push(planLittlewood(g, f, bound));
  return plans.reduce((best, plan) => (plan.steps <= best.steps ? plan : best));
}

/** Σ χ_f(ρ)·χ_g(ρ)·p_ρ / z_ρ. */
export function byCharacters(f: ReadonlySum, g: ReadonlySum, n: number, bound: Bound): ReadonlySum {
  const [left, right] = [f, g].map((sum) => schurPairings(sum, "p", Infinity));
  const order = factorial(n);
  spendSteps(n * left.size);
  const classes = mapCoefficients(left, (c, key) => c * (right.get(key) ?? 0n) * (order / centralizer(partsOf(key))));
  return mapCoefficients(toSchur(classes, "p", meet(bound, kroneckerBound(hullOf(f), hullOf(g), n))), (c) => c / order);
}

export function byLittlewood(f: ReadonlySum, g: ReadonlySum, bound: Bound): ReadonlySum {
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
  const pairs: [ReadonlySum, ReadonlySum][] = [];
  for (const [m, columns] of cofactors) {
    const u = transposed(columns);
    for (const alpha of u.size > 0 ? partitionsWithin(hull, m) : []) {
      const shape = single(keyOf(alpha));
      const rest = schurSkew(g, shape, bound);
      if (rest.size === 0) continue;
      const small = m === 0 ? u : planKronecker(u, shape, m, boundFor(bound, m)).run();
      pairs.push([rest, small]);
    }
  }
  return sumOfProducts(pairs, meet(bound, kroneckerBound(hullOf(f), hull, greatest(f, degreeOf))));
}
