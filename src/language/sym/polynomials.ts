import Fraction from "fraction.js";
import { type MultiPolynomial, PolynomialRing } from "../../polynomials/sparse/multivariate.js";
import { degreesOf } from "../../polynomials/sparse/terms.js";
import { bitLength, toDigits } from "../../rings/integer.js";
import { QQ } from "../../rings/rationals.js";
import type { FiniteField, Ring } from "../../rings/ring.js";
import { excerpt, InputError } from "../../runtime/errors.js";
import { MeteredPolynomials, termSteps } from "../../symmetric/alphabets/metered-ring.js";
import { type Estimate, metered, spend } from "../../symmetric/budget.js";
import { requireBits } from "../../symmetric/products/arithmetic.js";

export type Coefficient = bigint | Fraction;
export type Poly = MultiPolynomial<Coefficient>;

/** Work starts over Z, which is faster, and starts again over Q at the first fraction. */
export class NeedsFractions extends Error {}

export const fractionOf = (c: Coefficient): Fraction => (typeof c === "bigint" ? new Fraction(c) : c);

/** A fraction in a finite field. */
export function inField(field: FiniteField, c: Coefficient): bigint {
  if (typeof c === "bigint") return field.from(c);
  if (c.d % field.characteristic !== 0n) return field.divide(field.from(c.s * c.n), field.from(c.d));
  const text = excerpt(c.toFraction());
  throw new InputError(
    `The coefficient ${text} needs a division by ${field.characteristic}, which is 0 in ${field.name}.`,
  );
}

/**
 * The polynomials of one expression. They are always over Z or Q, with the generator z of a finite field as one more
 * variable, and are reduced only at the end: so an integral result never meets a division by p.
 */
export class Polynomials {
  readonly ring: MeteredPolynomials<Coefficient>;
  /** The position of z, or −1. */
  readonly generator: number;

  constructor(
    base: Ring<Coefficient>,
    variables: readonly string[],
    readonly field: FiniteField | undefined,
  ) {
    this.ring = new MeteredPolynomials(base, variables);
    this.generator = field && field.degree > 1 ? variables.indexOf("z") : -1;
  }

  private get isIntegral(): boolean {
    return this.ring.base.id !== QQ.id;
  }

  /** The variables other than the generator. */
  get variables(): string[] {
    return this.ring.variables.filter((_, i) => i !== this.generator);
  }

  constant(c: Fraction): Poly {
    if (this.isIntegral && c.d !== 1n) throw new NeedsFractions();
    return this.ring.constant(this.isIntegral ? c.s * c.n : c);
  }

  private work<R>(name: string, estimate: () => Estimate, run: () => R): R {
    return metered({ name, remedy: "Take smaller factors or a lower power.", estimate }, run);
  }

  /** By halves, so that a long sum takes no quadratic time. */
  sum(terms: readonly Poly[]): Poly {
    if (terms.length < 2) return terms[0] ?? this.ring.zero;
    return this.sum(terms.slice(0, terms.length >> 1)).add(this.sum(terms.slice(terms.length >> 1)));
  }

  private boxOf(degrees: readonly number[]): number {
    return degrees.reduce((box, degree) => box * (degree + 1), 1);
  }

  private degrees(a: Poly): number[] {
    return degreesOf(a, this.ring.variables.length);
  }

  mul(a: Poly, b: Poly): Poly {
    const estimate = () => {
      const [pairs, others] = [a.termCount * b.termCount, this.degrees(b)];
      const box = this.boxOf(this.degrees(a).map((degree, i) => degree + others[i]));
      // Symmetric polynomials overlap heavily. The product itself stops at its own limit on terms.
      return { terms: Math.min(box, pairs / 16), steps: pairs * termSteps(a, b) };
    };
    return this.work("This product of polynomials", estimate, () => this.ring.mul(a, b));
  }

  pow(a: Poly, n: bigint): Poly {
    if (n < 0n) return this.pow(this.divide(this.ring.one, a), -n);
    if (this.field && this.isConstant(a)) return this.lift(this.reduce(a).pow(n));
    const bits = a.coefficients.reduce<number>(
      (most, c) => Math.max(most, bitLength(fractionOf(c).n * fractionOf(c).d)),
      1,
    );
    requireBits(Number(n) * (bits - 1 + Math.log2(a.termCount || 1)));
    if (a.termCount < 2) return a.pow(n);
    const estimate = () => {
      let terms = 1;
      for (let i = 1; i < a.termCount; i++) terms *= (Number(n) + i) / i;
      terms = Math.min(terms, this.boxOf(this.degrees(a).map((degree) => degree * Number(n))));
      return { terms, steps: terms * a.termCount * Number(n) * termSteps(a, a) };
    };
    return this.work("This power of a polynomial", estimate, () => {
      let result = this.ring.one;
      for (let i = 0n; i < n; i++) result = this.ring.mul(result, a);
      return result;
    });
  }

  private isConstant(a: Poly): boolean {
    return a.totalDegree(this.variables) <= 0;
  }

  /** The exact quotient. */
  divide(a: Poly, b: Poly): Poly {
    if (b.isZero()) throw new InputError("Division by zero.");
    if (b.totalDegree() === 0) return this.mul(a, this.constant(fractionOf(b.coefficients[0]).inverse()));
    const below = this.degrees(b);
    const box = this.boxOf(this.degrees(a).map((degree, i) => Math.max(0, degree - below[i])));
    // A quotient seldom has many more terms than the dividend, except along one variable.
    const terms = Math.min(box, a.termCount * (a.totalDegree() + 1));
    const steps = terms * b.termCount * termSteps(a, b) * (this.field ? 1 : 1 + a.totalDegree() / 256);
    this.work(
      "This quotient of polynomials",
      () => ({ terms: terms / 16, steps }),
      () => spend(steps),
    );
    if (this.field) return this.lift(this.reduce(a).divide(this.reduce(b)));
    try {
      return a.divide(b);
    } catch (error) {
      throw error instanceof InputError && this.isIntegral ? new NeedsFractions() : error;
    }
  }

  /** The image over the field, without the variable z. */
  reduce(a: Poly): MultiPolynomial {
    const field = this.field as FiniteField;
    const at = this.generator;
    if (at < 0) return a.map(field, (c) => inField(field, c));
    return new PolynomialRing(field, this.variables).fromTerms(
      a
        .terms()
        .map(([c, row]) => [field.mul(inField(field, c), field.pow(field.generator, row[at])), row.toSpliced(at, 1)]),
    );
  }

  /** A polynomial that reduces to the given one. */
  lift(a: MultiPolynomial): Poly {
    const { characteristic, degree } = this.field as FiniteField;
    const at = this.generator;
    if (at < 0) return this.ring.fromTerms(a.terms());
    return this.ring.fromTerms(
      a
        .terms()
        .flatMap(([c, row]) =>
          toDigits(c, characteristic, degree).map((digit, i) => [digit, row.toSpliced(at, 0, i)] as const),
        ),
    );
  }

  /** The polynomial as the user sees it: over the field if there is one. */
  final(a: Poly): Poly {
    return this.field ? this.reduce(a) : a;
  }
}
