import type Fraction from "fraction.js";
import { FractionField } from "../../rings/fractions/field.js";
import type { IntegerLike } from "../../rings/integer.js";
import { productSeconds } from "../../rings/price.js";
import { QQ } from "../../rings/rationals.js";
import { excerpt, InputError, requireInteger } from "../../runtime/errors.js";
import { MultiPolynomial, PolynomialRing } from "../sparse/multivariate.js";
import { integral, requireGcdRing, unitOf } from "./coefficients.js";
import { cofactorsOf } from "./gcd/cofactors.js";
import { mapExponents } from "./terms.js";

/**
 * What a field of rational functions takes as one of its values.
 * @example
 * const half: RationalLike<bigint> = QQ.divide(QQ.one, QQ.from(2));
 */
export type RationalLike<T> =
  RationalFunction<T> | MultiPolynomial<T> | MultiPolynomial<Fraction> | T | Fraction | IntegerLike;

/** A sum of fractions takes two gcds and three products, which cost about this many products of their terms. */
const PRODUCTS_PER_SUM = 8;
const SET_UP_PRODUCTS = 300;

/**
 * An immutable quotient of coprime polynomials, made by a {@link RationalFunctionField}.
 * @example
 * const field = new RationalFunctionField(new PolynomialRing(ZZ, ["q"]));
 * const value: RationalFunction = field.inv(field.sub(field.one, field.variable("q")));
 * value.toString(); // "-1/(q - 1)"
 */
export class RationalFunction<T = bigint> {
  /** @internal */
  constructor(
    /** The field that the value lies in. */
    readonly parent: RationalFunctionField<T>,
    /** Coprime to the denominator. */
    readonly numerator: MultiPolynomial<T>,
    /** Its first printed coefficient is 1 over a field, and positive over Z. */
    readonly denominator: MultiPolynomial<T>,
  ) {}

  /**
   * Text that PARI/GP and Sage read.
   * @example
   * new RationalFunctionField(new PolynomialRing(ZZ, ["q"])).fraction(6, -4).toString(); // "-3/2"
   */
  toString(): string {
    return this.parent.format(this);
  }

  /**
   * That text, which `JSON.stringify` writes.
   * @example
   * new RationalFunctionField(new PolynomialRing(ZZ, ["q"])).variable("q").toJSON(); // "q"
   */
  toJSON(): string {
    return this.toString();
  }

  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.toString();
  }
}

export function isRationalFunction(value: unknown): value is RationalFunction<unknown> {
  return value instanceof RationalFunction;
}

/**
 * The field of fractions of a ring of polynomials over Z, Q or F_q, in lowest terms. Over Z it is Q(x, …), with
 * integer coefficients above and below the bar.
 * @example
 * const field = new RationalFunctionField(new PolynomialRing(ZZ, ["q", "t"]));
 * const [q, t] = field.ring.generators();
 * field.fraction(q.pow(2).sub(t.pow(2)), q.sub(t).pow(2)).toString(); // "(q + t)/(q - t)"
 */
export class RationalFunctionField<T = bigint> extends FractionField<MultiPolynomial<T>, RationalFunction<T>> {
  readonly name: string;
  readonly id: string;
  readonly characteristic: bigint;
  readonly zero: RationalFunction<T>;
  readonly one: RationalFunction<T>;

  constructor(readonly ring: PolynomialRing<T>) {
    super();
    requireGcdRing(ring.base);
    this.characteristic = ring.characteristic;
    const constants = this.characteristic === 0n ? QQ.name : ring.base.name;
    this.name = ring.variables.length > 0 ? `${constants}(${ring.variables.join(", ")})` : constants;
    this.id = `Frac(${ring.id})`;
    this.zero = this.create(ring.zero, ring.one);
    this.one = this.create(ring.one, ring.one);
  }

  protected cofactors(a: MultiPolynomial<T>, b: MultiPolynomial<T>) {
    return cofactorsOf(a, b);
  }

  protected unitOf(a: MultiPolynomial<T>): MultiPolynomial<T> {
    return this.ring.constant(unitOf(a));
  }

  protected create(numerator: MultiPolynomial<T>, denominator: MultiPolynomial<T>): RationalFunction<T> {
    return new RationalFunction(this, numerator, denominator);
  }

  /**
   * The names of the variables.
   * @example
   * new RationalFunctionField(new PolynomialRing(ZZ, ["q", "t"])).variables; // [ "q", "t" ]
   */
  get variables(): readonly string[] {
    return this.ring.variables;
  }

  /**
   * The variable of that name, as a fraction.
   * @example
   * new RationalFunctionField(new PolynomialRing(ZZ, ["q", "t"])).variable("t").toString(); // "t"
   */
  variable(name: string): RationalFunction<T> {
    return this.create(this.ring.variable(name), this.ring.one);
  }

  /**
   * Every variable, as a fraction.
   * @example
   * new RationalFunctionField(new PolynomialRing(ZZ, ["q", "t"])).generators().join(); // "q,t"
   */
  generators(): RationalFunction<T>[] {
    return this.variables.map((name) => this.variable(name));
  }

  /**
   * Takes a number, a polynomial, or a fraction whose variables that occur are all in this field.
   * @example
   * new RationalFunctionField(new PolynomialRing(ZZ, ["q"])).element(QQ.divide(QQ.one, QQ.from(2))).toString(); // "1/2"
   */
  element(a: RationalLike<T>): RationalFunction<T>;
  // Type arguments are inferred from the last signature, which makes this a Ring<RationalFunction<T>>.
  element(a: RationalFunction<T> | IntegerLike): RationalFunction<T>;
  element(a: RationalLike<T>): RationalFunction<T> {
    const { ring } = this;
    if (a instanceof RationalFunction) {
      if (a.parent === this || a.parent.id === this.id) return a;
      if (a.parent.ring.base.id !== ring.base.id) {
        return this.divide(this.element(a.numerator), this.element(a.denominator));
      }
      return this.coprime(ring.element(a.numerator), ring.element(a.denominator));
    }
    if (a instanceof MultiPolynomial && a.ring.id !== ring.base.id) {
      const lift = (p: MultiPolynomial) => p.map(ring.base, (c) => ring.base.from(c));
      if (a.ring.id === "Z") return this.fraction(lift(a as MultiPolynomial));
      if (a.ring.id === "Q") {
        const [numerator, denominator] = integral(a as MultiPolynomial<Fraction>);
        return this.fraction(lift(numerator), ring.from(denominator));
      }
    }
    if (typeof a === "object" && a !== null && "toFraction" in a) {
      return this.fraction(ring.from(a.s * a.n), ring.from(a.d));
    }
    return this.create(ring.element(a as MultiPolynomial<T>), ring.one);
  }

  /**
   * The fraction in `target` with values put in for some variables, all at once. Throws at a pole, and where the
   * numerator and the denominator both vanish.
   * @example
   * const field = new RationalFunctionField(new PolynomialRing(ZZ, ["q", "t"]));
   * const [q, t] = field.generators();
   * field.substitute(field.divide(q, field.add(q, t)), { q: 2 }).toString(); // "2/(t + 2)"
   */
  substitute(
    a: RationalFunction<T>,
    values: Readonly<Record<string, RationalLike<T>>>,
    target: RationalFunctionField<T> = this,
  ): RationalFunction<T> {
    const { numerator, denominator } = this.element(a);
    for (const name of Object.keys(values)) this.ring.indexOf(name);
    const degrees = this.variables.map((name) => Math.max(numerator.degreeIn(name), denominator.degreeIn(name)));
    const images = this.variables.map((name, v) => {
      if (Object.hasOwn(values, name)) return target.element(values[name]);
      return degrees[v] > 0 ? target.variable(name) : target.zero;
    });
    const [top, bottom] = [numerator, denominator].map((p) => homogeneousImage(p, degrees, images, target.ring));
    if (!bottom.isZero()) return target.fraction(top, bottom);
    const point = Object.keys(values).map((name) => `${name} = ${images[this.ring.indexOf(name)]}`);
    const fault = top.isZero() ? "is 0/0" : "has a pole";
    throw new InputError(`${excerpt(`${a}`)} ${fault} at ${excerpt(point.join(", "))}, where its denominator is 0.`);
  }

  /** @internal The fraction with each variable raised to the power n ≥ 1, which keeps it in lowest terms. */
  inflate(a: RationalFunction<T>, n: number): RationalFunction<T> {
    requireInteger("The power", n, 1);
    const raise = (p: MultiPolynomial<T>) => mapExponents(p, (exponent) => exponent * n);
    return n === 1 ? a : this.create(raise(a.numerator), raise(a.denominator));
  }

  /** @internal */
  productSeconds(a: RationalFunction<T> = this.one, b: RationalFunction<T> = this.one): number {
    const size = ({ numerator, denominator }: RationalFunction<T>) => numerator.termCount + denominator.termCount;
    return (SET_UP_PRODUCTS + PRODUCTS_PER_SUM * size(a) * size(b)) * productSeconds(this.ring.base);
  }
}

/** p at the fractions n_v/d_v, times each d_v to the power `degrees[v]`. That is a polynomial, and needs no gcd. */
function homogeneousImage<T>(
  p: MultiPolynomial<T>,
  degrees: readonly number[],
  images: readonly RationalFunction<T>[],
  target: PolynomialRing<T>,
): MultiPolynomial<T> {
  const names = [...images.keys()].flatMap((v) => [`n${v}`, `d${v}`]);
  const terms = p.terms().map(([c, row]) => [c, row.flatMap((e, v) => [e, degrees[v] - e])] as const);
  const values = images.flatMap(({ numerator, denominator }) => [numerator, denominator]);
  const homogeneous = new PolynomialRing(p.ring, names).fromTerms(terms);
  return homogeneous.evaluateIn<MultiPolynomial<T>>(target, values, (c) => target.constant(c));
}
