import { MAX_DEGREE, type Polynomial } from "../../polynomials/dense/univariate.js";
import { requireSameRing } from "../../rings/base.js";
import type { IntegerLike } from "../../rings/integer.js";
import type { Ring } from "../../rings/ring.js";
import { InputError, requireInteger } from "../../runtime/errors.js";
import { requireAtMost } from "../../runtime/limits.js";
import { joined, type Origin, originOf, UNKNOWN_ORIGIN } from "./origin.js";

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
  /** @internal */
  readonly origin: Origin<T>;
  private readonly known: T[] = [];
  private negative?: Alphabet<T>;

  /** The series is kept as a quotient, so that a difference of finite alphabets needs only a short recurrence. */
  private constructor(
    /**
     * The ring of its values.
     * @example
     * Alphabet.letters(GF(7), [1, 2]).ring.name; // "F_7"
     */
    readonly ring: Ring<T>,
    private readonly numerator: Series<T>,
    private readonly denominator: Series<T>,
    origin: Origin<T>,
  ) {
    this.origin = origin;
  }

  /**
   * The alphabet of the given letters, which may repeat.
   * @example
   * Alphabet.letters(ZZ, [1, 2]).complete(2); // 7n
   */
  static letters<T>(ring: Ring<T>, letters: readonly (NoInfer<T> | IntegerLike)[]): Alphabet<T> {
    const elements = letters.map((letter) => ring.element(letter));
    const factors = elements.map((letter) => [ring.one, ring.neg(letter)]);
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
    return new Alphabet(ring, () => [ring.one], expand, originOf(elements, false));
  }

  /**
   * The n roots of T^n + c_1·T^(n−1) + … + c_n, so that c_i = S^i(−A). Variables c_i give a generic alphabet.
   * @example
   * Alphabet.fromCoefficients(ZZ, [-3, 2]).complete(2); // 7n
   */
  static fromCoefficients<T>(ring: Ring<T>, coefficients: readonly (NoInfer<T> | IntegerLike)[]): Alphabet<T> {
    const reversed = [ring.one, ...coefficients.map((c) => ring.element(c))];
    return new Alphabet(
      ring,
      () => [ring.one],
      () => reversed,
      originOf(reversed.slice(1), true),
    );
  }

  /**
   * The alphabet of n letters with the given S^1(A), …, S^n(A).
   * @example
   * Alphabet.fromComplete(ZZ, [3, 7]).elementary(2); // 2n
   */
  static fromComplete<T>(ring: Ring<T>, complete: readonly (NoInfer<T> | IntegerLike)[]): Alphabet<T> {
    const coefficients = Alphabet.fromCoefficients(ring, complete).series(complete.length);
    return Alphabet.fromCoefficients(ring, coefficients.slice(1));
  }

  /**
   * The roots of a polynomial, with their multiplicities. They need not lie in its ring.
   * @example
   * Alphabet.rootsOf(parsePolynomial("T^2 + 1", GF(7))).complete(2); // 6n
   */
  static rootsOf<T>(polynomial: Polynomial<T>): Alphabet<T> {
    if (polynomial.isZero()) throw new InputError("The zero polynomial has no alphabet of roots.");
    return Alphabet.fromCoefficients(polynomial.ring, polynomial.monic().coefficients.toReversed().slice(1));
  }

  /**
   * Any alphabet: `series(n)` gives S^0 = 1, S^1, …, S^n, and may leave out zeros at the end.
   * @example
   * Alphabet.fromSeries(ZZ, () => [1n, 1n]).elementary(3); // 1n
   */
  static fromSeries<T>(ring: Ring<T>, series: (degree: number) => readonly T[]): Alphabet<T> {
    return Alphabet.derived(ring, series);
  }

  /** @internal */
  static derived<T>(ring: Ring<T>, series: Series<T>, origin: Origin<T> = UNKNOWN_ORIGIN): Alphabet<T> {
    return new Alphabet(ring, series, () => [ring.one], origin);
  }

  /**
   * The letters of both.
   * @example
   * Alphabet.letters(ZZ, [1, 2]).add(Alphabet.letters(ZZ, [3])).elementary(3); // 6n
   */
  add(other: Alphabet<T>): Alphabet<T> {
    const { ring } = this;
    requireSameRing(ring, other.ring);
    return new Alphabet(
      ring,
      product(ring, this.numerator, other.numerator),
      product(ring, this.denominator, other.denominator),
      joined(this.origin, other.origin),
    );
  }

  /**
   * A − B, whose series is that of A over that of B.
   * @example
   * Alphabet.letters(ZZ, [1, 2]).sub(Alphabet.letters(ZZ, [1])).complete(3); // 8n
   */
  sub(other: Alphabet<T>): Alphabet<T> {
    return this.add(other.neg());
  }

  /**
   * −A, with S^i(−A) = (−1)^i·Λ^i(A). It is not the alphabet of the letters −a.
   * @example
   * Alphabet.letters(ZZ, [1, 2]).neg().series(3); // [ 1n, -3n, 2n, 0n ]
   */
  neg(): Alphabet<T> {
    const { positive, negative } = this.origin;
    this.negative ??= new Alphabet(this.ring, this.denominator, this.numerator, {
      positive: negative,
      negative: positive,
    });
    this.negative.negative = this;
    return this.negative;
  }

  /**
   * S^0, …, S^degree.
   * @example
   * Alphabet.letters(ZZ, [1, 2]).series(3); // [ 1n, 3n, 7n, 15n ]
   */
  series(degree: number): T[] {
    requireInteger("The degree", degree, 0);
    this.complete(degree);
    return this.known.slice(0, degree + 1);
  }

  /**
   * The complete function S^i, which is 0 for i < 0.
   * @example
   * Alphabet.letters(ZZ, [1, 2]).complete(3); // 15n
   */
  complete(i: number): T {
    if (!Number.isSafeInteger(i)) throw new InputError(`The i of S^i or Λ^i must be a whole number, but it is ${i}.`);
    requireAtMost("The degree", i, MAX_DEGREE);
    if (i >= this.known.length) extendQuotient(this.ring, this.known, this.numerator(i), this.denominator(i), i);
    return i < 0 ? this.ring.zero : this.known[i];
  }

  /**
   * The elementary function Λ^i, which is 0 for i < 0.
   * @example
   * Alphabet.letters(ZZ, [1, 2]).elementary(2); // 2n
   */
  elementary(i: number): T {
    const value = this.neg().complete(i);
    return i % 2 ? this.ring.neg(value) : value;
  }
}
