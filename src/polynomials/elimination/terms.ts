// The flat view of a sparse polynomial. No other file of this folder knows how the engine keeps its terms.
import { allocateExponents } from "../sparse/monomials.js";
import { MultiPolynomial, type PolynomialRing } from "../sparse/multivariate.js";

/** Non-zero coefficients, and a row of exponents for each, in descending lexicographic order. */
export interface FlatTerms<T> {
  readonly coefficients: readonly T[];
  readonly exponents: ArrayLike<number>;
}

export function flatTerms<T>(p: MultiPolynomial<T>): FlatTerms<T> {
  return p;
}

export function fromFlatTerms<T>(ring: PolynomialRing<T>, terms: FlatTerms<T>): MultiPolynomial<T> {
  let greatest = 0;
  for (let i = 0; i < terms.exponents.length; i++) greatest = Math.max(greatest, terms.exponents[i]);
  const exponents = allocateExponents(terms.exponents.length, greatest);
  exponents.set(terms.exponents);
  return new MultiPolynomial(ring, { coefficients: terms.coefficients, exponents });
}

/** The image under a map of the exponents of each variable v, which must be increasing. */
export function mapExponents<T>(p: MultiPolynomial<T>, image: (e: number, v: number) => number): MultiPolynomial<T> {
  const { coefficients, exponents } = flatTerms(p);
  const width = p.variables.length;
  const images = new Float64Array(exponents.length);
  for (let at = 0; at < images.length; at += width) {
    for (let v = 0; v < width; v++) images[at + v] = image(exponents[at + v], v);
  }
  return fromFlatTerms(p.parent, { coefficients, exponents: images });
}

/** The non-zero coefficients of the powers of variable v, in the same ring, by exponent. */
export function slicesIn<T>(p: MultiPolynomial<T>, v: number): Map<number, MultiPolynomial<T>> {
  const { coefficients, exponents } = flatTerms(p);
  const width = p.variables.length;
  const slices = new Map<number, { coefficients: T[]; exponents: number[] }>();
  for (let i = 0; i < coefficients.length; i++) {
    const power = exponents[i * width + v];
    const slice = slices.get(power) ?? { coefficients: [], exponents: [] };
    if (slice.coefficients.push(coefficients[i]) === 1) slices.set(power, slice);
    for (let w = 0; w < width; w++) slice.exponents.push(w === v ? 0 : exponents[i * width + w]);
  }
  return new Map([...slices].map(([power, slice]) => [power, fromFlatTerms(p.parent, slice)]));
}

/** The coefficients of all powers of variable v, from the constant term up. */
export function coefficientsIn<T>(p: MultiPolynomial<T>, v: number): MultiPolynomial<T>[] {
  const slices = slicesIn(p, v);
  const length = p.degreeIn(p.variables[v]) + 1;
  return Array.from({ length }, (_, power) => slices.get(power) ?? p.parent.zero);
}

/** The polynomial with these coefficients of the powers of variable v. */
export function fromCoefficientsIn<T>(
  ring: PolynomialRing<T>,
  v: number,
  coefficients: readonly MultiPolynomial<T>[],
): MultiPolynomial<T> {
  const x = ring.variable(ring.variables[v]);
  const part = (low: number, high: number): MultiPolynomial<T> => {
    if (high - low < 2) return coefficients[low] ?? ring.zero;
    const middle = (low + high) >> 1;
    const [lower, upper] = [part(low, middle), part(middle, high)];
    return upper.isZero() ? lower : lower.add(upper.mul(x.pow(middle - low)));
  };
  return part(0, coefficients.length);
}

/** The coefficient that is printed first, which leads in the degree reverse lexicographic order. */
export function firstCoefficient<T>(p: MultiPolynomial<T>): T {
  const { coefficients, exponents } = flatTerms(p);
  const width = p.variables.length;
  let [first, top] = [0, -1];
  for (let i = 0; i < coefficients.length; i++) {
    let degree = 0;
    for (let v = 0; v < width; v++) degree += exponents[i * width + v];
    let lead = degree - top;
    for (let v = width - 1; lead === 0 && v > 0; v--) lead = exponents[first * width + v] - exponents[i * width + v];
    if (lead > 0) [first, top] = [i, degree];
  }
  return coefficients[first];
}
