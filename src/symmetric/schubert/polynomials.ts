import { timesGeometric } from "../../polynomials/gaussian.js";
import { type MultiPolynomial, PolynomialRing } from "../../polynomials/sparse/multivariate.js";
import { sumOf } from "../../polynomials/sparse/operations.js";
import { ZZ } from "../../rings/integers.js";
import { excerpt, InputError, requireInteger } from "../../runtime/errors.js";
import { type Forecast, WORD_SECONDS } from "../../runtime/limits.js";
import { metered, requireRoom } from "../../runtime/meter.js";
import { sizeOf } from "../partitions/partitions.js";
import { expandByMonk } from "./monk.js";
import { checkedPermutation, codeOf, type Permutation, permutationTerms, requireEntries } from "./permutations.js";
import { followTransitions, type Transition, transitionsTo } from "./transition.js";

const REMEDY = "Take a shorter permutation.";

/** The bound on terms is seldom within this factor of their number. */
const SLACK = 8;

/** i for the variable xi, and 0 for any other. */
const numberOf = (name: string) => Number(/^x([1-9]\d*)$/.exec(name)?.[1] ?? 0);

function requirePolynomial(P: MultiPolynomial<unknown>): void {
  if (P?.parent instanceof PolynomialRing) return;
  throw new InputError(
    `Expected a polynomial in x1, x2, …, such as schubert([1, 3, 2]), but got ${excerpt(String(P))}.`,
  );
}

/** A polynomial has no more terms than its value at 1, nor than there are monomials within its degrees. */
function forecastOf(transitions: readonly Transition[], code: readonly number[]): Forecast {
  const start = { value: 1, degrees: code.map(() => 0) };
  const values: number[] = [];
  const { degrees } = followTransitions(transitions, start, (place, shorter, others) => {
    const all = [{ ...shorter, degrees: shorter.degrees.with(place, shorter.degrees[place] + 1) }, ...others];
    values.push(all.reduce((sum, { value }) => sum + value, 0));
    const degrees = code.map((_, v) => Math.max(...all.map((term) => term.degrees[v])));
    return { value: values[values.length - 1], degrees };
  });
  const series = new Float64Array(sizeOf(code) + 1).fill(1, 0, 1);
  for (const degree of degrees) timesGeometric(series, degree);
  const terms = values.map((value) => Math.min(value, series[series.length - 1]) / SLACK);
  return { seconds: sizeOf(terms) * 10 * WORD_SECONDS, bytes: terms[terms.length - 1] * (64 + 4 * code.length) };
}

/**
 * The Schubert polynomial of a permutation of 1, …, n, over Z in x1, …, xn. That of [n, …, 2, 1] is
 * x1^(n−1)·x2^(n−2)·…, and the divided difference ∂_i undoes a descent at place i.
 * @example
 * schubert([2, 1, 4, 3]).toString(); // "x1^2 + x1*x2 + x1*x3"
 */
export function schubert(permutation: Permutation): MultiPolynomial<bigint> {
  const w = checkedPermutation(permutation);
  const ring = new PolynomialRing(
    ZZ,
    permutation.map((_, i) => `x${i + 1}`),
  );
  const code = codeOf(permutation);
  if (code.every((c, i) => c >= (code[i + 1] ?? 0))) return ring.monomial(code);
  const letters = ring.generators();
  const transitions = [...transitionsTo(w)];
  const forecast = () => forecastOf(transitions, code);
  return metered({ name: "This Schubert polynomial", remedy: REMEDY, forecast }, () =>
    followTransitions(transitions, ring.one, (place, shorter, others) =>
      sumOf(ring, [shorter.mul(letters[place]), ...others]),
    ),
  );
}

/**
 * ∂_i P = (P − s_i P) / (x_i − x_(i+1)), where s_i exchanges these two variables. Other variables are constants, and
 * the ring gains x_i and x_(i+1) if it lacks them.
 * @example
 * dividedDifference(schubert([3, 1, 2]), 1).toString(); // "x1 + x2"
 */
export function dividedDifference<T>(P: MultiPolynomial<T>, i: number): MultiPolynomial<T> {
  requirePolynomial(P);
  requireInteger("The place of a divided difference", i, 1);
  const pair = [`x${i}`, `x${i + 1}`];
  const names = [...P.variables];
  for (const name of pair.filter((name) => !names.includes(name))) {
    const later = names.findIndex((other) => numberOf(other) > numberOf(name));
    names.splice(later < 0 ? names.length : later, 0, name);
  }
  const ring = new PolynomialRing(P.ring, names);
  const [a, b] = pair.map((name) => ring.indexOf(name));
  const source = ring.element(P).terms();
  function* terms(): Generator<[T, number[]]> {
    for (const [c, row] of source) {
      const [low, high] = [Math.min(row[a], row[b]), Math.max(row[a], row[b])];
      const signed = row[a] > row[b] ? c : P.ring.neg(c);
      for (let k = low; k < high; k++) yield [signed, row.with(a, k).with(b, low + high - 1 - k)];
    }
  }
  const count = source.reduce((sum, [, row]) => sum + Math.abs(row[a] - row[b]), 0);
  requireRoom(
    { bytes: count * (200 + 8 * names.length) },
    { name: "This divided difference", remedy: "Take a lower degree." },
  );
  return ring.fromTerms(terms());
}

/**
 * A polynomial in x1, x2, … as terms [coefficient, permutation] in the Schubert basis, without fixed points at the end
 * of a permutation. {@link schubertProduct} is much faster on a product of Schubert polynomials.
 * @example
 * schubertExpand(schubert([1, 3, 2]).pow(2)); // [ [ 1n, [ 1, 4, 2, 3 ] ], [ 1n, [ 2, 3, 1 ] ] ]
 */
export function schubertExpand<T>(P: MultiPolynomial<T>): [coefficient: T, permutation: number[]][] {
  requirePolynomial(P);
  const present = P.variables.filter((name) => P.degreeIn(name) > 0);
  const foreign = present.find((name) => numberOf(name) === 0);
  if (foreign) {
    throw new InputError(`The Schubert polynomials span those in x1, x2, …, but this one has ${excerpt(foreign)}.`);
  }
  const names = present.sort((a, b) => numberOf(b) - numberOf(a));
  if (names.length > 0) requireEntries(numberOf(names[0]));
  const sorted = new PolynomialRing(P.ring, names).element(P);
  const places = names.map((name) => numberOf(name) - 1);
  const work = { name: "This expansion in Schubert polynomials", remedy: "Take a lower degree or fewer variables." };
  return P.isZero() ? [] : permutationTerms(metered(work, () => expandByMonk(sorted, places)));
}
