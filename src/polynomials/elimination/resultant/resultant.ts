import { QQ } from "../../../rings/rationals.js";
import { isAffordable } from "../../../runtime/limits.js";
import { metered, requireRoom, withinSeconds } from "../../../runtime/meter.js";
import type { Polynomial } from "../../dense/univariate.js";
import type { MultiPolynomial } from "../../sparse/multivariate.js";
import { hasImages, integral, rescaled } from "../coefficients.js";
import { gcdOf, stridesOf } from "../gcd/cofactors.js";
import {
  type AnyPolynomial,
  degreeAt,
  type EliminationOptions,
  likeCoefficient,
  mainIndex,
  operandsOf,
} from "../operands.js";
import { mapExponents } from "../terms.js";
import { onlyVariable, univariateResultant } from "../univariate.js";
import { likelyTerms, type Pair } from "./bounds.js";
import { REMEDY, symbolicForecast } from "./forecast.js";
import { ModularResultant } from "./modular.js";
import { symbolicSubresultants } from "./symbolic.js";

/** Modular work of up to this many seconds is done without a look at other methods. */
const QUICK_SECONDS = 2e-4;
/** A result counts as dense if it is likely to fill this part of its grid. */
const DENSE_PART = 1 / 8;
/** The part of the modular price for which the chain runs first on such a pair, in case much of it cancels. */
const DENSE_TRIAL = 1 / 32;
/** Past this many likely terms, a gcd first looks for the common factor that makes the resultant 0. */
const MANY_TERMS = 1e4;

const symbolic = <T>(pair: Pair<T>) => symbolicSubresultants(pair, { resultantOnly: true })[0][0];

/**
 * Over Z or F_q. The price of the modular method is known, and that of the others is not, since it falls with every
 * term that cancels. So they run first, for at most that price.
 */
function raced(pair: Pair, name: string, force?: boolean): MultiPolynomial {
  const modular = new ModularResultant(pair);
  const price = modular.forecast;
  const work = { name, remedy: REMEDY, force };
  if (price.seconds < QUICK_SECONDS) return metered(work, () => modular.run());
  const terms = likelyTerms(pair);
  const isDense = terms >= DENSE_PART * modular.grid.size;
  const forecast = () => (isDense ? price : symbolicForecast(terms, modular.bits));
  return metered({ ...work, forecast }, () => {
    if (terms > MANY_TERMS && gcdOf(pair.a, pair.b).degrees()[pair.main] > 0) return pair.a.parent.zero;
    const budget = isAffordable(work, { ...price, seconds: 0 })
      ? price.seconds * (isDense ? DENSE_TRIAL : 1)
      : Infinity;
    const result = withinSeconds(budget, () => symbolic(pair));
    if (result) return result;
    requireRoom(price);
    return modular.run();
  });
}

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
  if (!hasImages(a.ring)) return metered(work, () => symbolic(pair));
  const over = pair as unknown as Pair;
  const byEuclid = a.ring.characteristic > 0n && onlyVariable(a, b) !== undefined;
  const result = byEuclid ? metered(work, () => univariateResultant(over.a, over.b, main)) : raced(over, name, force);
  return result as unknown as MultiPolynomial<T>;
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
