import { requireSameRing } from "../../rings/base.js";
import { type IntegerLike, toBigInt } from "../../rings/integer.js";
import type { Ring } from "../../rings/ring.js";
import { excerpt, InputError } from "../../runtime/errors.js";
import { horner } from "./horner.js";
import { addTerms } from "./methods/merge.js";
import { multiplyTerms, scaleTerms } from "./methods/product.js";
import { quotientOf } from "./methods/quotient.js";
import type { Exponents } from "./monomials.js";
import type { PolynomialRing } from "./multivariate.js";
import { mapCoefficients, selectTerms } from "./packed/maps.js";
import { Terms } from "./packed/terms.js";
import { greatestDegree } from "./packed/weights.js";
import { termPieces } from "./printing.js";
import { exponentRows, packRows, type TermRows } from "./rows.js";

/**
 * An immutable sparse polynomial, made by a {@link PolynomialRing}. Exponents past 2^32 − 1 are refused.
 * @example
 * const [x, y] = new PolynomialRing(GF(7), ["x", "y"]).generators();
 * x.pow(2).sub(y.pow(2)).divide(x.add(y)).toString(); // "x + 6*y"
 */
export class MultiPolynomial<T = bigint> {
  /**
   * The ring that it lies in.
   * @example
   * const [f] = parseMultiPolynomials(["x*y + 1"], ZZ);
   * f.parent.name; // "Z[x, y]"
   */
  readonly parent: PolynomialRing<T>;
  /** @internal */
  readonly packed: Terms<T>;
  #coefficients?: readonly T[];
  #exponents?: Exponents;

  /** @internal The terms are taken as they are, so they must be in order, with a column for each variable. */
  constructor(parent: PolynomialRing<T>, terms: Terms<T> | TermRows<T>) {
    this.parent = parent;
    if (terms instanceof Terms) this.packed = terms;
    else
      this.packed = terms instanceof MultiPolynomial ? terms.packed : packRows(parent.scalars, parent.packing, terms);
  }

  /** @internal Boxes every coefficient, once. */
  get coefficients(): readonly T[] {
    this.#coefficients ??= Array.from({ length: this.termCount }, (_, i) => this.packed.coefficient(i));
    return this.#coefficients;
  }

  /** @internal Unpacks every monomial, once. */
  get exponents(): Exponents {
    this.#exponents ??= exponentRows(this.packed);
    return this.#exponents;
  }

  /** @internal Of term i. */
  coefficient(i: number): T {
    return this.packed.coefficient(i);
  }

  /** @internal Of the variable with index v in term i. */
  exponent(i: number, v: number): number {
    return this.packed.exponent(i, v);
  }

  /** @internal In each variable; 0 for the zero polynomial. */
  degrees(): readonly number[] {
    return this.packed.degrees();
  }

  /** @internal Zero is constant. */
  isConstant(): boolean {
    const { count, keys, packing } = this.packed;
    for (let w = 0; count > 0 && w < packing.words; w++) if (keys[w] !== 0) return false;
    return true;
  }

  /**
   * The ring of the coefficients.
   * @example
   * const [f] = parseMultiPolynomials(["x*y + 1"], GF(7));
   * f.ring.name; // "F_7"
   */
  get ring(): Ring<T> {
    return this.parent.base;
  }

  /**
   * The variables of its ring, whether they occur or not.
   * @example
   * const [f] = parseMultiPolynomials(["x*y + 1"], ZZ);
   * f.variables; // [ "x", "y" ]
   */
  get variables(): readonly string[] {
    return this.parent.variables;
  }

  /**
   * The number of terms with a non-zero coefficient.
   * @example
   * const [f] = parseMultiPolynomials(["(x + y + 1)^2"], ZZ);
   * f.termCount; // 6
   */
  get termCount(): number {
    return this.packed.count;
  }

  /**
   * Term i, from 0, in descending lexicographic order.
   * @example
   * const [f] = parseMultiPolynomials(["y^5 + 3*x"], ZZ);
   * f.term(0); // [ 3n, [ 1, 0 ] ]
   */
  term(i: number): [coefficient: T, exponents: number[]] {
    // Past the end it reads as an array does.
    if (this.packed.values[i] === undefined) return [undefined as T, new Array(this.variables.length).fill(undefined)];
    return [this.packed.coefficient(i), this.packed.row(i)];
  }

  /**
   * All terms, in descending lexicographic order.
   * @example
   * const [f] = parseMultiPolynomials(["y^5 + 3*x"], ZZ);
   * f.terms(); // [ [ 3n, [ 1, 0 ] ], [ 1n, [ 0, 5 ] ] ]
   */
  terms(): [coefficient: T, exponents: number[]][] {
    return Array.from({ length: this.termCount }, (_, i) => this.term(i));
  }

  /**
   * Whether it has no terms.
   * @example
   * const [f] = parseMultiPolynomials(["7*x"], GF(7));
   * f.isZero(); // true
   */
  isZero(): boolean {
    return this.packed.count === 0;
  }

  /**
   * Whether both lie in one ring and have the same terms.
   * @example
   * const [f, g] = parseMultiPolynomials(["(x + y)^2", "x^2 + y^2"], GF(2));
   * f.equals(g); // true
   */
  equals(other: MultiPolynomial<T>): boolean {
    return this.parent.id === other.parent.id && this.packed.equals(other.packed);
  }

  /** The terms of another operand, which must lie in the same ring. */
  private operand(other: MultiPolynomial<T>): Terms<T> {
    if (other.parent !== this.parent) requireSameRing(this.parent, other.parent);
    return other.packed;
  }

  /**
   * The sum with a polynomial of the same ring.
   * @example
   * const [x, y] = new PolynomialRing(ZZ, ["x", "y"]).generators();
   * x.add(y).toString(); // "x + y"
   */
  add(other: MultiPolynomial<T>): MultiPolynomial<T> {
    return new MultiPolynomial(this.parent, addTerms(this.packed, this.operand(other)));
  }

  /**
   * The difference.
   * @example
   * const [x, y] = new PolynomialRing(ZZ, ["x", "y"]).generators();
   * x.sub(y).toString(); // "x - y"
   */
  sub(other: MultiPolynomial<T>): MultiPolynomial<T> {
    return new MultiPolynomial(this.parent, addTerms(this.packed, this.operand(other), true));
  }

  /**
   * The negative.
   * @example
   * const [f] = parseMultiPolynomials(["x - y"], ZZ);
   * f.neg().toString(); // "-x + y"
   */
  neg(): MultiPolynomial<T> {
    return this.parent.zero.sub(this);
  }

  /**
   * The product. It is refused only if it would need more than 2 GB.
   * @example
   * const [x, y] = new PolynomialRing(ZZ, ["x", "y"]).generators();
   * x.add(y).mul(x.sub(y)).toString(); // "x^2 - y^2"
   */
  mul(other: MultiPolynomial<T>): MultiPolynomial<T> {
    return new MultiPolynomial(this.parent, multiplyTerms(this.packed, this.operand(other)));
  }

  /**
   * The product with a scalar.
   * @example
   * const [f] = parseMultiPolynomials(["x + 2*y"], GF(7));
   * f.scale(4).toString(); // "4*x + y"
   */
  scale(c: T | IntegerLike): MultiPolynomial<T> {
    return new MultiPolynomial(this.parent, scaleTerms(this.packed, this.ring.element(c)));
  }

  /**
   * The n-th power, by Frobenius in characteristic p. One past 2 GB or ten minutes is refused.
   * @example
   * const [f] = parseMultiPolynomials(["1 + x + y"], GF(3));
   * f.pow(81).toString(); // "x^81 + y^81 + 1"
   */
  pow(n: IntegerLike): MultiPolynomial<T> {
    return this.parent.pow(this, toBigInt(n));
  }

  /** @internal The exact quotient, or undefined if there is none. */
  tryDivide(divisor: MultiPolynomial<T>): MultiPolynomial<T> | undefined {
    const quotient = divisor.isZero() ? undefined : quotientOf(this.packed, this.operand(divisor));
    return quotient && new MultiPolynomial(this.parent, quotient);
  }

  /**
   * The exact quotient. Throws if there is none.
   * @example
   * const [f, g] = parseMultiPolynomials(["x^3 - y^3", "x - y"], ZZ);
   * f.divide(g).toString(); // "x^2 + x*y + y^2"
   */
  divide(divisor: MultiPolynomial<T>): MultiPolynomial<T> {
    if (divisor.isZero()) throw new InputError("Division by the zero polynomial.");
    const quotient = this.tryDivide(divisor);
    if (!quotient) throw new InputError(`The division of polynomials is not exact over ${this.ring.name}.`);
    return quotient;
  }

  /**
   * The image under a map of the coefficients.
   * @example
   * const field = GF(3);
   * const [f] = parseMultiPolynomials(["3*x + 5*y"], ZZ);
   * f.map(field, (c) => field.from(c)).toString(); // "2*y"
   */
  map<U>(ring: Ring<U>, image: (c: T) => U): MultiPolynomial<U> {
    const parent = this.parent.over(ring);
    return new MultiPolynomial(
      parent,
      mapCoefficients(this.packed, parent.scalars, (c) => ring.element(image(c))),
    );
  }

  /**
   * The total degree in the given variables, or in all; −1 for the zero polynomial.
   * @example
   * const [f] = parseMultiPolynomials(["a*x^2*y + a^7"], ZZ);
   * f.totalDegree(["x", "y"]); // 3
   */
  totalDegree(variables: readonly string[] = this.variables): number {
    const indices = variables.map((name) => this.parent.indexOf(name));
    return greatestDegree(this.packed, indices);
  }

  /**
   * The degree in one variable; −1 for the zero polynomial.
   * @example
   * const [f] = parseMultiPolynomials(["x^2*y + y^5"], ZZ);
   * f.degreeIn("x"); // 2
   */
  degreeIn(variable: string): number {
    const v = this.parent.indexOf(variable);
    return this.isZero() ? -1 : this.degrees()[v];
  }

  /**
   * The coefficient of variable^exponent, in the same ring.
   * @example
   * const [f] = parseMultiPolynomials(["(x + y + 1)^2"], ZZ);
   * f.coefficientIn("x", 1).toString(); // "2*y + 2"
   */
  coefficientIn(variable: string, exponent: number): MultiPolynomial<T> {
    const v = this.parent.indexOf(variable);
    const positions: number[] = [];
    for (let i = 0; i < this.termCount; i++) if (this.exponent(i, v) === exponent) positions.push(i);
    return new MultiPolynomial(this.parent, selectTerms(this.packed, positions, v, exponent));
  }

  /**
   * The value at a point, given in the order of the variables or by name.
   * @example
   * const [f] = parseMultiPolynomials(["x^2 + y"], ZZ);
   * f.evaluate({ x: 3, y: 1 }); // 10n
   */
  evaluate(point: readonly (T | IntegerLike)[] | Readonly<Record<string, T | IntegerLike>>): T {
    const given: readonly (T | IntegerLike)[] = Array.isArray(point)
      ? point
      : this.variables.map((name) => (point as Record<string, T>)[name]);
    if (given.length !== this.variables.length || given.some((x) => x === undefined)) {
      throw new InputError(`A point needs one value for each of ${excerpt(this.variables.join(", "))}.`);
    }
    const values = given.map((x) => this.ring.element(x));
    return this.evaluateIn(this.ring, values, (c) => c);
  }

  /**
   * The polynomial in `target` with values put in for some variables, all at once. The others keep their names.
   * @example
   * const [x, y] = new PolynomialRing(ZZ, ["x", "y"]).generators();
   * x.pow(2).add(y).substitute({ x: y, y: 1 }).toString(); // "y^2 + 1"
   */
  substitute(
    values: Readonly<Record<string, MultiPolynomial<T> | T | IntegerLike>>,
    target: PolynomialRing<T> = this.parent,
  ): MultiPolynomial<T> {
    requireSameRing(this.ring, target.base);
    for (const name of Object.keys(values)) this.parent.indexOf(name);
    const images = this.variables.map((name) => {
      if (Object.hasOwn(values, name)) return target.element(values[name]);
      return this.degreeIn(name) > 0 ? target.variable(name) : target.zero;
    });
    return this.evaluateIn<MultiPolynomial<T>>(target, images, (c) => target.constant(c));
  }

  /**
   * The image in any ring, given those of the variables and of the coefficients.
   * @example
   * const field = GF(7);
   * const [f] = parseMultiPolynomials(["x^2 + 10*y"], ZZ);
   * f.evaluateIn(field, [3n, 1n], (c) => field.from(c)); // 5n
   */
  evaluateIn<U>(ring: Ring<U>, values: readonly U[], image: (c: T) => U): U {
    return horner(this.packed, ring, values, image);
  }

  /**
   * The text one term at a time, for a polynomial too large for one string.
   * @example
   * const [f] = parseMultiPolynomials(["x - 2*y"], ZZ);
   * [...f.textPieces()]; // [ "x", " - 2*y" ]
   */
  textPieces(): Generator<string> {
    return termPieces(this.packed, this.variables);
  }

  /**
   * As Sage prints it, in the degree reverse lexicographic order.
   * @example
   * const [f] = parseMultiPolynomials(["x + y^2 + 1"], ZZ);
   * f.toString(); // "y^2 + x + 1"
   */
  toString(): string {
    return [...this.textPieces()].join("");
  }

  /**
   * Its text, which `JSON.stringify` writes.
   * @example
   * const [f] = parseMultiPolynomials(["x*y"], ZZ);
   * f.toJSON(); // "x*y"
   */
  toJSON(): string {
    return this.toString();
  }

  [Symbol.for("nodejs.util.inspect.custom")](): string {
    const pieces: string[] = [];
    for (const piece of this.textPieces()) {
      if (pieces.length === 200) return `${pieces.join("")} + … (${this.termCount} terms)`;
      pieces.push(piece);
    }
    return pieces.join("");
  }
}
