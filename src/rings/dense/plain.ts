import { productSeconds } from "../price.js";
import type { Ring } from "../ring.js";
import { ArrayArithmetic, type Dense } from "./arrays.js";

/** Polynomials over any ring by the school methods: the reference for every faster way. */
export class PlainPolynomials<T> extends ArrayArithmetic<T, Ring<T>> {
  protected override isZero(c: T): boolean {
    return this.scalars.isZero(c);
  }

  protected divisionBy(c: T): (a: T) => T {
    const { scalars } = this;
    return scalars.equals(c, scalars.one) ? (a) => a : (a) => scalars.divide(a, c);
  }

  protected stepSeconds(a: Dense<T>, b: Dense<T>): number {
    const typical = (c: Dense<T>) => (this.isZero(c[c.length >> 1]) ? c[c.length - 1] : c[c.length >> 1]);
    return productSeconds(this.scalars, typical(a), typical(b));
  }

  protected fastSeconds(_a: Dense<T>, _b: Dense<T>): number {
    return Infinity;
  }

  fastProduct(a: Dense<T>, b: Dense<T>): Dense<T> {
    return this.schoolProduct(a, b);
  }
}
