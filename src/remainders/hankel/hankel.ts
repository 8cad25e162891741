import type { Arithmetic } from "../../rings/words.js";
import { type Vector, type Vectors, vectorsOf } from "./vectors.js";

/**
 * Writes the leading principal minors of a square matrix, which it destroys. A pivot row is the first that will do
 * and is added only to later rows, which changes no leading minor. The minor of order c + 1 is then zero unless the
 * first c + 1 pivots come from the first c + 1 rows.
 */
function leadingMinors<T>(field: Arithmetic<T>, vectors: Vectors<T>, rows: Vector<T>[], minors: T[]): void {
  const size = rows.length;
  let product = field.one;
  let deepest = 0;
  for (let c = 0; c < size; c++) {
    let r = c;
    while (r < size && vectors.reduce(rows[r][c]) === field.zero) r++;
    if (r === size) {
      minors.fill(field.zero, c);
      return;
    }
    const pivot = rows[r];
    for (let i = r; i > c; i--) rows[i] = rows[i - 1];
    rows[c] = pivot;
    for (let j = c; j < size; j++) pivot[j] = vectors.reduce(pivot[j]);
    product = field.mul(product, (r - c) % 2 ? field.neg(pivot[c]) : pivot[c]);
    if (r > deepest) deepest = r;
    minors[c] = deepest === c ? product : field.zero;
    if (r + 1 === size) continue;
    const inverse = vectors.negativeInverse(pivot[c]);
    for (let i = r + 1; i < size; i++) {
      vectors.addMultiple(rows[i], field.mul(vectors.reduce(rows[i][c]), inverse), pivot, c + 1);
    }
  }
}

/**
 * The map from s to G_1(s), …, G_size(s), for a monic g given constant term first. With u_i = S^i(B − A), G_k is
 * (−1)^(k(e−d+k) + k(k−1)/2) times the Hankel determinant det(u_(e−d+1+i+j)) of order k. A positive `drop` turns the
 * last value into the coefficient of T^(d−size−drop) in R_size. Each call overwrites the result of the one before.
 */
export function hankelValues<T>(
  field: Arithmetic<T>,
  g: readonly T[],
  d: number,
  size: number,
  drop = 0,
): (s: ArrayLike<T>) => T[] {
  const e = g.length - 1;
  const vectors = vectorsOf(field, d);
  // u_i = a_i − s_1·u_(i−1) − … − s_d·u_(i−d) is kept at d + i, after d zeros. So u_(e−d+1) is at e + 1.
  const length = e - d + 2 * size + drop;
  const [u, a, recurrence, top] = [d + length, length, d, drop].map(vectors.zeros);
  for (let i = 0; i < length && i <= e; i++) a[i] = g[e - i];
  const rows = Array.from({ length: size }, () => vectors.zeros(size));
  const values = new Array<T>(size).fill(field.zero);
  return (s) => {
    for (let j = 0; j < d; j++) recurrence[j] = field.neg(s[d - 1 - j]);
    for (let j = 0; j < drop; j++) top[j] = s[drop - 1 - j];
    for (let i = 0; i < length; i++) u[d + i] = vectors.dot(a[i], recurrence, u, i);
    for (let i = 0; i < size; i++) {
      const row = rows[i];
      for (let j = 0; j < size; j++) row[j] = u[e + 1 + i + j];
      if (drop > 0) row[size - 1] = vectors.dot(u[e + i + size + drop], top, u, e + i + size);
    }
    leadingMinors(field, vectors, rows, values);
    for (let k = 1; k <= size; k++) if ((k * (e - d + k) + (k >> 1)) & 1) values[k - 1] = field.neg(values[k - 1]);
    return values;
  };
}
