// Brown's algorithm: the gcd and both cofactors from images on a grid, proved by bounds on degrees and coefficients.
import { heightBits } from "../../sparse/content.js";

import type { Draws } from "../modular/draws.js";
import { Grid } from "../modular/grid.js";
import type { Reductions } from "../modular/reductions.js";
import { type GcdProblem, gcdImages } from "./images.js";
import { type Split, splitOf } from "./split.js";

/** It has more points in each parameter than the degrees of γ·A and γ·B. */
export function gcdGrid(problem: GcdProblem): Grid {
  const { a, b, gamma, main } = problem;
  const axes = a
    .degrees()
    .map((degree, variable) => ({
      variable,
      points: Math.max(degree, b.degrees()[variable]) + gamma.degrees()[variable] + 1,
    }))
    .filter(({ variable, points }) => variable !== main && points > 1);
  return new Grid([a, b, gamma], main, axes, gcdImages(problem, true));
}

interface Sizes {
  readonly bits: number;
  readonly termCount: number;
}

/** A bound on the bits of the coefficients of a product over Z, with their signs. */
const productBits = (f: Sizes, g: Sizes) => f.bits + g.bits + Math.log2(Math.min(f.termCount, g.termCount)) + 1;

/**
 * Gives H, A* = lc(G)·A/G and B* = lc(G)·B/G, or undefined after bad luck.
 *
 * H·A* = γ·A holds at each point of the grid and mod each prime. So it holds outright, once both sides have degrees
 * below the numbers of points and coefficients below half the modulus. Then the primitive part of H divides A and B,
 * and no common divisor has a higher degree than an image.
 */
export function denseGcd(problem: GcdProblem, grid: Grid, reductions: Reductions, draws: Draws): Split | undefined {
  const { a, b, gamma, main, bounds, least } = problem;
  const [m, n] = [a.degrees()[main], b.degrees()[main]];
  const lift = reductions.lift(grid.size);
  const overField = lift.bits === Infinity;
  const [scale, first, second] = [gamma, a, b].map((p) => ({
    bits: overField ? 0 : heightBits(p),
    termCount: p.termCount,
  }));
  let needed = Math.max(productBits(scale, first), productBits(scale, second));
  for (let degree: number | undefined; ; ) {
    const { w, values, rank } = grid.interpolate(reductions, draws);
    degree ??= rank;
    if (rank < degree || rank < least || degree === Infinity) return undefined;
    if (rank === 0) return splitOf(gamma, a, b);
    if (rank > degree) continue;
    if (!lift.add(w, values)) return undefined;
    if (lift.bits < needed) continue;
    const h = grid.part(lift, 0, degree + 1);
    const left = grid.part(lift, bounds[main] + 1, m - degree + 1);
    const right = grid.part(lift, bounds[main] + m - least + 2, n - degree + 1);
    const fits = grid.axes.every(
      ({ variable: v, points }) => h.degrees[v] + Math.max(left.degrees[v], right.degrees[v]) < points,
    );
    if (!fits) return undefined;
    const bits = Math.max(productBits(h, left), productBits(h, right));
    if (lift.bits >= bits)
      return { gcd: h.polynomial(), left: () => left.polynomial(), right: () => right.polynomial() };
    needed = Math.min(bits, 1.1 * lift.bits);
  }
}
