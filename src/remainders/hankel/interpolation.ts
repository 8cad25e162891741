import { extensionAbove } from "../../polynomials/dense/extension.js";
import type { Polynomial } from "../../polynomials/dense/univariate.js";
import { type LowerSet, lowerSet, supportOf } from "../../polynomials/interpolation/lower-set.js";
import type { MultiPolynomial } from "../../polynomials/sparse/multivariate.js";
import { sumOf } from "../../polynomials/sparse/operations.js";
import { bitLength, inverseMod, mod } from "../../rings/integer.js";
import { PrimeField } from "../../rings/prime-field.js";
import { isPrime } from "../../rings/primes.js";
import { type FiniteField, isFiniteField } from "../../rings/ring.js";
import { lastDrop, resultRing, type Target } from "../problem.js";
import { interpolateOver, polynomialOn } from "./functions.js";

/** Moduli descend from here, so hundreds of products fit in a double. Some 140,000 exceed 2^21 and any node. */
const FIRST_MODULUS = 2n ** 22n - 1n;
/** As many again may divide the leading coefficient, and be passed over. */
export const MAX_MODULI = 60_000;

/**
 * A bound on the bits of a coefficient of R_k over Z. No coefficient exceeds the greatest value on the torus
 * |s_i| = 1, which Hadamard's inequality bounds by ‖g‖^k · (d + 1)^((e−d+k)/2).
 */
export function coefficientBits(g: Polynomial, d: number, k: number): number {
  const squareNorm = g.coefficients.reduce((sum, c) => sum + c * c, 0n);
  return Math.ceil((k * bitLength(squareNorm) + (g.degree - d + k) * Math.log2(d + 1)) / 2) + 1;
}

/** A field with too few elements for the nodes borrows them from an extension. */
function overField(field: FiniteField, g: Polynomial, set: LowerSet, k: number, drop: number) {
  if (field.order > set.cap) return interpolateOver(field, g.coefficients, set, k, drop);
  const { larger, embed } = extensionAbove(field, set.cap);
  const images = Array.from({ length: Number(field.order) }, (_, code) => embed(BigInt(code)));
  const codes = new Map(images.map((image, code) => [Number(image), code]));
  const lifted = g.coefficients.map((c) => images[Number(c)]);
  return interpolateOver(larger, lifted, set, k, drop).map((value) => codes.get(Number(value)) as number);
}

/** The Chinese remainder theorem. A leading coefficient c of g gives the factor c^k. */
function overIntegers(g: Polynomial, set: LowerSet, k: number, drop: number): bigint[] {
  const bound = 1n << BigInt(coefficientBits(g, set.width, k) + 1);
  const values = new Array<bigint>(set.size).fill(0n);
  let product = 1n;
  for (let p = FIRST_MODULUS; product <= bound; p -= 2n) {
    if (g.leadingCoefficient % p === 0n || !isPrime(p)) continue;
    const field = new PrimeField(p);
    const reduced = g.map(field, (c) => mod(c, p));
    const scale = field.pow(reduced.leadingCoefficient, k);
    const residues = interpolateOver(field, reduced.monic().coefficients, set, k, drop);
    const inverse = inverseMod(product % p, p);
    for (let i = 0; i < set.size; i++) {
      // Digits from −p/2 to p/2 keep each value the least in size of its class.
      const digit = mod(((BigInt(residues[i]) * scale - values[i]) % p) * inverse, p);
      if (digit !== 0n) values[i] += product * (2n * digit > p ? digit - p : digit);
    }
    product *= p;
  }
  return values;
}

/** G_k or R_k in the s_i for a fixed g over Z or F_q, from the values of a determinant of k rows. */
export function expandByInterpolation(target: Target<bigint>, g: Polynomial): MultiPolynomial {
  const { e, d, k, ring } = target;
  const parent = resultRing(target, ring);
  const parts = Array.from({ length: lastDrop(target) + 1 }, (_, drop) => {
    const set = lowerSet(supportOf(e, d, k, drop));
    const values = isFiniteField(ring) ? overField(ring, g, set, k, drop) : overIntegers(g, set, k, drop);
    return polynomialOn(parent, set, values, d - k - drop);
  });
  return sumOf(parent, parts);
}
