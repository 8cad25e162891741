import { ZZ } from "../../../rings/integers.js";
import type { Ring } from "../../../rings/ring.js";
import { requireInteger } from "../../../runtime/errors.js";
import { WORD_SECONDS } from "../../../runtime/limits.js";
import { metered, requireRoom } from "../../../runtime/meter.js";
import { multiplyTerms } from "../../sparse/methods/product.js";
import { MultiPolynomial, PolynomialRing } from "../../sparse/multivariate.js";
import { fromIntegers } from "../../sparse/packed/maps.js";
import { solveInvariant } from "./recursion.js";

/** The discriminants of degree 11 and 12 have 706,799 and 3,815,311 terms, and the ratio rises slowly. */
const termsOf = (n: number) => 3.8e6 * 5.45 ** (n - 12);
/** For each term: the slices, their sum and the merges between. */
const TERM_BYTES = 90;
const TERM_SECONDS = 100 * WORD_SECONDS;

/**
 * The discriminant of a0·T^n + … + an, in a0, …, an, over Z or another ring. Degree 12 has 3,815,311 terms, and the
 * memory allows degree 13.
 * @example
 * genericDiscriminant(2).toString(); // "a1^2 - 4*a0*a2"
 * genericDiscriminant(3, GF(2)).toString(); // "a1^2*a2^2 + a0^2*a3^2"
 */
export function genericDiscriminant<T = bigint>(
  n: number,
  ring: Ring<T> = ZZ as Ring<unknown> as Ring<T>,
  { force }: { readonly force?: boolean } = {},
): MultiPolynomial<T> {
  requireInteger("The degree of a generic discriminant", n, 1);
  const forecast = { seconds: termsOf(n) * TERM_SECONDS, bytes: termsOf(n) * TERM_BYTES };
  const name = `The generic discriminant of degree ${n}`;
  const remedy = "Take a degree of at most 13, or a polynomial with fewer parameters.";
  return metered({ name, remedy, force }, () => {
    requireRoom(forecast);
    const parent = new PolynomialRing(
      ring,
      Array.from({ length: n + 1 }, (_, i) => `a${i}`),
    );
    const integers = parent.over(ZZ);
    let discriminant = integers.one.packed;
    for (let m = 2; m <= n; m++) {
      // Where a_m = 0, the discriminant of degree m is a_(m−1)² times that of degree m − 1.
      const square = integers.variable(`a${m - 1}`).pow(2).packed;
      const form = Array.from({ length: m + 1 }, (_, i) => i);
      const invariant = {
        forms: [form],
        degrees: [2 * m - 2],
        weight: m * (m - 1),
        // With a_i·t^(i−k) for each i > k, m − k roots are multiples of t, and so is each difference of two of them.
        excess: (k: number) => (m - k) * (m - k - 1),
        tailLength: Math.max(2, m >> 1),
      };
      discriminant = solveInvariant(invariant, multiplyTerms(discriminant, square));
    }
    return new MultiPolynomial(parent, fromIntegers(discriminant, parent.scalars));
  });
}
