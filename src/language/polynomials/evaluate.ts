// The value of a tree as a polynomial. The engine does all arithmetic but that within one written term.
import type Fraction from "fraction.js";
import { PolynomialBuilder } from "../../polynomials/sparse/builder.js";
import { MultiPolynomial, type PolynomialRing } from "../../polynomials/sparse/multivariate.js";
import { sumOf } from "../../polynomials/sparse/operations.js";
import { logSize } from "../../rings/integer-price.js";
import { productSeconds } from "../../rings/price.js";
import { isFiniteField, power, type Ring } from "../../rings/ring.js";
import { excerpt, InputError } from "../../runtime/errors.js";
import { refusal, requireAtMost } from "../../runtime/limits.js";
import { spend } from "../../runtime/meter.js";
import { MAX_INTEGER_BITS } from "../limits.js";
import { type Arithmetic, evaluateIn } from "../syntax/arithmetic.js";
import type { Node } from "../syntax/tree.js";
import type { Exponents } from "./exponents.js";

/** A term as it is written: a coefficient, and pairs of a variable's position and its exponent, which may repeat. */
export interface Term<T> {
  readonly coefficient: T;
  readonly powers: readonly number[];
}

export type Value<T> = Term<T> | MultiPolynomial<T>;

const NO_POWERS: readonly number[] = [];

export const constant = <T>(coefficient: T): Term<T> => ({ coefficient, powers: NO_POWERS });

const isTerm = <T>(a: Value<T>): a is Term<T> => !(a instanceof MultiPolynomial);
const isConstantTerm = <T>(a: Value<T>): a is Term<T> => isTerm(a) && a.powers.length === 0;

/** A division over Z that leaves a remainder. */
export class NeedsFractions extends InputError {}

/** The binary logarithm of an integer, or of a fraction's numerator times its denominator; 0 for 0 and ±1. */
const bitsOf = (c: unknown) =>
  typeof c === "bigint" ? logSize(c) : logSize((c as Fraction).n) + logSize((c as Fraction).d);

function requireBits(bits: number): void {
  if (bits > MAX_INTEGER_BITS) throw refusal(`A coefficient is past the limit of ${MAX_INTEGER_BITS} bits.`);
}

export class Evaluator<T> implements Arithmetic<Value<T>> {
  private readonly ring: Ring<T>;
  /** Whether coefficients are integers or fractions, which grow. */
  private readonly grows: boolean;

  constructor(
    readonly parent: PolynomialRing<T>,
    private readonly maxDegree: number,
    private readonly exponents: Exponents,
    readonly leaf: (node: Node) => Value<T>,
  ) {
    this.ring = parent.base;
    this.grows = this.ring.id === "Z" || this.ring.id === "Q";
  }

  evaluate(node: Node): Value<T> {
    return evaluateIn(this, node);
  }

  private degree(degree: number): number {
    if (degree > this.maxDegree) requireAtMost("The degree", degree, this.maxDegree);
    return degree;
  }

  /** The sum of values, which are taken one at a time. */
  collect(values: Iterable<Value<T>>): MultiPolynomial<T> {
    const builder = new PolynomialBuilder(this.parent);
    const row = this.parent.variables.map(() => 0);
    const polynomials: MultiPolynomial<T>[] = [];
    for (const value of values) {
      if (!isTerm(value)) {
        polynomials.push(value);
        continue;
      }
      const { coefficient, powers } = value;
      for (let i = 0; i < powers.length; i += 2) row[powers[i]] = this.degree(row[powers[i]] + powers[i + 1]);
      builder.add(coefficient, row);
      for (let i = 0; i < powers.length; i += 2) row[powers[i]] = 0;
    }
    return polynomials.length === 0 ? builder.build() : sumOf(this.parent, [builder.build(), ...polynomials]);
  }

  private polynomial(a: Value<T>): MultiPolynomial<T> {
    return isTerm(a) ? this.collect([a]) : a;
  }

  /** The value as an element of the ring, if it is one. */
  private scalar(a: Value<T>): T | undefined {
    if (isConstantTerm(a)) return a.coefficient;
    const polynomial = this.polynomial(a);
    if (polynomial.isZero()) return this.ring.zero;
    return polynomial.isConstant() ? polynomial.coefficient(0) : undefined;
  }

  private times = (a: T, b: T): T => {
    const { ring } = this;
    if (a === ring.one || b === ring.one) return a === ring.one ? b : a;
    if (this.grows) requireBits(bitsOf(a) + bitsOf(b));
    spend(productSeconds(ring, a, b));
    return ring.mul(a, b);
  };

  neg(a: Value<T>): Value<T> {
    return isTerm(a) ? { coefficient: this.ring.neg(a.coefficient), powers: a.powers } : a.neg();
  }

  sum(terms: Value<T>[]): Value<T> {
    if (terms.length === 1) return terms[0];
    const { ring } = this;
    if (!isFiniteField(ring) || !terms.every(isConstantTerm)) return this.collect(terms);
    return constant(terms.reduce((sum, { coefficient }) => ring.add(sum, coefficient as never) as T, this.ring.zero));
  }

  product(factors: Value<T>[]): Value<T> {
    let coefficient = this.ring.one;
    const powers: number[] = [];
    const polynomials: MultiPolynomial<T>[] = [];
    for (const factor of factors) {
      if (isTerm(factor)) {
        coefficient = this.times(coefficient, factor.coefficient);
        for (const entry of factor.powers) powers.push(entry);
      } else polynomials.push(factor);
    }
    const term = { coefficient, powers };
    return polynomials.length === 0 ? term : this.byHalves([this.polynomial(term), ...polynomials]);
  }

  /** So that the factors of a long product meet in pairs of like size. */
  private byHalves(factors: readonly MultiPolynomial<T>[]): MultiPolynomial<T> {
    if (factors.length === 1) return factors[0];
    const [a, b] = [factors.slice(0, factors.length >> 1), factors.slice(factors.length >> 1)].map((half) =>
      this.byHalves(half),
    );
    this.degree(this.greatestDegree(a, b));
    return a.mul(b);
  }

  /** The greatest degree of a product in one variable. */
  private greatestDegree(...factors: MultiPolynomial<T>[]): number {
    const degreeIn = (_: string, v: number) => factors.reduce((sum, factor) => sum + factor.degrees()[v], 0);
    return Math.max(0, ...this.parent.variables.map(degreeIn));
  }

  divide(a: Value<T>, b: Value<T>): Value<T> {
    const { ring } = this;
    const c = this.scalar(b);
    if (c !== undefined && ring.isZero(c)) {
      throw new InputError(`Division by zero in ${excerpt(ring.name)}: a denominator is 0 there.`);
    }
    if (c !== undefined && "inv" in ring) return this.product([a, constant(ring.divide(ring.one, c))]);
    const quotient = this.polynomial(a).tryDivide(this.polynomial(b));
    if (quotient) return quotient;
    const Inexact = ring.id === "Z" ? NeedsFractions : InputError;
    throw new Inexact(
      c === undefined
        ? "This is not a polynomial: a division by a polynomial leaves a remainder."
        : `Over ${ring.name} there are no fractions, but a division by ${excerpt(ring.format(c))} leaves a remainder. Give a field.`,
    );
  }

  power(base: Value<T>, exponent: Node): Value<T> {
    const n = this.exponents.of(exponent);
    if (n >= 0n) return this.raise(base, n);
    if (this.scalar(base) !== undefined) return this.raise(this.divide(constant(this.ring.one), base), -n);
    throw new InputError(`A polynomial has no negative exponent, but one is ${excerpt(`${n}`)}.`);
  }

  private raise(base: Value<T>, n: bigint): Value<T> {
    const count = Number(n);
    if (n === 0n) return constant(this.ring.one);
    if (isTerm(base)) {
      const powers = base.powers.map((entry, i) => (i % 2 ? this.degree(entry * count) : entry));
      return { coefficient: this.raiseCoefficient(base.coefficient, n), powers };
    }
    const c = this.scalar(base);
    if (c !== undefined) return constant(this.raiseCoefficient(c, n));
    this.degree(this.greatestDegree(base) * count);
    return base.pow(n);
  }

  private raiseCoefficient(c: T, n: bigint): T {
    const { ring } = this;
    if (c === ring.one) return c;
    // The code of z^n is p^n while n is below the degree, which covers all that is printed.
    if (isFiniteField(ring) && c === ring.generator && n < ring.degree) return (ring.characteristic ** n) as T;
    if (this.grows) requireBits(bitsOf(c) && bitsOf(c) * Number(n));
    return power({ one: ring.one, mul: this.times }, c, n);
  }
}
