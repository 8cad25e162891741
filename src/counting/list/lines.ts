// The points where polynomials vanish, found line by line, in memory that does not grow with their number.
import { rootFindingSeconds, roots } from "../../polynomials/dense/roots.js";
import type { MultiPolynomial } from "../../polynomials/sparse/multivariate.js";
import { type Code, type DenseRing, withDenseRing } from "../../rings/dense/fields.js";
import { productSeconds } from "../../rings/price.js";
import { type FiniteField, power } from "../../rings/ring.js";
import { WORD_SECONDS } from "../../runtime/limits.js";
import { sum } from "../cost.js";
import { advance } from "../points/census.js";
import { type Outline, substitutionSteps, termsIn } from "../points/outline.js";
import { Restriction } from "../points/restriction.js";

/** Whether a point must be a zero of all the polynomials, or of any. */
export type Quantifier = "all" | "any";

/** A line is searched by trying each point, or by finding the roots of the polynomials on it. */
export type LineSearch = "scan" | "roots";

/** The faster search, and its seconds for one line. */
export function searchOf(field: FiniteField, outlines: readonly Outline[], quantifier: Quantifier) {
  const q = Number(field.order);
  const step = productSeconds(field);
  const horner = (P: Outline) => 3 + termsIn(P, 1) * (2 + 4 * Math.log2((1 + P.degree) / Math.max(1, termsIn(P, 1))));
  // Most points fail on the first polynomial.
  const scan = q * step * sum(quantifier === "all" ? outlines.slice(0, 1) : outlines, horner);
  const found = sum(outlines, ({ degree }) => rootFindingSeconds(field, degree));
  const restriction = 40 * WORD_SECONDS + step * substitutionSteps(q, outlines, 1);
  const search: LineSearch = scan < found ? "scan" : "roots";
  return { search, seconds: restriction + Math.min(scan, found) };
}

/** Polynomials in n ≥ 1 variables, on the line where all but the last have values. */
class Line<T extends Code> {
  readonly restriction: Restriction<T>;
  /** The slots of polynomial k are those from ends[k] up to ends[k + 1]. */
  private readonly ends: number[];
  private readonly exponents: number[];

  constructor(
    private readonly ring: DenseRing<T>,
    polynomials: readonly MultiPolynomial[],
    private readonly quantifier: Quantifier,
  ) {
    this.restriction = new Restriction(ring.scalars, ring.lift, polynomials, 1);
    const { slots } = this.restriction;
    this.exponents = slots.map(({ x }) => x);
    this.ends = new Array<number>(polynomials.length + 1).fill(0);
    for (const { polynomial } of slots) this.ends[polynomial + 1]++;
    for (let k = 1; k < this.ends.length; k++) this.ends[k] += this.ends[k - 1];
  }

  private vanishes(k: number, x: T): boolean {
    const { ends, exponents } = this;
    const { scalars } = this.ring;
    const { coefficients } = this.restriction;
    let value = scalars.zero;
    for (let i = ends[k + 1] - 1; i >= ends[k]; i--) {
      const gap = exponents[i] - (i > ends[k] ? exponents[i - 1] : 0);
      value = scalars.add(value, coefficients[i]);
      if (gap > 0) value = scalars.mul(value, gap === 1 ? x : gap === 2 ? scalars.mul(x, x) : power(scalars, x, gap));
    }
    return value === scalars.zero;
  }

  /** The first point that counts from x on, or q if there is none. */
  scan(x: T, q: T): T {
    const any = this.quantifier === "any";
    const count = this.ends.length - 1;
    for (let point: T = x; point < q; point++) {
      let k = 0;
      while (k < count && this.vanishes(k, point) !== any) k++;
      if (k < count === any) return point;
    }
    return q;
  }

  /** The points that count, ascending. Undefined if all do. */
  roots(): T[] | undefined {
    const { ring, ends, exponents } = this;
    const dense = ends.slice(1).map((end, k) => {
      const P = ring.zeros(end > ends[k] ? exponents[end - 1] + 1 : 0);
      for (let i = ends[k]; i < end; i++) P[exponents[i]] = this.restriction.coefficients[i];
      return ring.trim(P) as readonly T[];
    });
    const sources = this.quantifier === "any" ? dense : [dense.reduce((a, b) => ring.gcd(a, b))];
    if (sources.some((P) => P.length === 0)) return undefined;
    return [...new Set(sources.flatMap((P) => roots(ring, P)))].sort((a, b) => (a < b ? -1 : 1));
  }
}

/** The zeros of polynomials in n ≥ 1 variables, of degree below q in each, in ascending order of their coordinates. */
export function zerosOnLines(
  polynomials: readonly MultiPolynomial[],
  quantifier: Quantifier,
  search: LineSearch,
): Iterable<bigint[]> {
  const field = polynomials[0].ring as FiniteField;
  return withDenseRing(field, function* <T extends Code>(ring: DenseRing<T>) {
    const line = new Line(ring, polynomials, quantifier);
    const digits = polynomials[0].variables.slice(1).map(() => 0n);
    const values = digits.map(ring.lift);
    const q = ring.lift(field.order);
    const next = (x: T) => ring.lift(BigInt(x) + 1n);
    let first = 0;
    do {
      line.restriction.assign(values, first);
      const found = search === "roots" ? line.roots() : undefined;
      if (found) for (const x of found) yield [...digits, BigInt(x)];
      else for (let x = line.scan(ring.scalars.zero, q); x < q; x = line.scan(next(x), q)) yield [...digits, BigInt(x)];
      first = advance(digits, values, field.order, ring.lift);
    } while (first > 0 || digits[0] > 0n);
  });
}
