// Kronecker substitution: a polynomial over Z as its value at a power of 2, so that one product of bigints does all.
import { bigProductSeconds } from "../integer-price.js";

/** Half of the bits that V8 allows in a bigint. */
const MAX_BITS = 2 ** 29;

/** The seconds of a product of polynomials with these lengths, in slots of `bits`. */
export function kroneckerSeconds(m: number, n: number, bits: number): number {
  const slots = (m + n) * (1.2e-7 + (bits / 64) * 2e-9 * Math.log2(m + n));
  return slots + bigProductSeconds(m * bits, n * bits);
}

/** Σ a_i·2^(i·bits), for digits of any sign, of which there is at least one. */
export function packDigits(a: readonly bigint[], bits: number, from = 0, to = a.length): bigint {
  if (to - from === 1) return a[from];
  const middle = (from + to) >> 1;
  return packDigits(a, bits, from, middle) + (packDigits(a, bits, middle, to) << BigInt(bits * (middle - from)));
}

/** Undoes `packDigits` for `length` ≥ 1 digits below 2^(bits − 1) in absolute value. */
export function unpackDigits(packed: bigint, length: number, bits: number, digits: bigint[] = []): bigint[] {
  if (length === 1) digits.push(packed);
  else {
    const half = length >> 1;
    const low = BigInt.asIntN(half * bits, packed);
    const high = packed >> BigInt(half * bits);
    unpackDigits(low, half, bits, digits);
    unpackDigits(low < 0n ? high + 1n : high, length - half, bits, digits);
  }
  return digits;
}

/** The product of two non-empty arrays, given that its coefficients are below 2^(bits − 1) in absolute value. */
export function kroneckerProduct(a: readonly bigint[], b: readonly bigint[], bits: number, most = MAX_BITS): bigint[] {
  if (a.length < b.length) return kroneckerProduct(b, a, bits, most);
  const length = a.length + b.length - 1;
  if (length * bits <= most || length === 1) {
    const packed = packDigits(a, bits);
    return unpackDigits(packed * (a === b ? packed : packDigits(b, bits)), length, bits);
  }
  const half = a.length >> 1;
  const product = kroneckerProduct(a.slice(0, half), b, bits, most);
  for (const [i, c] of kroneckerProduct(a.slice(half), b, bits, most).entries()) {
    product[half + i] = (product[half + i] ?? 0n) + c;
  }
  return product;
}
