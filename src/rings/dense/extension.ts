import { PrimeField } from "../prime-field.js";
import { power } from "../ring.js";
import type { Dense } from "./arrays.js";
import { type Code, DenseRing } from "./dense-ring.js";
import { primeRing } from "./prime-rings.js";

/**
 * F_(p^n)[T], whose fast product is one over F_p: T becomes z^(2n−1), which leaves a slot for each power of z in a
 * product of coefficients.
 */
export class ExtensionRing<T extends Code> extends DenseRing<T> {
  private readonly base = primeRing(new PrimeField(this.field.characteristic));
  private readonly slots = 2 * this.field.degree - 1;
  private readonly p = Number(this.field.characteristic);
  private readonly inWords = typeof this.scalars.zero === "number";
  /** z^n, which folds the upper n − 1 slots onto the lower n. */
  private readonly top = power<T>(this.scalars, this.lift(this.field.generator), this.field.degree);

  private spread(a: Dense<T>): Dense<Code> {
    const { base, slots, p } = this;
    const digits = base.zeros(a.length * slots);
    for (let i = 0; i < a.length; i++) {
      let at = i * slots;
      if (!this.inWords) for (const digit of base.digitsOf(a[i] as bigint)) digits[at++] = digit;
      else for (let rest = a[i] as number; rest > 0; rest = (rest / p) | 0) digits[at++] = rest % p;
    }
    return base.trim(digits);
  }

  /** The element with the digits from `start` up to `end`. */
  private element(digits: Dense<Code>, start: number, end: number): T {
    if (!this.inWords) return this.base.codeOf(digits.slice(start, end)) as T;
    let code = 0;
    for (let i = Math.min(end, digits.length) - 1; i >= start; i--) code = code * this.p + (digits[i] as number);
    return code as T;
  }

  private collect(digits: Dense<Code>): Dense<T> {
    const { scalars, slots } = this;
    const a = this.zeros(Math.ceil(digits.length / slots));
    for (let i = 0; i < a.length; i++) {
      const middle = i * slots + this.field.degree;
      const high = scalars.mul(this.top, this.element(digits, middle, (i + 1) * slots));
      a[i] = scalars.add(this.element(digits, i * slots, middle), high);
    }
    return this.trim(a);
  }

  protected fastProductSeconds(m: number, n: number): number {
    const { slots } = this;
    return this.base.productSeconds(m * slots, n * slots) + (m + n) * (2 * this.scalarSeconds + slots * 5e-9);
  }

  fastProduct(a: Dense<T>, b: Dense<T>): Dense<T> {
    const left = this.spread(a);
    return this.collect(this.base.mul(left, a === b ? left : this.spread(b)));
  }

  /** A coefficient is Σ c_j·z^j, so a combination is the sum of n over F_p, each moved by j slots. */
  override combinations(rows: readonly Dense<T>[]): (a: Dense<T>) => Dense<T>[] {
    const { base, slots, field } = this;
    const length = rows[rows.length - 1].length;
    const repays = field.degree * base.divisionSeconds(length * slots) < length * this.scalarSeconds;
    if (!repays) return super.combinations(rows);
    const combine = base.combinations(rows.map((row) => this.spread(row)));
    return (a) => {
      const digits = this.spread(a);
      const sums = Array.from({ length: Math.ceil(a.length / rows.length) }, () => base.zero);
      for (let j = 0; j < field.degree; j++) {
        const column = base.trim(a.map((_, i) => digits[i * slots + j] ?? base.scalars.zero));
        for (const [i, sum] of combine(column).entries()) sums[i] = base.add(sums[i], base.shift(sum, j));
      }
      return sums.map((sum) => this.collect(sum));
    };
  }
}
