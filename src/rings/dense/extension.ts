import { power } from "../ring.js";
import type { Dense } from "./arrays.js";
import { type Code, DenseRing } from "./dense-ring.js";
import type { FieldPolynomials } from "./finite.js";

/**
 * F_(p^n)[T], whose fast product is one over F_p, on values of type P: T becomes z^(2n−1), which leaves a slot for each
 * power of z in a product of coefficients.
 */
export abstract class ExtensionRing<T extends Code, P> extends DenseRing<T> {
  protected readonly slots = 2 * this.field.degree - 1;
  protected readonly inWords = typeof this.scalars.zero === "number";
  /** z^n, which folds the upper n − 1 slots onto the lower n. */
  private readonly top = power<T>(this.scalars, this.lift(this.field.generator), this.field.degree);

  protected abstract readonly base: FieldPolynomials<P>;
  /** The seconds of moving one coefficient into its slots or out of them. */
  protected abstract readonly moveSeconds: number;
  protected abstract spread(a: Dense<T>): P;
  /** The element with `count` ≤ n digits from `start` on. */
  protected abstract element(digits: P, start: number, count: number): T;

  protected collect(digits: P): Dense<T> {
    const { scalars, slots } = this;
    const n = this.field.degree;
    const a = this.zeros(Math.ceil((this.base.degree(digits) + 1) / slots));
    for (let i = 0; i < a.length; i++) {
      const high = scalars.mul(this.top, this.element(digits, i * slots + n, n - 1));
      a[i] = scalars.add(this.element(digits, i * slots, n), high);
    }
    return this.trim(a);
  }

  protected fastProductSeconds(m: number, n: number): number {
    const { slots } = this;
    return this.base.productSeconds(m * slots, n * slots) + (m + n) * (this.scalarSeconds + 3 * this.moveSeconds);
  }

  fastProduct(a: Dense<T>, b: Dense<T>): Dense<T> {
    const left = this.spread(a);
    return this.collect(this.base.mul(left, a === b ? left : this.spread(b)));
  }
}
