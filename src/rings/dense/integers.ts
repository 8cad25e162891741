import { InputError } from "../../runtime/errors.js";
import { spend } from "../../runtime/meter.js";
import { bitLength, inverseMod, mod } from "../integer.js";
import { gcd } from "../integer-gcd.js";
import { bigProductSeconds } from "../integer-price.js";
import { ZZ } from "../integers.js";
import { PrimeField } from "../prime-field.js";
import { isPrime } from "../primes.js";
import type { Dense } from "./arrays.js";
import { LANE_PRIME_BOUND } from "./kernels/limbs.js";
import { kroneckerProduct, kroneckerSeconds } from "./kronecker.js";
import { PlainPolynomials } from "./plain.js";
import { primeRing } from "./prime-rings.js";

/** The bits of the largest coefficient. */
function heightBits(a: Dense<bigint>): number {
  let [least, most] = [0n, 0n];
  for (const c of a) {
    if (c > most) most = c;
    else if (c < least) least = c;
  }
  return bitLength(most > -least ? most : least);
}

/** The bits of a coefficient of a·b, and of its sign. */
const slotBits = (a: Dense<bigint>, b: Dense<bigint>) =>
  heightBits(a) + heightBits(b) + 33 - Math.clz32(Math.min(a.length, b.length));

/** a without its content, and with a positive leading coefficient. */
function primitivePart(a: Dense<bigint>): Dense<bigint> {
  const content = a.reduce((common, c) => (common === 1n ? common : gcd(common, c)), 0n);
  return a.map((c) => c / (a[a.length - 1] < 0n ? -content : content));
}

/** Z[T]. */
export class IntegerPolynomials extends PlainPolynomials<bigint> {
  constructor() {
    super(ZZ);
  }

  protected override addMultiple(target: bigint[], shift: number, c: bigint, a: Dense<bigint>, length: number): void {
    for (let i = 0; i < length; i++) target[shift + i] += c * a[i];
  }

  protected override fastSeconds(a: Dense<bigint>, b: Dense<bigint>): number {
    return kroneckerSeconds(a.length, b.length, slotBits(a, b));
  }

  override fastProduct(a: Dense<bigint>, b: Dense<bigint>): Dense<bigint> {
    return kroneckerProduct(a, b, slotBits(a, b));
  }

  private divides(divisor: Dense<bigint>, a: Dense<bigint>): boolean {
    try {
      return this.rem(a, divisor).length === 0;
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  }

  /**
   * The gcd of the primitive parts, from its images modulo primes that do not divide both leading
   * coefficients. No image has a lower degree than the gcd, so a common divisor of the degree of one is proved.
   */
  override gcd(first: Dense<bigint>, second: Dense<bigint>): Dense<bigint> {
    const [a, b] = [primitivePart(first), primitivePart(second)];
    if (a.length === 0 || b.length === 0) return a.length > 0 ? a : b;
    const leading = gcd(a[a.length - 1], b[b.length - 1]);
    const bits = Math.max(heightBits(a), heightBits(b));
    let [lifted, modulus]: [Dense<bigint> | undefined, bigint] = [undefined, 1n];
    for (let p = BigInt(LANE_PRIME_BOUND - 1); ; p -= 2n) {
      if (!isPrime(p) || leading % p === 0n) continue;
      spend((a.length + b.length) * 6 * bigProductSeconds(bits, 32));
      const ring = primeRing(new PrimeField(p));
      const [x, y] = [a, b].map((f) => ring.from({ coefficients: f.map((c) => mod(c, p)) }));
      const image = ring.codes(ring.gcd(x, y));
      if (image.length === 1) return this.one;
      if (lifted && image.length > lifted.length) continue;
      if (!lifted || image.length < lifted.length) [lifted, modulus] = [this.zeros(image.length), 1n];
      const [inverse, scale] = [inverseMod(modulus % p, p), leading % p];
      const steps: bigint[] = lifted.map((c, i) => mod((scale * image[i] - (c % p)) * inverse + p / 2n, p) - p / 2n);
      lifted = lifted.map((c, i) => c + steps[i] * modulus);
      modulus *= p;
      if (steps.some((step) => step !== 0n)) continue;
      const candidate = primitivePart(lifted);
      if (this.divides(candidate, a) && this.divides(candidate, b)) return candidate;
    }
  }
}

export const integerPolynomials = /* @__PURE__ */ new IntegerPolynomials();
