import { QQ } from "../../../rings/rationals.js";

import { metered } from "../../../runtime/meter.js";
import type { Polynomial } from "../../dense/univariate.js";
import type { MultiPolynomial } from "../../sparse/multivariate.js";
import { hasImages, integral, rescaled } from "../coefficients.js";
import { stridesOf } from "../gcd/cofactors.js";
import {
  type AnyPolynomial,
  degreeAt,
  type EliminationOptions,
  likeCoefficient,
  mainIndex,
  operandsOf,
} from "../operands.js";
import { mapExponents, requireDense } from "../terms.js";
import { fastestResultant } from "./choice.js";
import { REMEDY } from "./forecast.js";
import type { Pair } from "./pair.js";
import { symbolicResultant } from "./symbolic.js";

/** The resultant in the variable of that index. `name` is the subject of a refusal. */
export function resultantOf<T>(pair: Pair<T>, name: string, force?: boolean): MultiPolynomial<T> {
  const { a, b, main } = pair;
  if (a.isZero() || b.isZero()) return a.parent.zero;
  const work = { name, remedy: REMEDY, force };
  const [m, n] = [degreeAt(a, main), degreeAt(b, main)];
  if (m === 0 || n === 0) return metered(work, () => (n === 0 ? b.pow(m) : a.pow(n)));
  if (a.ring.id === QQ.id) {
    const [[first, firstScale], [second, secondScale]] = [integral(a), integral(b)];
    const result = resultantOf({ a: first, b: second, main }, name, force);
    return rescaled(result, 1n, firstScale ** BigInt(n) * secondScale ** BigInt(m));
  }
  // Res(A(X^k), B(X^k)) = Res(A, B)^k, and a parameter may stand for a power of itself.
  const strides = stridesOf([a, b]);
  if (strides.some((stride) => stride > 1)) {
    const [first, second] = [a, b].map((p) => mapExponents(p, (e, v) => e / strides[v]));
    const root = mapExponents(resultantOf({ a: first, b: second, main }, name, force), (e, v) => e * strides[v]);
    return metered(work, () => root.pow(strides[main]));
  }
  for (const p of [a, b]) requireDense(p, main);
  if (!hasImages(a.ring)) return metered(work, () => symbolicResultant(pair));
  return fastestResultant(pair as Pair<never>, work) as MultiPolynomial<never>;
}

/**
 * Res(A, B) in the main variable: the determinant of Sylvester's matrix with the rows of A first. It is 0 if A or B
 * is 0, and c^deg A if B is a constant c. Dense polynomials give a coefficient, and sparse ones a polynomial of their
 * ring. The coefficients may lie in any integral domain.
 * @example
 * const [A, B] = parseMultiPolynomials(["x^2 + y^2 - 1", "x*y - 2"], ZZ);
 * resultant(A, B, { variable: "x" }).toString(); // "y^4 - y^2 + 4"
 * resultant(parsePolynomial("T - 2", ZZ), parsePolynomial("T^3 + 5", ZZ)); // 13n
 */
export function resultant<T>(
  a: MultiPolynomial<T>,
  b: MultiPolynomial<T>,
  options?: EliminationOptions,
): MultiPolynomial<T>;
export function resultant<T>(a: Polynomial<T>, b: Polynomial<T>, options?: EliminationOptions): T;
export function resultant<T>(a: AnyPolynomial<T>, b: AnyPolynomial<T>, options: EliminationOptions = {}) {
  const operands = operandsOf([a, b]);
  const pair = { a: operands[0], b: operands[1], main: mainIndex(operands, options) };
  return likeCoefficient(a, resultantOf(pair, "This resultant", options.force));
}
