import type { Ring } from "../rings/ring.js";
import { InputError } from "../runtime/errors.js";
import { PolynomialRing } from "./sparse/multivariate.js";

export type Matrix<T> = readonly (readonly T[])[];

/** Minors multiply only an entry by a minor, which suits polynomials up to about this many sets of columns a row. */
const MAX_POLYNOMIAL_MINORS = 20_000;

/**
 * Laplace's expansion, row by row over sets of columns. A set is dropped when it lacks a column that is zero from
 * there on, so banded matrices are cheap. Undefined when a row has more than `limit` sets.
 */
export function determinantByMinors<T>(ring: Ring<T>, matrix: Matrix<T>, limit = Infinity): T | undefined {
  const n = matrix.length;
  const lastRows = matrix.map((_, j) => matrix.findLastIndex((row) => !ring.isZero(row[j])));
  let minors = new Map([[0n, ring.one]]);
  for (const [i, row] of matrix.entries()) {
    const required = lastRows.reduce((set, last, j) => (last <= i ? set | (1n << BigInt(j)) : set), 0n);
    const next = new Map<bigint, T>();
    for (const [columns, minor] of minors) {
      if (ring.isZero(minor)) continue;
      let negative = false;
      for (let j = n - 1, bit = 1n << BigInt(j); j >= 0; j--, bit >>= 1n) {
        if (columns & bit) negative = !negative;
        else if (!ring.isZero(row[j]) && ((columns | bit) & required) === required) {
          const product = ring.mul(negative ? ring.neg(row[j]) : row[j], minor);
          const sum = next.get(columns | bit);
          next.set(columns | bit, sum === undefined ? product : ring.add(sum, product));
        }
      }
      if (next.size > limit) return undefined;
    }
    minors = next;
  }
  return minors.get((1n << BigInt(n)) - 1n) ?? ring.zero;
}

/** Berkowitz's algorithm: the characteristic polynomial of each leading block from the one before, in n^4/4 steps. */
export function determinantByBerkowitz<T>(ring: Ring<T>, matrix: Matrix<T>): T {
  const dot = (row: readonly T[], column: readonly T[]) =>
    column.reduce((sum, c, j) => ring.add(sum, ring.mul(row[j], c)), ring.zero);
  let characteristic = [ring.one];
  for (const [m, row] of matrix.entries()) {
    const block = matrix.slice(0, m);
    const toeplitz = [ring.one, ring.neg(row[m])];
    let column = block.map((above) => above[m]);
    for (let i = 0; i < m; i++) {
      toeplitz.push(ring.neg(dot(row, column)));
      if (i + 1 < m) column = block.map((above) => dot(above, column));
    }
    characteristic = toeplitz.map((_, i) => dot(toeplitz.slice(0, i + 1).reverse(), characteristic.slice(0, i + 1)));
  }
  const constant = characteristic[matrix.length];
  return matrix.length % 2 ? ring.neg(constant) : constant;
}

/**
 * The determinant over any commutative ring, without division.
 * @example
 * determinant(ZZ, [[1n, 2n], [3n, 4n]]); // -2n
 */
export function determinant<T>(ring: Ring<T>, matrix: readonly (readonly T[])[]): T {
  const n = matrix.length;
  const ragged = matrix.find((row) => row.length !== n);
  if (ragged)
    throw new InputError(`A determinant needs a square matrix, but of ${n} rows one has length ${ragged.length}.`);
  const entries = matrix.map((row) => row.map((entry) => ring.element(entry)));
  const limit = (ring as unknown) instanceof PolynomialRing ? MAX_POLYNOMIAL_MINORS : n * n;
  return determinantByMinors(ring, entries, limit) ?? determinantByBerkowitz(ring, entries);
}
