import { BaseRing, requireSameRing } from "../../rings/base.js";
import { type IntegerLike, toBigInt } from "../../rings/integer.js";
import type { Ring } from "../../rings/ring.js";
import { excerpt, InputError, requireInteger } from "../../runtime/errors.js";
import { powerTerms } from "./methods/power.js";
import { CALL_SECONDS, coefficientSeconds, MERGE_SECONDS } from "./methods/prices.js";
import { Collector } from "./packed/collector.js";
import { mapMonomials } from "./packed/maps.js";
import { type Packing, packingFor } from "./packed/packing.js";
import { type Scalars, scalarsOf } from "./packed/scalars.js";
import { singleTerm } from "./packed/writer.js";
import { MultiPolynomial } from "./polynomial.js";

export { MultiPolynomial };

/**
 * The ring of sparse polynomials in named variables over any ring.
 * @example
 * const ring = new PolynomialRing(ZZ, ["x", "y"]);
 * const [x, y] = ring.generators();
 * x.add(y).pow(2).toString(); // "x^2 + 2*x*y + y^2"
 */
export class PolynomialRing<T = bigint> extends BaseRing<MultiPolynomial<T>> {
  /**
   * The ring of the coefficients.
   * @example
   * new PolynomialRing(GF(7), ["x"]).base.name; // "F_7"
   */
  readonly base: Ring<T>;
  /**
   * The names of the variables, in the order of the exponents.
   * @example
   * new PolynomialRing(ZZ, ["x", "y"]).variables; // [ "x", "y" ]
   */
  readonly variables: readonly string[];
  /**
   * The base ring with the variables.
   * @example
   * new PolynomialRing(ZZ, ["x", "y"]).name; // "Z[x, y]"
   */
  readonly name: string;
  /**
   * Equal exactly when two rings have the same base and the same variables in the same order.
   * @example
   * new PolynomialRing(QQ, ["x"]).id; // "Q[x]"
   */
  readonly id: string;
  /**
   * That of the base ring.
   * @example
   * new PolynomialRing(GF(9), ["x"]).characteristic; // 3n
   */
  readonly characteristic: bigint;
  /**
   * The polynomial with no terms.
   * @example
   * new PolynomialRing(ZZ, ["x"]).zero.termCount; // 0
   */
  readonly zero: MultiPolynomial<T>;
  /**
   * The constant 1.
   * @example
   * new PolynomialRing(ZZ, ["x"]).one.toString(); // "1"
   */
  readonly one: MultiPolynomial<T>;
  /** @internal */
  readonly scalars: Scalars<T>;
  /** @internal The narrowest one. */
  readonly packing: Packing;

  constructor(base: Ring<T>, variables: readonly string[]) {
    super();
    this.base = base;
    this.variables = [...variables];
    // Names go into scripts and LaTeX as they are, so nothing else may pass.
    const seen = new Set<string>();
    for (const name of variables) {
      if (!/^[A-Za-z][A-Za-z0-9_]*$/.test(name) || seen.has(name)) {
        throw new InputError(`Variables must be distinct names like x or s1, but one is "${excerpt(name)}".`);
      }
      seen.add(name);
    }
    this.name = `${base.name}[${variables.join(", ")}]`;
    this.id = `${base.id}[${variables.join(", ")}]`;
    this.characteristic = base.characteristic;
    this.scalars = scalarsOf(base);
    this.packing = packingFor(variables.length);
    this.zero = this.constant(base.zero);
    this.one = this.constant(base.one);
  }

  /** @internal The same variables over another ring. */
  over<U>(base: Ring<U>): PolynomialRing<U> {
    const own = this as PolynomialRing<unknown> as PolynomialRing<U>;
    return base === own.base ? own : new PolynomialRing(base, this.variables);
  }

  /**
   * The sum of terms [coefficient, exponents], in any order and with repeats.
   * @example
   * new PolynomialRing(ZZ, ["x", "y"]).fromTerms([[2, [0, 1]], [1, [3, 0]], [5, [0, 1]]]).toString(); // "x^3 + 7*y"
   */
  fromTerms(terms: Iterable<readonly [T | IntegerLike, ArrayLike<number>]>): MultiPolynomial<T> {
    const width = this.variables.length;
    const collector = new Collector(this.scalars, this.packing);
    for (const [c, row] of terms) {
      if (row.length !== width) {
        throw new InputError(`A term of ${this.name} has ${width} exponents, not ${row.length}.`);
      }
      for (let i = 0; i < width; i++) requireInteger("An exponent", row[i], 0);
      collector.add(this.base.element(c), row);
    }
    return new MultiPolynomial(this, collector.finish());
  }

  /**
   * An element of the base ring as a polynomial.
   * @example
   * new PolynomialRing(GF(7), ["x"]).constant(10).toString(); // "3"
   */
  constant(c: T | IntegerLike): MultiPolynomial<T> {
    return new MultiPolynomial(this, singleTerm(this.scalars, this.packing, this.base.element(c)));
  }

  /** @internal One term, taken unchecked. */
  monomial(exponents: readonly number[], c: T = this.base.one): MultiPolynomial<T> {
    return new MultiPolynomial(this, singleTerm(this.scalars, this.packing, c, exponents));
  }

  /**
   * The variable of that name, as a polynomial.
   * @example
   * new PolynomialRing(ZZ, ["x", "y"]).variable("y").pow(2).toString(); // "y^2"
   */
  variable(name: string): MultiPolynomial<T> {
    const exponents = new Array<number>(this.variables.length).fill(0);
    exponents[this.indexOf(name)] = 1;
    return this.monomial(exponents);
  }

  /**
   * All the variables, as polynomials.
   * @example
   * new PolynomialRing(ZZ, ["x", "y"]).generators().join(" and "); // "x and y"
   */
  generators(): MultiPolynomial<T>[] {
    return this.variables.map((name) => this.variable(name));
  }

  /**
   * The position of a variable. Throws if there is none of that name.
   * @example
   * new PolynomialRing(ZZ, ["x", "y"]).indexOf("y"); // 1
   */
  indexOf(name: string): number {
    const index = this.variables.indexOf(name);
    if (index < 0) throw new InputError(`"${excerpt(name)}" is not a variable of ${excerpt(this.name)}.`);
    return index;
  }

  /**
   * The image of an integer.
   * @example
   * new PolynomialRing(GF(9), ["x"]).from(5).toString(); // "2"
   */
  from(n: IntegerLike): MultiPolynomial<T> {
    return this.constant(this.base.from(n));
  }

  /**
   * A coefficient, or a polynomial whose variables that occur are all in this ring, as an element of it.
   * @example
   * const y = new PolynomialRing(ZZ, ["y"]).variable("y");
   * new PolynomialRing(ZZ, ["x", "y"]).element(y).terms(); // [ [ 1n, [ 0, 1 ] ] ]
   */
  element(a: MultiPolynomial<T> | T | IntegerLike): MultiPolynomial<T> {
    if (!(a instanceof MultiPolynomial)) return this.constant(a);
    if (a.parent === this || a.parent.id === this.id) return a;
    if (a.parent.id === this.base.id) return this.constant(a as T);
    requireSameRing(this.base, a.ring);
    const degrees = a.degrees();
    const moves = a.variables.flatMap((name, v) => (degrees[v] > 0 ? [[v, this.indexOf(name)]] : []));
    const moved = mapMonomials<T>(a.packed, this.packing, (row, image) => {
      for (let i = 0; i < moves.length; i++) image[moves[i][1]] = row[moves[i][0]];
    });
    return new MultiPolynomial(this, moved);
  }

  /**
   * a + b.
   * @example
   * const ring = new PolynomialRing(ZZ, ["x"]);
   * ring.add(ring.variable("x"), ring.one).toString(); // "x + 1"
   */
  add(a: MultiPolynomial<T>, b: MultiPolynomial<T>): MultiPolynomial<T> {
    return a.add(b);
  }

  /**
   * a − b.
   * @example
   * const ring = new PolynomialRing(ZZ, ["x"]);
   * ring.sub(ring.one, ring.variable("x")).toString(); // "-x + 1"
   */
  override sub(a: MultiPolynomial<T>, b: MultiPolynomial<T>): MultiPolynomial<T> {
    return a.sub(b);
  }

  /**
   * −a.
   * @example
   * const ring = new PolynomialRing(GF(7), ["x"]);
   * ring.neg(ring.variable("x")).toString(); // "6*x"
   */
  neg(a: MultiPolynomial<T>): MultiPolynomial<T> {
    return a.neg();
  }

  /**
   * a·b.
   * @example
   * const ring = new PolynomialRing(ZZ, ["x"]);
   * ring.mul(ring.variable("x"), ring.from(3)).toString(); // "3*x"
   */
  mul(a: MultiPolynomial<T>, b: MultiPolynomial<T>): MultiPolynomial<T> {
    return a.mul(b);
  }

  /**
   * a^n. A negative n needs a unit.
   * @example
   * const ring = new PolynomialRing(GF(7), ["x"]);
   * ring.pow(ring.from(3), -1).toString(); // "5"
   */
  override pow(a: MultiPolynomial<T>, n: number | bigint): MultiPolynomial<T> {
    const exponent = toBigInt(n);
    if (exponent < 0n) return this.pow(this.divide(this.one, a), -exponent);
    return new MultiPolynomial(a.parent, powerTerms(a.packed, exponent));
  }

  /**
   * The exact quotient a/b. Throws if there is none.
   * @example
   * const ring = new PolynomialRing(ZZ, ["x"]);
   * ring.divide(ring.variable("x").scale(6), ring.from(2)).toString(); // "3*x"
   */
  divide(a: MultiPolynomial<T>, b: MultiPolynomial<T>): MultiPolynomial<T> {
    return a.divide(b);
  }

  /**
   * Whether a has no terms.
   * @example
   * const ring = new PolynomialRing(GF(7), ["x"]);
   * ring.isZero(ring.from(14)); // true
   */
  override isZero(a: MultiPolynomial<T>): boolean {
    return a.isZero();
  }

  /**
   * Whether a and b have the same terms.
   * @example
   * const ring = new PolynomialRing(GF(7), ["x"]);
   * ring.equals(ring.from(8), ring.one); // true
   */
  override equals(a: MultiPolynomial<T>, b: MultiPolynomial<T>): boolean {
    return a.equals(b);
  }

  /** @internal For polynomials of a few terms, as coefficients of other things are. */
  productSeconds(a: MultiPolynomial<T> = this.one, b: MultiPolynomial<T> = a): number {
    return 4 * CALL_SECONDS + a.termCount * b.termCount * (MERGE_SECONDS + coefficientSeconds(a.packed, b.packed));
  }
}
