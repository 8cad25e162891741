import { MultiPolynomial, PolynomialRing } from "../../polynomials/sparse/multivariate.js";
import { BaseRing } from "../../rings/base.js";
import type { IntegerLike } from "../../rings/integer.js";
import type { Ring } from "../../rings/ring.js";
import { spend, type Work } from "../budget.js";
import type { Alphabet } from "./alphabet.js";

/** The steps that a number adds to a product: 0 while it fits a double, then growing with its length. */
function lengthSteps(c: unknown): number {
  if (typeof c !== "bigint")
    return c && typeof c === "object" && "d" in c && "n" in c ? 1 + 4 * lengthSteps(c.n) + 40 * lengthSteps(c.d) : 0;
  return Number.isFinite(Number(c)) ? 0 : (c.toString(16).length / 256) ** 1.5;
}

/** The steps in one product of terms. Past 16 variables or so the packed exponents are bigints. */
export function termSteps<T>(a: MultiPolynomial<T>, b: MultiPolynomial<T>): number {
  const middle = ({ coefficients }: MultiPolynomial<T>) => lengthSteps(coefficients[coefficients.length >> 1]);
  return 1 + a.variables.length / 8 + middle(a) + middle(b);
}

/** Counts the steps of each operation before taking them. */
export class MeteredPolynomials<T> extends PolynomialRing<T> {
  override add(a: MultiPolynomial<T>, b: MultiPolynomial<T>): MultiPolynomial<T> {
    spend(2 + ((a.termCount + b.termCount) * (4 + this.variables.length)) / 32);
    return a.add(b);
  }

  override mul(a: MultiPolynomial<T>, b: MultiPolynomial<T>): MultiPolynomial<T> {
    if (a.isZero() || b.isZero()) return this.zero;
    spend(8 + (a.termCount + 1) * (b.termCount + 1) * termSteps(a, b));
    return a.mul(b);
  }
}

class MeteredRing<T> extends BaseRing<T> {
  readonly name: string;
  readonly id: string;
  readonly characteristic: bigint;
  readonly zero: T;
  readonly one: T;

  constructor(private readonly ring: Ring<T>) {
    super();
    ({ name: this.name, id: this.id, characteristic: this.characteristic, zero: this.zero, one: this.one } = ring);
  }

  from = (n: IntegerLike): T => this.ring.from(n);
  element = (a: T | IntegerLike): T => this.ring.element(a);
  add = (a: T, b: T): T => this.ring.add(a, b);
  neg = (a: T): T => this.ring.neg(a);
  divide = (a: T, b: T): T => this.ring.divide(a, b);
  override equals = (a: T, b: T): boolean => this.ring.equals(a, b);

  mul(a: T, b: T): T {
    spend(1 + lengthSteps(a) + lengthSteps(b));
    return this.ring.mul(a, b);
  }
}

/** The same ring, counting its products against the running work. */
export function meteredRing<T>(ring: Ring<T>): Ring<T> {
  const polynomials: unknown = ring;
  if (polynomials instanceof MeteredPolynomials) return ring;
  if (!(polynomials instanceof PolynomialRing)) return new MeteredRing(ring);
  return new MeteredPolynomials(polynomials.base, polynomials.variables) as unknown as Ring<T>;
}

export type Series<T> = Pick<Alphabet<T>, "complete" | "elementary">;

const termCount = (value: unknown) => (value instanceof MultiPolynomial ? value.termCount : 1);

/** An alphabet expands its series in its own ring, so it is led there one degree at a time, each paid for in advance. */
export function meteredSeries<T>(alphabet: Alphabet<T>): Series<T> {
  const ring: unknown = alphabet.ring;
  if (ring instanceof MeteredPolynomials || !(ring instanceof PolynomialRing)) return alphabet;
  const stepwise = (entry: (i: number) => T) => {
    let reached = 0;
    return (i: number): T => {
      for (; reached < i; reached++)
        spend(termCount(entry(reached)) * termCount(entry(1)) * (4 + ring.variables.length));
      return entry(i);
    };
  };
  return { complete: stepwise((i) => alphabet.complete(i)), elementary: stepwise((i) => alphabet.elementary(i)) };
}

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
  const terms = () => (homogeneous ? series[degree] : series.reduce((a, b) => a + b, 0));
  for (const { count, weighted, cap } of spreads) {
    // A letter multiplies the series by (1 − t^(cap+1)) / (1 − t), and coefficients by a Gaussian binomial.
    for (let i = 1; i <= count; i++) {
      const step = weighted ? i : 1;
      for (let n = degree; n >= cap + step; n--) series[n] -= series[n - cap - step];
      for (let n = step; n <= degree; n++) series[n] += series[n - step];
      // Past this the differences would lose their digits, and the count is far beyond every limit.
      if (series[degree >> 1] > 1e15) return Math.max(terms(), 1e15);
    }
  }
  return Math.max(1, terms());
}

export const VALUE_REMEDY = "Take smaller alphabets, give them by their coefficients, or ask for --products.";

/** Knowing nothing else of the alphabet, takes the variables in S^1 for letters and the others for coefficients. */
export function valueWork<T>(alphabet: Alphabet<T>, degree: number): Work {
  const estimate = () => {
    const first: unknown = alphabet.complete(1);
    if (!(first instanceof MultiPolynomial)) return { terms: 1, steps: degree ** 3 };
    const letters = first.variables.filter((name) => first.degreeIn(name) > 0).length;
    const spreads = [
      { count: letters, weighted: false, cap: degree },
      { count: first.variables.length - letters, weighted: true, cap: degree },
    ];
    const terms = monomialCount(spreads, degree, true);
    return { terms, steps: terms ** 1.5 };
  };
  return { name: "The value on this alphabet", remedy: VALUE_REMEDY, estimate };
}
