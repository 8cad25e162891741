import { Effort } from "../../polynomials/dense/factoring/effort.js";
import { Polynomial } from "../../polynomials/dense/univariate.js";
import type { FiniteField } from "../ring.js";
import { type Arithmetic, fitsWords, NARROW_PRIME_BOUND, reduce, withArithmetic } from "../words.js";
import { packing } from "./kronecker.js";

export type Code = number | bigint;

/** Coefficients from the constant term up, with no leading zero. */
export type Dense<T> = readonly T[];

/** target += c·T^shift·(a mod T^length), in place: the inner loop of all but the packed products. */
type Accumulate<T> = (target: T[], shift: number, c: T, a: Dense<T>, length: number) => void;

/** Over a prime field it reduces once a step. On words that needs p < 2^26, for t + c·a < 2^53. */
function accumulator<T>(field: FiniteField, scalars: Arithmetic<T>): Accumulate<T> {
  const { order } = field;
  const p = Number(order);
  const narrow: Accumulate<number> = (target, shift, c, a, length) => {
    for (let i = 0; i < length; i++) target[shift + i] = reduce(target[shift + i] + c * a[i], p) | 0;
  };
  const big: Accumulate<bigint> = (target, shift, c, a, length) => {
    for (let i = 0; i < length; i++) target[shift + i] = (target[shift + i] + c * a[i]) % order;
  };
  if (field.degree === 1 && p < NARROW_PRIME_BOUND) return narrow as unknown as Accumulate<T>;
  if (field.degree === 1 && !fitsWords(field)) return big as unknown as Accumulate<T>;
  return (target, shift, c, a, length) => {
    for (let i = 0; i < length; i++) target[shift + i] = scalars.add(target[shift + i], scalars.mul(c, a[i]));
  };
}

/** F_q[T] on bare arrays of words, or of bigints where the field is too large for words. */
export class DenseRing<T extends Code> {
  readonly one: Dense<T>;
  readonly variable: Dense<T>;
  readonly effort: Effort;
  private readonly accumulate: Accumulate<T>;

  constructor(
    readonly field: FiniteField,
    readonly scalars: Arithmetic<T>,
    readonly lift: (code: bigint) => T,
  ) {
    this.one = [scalars.one];
    this.variable = [scalars.zero, scalars.one];
    this.effort = new Effort(field);
    this.accumulate = accumulator(field, scalars);
  }

  from(f: Polynomial): Dense<T> {
    return f.coefficients.map((c) => this.lift(c));
  }

  toPolynomial(a: Dense<T>): Polynomial {
    return new Polynomial(
      this.field,
      a.map((c) => BigInt(c)),
    );
  }

  zeros(length: number): T[] {
    return new Array<T>(length).fill(this.scalars.zero);
  }

  /** Drops the leading zeros, in place. */
  trim(a: T[]): T[] {
    while (a.length > 0 && a[a.length - 1] === this.scalars.zero) a.pop();
    return a;
  }

  /** target += c·T^shift·(a mod T^length), in place. */
  private addMultiple(target: T[], shift: number, c: T, a: Dense<T>, length = a.length): void {
    if (c === this.scalars.zero) return;
    this.effort.spend(length * this.effort.scalar);
    this.accumulate(target, shift, c, a, length);
  }

  /** a + c·b. */
  combine(a: Dense<T>, c: T, b: Dense<T>): Dense<T> {
    const sum = a.concat(this.zeros(Math.max(0, b.length - a.length)));
    this.addMultiple(sum, 0, c, b);
    return this.trim(sum);
  }

  add(a: Dense<T>, b: Dense<T>): Dense<T> {
    return this.combine(a, this.scalars.one, b);
  }

  sub(a: Dense<T>, b: Dense<T>): Dense<T> {
    return this.combine(a, this.scalars.neg(this.scalars.one), b);
  }

  /** The number of non-zero terms. */
  weight(a: Dense<T>): number {
    let terms = 0;
    for (let i = 0; i < a.length; i++) if (a[i] !== this.scalars.zero) terms++;
    return terms;
  }

  /** By the school method or by Kronecker substitution, whichever is estimated to be faster. */
  mul(first: Dense<T>, second: Dense<T>): Dense<T> {
    if (first.length === 0 || second.length === 0) return [];
    const [a, b] =
      this.weight(first) * second.length <= this.weight(second) * first.length ? [first, second] : [second, first];
    const length = a.length + b.length - 1;
    const packed = this.effort.packedProduct(length / 2);
    if (packed < this.weight(a) * b.length * this.effort.scalar) {
      this.effort.spend(packed);
      const { pack, unpack } = packing<T>(this.field, Math.min(a.length, b.length));
      return unpack(pack(a) * pack(b), 0, length);
    }
    const product = this.zeros(length);
    for (let i = 0; i < a.length; i++) this.addMultiple(product, i, a[i], b);
    return product;
  }

  /** The quotient of a by b, with deg a ≥ deg b ≥ 0, from the top coefficients of b and Newton's iteration for 1/b. */
  private newtonQuotient(a: Dense<T>, b: Dense<T>): Dense<T> {
    const length = a.length - b.length + 1;
    const reversed = b.slice(-length).reverse();
    let inverse: Dense<T> = [this.scalars.inv(reversed[0])];
    for (let known = 2; known < 2 * length; known *= 2) {
      const error = this.sub(this.mul(inverse, reversed.slice(0, known)).slice(0, known), this.one);
      inverse = this.sub(inverse, this.mul(inverse, error).slice(0, known));
    }
    return this.mul(a.slice(-length).reverse(), inverse).slice(0, length).reverse();
  }

  /** For b ≠ 0. */
  divRem(a: Dense<T>, b: Dense<T>): [quotient: Dense<T>, remainder: Dense<T>] {
    const length = a.length - b.length + 1;
    if (length <= 0) return [[], a];
    // Newton's iteration costs about six products. The first test spares Euclid's usual short divisions the estimate.
    if (length < 8 || length * b.length * this.effort.scalar < 6 * this.effort.packedProduct(a.length)) {
      return this.longDivision(a, b);
    }
    const quotient = this.newtonQuotient(a, b);
    return [quotient, this.sub(a, this.mul(quotient, b))];
  }

  private longDivision(a: Dense<T>, b: Dense<T>): [quotient: Dense<T>, remainder: Dense<T>] {
    const { scalars } = this;
    const n = b.length - 1;
    this.effort.spend(a.length * this.effort.scalar);
    const inverse = scalars.inv(b[n]);
    const rest = a.slice();
    const quotient = this.zeros(a.length - n);
    for (let i = quotient.length - 1; i >= 0; i--) {
      quotient[i] = scalars.mul(rest[i + n], inverse);
      this.addMultiple(rest, i, scalars.neg(quotient[i]), b, n);
    }
    rest.length = n;
    return [quotient, this.trim(rest)];
  }

  quotient(a: Dense<T>, b: Dense<T>): Dense<T> {
    return this.divRem(a, b)[0];
  }

  rem(a: Dense<T>, b: Dense<T>): Dense<T> {
    return this.divRem(a, b)[1];
  }

  monic(a: Dense<T>): Dense<T> {
    const leading = a.at(-1) ?? this.scalars.one;
    return leading === this.scalars.one ? a : this.combine([], this.scalars.inv(leading), a);
  }

  /** The monic greatest common divisor. */
  gcd(first: Dense<T>, second: Dense<T>): Dense<T> {
    let [a, b] = [first, second];
    while (b.length > 0) [a, b] = [b, this.rem(a, b)];
    return this.monic(a);
  }

  derivative(a: Dense<T>): Dense<T> {
    const { scalars, field } = this;
    this.effort.spend(this.weight(a) * this.effort.scalar);
    return this.trim(a.slice(1).map((c, i) => (c === scalars.zero ? c : scalars.mul(c, this.lift(field.from(i + 1))))));
  }
}

export function withDenseRing<R>(field: FiniteField, algorithm: <T extends Code>(ring: DenseRing<T>) => R): R {
  return withArithmetic(field, (scalars, lift) => algorithm(new DenseRing(field, scalars, lift)));
}
