import { smallFactors } from "../../polynomials/dense/factor.js";
import type { Polynomial } from "../../polynomials/dense/univariate.js";
import type { MultiPolynomial, PolynomialRing } from "../../polynomials/sparse/multivariate.js";
import type { Code, DenseRing } from "../../rings/dense/fields.js";

/**
 * The zeros of G_d = Res(g, f), for d ≥ 2, found without expanding it: f has an irreducible factor P of g. A linear P
 * gives one zero on each line. Any other gives at most one on each plane where y = s_(d−1) and x = s_d vary.
 */
export interface ResultantZeros<T> {
  /** For each root a of g, the s_d that makes f(a) = 0, as a polynomial in the other s_i. */
  readonly graphs: MultiPolynomial[];
  /** The distinct zeros on the plane of s_1 … s_(d−2) that lie on no graph. */
  isolated(values: readonly T[]): [y: T, x: T][];
}

export function resultantZeros<T extends Code>(
  g: Polynomial,
  space: PolynomialRing,
  ring: DenseRing<T>,
): ResultantZeros<T> {
  const { field, scalars } = ring;
  const d = space.variables.length;
  // The count has passed its own limit, with this search in its estimate.
  const factors = smallFactors(g, d, true).map(({ factor }) => factor);
  const roots = factors.filter((P) => P.degree === 1).map((P) => field.neg(P.coefficient(0)));
  const graph = (a: bigint) =>
    space.fromTerms(
      space.variables.map((_, i) => [field.neg(field.pow(a, d - i)), space.variables.map((_, v) => +(v + 1 === i))]),
    );
  const points = roots.map((a) => ring.lift(a));
  const others = factors.filter((P) => P.degree > 1).map((P) => ({ P: ring.from(P), rest: ring.zeros(d + 1) }));

  const hasRoot = (s: readonly T[]) =>
    points.some((a) => s.reduce((sum, c) => scalars.add(scalars.mul(sum, a), c), scalars.one) === scalars.zero);

  return {
    graphs: roots.map(graph),
    isolated(values) {
      const found: [T, T][] = [];
      for (const { P, rest } of others) {
        // P | f exactly when (f − y·T − x) mod P is −y·T − x.
        const m = P.length - 1;
        for (let i = 0; i <= d; i++) rest[i] = i === d ? scalars.one : i < 2 ? scalars.zero : values[d - 1 - i];
        for (let i = d; i >= m; i--) {
          for (let j = 0; j < m; j++) rest[i - m + j] = scalars.sub(rest[i - m + j], scalars.mul(rest[i], P[j]));
        }
        let degree = m - 1;
        while (degree > 1 && rest[degree] === scalars.zero) degree--;
        if (degree > 1) continue;
        const [y, x] = [scalars.neg(rest[1]), scalars.neg(rest[0])];
        if (!found.some(([v, u]) => v === y && u === x) && !hasRoot([...values, y, x])) found.push([y, x]);
      }
      return found;
    },
  };
}
