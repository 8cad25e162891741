import { MultiPolynomial, type PolynomialRing } from "./multivariate.js";
import { Collector } from "./packed/collector.js";

/** Adds up terms in any order and with repeats, in linear time. Coefficients and exponents are taken unchecked. */
export class PolynomialBuilder<T> extends Collector<T> {
  constructor(private readonly ring: PolynomialRing<T>) {
    super(ring.scalars, ring.packing);
  }

  /** The sum. The builder starts again from zero. */
  build(): MultiPolynomial<T> {
    return new MultiPolynomial(this.ring, this.finish());
  }
}
