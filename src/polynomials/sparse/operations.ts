// Operations for the package's own algorithms. A variable is given by its index, and operands are taken unchecked.
import { sumProducts, sumTerms } from "./methods/sums.js";
import { sumTensors } from "./methods/tensor.js";
import { MultiPolynomial, type PolynomialRing } from "./multivariate.js";
import { derivativeOf, leastExponents, selectTerms } from "./packed/maps.js";

type Parts<T> = readonly (readonly [exponent: number, coefficient: MultiPolynomial<T>])[];

/** The sum of many polynomials, in which each term is moved only log₂ of their number of times. */
export function sumOf<T>(ring: PolynomialRing<T>, polynomials: Iterable<MultiPolynomial<T>>): MultiPolynomial<T> {
  const list = [...polynomials].map(({ packed }) => packed).filter(({ count }) => count > 0);
  return new MultiPolynomial(ring, sumTerms(ring.zero.packed, list));
}

/** Σ a·b. A product with a single term is never made, only merged. */
export function sumOfProducts<T>(
  ring: PolynomialRing<T>,
  pairs: Iterable<readonly [MultiPolynomial<T>, MultiPolynomial<T>]>,
): MultiPolynomial<T> {
  const factors = [...pairs].map((pair) => [pair[0].packed, pair[1].packed] as const);
  return new MultiPolynomial(ring, sumProducts(ring.zero.packed, factors));
}

/**
 * Σ Q_i·P_i for at least one pair, none zero, where the variables of the ring are those of the Q_i and then of the P_i.
 * Its keys leave room for `exponent`, so that a later sum need not widen them.
 */
export function sumOfTensors<T>(
  ring: PolynomialRing<T>,
  Q: readonly MultiPolynomial<T>[],
  P: readonly MultiPolynomial<T>[],
  exponent = 0,
): MultiPolynomial<T> {
  const packed = (list: readonly MultiPolynomial<T>[]) => list.map((a) => a.packed);
  return new MultiPolynomial(ring, sumTensors(ring.packing.holding(exponent), packed(Q), packed(P)));
}

/** The non-zero coefficients of the powers of variable v, from the highest down, in the same ring. */
export function splitBy<T>(a: MultiPolynomial<T>, v: number): [exponent: number, coefficient: MultiPolynomial<T>][] {
  const { packed, parent } = a;
  const positions = new Map<number, number[]>();
  for (let i = 0; i < packed.count; i++) {
    const exponent = packed.exponent(i, v);
    if (!positions.get(exponent)?.push(i)) positions.set(exponent, [i]);
  }
  return [...positions]
    .sort(([x], [y]) => y - x)
    .map(([exponent, own]) => [exponent, new MultiPolynomial(parent, selectTerms(packed, own, v, exponent))]);
}

/** Σ coefficient·(variable v)^exponent. */
export function joinBy<T>(ring: PolynomialRing<T>, v: number, parts: Parts<T>): MultiPolynomial<T> {
  const power = (exponent: number) => ring.monomial(ring.variables.map((_, u) => (u === v ? exponent : 0)));
  return sumOfProducts(
    ring,
    parts.map(([exponent, coefficient]) => [power(exponent), coefficient]),
  );
}

export function derivative<T>(a: MultiPolynomial<T>, v: number): MultiPolynomial<T> {
  return new MultiPolynomial(a.parent, derivativeOf(a.packed, v));
}

/** a times a monomial. A negative exponent divides, and must leave none negative. */
export function timesMonomial<T>(a: MultiPolynomial<T>, exponents: ArrayLike<number>): MultiPolynomial<T> {
  const part = (sign: number) => a.parent.monomial(Array.from(exponents, (exponent) => Math.max(0, sign * exponent)));
  const [above, below] = [part(1), part(-1)];
  const lowered = below.isConstant() ? a : a.divide(below);
  return above.isConstant() ? lowered : lowered.mul(above);
}

/** The least exponent of each variable; 0 for the zero polynomial. */
export function lowestDegrees(a: MultiPolynomial<unknown>): number[] {
  return leastExponents(a.packed);
}
