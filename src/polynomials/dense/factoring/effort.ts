import { bitLength } from "../../../rings/integer.js";
import type { FiniteField } from "../../../rings/ring.js";
import { fitsWords } from "../../../rings/words.js";
import { LimitError } from "../../../runtime/errors.js";

/** Factoring is refused when it is estimated to take longer. */
export const MAX_FACTOR_SECONDS = 120;
/** Past that limit it gets this long, which is enough for special shapes such as T^q − T or a high power. */
const TRIAL_SECONDS = 0.5;

/** Estimated seconds of arithmetic in F_q[T], fitted to timings within a factor of about three. */
export class Effort {
  /** Of one a + b·c in the field. */
  readonly scalar: number;
  private readonly digitBits: number;
  private readonly conversion: number;
  private allowance = Infinity;
  private refusal = "";

  constructor(private readonly field: FiniteField) {
    const n = field.degree;
    this.digitBits = bitLength(field.characteristic);
    const digit = 6e-8 * (1 + (this.digitBits / 128) ** 1.7);
    const words = fitsWords(field);
    this.scalar = words ? 1e-8 : n === 1 ? digit : digit * n * (n / 20 + 15) + 3e-6;
    this.conversion = n * (words ? 4e-8 : 3 * digit);
  }

  /** Of a product of two polynomials with `length` coefficients, by Kronecker substitution. */
  packedProduct(length: number): number {
    const limbs = (length * (2 * this.field.degree - 1) * (2 * this.digitBits + Math.log2(length + 1))) / 64;
    return 3e-6 + 3 * length * this.conversion + Math.min(1.5e-8 * limbs ** 1.4, 1e-6 * limbs);
  }

  /** Of a product modulo a polynomial of degree n. */
  modularProduct(n: number): number {
    return Math.min(2 * n * n * this.scalar, 3 * this.packedProduct(n));
  }

  /** Of finding the factors of degree up to maxDegree in a typical polynomial of degree n. */
  factoring(n: number, maxDegree: number): number {
    const last = Math.max(1, Math.min(maxDegree, n / 2));
    const steps = 2 * Math.sqrt(last);
    const powering = 1.5 * bitLength(this.field.order);
    const products = last + powering + Math.min((last - 1) * powering, 3 * Math.sqrt(n * steps));
    return products * this.modularProduct(n) + (2 + 2 * Math.log(last)) * n * n * this.scalar;
  }

  /** Sets the short allowance if `seconds`, the estimate for `work`, is past the limit. */
  expect(seconds: number, work: string): void {
    if (seconds <= MAX_FACTOR_SECONDS) return;
    this.allowance = TRIAL_SECONDS;
    this.refusal = tooSlow(seconds, work);
  }

  /** Called before each piece of work. It reads no clock, so an input is refused on every machine or on none. */
  spend(seconds: number): void {
    this.allowance -= seconds;
    if (this.allowance < 0) throw new LimitError(this.refusal);
  }
}

export function tooSlow(seconds: number, work: string): string {
  const minutes = Number((seconds / 60).toPrecision(2));
  return `${work} would take about ${minutes} minutes, past the limit of ${MAX_FACTOR_SECONDS / 60}. Lower the degree or q.`;
}
