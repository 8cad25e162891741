import { type IntegerLike, toBigInt } from "../../rings/integer.js";
import { forecastPower, type SizeForecast } from "./methods/power.js";
import { alignFactors, planProduct, productTermBytes, TERM_SECONDS } from "./methods/product.js";
import { boxSize, productDegrees, sampledSupport } from "./methods/support.js";
import type { MultiPolynomial } from "./multivariate.js";

/** A product with a lower bound than this on its terms is not worth a sample. */
const SAMPLED_TERMS = 1e6;

/** About the size of x·y if no terms cancel, and the time to make it. */
export function productForecast<T>(x: MultiPolynomial<T>, y: MultiPolynomial<T>): SizeForecast {
  if (x.isZero() || y.isZero()) return { terms: 0, seconds: 0, bytes: 0 };
  const [a, b, bound] = alignFactors(x.packed, y.packed);
  const most = Math.min(a.count * b.count, boxSize(productDegrees(a, b)));
  const terms = most < SAMPLED_TERMS ? most : Math.min(most, sampledSupport(a, b));
  const seconds = planProduct(a, b, bound).seconds + terms * TERM_SECONDS;
  return { terms, seconds, bytes: terms * productTermBytes(a, b) };
}

/** About the size of a^n for n ≥ 0, and the time to make it. */
export function powerForecast<T>(a: MultiPolynomial<T>, n: IntegerLike): SizeForecast {
  return forecastPower(a.packed, toBigInt(n));
}
