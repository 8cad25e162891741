import { requireSameRing } from "../../rings/base.js";
import { powerForecast, representationOver } from "../../rings/dense/any-ring.js";
import type { DenseArithmetic } from "../../rings/dense/arithmetic.js";
import { type IntegerLike, listOf, toBigInt } from "../../rings/integer.js";
import { type FiniteField, isFiniteField, power, type Ring } from "../../rings/ring.js";
import { InputError, requireInteger } from "../../runtime/errors.js";
import { requireAtMost } from "../../runtime/limits.js";
import { metered } from "../../runtime/meter.js";
import { monomialText, sumText } from "../text.js";

/** The greatest degree that a power or a monomial may have. */
export const MAX_DEGREE = 2 ** 20;

function requireDegree(degree: number): void {
  requireAtMost("The degree", degree, MAX_DEGREE);
}

function requireOperand<T>(ring: Ring<T>, other: Polynomial<T>): void {
  if (!Array.isArray(other?.coefficients) || typeof other.degree !== "number") {
    throw new InputError("The operand must be a Polynomial. For a scalar c, use new Polynomial(ring, [c]) or scale.");
  }
  requireSameRing(ring, other.ring);
}

/** Runs an algorithm on polynomials over one ring, in the representation that suits the ring. */
function compute<T>(
  operands: readonly Polynomial<T>[],
  algorithm: <P>(arithmetic: DenseArithmetic<P>, values: P[], write: (coefficients: readonly T[]) => P) => P[],
): Polynomial<T>[] {
  const [{ ring }] = operands;
  for (const other of operands) requireOperand(ring, other);
  const { arithmetic, write, read } = representationOver(ring);
  const first = write(operands[0].coefficients);
  const values = operands.map((f) => (f === operands[0] ? first : write(f.coefficients)));
  return algorithm(arithmetic, values, write).map((a) => new Polynomial(ring, read(a)));
}

/**
 * An immutable dense polynomial in T.
 * @example
 * const g = new Polynomial(GF(67), [3, 1, 0, 1]);
 * g.mul(g).toString(); // "T^6 + 2*T^4 + 6*T^3 + T^2 + 6*T + 9"
 */
export class Polynomial<T = bigint> {
  /**
   * From the constant term up, with no leading zero.
   * @example
   * new Polynomial(ZZ, [1, 2, 0]).coefficients; // [1n, 2n]
   */
  readonly coefficients: readonly T[];
  /**
   * The ring of the coefficients.
   * @example
   * parsePolynomial("T + 1", GF(7)).ring; // F_7
   */
  readonly ring: Ring<T>;

  /** From the coefficients of 1, T, T², and so on. */
  constructor(ring: Ring<T>, coefficients: readonly (NoInfer<T> | IntegerLike)[]) {
    this.ring = ring;
    const elements = listOf(coefficients, "A polynomial").map((c) => ring.element(c));
    while (elements.length > 0 && ring.isZero(elements[elements.length - 1])) elements.pop();
    this.coefficients = elements;
  }

  /**
   * c·T^degree.
   * @example
   * Polynomial.monomial(ZZ, 3, 5n); // 5*T^3
   */
  static monomial<T>(ring: Ring<T>, degree: number, c: T = ring.one): Polynomial<T> {
    if (typeof degree === "number" && degree > 0) requireDegree(degree);
    requireInteger("The degree", degree, 0);
    return new Polynomial(ring, [...new Array<T>(degree).fill(ring.zero), c]);
  }

  /**
   * The greatest exponent; −1 for the zero polynomial.
   * @example
   * parsePolynomial("T^3 + T", ZZ).degree; // 3
   */
  get degree(): number {
    return this.coefficients.length - 1;
  }

  /**
   * The coefficient of the highest power; 0 for the zero polynomial.
   * @example
   * parsePolynomial("5T^3 + T", ZZ).leadingCoefficient; // 5n
   */
  get leadingCoefficient(): T {
    return this.coefficient(this.degree);
  }

  /**
   * The coefficient of T^i, for any integer i.
   * @example
   * parsePolynomial("5T^3 + 2T", ZZ).coefficient(1); // 2n
   */
  coefficient(i: number): T {
    return this.coefficients[i] ?? this.ring.zero;
  }

  /**
   * Whether every coefficient is 0.
   * @example
   * parsePolynomial("7T", GF(7)).isZero(); // true
   */
  isZero(): boolean {
    return this.degree < 0;
  }

  /**
   * Whether the leading coefficient is 1.
   * @example
   * parsePolynomial("8T + 2", GF(7)).isMonic(); // true
   */
  isMonic(): boolean {
    return this.ring.equals(this.leadingCoefficient, this.ring.one);
  }

  /**
   * Whether the ring and the coefficients are the same.
   * @example
   * parsePolynomial("(T + 1)^2", GF(2)).equals(parsePolynomial("T^2 + 1", GF(2))); // true
   */
  equals(other: Polynomial<T>): boolean {
    const { ring } = this;
    if (ring.id !== other.ring.id || this.degree !== other.degree) return false;
    return this.coefficients.every((c, i) => ring.equals(c, other.coefficients[i]));
  }

  /**
   * The sum.
   * @example
   * parsePolynomial("T + 1", ZZ).add(parsePolynomial("T^2", ZZ)); // T^2 + T + 1
   */
  add(other: Polynomial<T>): Polynomial<T> {
    const { ring } = this;
    requireOperand(ring, other);
    const length = Math.max(this.degree, other.degree) + 1;
    return new Polynomial(
      ring,
      Array.from({ length }, (_, i) => ring.add(this.coefficient(i), other.coefficient(i))),
    );
  }

  /**
   * The difference.
   * @example
   * parsePolynomial("T + 1", ZZ).sub(parsePolynomial("T^2", ZZ)); // -T^2 + T + 1
   */
  sub(other: Polynomial<T>): Polynomial<T> {
    requireOperand(this.ring, other);
    return this.add(other.neg());
  }

  /**
   * The negative.
   * @example
   * parsePolynomial("T + 1", GF(7)).neg(); // 6*T + 6
   */
  neg(): Polynomial<T> {
    return this.map(this.ring, (c) => this.ring.neg(c));
  }

  /**
   * The product with a scalar.
   * @example
   * parsePolynomial("T + 2", ZZ).scale(3); // 3*T + 6
   */
  scale(c: T | IntegerLike): Polynomial<T> {
    const factor = this.ring.element(c);
    return this.map(this.ring, (a) => this.ring.mul(a, factor));
  }

  /**
   * The product.
   * @example
   * parsePolynomial("T + 1", ZZ).mul(parsePolynomial("T - 1", ZZ)); // T^2 - 1
   */
  mul(other: Polynomial<T>): Polynomial<T> {
    return compute([this, other], (dense, [a, b]) => [dense.mul(a, b)])[0];
  }

  /**
   * The n-th power, for n ≥ 0.
   * @example
   * parsePolynomial("T + 1", GF(3)).pow(9); // T^9 + 1
   */
  pow(n: IntegerLike): Polynomial<T> {
    const exponent = toBigInt(n);
    if (exponent < 0n) throw new InputError(`A polynomial has no negative exponent, but it is ${exponent}.`);
    if (this.degree > 0) requireDegree(this.degree * Number(exponent));
    const forecast = () => powerForecast(this.ring, this.coefficients, Math.min(Number(exponent), 2 ** 1000));
    const work = { name: "This power", remedy: "Lower the exponent.", forecast };
    return metered(work, () => compute([this], (dense, [a]) => [power(dense, a, exponent)])[0]);
  }

  /**
   * The quotient and the remainder. Over a ring that is no field, it throws unless each division of coefficients is exact.
   * @example
   * parsePolynomial("T^3", ZZ).divRem(parsePolynomial("T^2 + 1", ZZ)); // [T, -T]
   */
  divRem(divisor: Polynomial<T>): [quotient: Polynomial<T>, remainder: Polynomial<T>] {
    requireOperand(this.ring, divisor);
    if (divisor.isZero()) throw new InputError("Division by the zero polynomial.");
    const [quotient, remainder] = compute([this, divisor], (dense, [a, b]) => dense.divRem(a, b));
    return [quotient, remainder];
  }

  /**
   * The remainder of `divRem`.
   * @example
   * parsePolynomial("T^3", ZZ).rem(parsePolynomial("T - 2", ZZ)); // 8
   */
  rem(divisor: Polynomial<T>): Polynomial<T> {
    return this.divRem(divisor)[1];
  }

  /**
   * The exact quotient. Throws if a remainder is left.
   * @example
   * parsePolynomial("T^2 - 1", ZZ).divide(parsePolynomial("T - 1", ZZ)); // T + 1
   */
  divide(divisor: Polynomial<T>): Polynomial<T> {
    const [quotient, remainder] = this.divRem(divisor);
    if (!remainder.isZero()) throw new InputError("The division of polynomials is not exact. Use divRem.");
    return quotient;
  }

  /**
   * The quotient by the leading coefficient; 0 stays 0.
   * @example
   * parsePolynomial("2T + 1", GF(7)).monic(); // T + 4
   */
  monic(): Polynomial<T> {
    return this.isMonic() ? this : compute([this], (dense, [a]) => [dense.monic(a)])[0];
  }

  /**
   * The monic greatest common divisor, over a field. Over Z it has content 1 and a positive leading coefficient.
   * @example
   * parsePolynomial("T^6 - 1", QQ).gcd(parsePolynomial("T^4 - 1", QQ)); // T^2 - 1
   */
  gcd(other: Polynomial<T>): Polynomial<T> {
    return compute([this, other], (dense, [a, b]) => [dense.gcd(a, b)])[0];
  }

  /**
   * The formal derivative.
   * @example
   * parsePolynomial("T^3 + T^2", GF(3)).derivative(); // 2*T
   */
  derivative(): Polynomial<T> {
    const { ring } = this;
    return new Polynomial(ring, this.coefficients.map((c, i) => ring.mul(ring.from(i), c)).slice(1));
  }

  /**
   * The value at T = x.
   * @example
   * parsePolynomial("T^2 + 1", ZZ).evaluate(3); // 10n
   */
  evaluate(x: T | IntegerLike): T {
    const { ring } = this;
    const point = ring.element(x);
    return this.coefficients.reduceRight((sum, c) => ring.add(ring.mul(sum, point), c), ring.zero);
  }

  /**
   * The polynomial with `inner` put in for T.
   * @example
   * parsePolynomial("T^2", ZZ).compose(parsePolynomial("T + 1", ZZ)); // T^2 + 2*T + 1
   */
  compose(inner: Polynomial<T>): Polynomial<T> {
    const { ring } = this;
    requireOperand(ring, inner);
    requireDegree(this.degree * Math.max(0, inner.degree));
    return compute([inner], (dense, [a], write) => {
      // Neighbours pair up as u + v·inner, then as u + v·inner², and so on.
      let parts = this.coefficients.map((c) => (ring.isZero(c) ? dense.zero : write([c])));
      for (let step = a; parts.length > 1; step = parts.length > 1 ? dense.mul(step, step) : step) {
        const pair = (i: number) => dense.add(parts[2 * i], dense.mul(parts[2 * i + 1] ?? dense.zero, step));
        parts = Array.from({ length: Math.ceil(parts.length / 2) }, (_, i) => pair(i));
      }
      return [parts[0] ?? dense.zero];
    })[0];
  }

  /**
   * The image under a map of the coefficients.
   * @example
   * parsePolynomial("T + 9", ZZ).map(GF(7), (c) => GF(7).from(c)); // T + 2
   */
  map<U>(ring: Ring<U>, image: (c: T) => U): Polynomial<U> {
    return new Polynomial(
      ring,
      this.coefficients.map((c) => image(c)),
    );
  }

  /**
   * The non-zero terms, from the constant term up.
   * @example
   * parsePolynomial("5T^3 + 1", ZZ).support(); // [[0, 1n], [3, 5n]]
   */
  support(): [exponent: number, coefficient: T][] {
    return [...this.coefficients.entries()].filter(([, c]) => !this.ring.isZero(c));
  }

  /**
   * As Sage prints it.
   * @example
   * parsePolynomial("T^2 - 1", ZZ).toString("x"); // "x^2 - 1"
   */
  toString(variable = "T"): string {
    const terms = this.support().reverse();
    return sumText(
      this.ring,
      terms.map(([i, c]) => [c, monomialText([variable], [i])]),
    );
  }

  /**
   * The text, which parses back.
   * @example
   * JSON.parse(JSON.stringify(parsePolynomial("T^2 - 1", ZZ))); // "T^2 - 1"
   */
  toJSON(): string {
    return this.toString();
  }

  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.toString();
  }
}

/** The field of a polynomial that must be over a finite one. */
export function finiteFieldOf(polynomial: Polynomial, name = "g"): FiniteField {
  const ring: Ring<bigint> | undefined = polynomial?.ring;
  if (!ring) throw new InputError(`${name} must be a Polynomial. Read text with parsePolynomial(text, GF(q)).`);
  if (!isFiniteField(ring)) throw new InputError(`${name} must be over a finite field, but it is over ${ring.name}.`);
  return ring;
}

/** Throws unless e > d ≥ 1, the standing hypothesis on the degrees of g and f. */
export function requireDegrees(e: number, d: number): void {
  requireInteger("d", d, 1);
  if (e < 0) throw new InputError(`deg g must exceed d = ${d}, but g is the zero polynomial.`);
  requireInteger("e", e, 0);
  if (e <= d)
    throw new InputError(`e = deg g must exceed d, but e = ${e} and d = ${d}. Lower d or raise the degree of g.`);
}
