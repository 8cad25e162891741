import { BaseRing, requireSameRing } from "../../rings/base.js";
import { type IntegerLike, toBigInt } from "../../rings/integer.js";
import type { Ring } from "../../rings/ring.js";
import { excerpt, InputError, requireInteger } from "../../runtime/errors.js";
import { monomialText, termText } from "../text.js";
import { allocateExponents, degrevlexOrder, type Exponents } from "./monomials.js";
import { addTerms, collect, degreesOf, divideTerms, multiplyTerms, type Terms } from "./terms.js";

/**
 * The ring of sparse polynomials in named variables over any ring.
 * @example
 * const ring = new PolynomialRing(ZZ, ["x", "y"]);
 * const [x, y] = ring.generators();
 * x.add(y).pow(2).toString(); // "x^2 + 2*x*y + y^2"
 */
export class PolynomialRing<T = bigint> extends BaseRing<MultiPolynomial<T>> {
  readonly variables: readonly string[];
  readonly name: string;
  readonly id: string;
  readonly characteristic: bigint;
  readonly zero: MultiPolynomial<T>;
  readonly one: MultiPolynomial<T>;

  constructor(
    readonly base: Ring<T>,
    variables: readonly string[],
  ) {
    super();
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
    this.zero = this.constant(base.zero);
    this.one = this.constant(base.one);
  }

  /** The sum of terms [coefficient, exponents], in any order and with repeats. */
  fromTerms(terms: Iterable<readonly [T | IntegerLike, ArrayLike<number>]>): MultiPolynomial<T> {
    const width = this.variables.length;
    const checked = Array.from(terms, ([c, row]) => {
      if (row.length !== width)
        throw new InputError(`A term of ${this.name} has ${width} exponents, not ${row.length}.`);
      for (let i = 0; i < width; i++) requireInteger("An exponent", row[i], 0);
      return [this.base.element(c), row] as const;
    });
    return new MultiPolynomial(this, collect(this.base, width, checked));
  }

  constant(c: T | IntegerLike): MultiPolynomial<T> {
    const value = this.base.element(c);
    const coefficients = this.base.isZero(value) ? [] : [value];
    const exponents = new Uint8Array(coefficients.length * this.variables.length);
    return new MultiPolynomial(this, { coefficients, exponents });
  }

  variable(name: string): MultiPolynomial<T> {
    const exponents = new Uint8Array(this.variables.length);
    exponents[this.indexOf(name)] = 1;
    return new MultiPolynomial(this, { coefficients: [this.base.one], exponents });
  }

  generators(): MultiPolynomial<T>[] {
    return this.variables.map((name) => this.variable(name));
  }

  /** The position of a variable. Throws if there is none of that name. */
  indexOf(name: string): number {
    const index = this.variables.indexOf(name);
    if (index < 0) throw new InputError(`"${excerpt(name)}" is not a variable of ${excerpt(this.name)}.`);
    return index;
  }

  from(n: IntegerLike): MultiPolynomial<T> {
    return this.constant(this.base.from(n));
  }

  /** Also takes a coefficient, and a polynomial whose variables that occur are all in this ring. */
  element(a: MultiPolynomial<T> | T | IntegerLike): MultiPolynomial<T> {
    if (!(a instanceof MultiPolynomial) || a.parent.id === this.base.id) return this.constant(a as T);
    if (a.parent.id === this.id) return a;
    requireSameRing(this.base, a.ring);
    for (const name of a.variables) if (!this.variables.includes(name) && a.degreeIn(name) > 0) this.indexOf(name);
    const sources = this.variables.map((name) => a.variables.indexOf(name));
    return this.fromTerms(a.terms().map(([c, row]) => [c, sources.map((i) => row[i] ?? 0)]));
  }

  add(a: MultiPolynomial<T>, b: MultiPolynomial<T>): MultiPolynomial<T> {
    return a.add(b);
  }

  neg(a: MultiPolynomial<T>): MultiPolynomial<T> {
    return a.neg();
  }

  mul(a: MultiPolynomial<T>, b: MultiPolynomial<T>): MultiPolynomial<T> {
    return a.mul(b);
  }

  divide(a: MultiPolynomial<T>, b: MultiPolynomial<T>): MultiPolynomial<T> {
    return a.divide(b);
  }

  override isZero(a: MultiPolynomial<T>): boolean {
    return a.isZero();
  }

  override equals(a: MultiPolynomial<T>, b: MultiPolynomial<T>): boolean {
    return a.equals(b);
  }
}

/**
 * An immutable sparse polynomial, made by a {@link PolynomialRing}. Exponents past 2^32 − 1 are refused.
 * @example
 * const [x, y] = new PolynomialRing(GF(7), ["x", "y"]).generators();
 * x.pow(2).sub(y.pow(2)).divide(x.add(y)).toString(); // "x + 6*y"
 */
export class MultiPolynomial<T = bigint> {
  /** @internal */
  readonly coefficients: readonly T[];
  /** @internal */
  readonly exponents: Exponents;

  /** @internal The terms are taken as they are, so they must keep the rules of `Terms`. */
  constructor(
    readonly parent: PolynomialRing<T>,
    terms: Terms<T>,
  ) {
    this.coefficients = terms.coefficients;
    this.exponents = terms.exponents;
  }

  /** The ring of the coefficients. */
  get ring(): Ring<T> {
    return this.parent.base;
  }

  get variables(): readonly string[] {
    return this.parent.variables;
  }

  get termCount(): number {
    return this.coefficients.length;
  }

  /** Term i, in descending lexicographic order. */
  term(i: number): [coefficient: T, exponents: number[]] {
    const width = this.variables.length;
    const row = new Array<number>(width);
    for (let v = 0; v < width; v++) row[v] = this.exponents[i * width + v];
    return [this.coefficients[i], row];
  }

  terms(): [coefficient: T, exponents: number[]][] {
    return this.coefficients.map((_, i) => this.term(i));
  }

  isZero(): boolean {
    return this.termCount === 0;
  }

  equals(other: MultiPolynomial<T>): boolean {
    if (this.parent.id !== other.parent.id || this.termCount !== other.termCount) return false;
    for (let i = 0; i < this.exponents.length; i++) if (this.exponents[i] !== other.exponents[i]) return false;
    return this.coefficients.every((c, i) => this.ring.equals(c, other.coefficients[i]));
  }

  private combine(other: MultiPolynomial<T>, operation: typeof addTerms): MultiPolynomial<T> {
    requireSameRing(this.parent, other.parent);
    return new MultiPolynomial(this.parent, operation(this.ring, this.variables.length, this, other));
  }

  add(other: MultiPolynomial<T>): MultiPolynomial<T> {
    return this.combine(other, addTerms);
  }

  sub(other: MultiPolynomial<T>): MultiPolynomial<T> {
    return this.add(other.neg());
  }

  neg(): MultiPolynomial<T> {
    const coefficients = this.coefficients.map((c) => this.ring.neg(c));
    return new MultiPolynomial(this.parent, { coefficients, exponents: this.exponents });
  }

  mul(other: MultiPolynomial<T>): MultiPolynomial<T> {
    return this.combine(other, multiplyTerms);
  }

  /** The product with a scalar. */
  scale(c: T | IntegerLike): MultiPolynomial<T> {
    const factor = this.ring.element(c);
    return this.map(this.ring, (a) => this.ring.mul(a, factor));
  }

  pow(n: IntegerLike): MultiPolynomial<T> {
    return this.parent.pow(this, toBigInt(n));
  }

  /** The exact quotient. Throws if there is none. */
  divide(divisor: MultiPolynomial<T>): MultiPolynomial<T> {
    if (divisor.isZero()) throw new InputError("Division by the zero polynomial.");
    return this.combine(divisor, divideTerms);
  }

  /** The image under a map of the coefficients. */
  map<U>(ring: Ring<U>, image: (c: T) => U): MultiPolynomial<U> {
    const width = this.variables.length;
    const exponents = this.exponents.slice();
    const coefficients: U[] = [];
    for (let i = 0; i < this.termCount; i++) {
      const c = ring.element(image(this.coefficients[i]));
      if (ring.isZero(c)) continue;
      if (coefficients.length < i) exponents.copyWithin(coefficients.length * width, i * width, (i + 1) * width);
      coefficients.push(c);
    }
    const parent = new PolynomialRing(ring, this.variables);
    return new MultiPolynomial(parent, { coefficients, exponents: exponents.subarray(0, coefficients.length * width) });
  }

  /** The total degree in the given variables, or in all; −1 for the zero polynomial. */
  totalDegree(variables: readonly string[] = this.variables): number {
    const indices = variables.map((name) => this.parent.indexOf(name));
    const width = this.variables.length;
    let greatest = -1;
    for (let i = 0; i < this.termCount; i++) {
      let degree = 0;
      for (const v of indices) degree += this.exponents[i * width + v];
      if (degree > greatest) greatest = degree;
    }
    return greatest;
  }

  /** −1 for the zero polynomial. */
  degreeIn(variable: string): number {
    return this.totalDegree([variable]);
  }

  /** The coefficient of variable^exponent, in the same ring. */
  coefficientIn(variable: string, exponent: number): MultiPolynomial<T> {
    const at = this.parent.indexOf(variable);
    const width = this.variables.length;
    const rows = [...this.coefficients.keys()].filter((i) => this.exponents[i * width + at] === exponent);
    const exponents = allocateExponents(rows.length * width, Math.max(...degreesOf(this, width)));
    for (const [to, from] of rows.entries()) {
      for (let v = 0; v < width; v++) if (v !== at) exponents[to * width + v] = this.exponents[from * width + v];
    }
    return new MultiPolynomial(this.parent, { coefficients: rows.map((i) => this.coefficients[i]), exponents });
  }

  /** The value at a point, given in the order of the variables or by name. */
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

  /** The polynomial in `target` with values put in for some variables, all at once. The others keep their names. */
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

  /** The image in any ring, given those of the variables and of the coefficients, by Horner's rule in each variable. */
  evaluateIn<U>(ring: Ring<U>, values: readonly U[], image: (c: T) => U): U {
    const { exponents } = this;
    const width = this.variables.length;
    const horner = (start: number, end: number, v: number): U => {
      if (v === width) return image(this.coefficients[start]);
      let sum: U | undefined;
      for (let low = start, high = start; low < end; low = high) {
        const exponent = exponents[low * width + v];
        while (high < end && exponents[high * width + v] === exponent) high++;
        const inner = horner(low, high, v + 1);
        sum = sum === undefined ? inner : ring.add(sum, inner);
        const gap = exponent - (high < end ? exponents[high * width + v] : 0);
        if (gap > 0) sum = ring.mul(sum, gap === 1 ? values[v] : ring.pow(values[v], gap));
      }
      return sum as U;
    };
    return this.isZero() ? ring.zero : horner(0, this.termCount, 0);
  }

  /** The text one term at a time, for a polynomial too large for one string. */
  *textPieces(): Generator<string> {
    const width = this.variables.length;
    if (this.isZero()) yield "0";
    let first = true;
    for (const i of degrevlexOrder(this.exponents, this.termCount, width)) {
      yield termText(this.ring, this.coefficients[i], monomialText(this.variables, this.exponents, i * width), first);
      first = false;
    }
  }

  /** As Sage prints it, in the degree reverse lexicographic order. */
  toString(): string {
    return [...this.textPieces()].join("");
  }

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
