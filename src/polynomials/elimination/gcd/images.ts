// Images of a gcd in one variable. If G = gcd(A, B) and the leading coefficient of G does not vanish at a point, then
// the image of G divides the gcd of the images, and equals it at all but the unlucky points.
import { spend } from "../../../runtime/meter.js";
import type { MultiPolynomial } from "../../sparse/multivariate.js";
import type { Draws } from "../modular/draws.js";
import type { RowMap } from "../modular/grid.js";
import type { Reductions } from "../modular/reductions.js";
import { euclidProducts, type Workspace } from "../modular/workspace.js";

/** Two polynomials over Z or F_q, with a main variable. */
export interface GcdProblem {
  readonly a: MultiPolynomial;
  readonly b: MultiPolynomial;
  readonly main: number;
  /** γ, the gcd of the leading coefficients. The images are those of H = γ/lc(G)·G, whose leading coefficient it is. */
  readonly gamma: MultiPolynomial;
  /** Upper bounds on the degrees of G. */
  readonly bounds: readonly number[];
  /** The least degree of G in the main variable that is provided for. */
  readonly least: number;
}

/** Multiplies each of n cells by the power of [point] that is the exponent of variable v in its term. */
export function timesPowers(w: Workspace, to: number, n: number, point: number, terms: ExponentTable, v: number): void {
  const degree = terms.degrees[v];
  if (degree === 0) return;
  const table = w.allocate(degree + 1);
  w.powers(table, point, degree + 1);
  w.gather(to, table, terms.exponents, v, terms.degrees.length, n);
  w.top = table;
}

/** Rows of exponents among the indices of a workspace, with the greatest in each column. */
export interface ExponentTable {
  readonly exponents: number;
  readonly degrees: readonly number[];
}

/** Upper bounds on the degrees of gcd(a, b), from one image in each variable. They hold for any prime and point. */
export function degreeBounds(a: MultiPolynomial, b: MultiPolynomial, reductions: Reductions, draws: Draws): number[] {
  const w = reductions.next();
  const width = a.variables.length;
  const point = draws.units(w, width);
  const [first, second] = [a, b].map((p) => {
    const table = { exponents: w.indices(p.exponents), degrees: p.degrees(), n: p.termCount };
    const values = reductions.coefficients(w, p);
    for (let v = 0; v < width; v++) timesPowers(w, values, table.n, point + v, table, v);
    return { table, values };
  });
  // The main variable is scaled by its coordinate, which keeps the degree of the gcd.
  return first.table.degrees.map((m, v) => {
    const n = second.table.degrees[v];
    if (m === 0 || n === 0) return 0;
    spend((euclidProducts(m, n) + 8 * (a.termCount + b.termCount)) * w.seconds);
    const [f, g, result] = [w.allocate(m + 1), w.allocate(n + 1), w.allocate(Math.max(m, n) + 3)];
    w.scatter(f, first.values, first.table.exponents, v, width, first.table.n);
    w.scatter(g, second.values, second.table.exponents, v, width, second.table.n);
    const degree = w.isZero(f + m) && w.isZero(g + n) ? Infinity : w.euclid(result, f, m, g, n);
    w.top = f;
    return Math.min(degree, m, n);
  });
}

/** The quotient of the polynomial at a, of degree m, by a monic divisor of degree d, given as its negative. */
function divideOut(w: Workspace, a: number, m: number, negated: number, d: number): void {
  for (let i = m - d; i > 0; i--) {
    const skipped = Math.max(0, d - i);
    w.addMultiple(a + i + skipped, a + i + d, negated + skipped, d - skipped);
  }
}

/**
 * From a row with A, B and γ to H, and with `cofactors` also lc(G)·A/G and lc(G)·B/G. The rank is the degree, and only
 * a degree from `least` to the bound has room. Each part takes the cells that it has at most.
 */
export function gcdImages({ a, b, main, bounds, least }: GcdProblem, cofactors: boolean): RowMap {
  const [m, n, bound] = [a.degrees()[main], b.degrees()[main], bounds[main]];
  const length = bound + 1 + (cofactors ? m + n + 2 - 2 * least : 0);
  const divisions = cofactors ? (m + n - 2 * bound + 2) * (bound + 30) : 0;
  return {
    length,
    products: euclidProducts(m, n) - (least * least) / 2 + divisions,
    apply(w, to, row) {
      const gamma = row + m + n + 2;
      if (w.isZero(gamma)) return Infinity;
      const result = w.allocate(Math.max(m, n) + 3 + m + n + 2);
      const gcd = result + 2;
      const copy = gcd + Math.max(m, n) + 1;
      w.copy(copy, row, m + n + 2);
      const d = w.euclid(result, copy, m, copy + m + 1, n);
      w.top = result;
      if (d < 0 || d > bound) return Infinity;
      if (d < least) return d;
      w.invert(result, gcd + d);
      w.scale(gcd, result, gcd, d + 1);
      w.scale(to, gamma, gcd, d + 1);
      if (!cofactors || d === 0) return d;
      w.scale(gcd, w.minusOne, gcd, d);
      divideOut(w, row, m, gcd, d);
      divideOut(w, row + m + 1, n, gcd, d);
      w.copy(to + bound + 1, row + d, m - d + 1);
      w.copy(to + bound + m - least + 2, row + m + 1 + d, n - d + 1);
      return d;
    },
  };
}
