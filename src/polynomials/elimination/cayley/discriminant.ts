import type { Ring } from "../../../rings/ring.js";
import { requireInteger } from "../../../runtime/errors.js";
import { WORD_SECONDS } from "../../../runtime/limits.js";
import { metered, requireRoom } from "../../../runtime/meter.js";
import { MultiPolynomial, PolynomialRing } from "../../sparse/multivariate.js";
import { fromIntegers } from "../../sparse/packed/maps.js";
import { CayleyRecursion, MONIC } from "./recursion.js";

/** The discriminants of degree 11 and 12 have 706,799 and 3,815,311 terms, and the ratio rises slowly. */
const termsOf = (n: number) => 3.8e6 * 5.45 ** (n - 12);
/** For each term: the slices, their sum and the merges between. */
const TERM_BYTES = 90;
const TERM_SECONDS = 100 * WORD_SECONDS;

/** The discriminant of a0·T^n + … + an, in a0, …, an. Where an = 0 it is a(n−1)² times that of degree n − 1. */
export function genericDiscriminant<T>(
  n: number,
  ring: Ring<T>,
  { force }: { readonly force?: boolean } = {},
): MultiPolynomial<T> {
  requireInteger("The degree of a generic discriminant", n, 1);
  const forecast = { seconds: termsOf(n) * TERM_SECONDS, bytes: termsOf(n) * TERM_BYTES };
  const name = `The generic discriminant of degree ${n}`;
  const remedy = "Take a degree of at most 13, or a polynomial with fewer parameters.";
  return metered({ name, remedy, force }, () => {
    requireRoom(forecast);
    const form = Array.from({ length: n + 1 }, (_, i) => i);
    const recursion = new CayleyRecursion(n + 1, n);
    let discriminant = recursion.term(1, MONIC);
    for (let m = 2; m <= n; m++) {
      discriminant = recursion.extend(discriminant, recursion.term(1, m - 1, 2), [form.slice(0, m + 1)]);
    }
    const parent = new PolynomialRing(
      ring,
      form.map((i) => `a${i}`),
    );
    return new MultiPolynomial(parent, fromIntegers(discriminant, parent.scalars));
  });
}
