import { determinant } from "../../polynomials/determinant.js";
import { requireSameRing } from "../../rings/base.js";
import { InputError } from "../../runtime/errors.js";
import { metered } from "../../runtime/meter.js";
import { sizeOf } from "../partitions/partitions.js";
import type { Alphabet } from "./alphabet.js";
import { meteredRing, valueWork } from "./work.js";

/** The degrees j_c + c − r of the entries of a Schur determinant, in row r and column c. */
export function schurDegrees(index: readonly number[]): number[][] {
  const bad = index.findIndex((j) => !Number.isSafeInteger(j));
  if (bad >= 0) throw new InputError(`A Schur index holds whole numbers, but one is ${index[bad]}.`);
  return index.map((_, r) => index.map((j, c) => j + c - r));
}

/**
 * The matrix of a multi-Schur function: S^(j_c + c − r)(A_c) in row r and column c, with one alphabet a column.
 * @example
 * const A = Alphabet.letters(ZZ, [1, 2]);
 * multiSchurMatrix([1, 1], [A, A]); // [ [ 3n, 7n ], [ 1n, 3n ] ]
 */
export function multiSchurMatrix<T>(index: readonly number[], alphabets: readonly Alphabet<T>[]): T[][] {
  if (index.length !== alphabets.length) {
    throw new InputError(
      `A multi-Schur function takes one alphabet a column, but has ${index.length} columns and ${alphabets.length} alphabets.`,
    );
  }
  for (const { ring } of alphabets) requireSameRing(alphabets[0].ring, ring);
  return schurDegrees(index).map((row) => row.map((degree, c) => alphabets[c].complete(degree)));
}

/**
 * The multi-Schur function S_J(A_1, …, A_n) = det(S^(j_c + c − r)(A_c)), in Lascoux's convention: the index of a
 * partition increases. Any integers may stand in the index.
 * @example
 * const [A, T] = [Alphabet.letters(ZZ, [1, 2]), Alphabet.letters(ZZ, [5])];
 * multiSchur([1, 2], [A, T]); // -50n
 */
export function multiSchur<T>(index: readonly number[], alphabets: readonly Alphabet<T>[]): T {
  const degree = Math.max(0, sizeOf(index));
  return metered(valueWork(alphabets, degree, index.length, Math.max(0, ...index)), () => {
    const matrix = multiSchurMatrix(index, alphabets);
    if (matrix.length === 0)
      throw new InputError("A multi-Schur function needs a column. For an empty index use schur.");
    return determinant(meteredRing(alphabets[0].ring), matrix);
  });
}

/**
 * The Schur function S_J(A) = det(S^(j_c + c − r)(A)). The index increases, so S_(1,2) is Sage's s[2,1].
 * @example
 * schur([1, 2], Alphabet.letters(ZZ, [1, 2])); // 6n
 */
export function schur<T>(index: readonly number[], alphabet: Alphabet<T>): T {
  return determinant(alphabet.ring, multiSchurMatrix(index, new Array(index.length).fill(alphabet)));
}
