import { BaseRing, divisionByZero } from "../base.js";
import type { IntegerLike } from "../integer.js";
import type { Field, Ring } from "../ring.js";

/** A quotient of two elements of a ring. */
export interface Ratio<E> {
  readonly numerator: E;
  readonly denominator: E;
}

/**
 * The fractions of a ring with greatest common divisors. A value is in lowest terms and has a normal denominator, so
 * equal values have equal parts. A subclass gives the gcd, and says which of the associates of an element is normal:
 * products and exact quotients of normal elements must be normal.
 */
export abstract class FractionField<E, F extends Ratio<E>> extends BaseRing<F> implements Field<F> {
  /** The ring of the numerators and denominators. */
  abstract readonly ring: Ring<E>;

  /** The normal gcd g of non-zero a and b, then a/g and b/g. */
  protected abstract cofactors(a: E, b: E): readonly [E, E, E];
  /** The unit u for which a/u is normal. */
  protected abstract unitOf(a: E): E;
  protected abstract create(numerator: E, denominator: E): F;

  private isOne(a: E): boolean {
    return this.ring.equals(a, this.ring.one);
  }

  private cancel(a: E, b: E): readonly [E, E, E] {
    return this.isOne(a) || this.isOne(b) ? [this.ring.one, a, b] : this.cofactors(a, b);
  }

  private times(a: E, b: E): E {
    return this.isOne(a) ? b : this.isOne(b) ? a : this.ring.mul(a, b);
  }

  /**
   * The quotient in lowest terms.
   * @example
   * const field = new RationalFunctionField(new PolynomialRing(ZZ, ["x"]));
   * const [x] = field.ring.generators();
   * field.fraction(x.scale(4), x.pow(2).scale(-6)).toString(); // "-2/(3*x)"
   */
  fraction(numerator: E | IntegerLike, denominator: E | IntegerLike = this.ring.one): F {
    const { ring } = this;
    const [a, b] = [ring.element(numerator), ring.element(denominator)];
    if (ring.isZero(b)) throw divisionByZero(this);
    if (ring.isZero(a)) return this.zero;
    const [, top, bottom] = this.cancel(a, b);
    return this.coprime(top, bottom);
  }

  /** @internal The quotient of elements that the caller knows to be coprime. */
  coprime(numerator: E, denominator: E): F {
    const { ring } = this;
    if (ring.isZero(denominator)) throw divisionByZero(this);
    if (ring.isZero(numerator)) return this.zero;
    const unit = this.unitOf(denominator);
    if (this.isOne(unit)) return this.create(numerator, denominator);
    return this.create(ring.divide(numerator, unit), ring.divide(denominator, unit));
  }

  from(n: IntegerLike): F {
    return this.create(this.ring.from(n), this.ring.one);
  }

  add(a: F, b: F): F {
    const { ring } = this;
    if (this.isZero(a)) return b;
    if (this.isZero(b)) return a;
    // Henrici's sum: only the gcd of the denominators can share a factor with the new numerator.
    const [common, left, right] = ring.equals(a.denominator, b.denominator)
      ? [a.denominator, ring.one, ring.one]
      : this.cancel(a.denominator, b.denominator);
    const sum = ring.add(this.times(a.numerator, right), this.times(b.numerator, left));
    if (ring.isZero(sum)) return this.zero;
    const [shared, numerator, rest] = this.cancel(sum, common);
    return this.create(numerator, this.times(this.isOne(shared) ? a.denominator : this.times(left, rest), right));
  }

  /**
   * The sum of a list, added in pairs so that the gcds stay small.
   * @example
   * const field = new RationalFunctionField(new PolynomialRing(ZZ, ["x"]));
   * const x = field.variable("x");
   * field.sum([x, field.one, field.inv(x)]).toString(); // "(x^2 + x + 1)/x"
   */
  sum(values: readonly F[]): F {
    if (values.length < 2) return values[0] ?? this.zero;
    const half = values.length >> 1;
    return this.add(this.sum(values.slice(0, half)), this.sum(values.slice(half)));
  }

  neg(a: F): F {
    return this.create(this.ring.neg(a.numerator), a.denominator);
  }

  mul(a: F, b: F): F {
    if (this.isZero(a) || this.isZero(b)) return this.zero;
    const [, topA, bottomB] = this.cancel(a.numerator, b.denominator);
    const [, topB, bottomA] = this.cancel(b.numerator, a.denominator);
    return this.create(this.times(topA, topB), this.times(bottomA, bottomB));
  }

  inv(a: F): F {
    return this.coprime(a.denominator, a.numerator);
  }

  divide(a: F, b: F): F {
    return this.mul(a, this.inv(b));
  }

  override pow(a: F, n: number | bigint): F {
    if (n < 0) return this.pow(this.inv(a), -n);
    return this.create(this.ring.pow(a.numerator, n), this.ring.pow(a.denominator, n));
  }

  override isZero(a: F): boolean {
    return this.ring.isZero(a.numerator);
  }

  override equals(a: F, b: F): boolean {
    return this.ring.equals(a.numerator, b.numerator) && this.ring.equals(a.denominator, b.denominator);
  }

  override format({ numerator, denominator }: F): string {
    const top = this.ring.format(numerator);
    if (this.isOne(denominator)) return top;
    const bottom = this.ring.format(denominator);
    return `${top.includes(" ") ? `(${top})` : top}/${/[ */]/.test(bottom) ? `(${bottom})` : bottom}`;
  }
}
