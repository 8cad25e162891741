/** Told of each division in Euclid's algorithm, in order. Of the divisor, only the leading coefficient is right. */
export type OnDivision<P> = (quotient: P, divisor: P) => void;

/** Dividing by halves does not repay for a shorter quotient, whatever the ring. */
const SHORT_QUOTIENT = 16;

/**
 * Polynomials in T over a ring, as immutable values of type P. Long operations `spend` their price on the meter.
 * A length is a number of coefficients.
 */
export abstract class DenseArithmetic<P> {
  abstract readonly zero: P;
  abstract readonly one: P;
  /** −1 for zero. */
  abstract degree(a: P): number;
  abstract add(a: P, b: P): P;
  abstract sub(a: P, b: P): P;
  abstract mul(a: P, b: P): P;
  /** a·T^k, without the terms of negative degree. */
  abstract shift(a: P, k: number): P;
  /** a mod T^length. */
  abstract truncate(a: P, length: number): P;
  /** The quotient by the leading coefficient; 0 stays 0. */
  abstract monic(a: P): P;
  /** The school method, for deg a ≥ deg b ≥ 0. */
  abstract longDivision(a: P, b: P): [quotient: P, remainder: P];
  /** Whether a few products are faster than the long division of a by b. */
  protected abstract dividesByHalves(a: P, b: P): boolean;

  /** For b ≠ 0, by Burnikel and Ziegler's recursion. It divides the same coefficients as long division does. */
  divRem(a: P, b: P): [quotient: P, remainder: P] {
    const n = this.degree(b);
    const length = this.degree(a) - n + 1;
    if (length <= 0) return [this.zero, a];
    if (length < SHORT_QUOTIENT || !this.dividesByHalves(a, b)) return this.longDivision(a, b);
    const withLow = (high: P, k: number) => this.add(this.shift(high, k), this.truncate(a, k));
    if (n >= length) {
      // The quotient depends on only as many coefficients of b as it has itself.
      const k = n + 1 - length;
      const [quotient, rest] = this.divRem(this.shift(a, -k), this.shift(b, -k));
      return [quotient, this.sub(withLow(rest, k), this.mul(quotient, this.truncate(b, k)))];
    }
    const half = length >> 1;
    const [high, rest] = this.divRem(this.shift(a, -half), b);
    const [low, remainder] = this.divRem(withLow(rest, half), b);
    return [this.add(this.shift(high, half), low), remainder];
  }

  quotient(a: P, b: P): P {
    return this.divRem(a, b)[0];
  }

  rem(a: P, b: P): P {
    return this.divRem(a, b)[1];
  }

  /** The last non-zero remainder of Euclid's algorithm, over a field. */
  lastRemainder(first: P, second: P, onDivision?: OnDivision<P>): P {
    let [a, b] = [first, second];
    while (this.degree(b) >= 0) {
      const [quotient, remainder] = this.divRem(a, b);
      onDivision?.(quotient, b);
      a = b;
      b = remainder;
    }
    return a;
  }

  /** The monic greatest common divisor, over a field. Each remainder is made monic, which keeps fractions short. */
  gcd(first: P, second: P): P {
    let [a, b] = [this.monic(first), this.monic(second)];
    while (this.degree(b) >= 0) [a, b] = [b, this.monic(this.rem(a, b))];
    return a;
  }
}
