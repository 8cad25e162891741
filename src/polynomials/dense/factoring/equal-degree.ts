import type { DegreePart } from "../../../rings/dense/distinct-degree.js";
import { withDenseRing } from "../../../rings/dense/fields.js";
import type { FieldPolynomials } from "../../../rings/dense/finite.js";
import { frobeniusProducts, QuotientRing } from "../../../rings/dense/quotient.js";
import { bitLength } from "../../../rings/integer.js";
import { type Random, randomElement } from "../../../rings/random.js";
import { splitRoots } from "../roots.js";
import { splitter, splittingRandom, splittingSeconds } from "./splitting.js";

/** The factors T − root of a monic product of distinct ones. */
function linearFactors<P>(ring: FieldPolynomials<P>, f: P): P[] {
  const coefficients = ring.codes(f);
  const roots = withDenseRing(ring.field, (arrays) => arrays.codes(splitRoots(arrays, arrays.from({ coefficients }))));
  return roots.map((root) => ring.from({ coefficients: [ring.field.neg(root), 1n] }));
}

/** a + a^q + … + a^(q^(degree−1)), by doubling the number k of terms, with T^(q^k) kept alongside. */
function trace<P>(residues: QuotientRing<P>, a: P, degree: number, image: P): P {
  const { ring } = residues;
  const bits = [...degree.toString(2)].slice(1);
  const once = bits.includes("1") && residues.frobenius(1, image, 2 * bits.length);
  let [sum, power, k] = [a, image, 1];
  for (const [i, bit] of bits.entries()) {
    const isLast = i === bits.length - 1;
    const map = residues.frobenius(k, power, isLast ? 1 : 2);
    [sum, power, k] = [ring.add(sum, map(sum)), isLast ? power : map(power), 2 * k];
    if (once && bit === "1") [sum, power, k] = [ring.add(a, once(sum)), isLast ? power : once(power), k + 1];
  }
  return sum;
}

/**
 * The minimal polynomial of a residue, known to have degree at most `most`. It eliminates among the a^i·T^(most+1) + T^i,
 * whose low parts record the combination, until a high part vanishes.
 */
function minimalPolynomial<P>(residues: QuotientRing<P>, a: P, most: number): P {
  const { ring } = residues;
  const pivots = new Map<number, P>();
  for (let i = 0, power = ring.one; ; i++, power = residues.mul(power, a)) {
    let row = ring.add(ring.shift(power, most + 1), ring.shift(ring.one, i));
    while (pivots.has(ring.degree(row))) row = ring.rem(row, pivots.get(ring.degree(row)) as P);
    if (ring.degree(row) <= most) return row;
    pivots.set(ring.degree(row), ring.monic(row));
  }
}

/** Coprime parts of the modulus, given a residue that is an element of F_q modulo each of its `count` factors. */
function partsBy<P>(residues: QuotientRing<P>, a: P, count: number): P[] {
  const { ring, modulus } = residues;
  // With few factors and a large q, the powers are best taken modulo the short minimal polynomial (Shoup).
  if (4 * count <= bitLength(ring.field.order)) {
    const values = linearFactors(ring, minimalPolynomial(residues, a, count));
    return values.map((linear) => ring.gcd(modulus, ring.add(a, ring.truncate(linear, 1))));
  }
  const part = ring.gcd(modulus, splitter(residues, a));
  return [part, ring.quotient(modulus, part)].filter((half) => ring.degree(half) > 0);
}

/** The irreducible factors of a part. */
export function equalDegreeFactors<P>(
  ring: FieldPolynomials<P>,
  { part, degree, image }: DegreePart<P>,
  random: Random = splittingRandom(),
): P[] {
  const n = ring.degree(part);
  if (n === degree) return [part];
  if (degree === 1) return linearFactors(ring, part);
  const residues = new QuotientRing(ring, part);
  const reduced = residues.reduce(image);
  for (;;) {
    const a = ring.from({ coefficients: Array.from({ length: n }, () => randomElement(random, ring.field)) });
    // Modulo each factor, the trace of a is a uniform element of F_q.
    const parts = partsBy(residues, trace(residues, a, degree, reduced), n / degree);
    if (parts.length === 1) continue;
    return parts.flatMap((smaller) => equalDegreeFactors(ring, { part: smaller, degree, image: reduced }, random));
  }
}

export function equalDegreeSeconds<P>(ring: FieldPolynomials<P>, { part, degree }: DegreePart<P>): number {
  const traceProducts = (n: number) => {
    const { powering, composing } = frobeniusProducts(ring, n, Math.ceil(degree / 4), 2);
    return Math.log2(degree) * Math.min(powering, composing);
  };
  return splittingSeconds(ring, ring.degree(part), degree, traceProducts);
}
