// Bounds on Res(A, B), for m = deg A and n = deg B in the main variable. Each of its terms is a product of n
// coefficients of A and m of B, whose indices add up to m·n.

import { bitLength } from "../../../rings/integer.js";
import { latticePaths } from "../../gaussian.js";
import type { MultiPolynomial } from "../../sparse/multivariate.js";
import type { Axis } from "../modular/grid.js";
import { type Grading, gradingsOf } from "./gradings.js";
import { degreesOf, type Pair, parametersOf } from "./pair.js";

/** Each power of the main variable that occurs, with the total degree of its coefficient in some variables. */
function profileOf<T>(p: MultiPolynomial<T>, main: number, variables: readonly number[]): [number, number][] {
  const { exponents } = p;
  const degrees = new Map<number, number>();
  for (let at = 0; at < exponents.length; at += p.variables.length) {
    const degree = variables.reduce((sum, v) => sum + exponents[at + v], 0);
    if (degree > (degrees.get(exponents[at + main]) ?? -1)) degrees.set(exponents[at + main], degree);
  }
  return [...degrees];
}

/**
 * A bound on the total degree in some parameters. If X weighs s, and A and B then weigh at most α and β, the degree is
 * at most n·α + m·β − s·m·n. That holds for every real s and is convex in it; s = 1 gives Bézout's bound.
 */
function degreeBound<T>(pair: Pair<T>, variables: readonly number[]): number {
  const [m, n] = degreesOf(pair);
  const profiles = [pair.a, pair.b].map((p) => profileOf(p, pair.main, variables));
  const weight = (profile: readonly [number, number][], s: number) => {
    let most = -Infinity;
    for (let k = 0; k < profile.length; k++) most = Math.max(most, profile[k][1] + s * profile[k][0]);
    return most;
  };
  const bound = (s: number) => n * weight(profiles[0], s) + m * weight(profiles[1], s) - s * m * n;
  const steepest = profiles.flat().reduce((most, [, e]) => Math.max(most, e), 0);
  let [low, high] = [-steepest, steepest];
  while ((high - low) * m * n > 0.01 && high - low > steepest * 2 ** -40) {
    const third = (high - low) / 3;
    if (bound(low + third) < bound(high - third)) high -= third;
    else low += third;
  }
  // The margin is far above the rounding of the doubles.
  return Math.max(0, Math.floor(bound(low) + 2 ** -40 * (steepest + 1) * (m + 1) * (n + 1)));
}

/** Bounds on the exponents of a resultant. */
export interface Extent {
  /** They tell the exponents of the parameters of highest degree from the others. */
  readonly gradings: readonly Grading[];
  /** The other parameters, each with one more than the bound on its degree. */
  readonly axes: readonly Axis[];
}

export function extentOf<T>(pair: Pair<T>): Extent {
  const all = parametersOf(pair).map((variable) => ({ variable, points: degreeBound(pair, [variable]) + 1 }));
  const rising = [...all].sort((x, y) => x.points - y.points).map(({ variable }) => variable);
  const gradings = all.length > 0 ? gradingsOf(pair, rising) : [];
  return { gradings, axes: all.filter(({ variable }) => gradings.every(({ parameter }) => parameter !== variable)) };
}

/** An upper bound on log2 of the 2-norm of the 1-norms of the coefficients in the main variable. */
function rowBits(p: MultiPolynomial, main: number): number {
  const { coefficients, exponents } = p;
  const norms = new Map<number, bigint>();
  for (const [i, c] of coefficients.entries()) {
    const power = exponents[i * p.variables.length + main];
    norms.set(power, (norms.get(power) ?? 0n) + (c < 0n ? -c : c));
  }
  const square = [...norms.values()].reduce((sum, norm) => sum + norm * norm, 0n);
  const shift = Math.max(0, bitLength(square) - 50);
  return (Math.log2(Number(square >> BigInt(shift)) + (shift > 0 ? 1 : 0)) + shift) / 2 + 2 ** -30;
}

/** A bound on log2 of each coefficient over Z: Hadamard's, on the torus where each parameter has size 1. */
export function coefficientBits(pair: Pair): number {
  const [m, n] = degreesOf(pair);
  return n * rowBits(pair.a, pair.main) + m * rowBits(pair.b, pair.main);
}

/**
 * About the number of terms when nothing cancels: the least of the monomials within the bounds on the degrees, and of
 * the choices of terms whose indices have the right sum. The sums spread with a variance near m·n·(m + n + 1)/6.
 */
export function likelyTerms<T>(pair: Pair<T>, { axes }: Extent = extentOf(pair)): number {
  const [m, n] = degreesOf(pair);
  const parameters = axes.map(({ variable }) => variable);
  const box = axes.reduce((product, { points }) => product * points, 1);
  const simplex = latticePaths(degreeBound(pair, parameters), parameters.length);
  const choices = latticePaths(pair.a.termCount - 1, n) * latticePaths(pair.b.termCount - 1, m);
  return Math.min(box, simplex, Math.ceil(choices / Math.sqrt(m * n * (m + n + 1))));
}
