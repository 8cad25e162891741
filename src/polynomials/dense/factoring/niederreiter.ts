// Factoring over F_2 by linear algebra (Niederreiter). For a square-free f, the solutions h of (f·h)′ = h² are the
// (f/b)·b′ for the divisors b of f. Each vanishes modulo just those irreducible factors that do not divide its b.
import { reversedBits } from "../../../rings/dense/bit-arrays.js";
import { type DegreePart, distinctDegreeSeconds } from "../../../rings/dense/distinct-degree.js";
import type { FieldPolynomials } from "../../../rings/dense/finite.js";
import { type Bits, bitMethods } from "../../../rings/dense/kernels/bits.js";
import { spend } from "../../../runtime/meter.js";
import { hasKernels, withKernels } from "../../../runtime/wasm/support.js";

/** A lower degree does not repay a kernel, and at a higher one the two matrices, of 64 MB, leave every cache. */
const DEGREES = { least: 96, most: 2 ** 14 };
/** Separating r factors takes up to r² gcds. More than this many are small, and so are soon found by their degrees. */
const MAX_FACTORS = 40;

export function eliminationSeconds<P>({ field }: FieldPolynomials<P>, n: number): number {
  const applies = field.order === 2n && n >= DEGREES.least && n <= DEGREES.most && hasKernels();
  return applies ? n * (2e-7 + n * (6e-10 + n * 4e-13)) : Infinity;
}

/** The irreducible factors of a square-free f up to a degree, where this method is the faster one. */
export function binaryParts<P>(ring: FieldPolynomials<P>, f: P, maxDegree: number): DegreePart<P>[] | undefined {
  const n = ring.degree(f);
  const seconds = eliminationSeconds(ring, n);
  if (seconds === Infinity || seconds > distinctDegreeSeconds(ring, n, maxDegree)) return undefined;
  spend(seconds);
  // Over F_2 the polynomials are bits.
  const basis = withKernels(
    () => bitMethods().niederreiterBasis(reversedBits(f as Bits), n, MAX_FACTORS) as P[] | undefined,
    () => undefined,
  );
  if (!basis) return undefined;
  let parts = [f];
  for (let i = 0; parts.length < basis.length; i++) {
    parts = parts.flatMap((part) => {
      const common = ring.gcd(basis[i], part);
      const degree = ring.degree(common);
      return degree === 0 || degree === ring.degree(part) ? [part] : [common, ring.quotient(part, common)];
    });
  }
  const factors = parts.map((part) => ({ part, degree: ring.degree(part), image: ring.zero }));
  return factors.filter(({ degree }) => degree <= maxDegree);
}
