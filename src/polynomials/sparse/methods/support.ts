// How many monomials a product or a power has, before any cancel.
import { latticePaths } from "../../gaussian.js";
import { leastExponents } from "../packed/maps.js";
import type { Terms } from "../packed/terms.js";
import { greatestDegree } from "../packed/weights.js";

const SAMPLES = 96;

/** The degree of a·b in each variable. */
export function productDegrees(a: Terms<unknown>, b: Terms<unknown>): number[] {
  const others = b.degrees();
  return a.degrees().map((degree, v) => degree + others[v]);
}

/** The number of monomials up to some degrees. */
export function boxSize(degrees: readonly number[]): number {
  return degrees.reduce((size, degree) => size * (degree + 1), 1);
}

/** The number of pairs of terms whose monomials multiply as those of the terms i and j do. */
function multiplicity(a: Terms<unknown>, i: number, b: Terms<unknown>, j: number): number {
  const { words } = a.packing;
  let pairs = 0;
  for (let x = 0, y = b.count - 1; x < a.count && y >= 0; ) {
    let lead = 0;
    for (let w = 0; lead === 0 && w < words; w++) {
      lead = a.keys[x * words + w] + b.keys[y * words + w] - (a.keys[i * words + w] + b.keys[j * words + w]);
    }
    if (lead === 0) pairs++;
    if (lead >= 0) x++;
    if (lead <= 0) y--;
  }
  return pairs;
}

/**
 * About the monomials of a·b, in a packing that holds it: the sum of 1/multiplicity over all pairs, from a fixed
 * sample of them. Its two greatest members are left out, so that a rare pair cannot make the figure far too high.
 */
export function sampledSupport(a: Terms<unknown>, b: Terms<unknown>): number {
  const pick = (s: number, step: number, { count }: Terms<unknown>) => Math.floor(((0.5 + s * step) % 1) * count);
  const shares = Array.from({ length: SAMPLES }, (_, s) => {
    return 1 / multiplicity(a, pick(s, Math.SQRT2, a), b, pick(s, Math.PI, b));
  });
  const kept = shares.sort((x, y) => x - y).slice(0, -2);
  return (a.count * b.count * kept.reduce((x, y) => x + y)) / kept.length;
}

/** A prime below 2^26, so that products of residues are exact. */
const RANK_PRIME = 67108859;

/** Variables whose exponents settle the others on the affine span of the monomials, found modulo a prime. */
function freeVariables(a: Terms<unknown>): number[] {
  const origin = a.row(0);
  const pivots: { v: number; row: number[] }[] = [];
  for (let i = 1; i < a.count && pivots.length < origin.length; i++) {
    let row = a.row(i).map((exponent, v) => (exponent - origin[v]) % RANK_PRIME);
    for (const { v, row: pivot } of pivots) {
      const factor = row[v];
      if (factor !== 0) row = row.map((entry, u) => (entry * pivot[v] - factor * pivot[u]) % RANK_PRIME);
    }
    const v = row.findIndex((entry) => entry !== 0);
    if (v >= 0) pivots.push({ v, row });
  }
  return pivots.map(({ v }) => v);
}

/** Past this many steps the span of the monomials is not looked for. */
const RANK_STEPS = 1e7;

/** A bound on the monomials of a^n, as a function of n, for a ≠ 0. */
export function powerSupport(a: Terms<unknown>): (n: number) => number {
  const least = leastExponents(a);
  const degrees = a.degrees();
  const varying = [...degrees.keys()].filter((v) => degrees[v] > least[v]);
  const free = a.count * varying.length * degrees.length > RANK_STEPS ? varying : freeVariables(a);
  const spreads = free.map((v) => {
    let stride = 0;
    for (let i = 0; i < a.count && stride !== 1; i++) {
      for (let rest = a.exponent(i, v) - least[v]; rest > 0; ) [stride, rest] = [rest, stride % rest];
    }
    return (degrees[v] - least[v]) / stride;
  });
  const total = free.reduce((degree, v) => degree - least[v], greatestDegree(a, free));
  return (n) =>
    Math.min(
      latticePaths(a.count - 1, n),
      boxSize(spreads.map((spread) => n * spread)),
      latticePaths(free.length, n * total),
    );
}
