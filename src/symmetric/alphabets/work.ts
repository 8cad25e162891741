import { timesGaussian, timesGeometric } from "../../polynomials/gaussian.js";
import { MultiPolynomial } from "../../polynomials/sparse/multivariate.js";
import { productSeconds } from "../../rings/price.js";
import { QQ } from "../../rings/rationals.js";
import type { Ring } from "../../rings/ring.js";
import { WORD_SECONDS } from "../../runtime/limits.js";
import { type MeteredWork, spend } from "../../runtime/meter.js";
import type { Alphabet } from "./alphabet.js";

/** Variables that stand for an alphabet: its letters, or its coefficients, of which the i-th has weight i. */
export interface Spread {
  count: number;
  weighted: boolean;
  /** The greatest exponent of one letter, or the greatest total degree in the coefficients. */
  cap: number;
}

/** The number of monomials of weight `degree`, or of every weight up to it. */
export function monomialCount(spreads: readonly Spread[], degree: number, homogeneous: boolean): number {
  const series = new Float64Array(degree + 1);
  series[0] = 1;
  for (const { count, weighted, cap } of spreads) {
    if (weighted) timesGaussian(series, count, cap);
    else for (let i = 0; i < count; i++) timesGeometric(series, cap);
  }
  return Math.max(1, homogeneous ? series[degree] : series.reduce((a, b) => a + b, 0));
}

export const VALUE_WORK = {
  name: "The value on this alphabet",
  remedy: "Take smaller alphabets, give them by their coefficients, or ask for `form: products`.",
};

/** The variables of each part of the alphabets, each counted once, for a function within so many rows and columns. */
function spreadsOf<T>(alphabets: readonly Alphabet<T>[], rows: number, columns: number): Spread[] {
  const seen = new Set<string>();
  return alphabets.flatMap(({ origin }) =>
    [false, true].flatMap((negative) =>
      [...origin[negative ? "negative" : "positive"].given].map(({ elements, weighted }) => {
        const before = seen.size;
        const polynomials = (elements as unknown[]).filter((element) => element instanceof MultiPolynomial);
        for (const element of polynomials) {
          for (const [v, degree] of element.degrees().entries()) if (degree > 0) seen.add(element.variables[v]);
        }
        return { count: Math.min(elements.length, seen.size - before), weighted, cap: negative ? rows : columns };
      }),
    ),
  );
}

/** What a term takes in the several polynomials that are held at once. */
const VALUE_TERM_BYTES = 100;

/** The value of a function of that degree, whose Schur functions have at most so many rows and columns. */
export function valueWork<T>(
  alphabets: readonly Alphabet<T>[],
  degree: number,
  rows = degree,
  columns = degree,
): MeteredWork {
  const forecast = () => {
    const terms = monomialCount(spreadsOf(alphabets, rows, columns), degree, true);
    return { seconds: terms ** 1.5 * 4 * WORD_SECONDS, bytes: terms * VALUE_TERM_BYTES };
  };
  return { ...VALUE_WORK, forecast };
}

/** Polynomials count their own products on the meter. A ring of numbers is given a product that does. */
export function meteredRing<T>(ring: Ring<T>): Ring<T> {
  if (typeof ring.one !== "bigint" && ring.id !== QQ.id) return ring;
  const mul = (a: T, b: T) => {
    spend(productSeconds(ring, a, b));
    return ring.mul(a, b);
  };
  return Object.assign(Object.create(ring), { mul });
}
