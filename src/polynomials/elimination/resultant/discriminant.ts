import { metered } from "../../../runtime/meter.js";
import type { Polynomial } from "../../dense/univariate.js";
import { PolynomialBuilder } from "../../sparse/builder.js";
import type { MultiPolynomial } from "../../sparse/multivariate.js";
import { derivative, splitBy } from "../../sparse/operations.js";
import { genericDiscriminant } from "../cayley/discriminant.js";
import {
  type AnyPolynomial,
  degreeAt,
  type EliminationOptions,
  likeCoefficient,
  mainIndex,
  operandsOf,
} from "../operands.js";
import { leadingIn } from "../terms.js";
import { REMEDY } from "./forecast.js";
import { resultantOf } from "./resultant.js";

const NAME = "This discriminant";

/** Cayley's recursion is taken from this degree on, if all but this many coefficients have a letter of their own. */
const CAYLEY_DEGREE = 6;
const CAYLEY_FIXED = 3;

/** The generic discriminant with the coefficients put in, if each is one term or 0 and nearly all are independent. */
function fromGeneric<T>(a: MultiPolynomial<T>, main: number, force?: boolean): MultiPolynomial<T> | undefined {
  const { ring, parent } = a;
  const m = degreeAt(a, main);
  const letters = a.degrees().filter((degree) => degree > 0).length - 1;
  if (m < CAYLEY_DEGREE || Math.min(letters, a.termCount) < m + 1 - CAYLEY_FIXED) return undefined;
  const slices = splitBy(a, main);
  if (slices.length < a.termCount) return undefined;
  const generic = genericDiscriminant(m, ring, { force });
  const images = slices.map(([power, slice]) => {
    const [c, row] = slice.term(0);
    const powers = Array.from({ length: 2 * m - 1 }, (_, e) => ring.pow(c, e));
    return { at: m - power, powers, isOne: ring.equals(c, ring.one), shifts: [...row.entries()].filter(([, e]) => e) };
  });

  const builder = new PolynomialBuilder(parent);
  const row = new Array<number>(parent.variables.length);
  for (let i = 0; i < generic.termCount; i++) {
    let [c, degree] = [generic.coefficient(i), 0];
    row.fill(0);
    for (const { at, powers, isOne, shifts } of images) {
      const e = generic.exponent(i, at);
      degree += e;
      if (!isOne) c = ring.mul(c, powers[e]);
      for (const [v, shift] of shifts) row[v] += e * shift;
    }
    // Each term has the degree 2m − 2, so one that falls short holds a coefficient that is 0.
    if (degree === 2 * m - 2) builder.add(c, row);
  }
  return builder.build();
}

function discriminantOf<T>(a: MultiPolynomial<T>, main: number, force?: boolean): MultiPolynomial<T> {
  const m = degreeAt(a, main);
  if (m < 1) return a.parent.zero;
  const b = derivative(a, main);
  const result = resultantOf({ a, b, main }, NAME, force);
  if (result.isZero()) return result;
  // Each degree that A′ falls short of m − 1 is a factor lc(A) of Sylvester's determinant.
  const [lead, missing] = [leadingIn(a, main), m - 1 - degreeAt(b, main)];
  const unsigned = missing === 0 ? result.divide(lead) : result.mul(lead.pow(missing - 1));
  return m % 4 < 2 ? unsigned : unsigned.neg();
}

/**
 * Disc(A) = (−1)^(m(m−1)/2)·Res(A, A′)/lc(A) in the main variable, where m = deg A. A′ counts as of degree m − 1 even
 * if the characteristic divides m. A constant has the discriminant 0.
 * @example
 * discriminant(parseMultiPolynomials(["x^3 + a*x + b"], ZZ)[0]).toString(); // "-4*a^3 - 27*b^2"
 * discriminant(parsePolynomial("T^2 + T + 1", ZZ)); // -3n
 */
export function discriminant<T>(a: MultiPolynomial<T>, options?: EliminationOptions): MultiPolynomial<T>;
export function discriminant<T>(a: Polynomial<T>, options?: EliminationOptions): T;
export function discriminant<T>(a: AnyPolynomial<T>, options: EliminationOptions = {}) {
  const { force } = options;
  const [operand] = operandsOf([a]);
  const main = mainIndex([operand], options);
  const compute = () => fromGeneric(operand, main, force) ?? discriminantOf(operand, main, force);
  return likeCoefficient(a, metered({ name: NAME, remedy: REMEDY, force }, compute));
}
