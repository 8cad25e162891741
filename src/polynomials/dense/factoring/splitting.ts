import { type FieldPolynomials, gcdSeconds } from "../../../rings/dense/finite.js";
import type { QuotientRing } from "../../../rings/dense/quotient.js";
import { bitLength } from "../../../rings/integer.js";
import { type Random, seededRandom } from "../../../rings/random.js";

let start: Random | undefined;

/** The same draws for every polynomial, so that the work on one is always the same. */
export function splittingRandom(): Random {
  start ??= seededRandom(0);
  return start.clone();
}

/**
 * For a residue that is an element of F_q modulo each factor, one that vanishes where that element is a non-zero square,
 * or in characteristic 2 has trace 0: modulo about half of the factors (Cantor and Zassenhaus).
 */
export function splitter<P>(residues: QuotientRing<P>, a: P): P {
  const { ring } = residues;
  const { field } = ring;
  if (field.characteristic > 2n) return ring.sub(residues.pow(a, field.order >> 1n), ring.one);
  let trace = a;
  for (let i = 1; i < field.degree; i++) trace = ring.add(residues.mul(trace, trace), a);
  return trace;
}

/** The seconds of splitting degree n down to a degree, where each split also takes `products(n)` products. */
export function splittingSeconds<P>(
  ring: FieldPolynomials<P>,
  n: number,
  degree: number,
  products = (_: number) => 0,
): number {
  const bits = bitLength(ring.field.order);
  let seconds = 0;
  for (let m = n; m > 1.5 * degree; m /= 2) {
    seconds += (n / m) * 1.5 * ((bits + products(m)) * (2e-7 + ring.modularSeconds(m)) + gcdSeconds(ring, m));
  }
  return seconds;
}
