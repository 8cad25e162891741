// Subresultants as minors of Bézout's matrix. Laplace's expansion divides by nothing and multiplies only by entries,
// so with many parameters it beats the chain, whose quotients are exact only after much larger products.
import { determinantByMinors } from "../../determinant.js";
import type { MultiPolynomial, PolynomialRing } from "../../sparse/multivariate.js";
import type { Coefficients } from "../pseudo-division.js";
import { fromCoefficientsIn } from "../terms.js";

/** A polynomial u·A + v·B of degree below m. */
interface Row<E> {
  readonly polynomial: Coefficients<E>;
  readonly u: Coefficients<E>;
  readonly v: Coefficients<E>;
}

/**
 * For m = deg A ≥ n = deg B, the rows B, X·B, …, X^(m−n−1)·B, and then K_1, …, K_n. Here K_i = X^(m−n)·A_i·B − B_i·A,
 * where A_i and B_i are the polynomials with the i highest coefficients of A and B.
 */
export function bezoutRows<T>(
  ring: PolynomialRing<T>,
  a: Coefficients<MultiPolynomial<T>>,
  b: Coefficients<MultiPolynomial<T>>,
): Row<MultiPolynomial<T>>[] {
  const [m, n] = [a.length - 1, b.length - 1];
  const shifted = (p: Coefficients<MultiPolynomial<T>>, k: number) => [...new Array(k).fill(ring.zero), ...p];
  const rows = Array.from({ length: m - n }, (_, k): Row<MultiPolynomial<T>> => {
    return { polynomial: shifted(b, k), u: [], v: shifted([ring.one], k) };
  });
  const raised = shifted(b, m - n);
  let polynomial: MultiPolynomial<T>[] = [];
  for (let i = 0; i < n; i++) {
    const last = polynomial;
    polynomial = a
      .slice(0, m)
      .map((c, k) => (last[k - 1] ?? ring.zero).add(a[m - i].mul(raised[k]).sub(b[n - i].mul(c))));
    rows.push({ polynomial, u: b.slice(n - i).map((c) => c.neg()), v: shifted(a.slice(m - i), m - n) });
  }
  return rows;
}

/**
 * Sres_j, u_j or v_j: the determinant of the first m − j rows, whose columns hold that part of the row as a polynomial
 * in the main variable, and then the coefficients of X^(j+1), …, X^(m−1).
 */
export function bezoutMinor<T>(
  ring: PolynomialRing<T>,
  main: number,
  rows: readonly Row<MultiPolynomial<T>>[],
  j: number,
  part: keyof Row<unknown> = "polynomial",
): MultiPolynomial<T> {
  const size = rows.length - j;
  const matrix = rows.slice(0, size).map((row) => {
    const first = fromCoefficientsIn(ring, main, part === "polynomial" ? row.polynomial.slice(0, j + 1) : row[part]);
    return Array.from({ length: size }, (_, k) => (k === 0 ? first : (row.polynomial[j + k] ?? ring.zero)));
  });
  return determinantByMinors<MultiPolynomial<T>>(ring, matrix) as MultiPolynomial<T>;
}
