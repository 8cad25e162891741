import { spend } from "../runtime/meter.js";
import { distinctDegreeSeconds, leastDegree } from "./dense/distinct-degree.js";
import type { FieldPolynomials, PrimePolynomials } from "./dense/finite.js";
import { primePolynomials } from "./dense/prime-rings.js";
import { QuotientRing } from "./dense/quotient.js";
import { mod, toDigits } from "./integer.js";
import { PrimeField } from "./prime-field.js";
import { powerMod, primeDivisors } from "./primes.js";

/** Fields up to this order use the Conway polynomial. */
export const CONWAY_BOUND = 1n << 16n;

/** F_p[z] modulo a monic polynomial. */
export type Residues = QuotientRing<unknown, PrimePolynomials<unknown>>;

const polynomialsModulo = (p: bigint) => primePolynomials(new PrimeField(p));

export function residuesModulo(p: bigint, coefficients: readonly bigint[]): Residues {
  const ring = polynomialsModulo(p);
  return new QuotientRing(ring, ring.from({ coefficients }));
}

/** Whether a monic polynomial is irreducible. */
export function isModulus<P>(ring: FieldPolynomials<P>, coefficients: readonly bigint[]): boolean {
  return leastDegree(ring, ring.from({ coefficients })) === coefficients.length - 1;
}

export function leastPrimitiveRoot(p: bigint): bigint {
  const divisors = primeDivisors(p - 1n);
  let root = 1n;
  while (divisors.some((r) => powerMod(root, (p - 1n) / r, p) === 1n)) root++;
  return root;
}

/**
 * The Conway polynomial C_n over F_p, constant term first: of the primitive z^n − c_(n−1)·z^(n−1) + … + (−1)^n·c_0
 * for which z^((p^n−1)/(p^m−1)) is a root of C_m whenever m | n, the one with the least (c_(n−1), …, c_0).
 */
export function conwayModulus(p: bigint, n: number): bigint[] {
  // The condition for m = 1 says that the norm c_0 of z is the root of C_1.
  const c0 = leastPrimitiveRoot(p);
  if (n === 1) return [p - c0, 1n];
  const units = p ** BigInt(n) - 1n;
  const cofactors = primeDivisors(units).map((r) => units / r);
  // The conditions for the maximal subfields imply the others.
  const subfields = primeDivisors(BigInt(n)).map((r) => conwayModulus(p, n / Number(r)));
  const ring = polynomialsModulo(p);
  for (let rank = 0n; ; rank++) {
    const candidate = [c0, ...toDigits(rank, p, n - 1), 1n].map((c, i) => ((n - i) % 2 ? mod(-c, p) : c));
    if (!isModulus(ring, candidate)) continue;
    const residues = new QuotientRing(ring, ring.from({ coefficients: candidate }));
    const isCompatible = (subfield: bigint[]) => {
      const norm = residues.pow(ring.variable, units / (p ** BigInt(subfield.length - 1) - 1n));
      const horner = (sum: unknown, c: bigint) => ring.add(residues.mul(sum, norm), ring.digitsOf(c));
      return ring.degree(subfield.reduceRight(horner, ring.zero)) < 0;
    };
    const isPrimitive = () => cofactors.every((m) => ring.codeOf(residues.pow(ring.variable, m)) !== 1n);
    if (subfields.every(isCompatible) && isPrimitive()) return candidate;
  }
}

/**
 * The first irreducible z^n + c_(n−1)·z^(n−1) + … + c_0, ordered by the greatest c_i, then by (c_(n−1), …, c_0).
 * Users' elements of large fields are read against it, so the choice must never change.
 */
function leastIrreducible(p: bigint, n: number): bigint[] {
  const ring = polynomialsModulo(p);
  const candidate = [...new Array<bigint>(n).fill(0n), 1n];
  for (let base = 2n; ; ) {
    let i = 0;
    while (i < n && candidate[i] === base - 1n) candidate[i++] = 0n;
    if (i === n) base++;
    else candidate[i]++;
    spend(n * 1e-8);
    if (candidate[0] !== 0n && candidate.includes(base - 1n) && isModulus(ring, candidate)) return candidate;
  }
}

/** One polynomial of degree n in about n is irreducible, and one in about 2k has no factor of degree up to k. */
export function irreducibleSearchSeconds<P>(ring: FieldPolynomials<P>, n: number): number {
  let seconds = distinctDegreeSeconds(ring, n, n);
  for (let k = 1; 2 * k <= n; k *= 2) seconds += (n / (2 * k)) * distinctDegreeSeconds(ring, n, k);
  return seconds;
}

export function defaultModulus(p: bigint, n: number): bigint[] {
  return p ** BigInt(n) <= CONWAY_BOUND ? conwayModulus(p, n) : leastIrreducible(p, n);
}
