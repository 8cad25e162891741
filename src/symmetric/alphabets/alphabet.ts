import { MAX_DEGREE, type Polynomial } from "../../polynomials/dense/univariate.js";
import { requireSameRing } from "../../rings/base.js";
import type { IntegerLike } from "../../rings/integer.js";
import type { Ring } from "../../rings/ring.js";
import { InputError, LimitError, requireInteger } from "../../runtime/errors.js";

/** The coefficients of a power series with constant term 1, up to a degree at least. Those left out are zero. */
type Series<T> = (degree: number) => readonly T[];

function product<T>(ring: Ring<T>, left: Series<T>, right: Series<T>): Series<T> {
  return (degree) => {
    const [a, b] = [left(degree), right(degree)];
    const result = new Array<T>(Math.min(degree + 1, a.length + b.length - 1)).fill(ring.zero);
    for (let i = 0; i < Math.min(a.length, result.length); i++) {
      for (let j = 0; j < Math.min(b.length, result.length - i); j++) {
        result[i + j] = ring.add(result[i + j], ring.mul(a[i], b[j]));
      }
    }
    return result;
  };
}

/** Extends the known coefficients of a / b up to a degree. */
function extendQuotient<T>(ring: Ring<T>, known: T[], a: readonly T[], b: readonly T[], degree: number): T[] {
  for (let i = known.length; i <= degree; i++) {
    let sum = a[i] ?? ring.zero;
    for (let j = Math.min(i, b.length - 1); j > 0; j--) sum = ring.sub(sum, ring.mul(b[j], known[i - j]));
    known.push(sum);
  }
  return known;
}

/**
 * An alphabet over a ring, known by its series Σ S^i(A)·z^i, which is 1 / ∏ (1 − z·a) when A has the letters a.
 * A sum of alphabets multiplies their series and a difference divides them.
 * @example
 * const ring = new PolynomialRing(ZZ, ["x", "y", "b"]);
 * const A = Alphabet.letters(ring, [ring.variable("x"), ring.variable("y")]);
 * const B = Alphabet.letters(ring, [ring.variable("b")]);
 * A.elementary(2).toString(); // "x*y"
 * A.sub(B).complete(1).toString(); // "x + y - b"
 */
export class Alphabet<T = bigint> {
  private readonly known: T[] = [];
  private negative?: Alphabet<T>;

  /** The series is kept as a quotient, so that a difference of finite alphabets needs only a short recurrence. */
  private constructor(
    readonly ring: Ring<T>,
    private readonly numerator: Series<T>,
    private readonly denominator: Series<T>,
  ) {}

  /** The alphabet of the given letters, which may repeat. */
  static letters<T>(ring: Ring<T>, letters: readonly (NoInfer<T> | IntegerLike)[]): Alphabet<T> {
    const factors = letters.map((letter) => [ring.one, ring.neg(ring.element(letter))]);
    const expand: Series<T> = (degree) =>
      factors.reduce<readonly T[]>(
        (all, factor) =>
          product(
            ring,
            () => all,
            () => factor,
          )(degree),
        [ring.one],
      );
    return new Alphabet(ring, () => [ring.one], expand);
  }

  /** The n roots of T^n + c_1·T^(n−1) + … + c_n, so that c_i = S^i(−A). Variables c_i give a generic alphabet. */
  static fromCoefficients<T>(ring: Ring<T>, coefficients: readonly (NoInfer<T> | IntegerLike)[]): Alphabet<T> {
    const reversed = [ring.one, ...coefficients.map((c) => ring.element(c))];
    return new Alphabet(
      ring,
      () => [ring.one],
      () => reversed,
    );
  }

  /** The alphabet of n letters with the given S^1(A), …, S^n(A). */
  static fromComplete<T>(ring: Ring<T>, complete: readonly (NoInfer<T> | IntegerLike)[]): Alphabet<T> {
    const coefficients = Alphabet.fromCoefficients(ring, complete).series(complete.length);
    return Alphabet.fromCoefficients(ring, coefficients.slice(1));
  }

  /** The roots of a polynomial, with their multiplicities. They need not lie in its ring. */
  static rootsOf<T>(polynomial: Polynomial<T>): Alphabet<T> {
    if (polynomial.isZero()) throw new InputError("The zero polynomial has no alphabet of roots.");
    return Alphabet.fromCoefficients(polynomial.ring, polynomial.monic().coefficients.toReversed().slice(1));
  }

  /** Any alphabet: `series(n)` gives S^0 = 1, S^1, …, S^n, and may leave out zeros at the end. */
  static fromSeries<T>(ring: Ring<T>, series: (degree: number) => readonly T[]): Alphabet<T> {
    return new Alphabet(ring, series, () => [ring.one]);
  }

  add(other: Alphabet<T>): Alphabet<T> {
    const { ring } = this;
    requireSameRing(ring, other.ring);
    return new Alphabet(
      ring,
      product(ring, this.numerator, other.numerator),
      product(ring, this.denominator, other.denominator),
    );
  }

  sub(other: Alphabet<T>): Alphabet<T> {
    return this.add(other.neg());
  }

  /** −A, with S^i(−A) = (−1)^i·Λ^i(A). It is not the alphabet of the letters −a. */
  neg(): Alphabet<T> {
    this.negative ??= new Alphabet(this.ring, this.denominator, this.numerator);
    this.negative.negative = this;
    return this.negative;
  }

  /** S^0, …, S^degree. */
  series(degree: number): T[] {
    requireInteger("The degree", degree, 0);
    this.complete(degree);
    return this.known.slice(0, degree + 1);
  }

  /** The complete function S^i, which is 0 for i < 0. */
  complete(i: number): T {
    if (!Number.isSafeInteger(i)) throw new InputError(`The i of S^i or Λ^i must be a whole number, but it is ${i}.`);
    if (i > MAX_DEGREE) throw new LimitError(`The degree ${i} is past the limit of ${MAX_DEGREE}.`);
    if (i >= this.known.length) extendQuotient(this.ring, this.known, this.numerator(i), this.denominator(i), i);
    return i < 0 ? this.ring.zero : this.known[i];
  }

  /** The elementary function Λ^i, which is 0 for i < 0. */
  elementary(i: number): T {
    const value = this.neg().complete(i);
    return i % 2 ? this.ring.neg(value) : value;
  }
}
