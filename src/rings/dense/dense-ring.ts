import { WORD_SECONDS } from "../../runtime/limits.js";
import { spend } from "../../runtime/meter.js";
import { productSeconds } from "../price.js";
import type { Arithmetic } from "../prime-words.js";
import type { FiniteField } from "../ring.js";
import type { OnDivision } from "./arithmetic.js";
import { ArrayArithmetic, type Dense } from "./arrays.js";
import { barrettProduct, type FieldPolynomials, shortened } from "./finite.js";

export type Code = number | bigint;

/** F_q[T] on bare arrays of words, or of bigints where the field is too large for words. */
export abstract class DenseRing<T extends Code>
  extends ArrayArithmetic<T, Arithmetic<T>>
  implements FieldPolynomials<Dense<T>>
{
  readonly variable: Dense<T>;
  protected readonly scalarSeconds: number;

  constructor(
    readonly field: FiniteField,
    scalars: Arithmetic<T>,
    readonly lift: (code: bigint) => T,
  ) {
    super(scalars);
    this.variable = [scalars.zero, scalars.one];
    // A step in a row also reads and writes two arrays.
    this.scalarSeconds = productSeconds(field) + WORD_SECONDS;
  }

  /** The seconds of `fastProduct` on these lengths. */
  protected abstract fastProductSeconds(m: number, n: number): number;

  protected fastSeconds(a: Dense<T>, b: Dense<T>): number {
    return this.fastProductSeconds(a.length, b.length);
  }

  protected stepSeconds(): number {
    return this.scalarSeconds;
  }

  protected divisionBy(c: T): (a: T) => T {
    if (c === this.scalars.one) return (a) => a;
    const inverse = this.scalars.inv(c);
    return (a) => this.scalars.mul(a, inverse);
  }

  from({ coefficients }: { readonly coefficients: readonly bigint[] }): Dense<T> {
    return this.trim(coefficients.map((c) => this.lift(c)));
  }

  codes(a: Dense<T>): bigint[] {
    return a.map((c) => BigInt(c));
  }

  derivative(a: Dense<T>): Dense<T> {
    const { scalars, field } = this;
    spend(this.weight(a) * this.scalarSeconds);
    return this.trim(a.slice(1).map((c, i) => (c === scalars.zero ? c : scalars.mul(c, this.lift(field.from(i + 1))))));
  }

  override lastRemainder(a: Dense<T>, b: Dense<T>, onDivision?: OnDivision<Dense<T>>): Dense<T> {
    return this.euclid(...shortened<Dense<T>>(this, a, b, onDivision), onDivision);
  }

  /** `lastRemainder`, one division at a time. */
  protected euclid(a: Dense<T>, b: Dense<T>, onDivision?: OnDivision<Dense<T>>): Dense<T> {
    return super.lastRemainder(a, b, onDivision);
  }

  override gcd(a: Dense<T>, b: Dense<T>): Dense<T> {
    return this.monic(this.lastRemainder(a, b));
  }

  modularProduct(modulus: Dense<T>): (a: Dense<T>, b: Dense<T>) => Dense<T> {
    return barrettProduct<Dense<T>>(this, modulus);
  }

  combinations(rows: readonly Dense<T>[]): (a: Dense<T>) => Dense<T>[] {
    const length = rows.reduce((most, row) => Math.max(most, row.length), 0);
    return (a) =>
      Array.from({ length: Math.ceil(a.length / rows.length) }, (_, j) => {
        const sum = this.zeros(length);
        for (const [i, c] of a.slice(j * rows.length, (j + 1) * rows.length).entries()) {
          if (c === this.scalars.zero) continue;
          spend(rows[i].length * this.scalarSeconds);
          this.addMultiple(sum, 0, c, rows[i], rows[i].length);
        }
        return this.settleAll(sum);
      });
  }

  productSeconds(m: number, n: number): number {
    return Math.min(Math.min(m, n) * this.divisionSeconds(Math.max(m, n)), this.fastProductSeconds(m, n));
  }

  modularSeconds(n: number): number {
    return 3 * this.productSeconds(n, n);
  }

  divisionSeconds(length: number, divisor?: Dense<T>): number {
    return (divisor ? this.weight(divisor) : length) * this.scalarSeconds;
  }
}
