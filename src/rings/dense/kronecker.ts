// Kronecker substitution: a polynomial over Z as its value at a power of 2, so that one product of bigints does all.
import { bigProductSeconds } from "../integer-price.js";

/** Half of the bits that V8 allows in a bigint. */
const MAX_BITS = 2 ** 29;

/** The seconds of a product of polynomials with these lengths, in slots of `bits`. */
export function kroneckerSeconds(m: number, n: number, bits: number): number {
  const slots = (m + n) * (1.2e-7 + (bits / 64) * 2e-9 * Math.log2(m + n));
  return slots + bigProductSeconds(m * bits, n * bits);
}

function pack(a: readonly bigint[], from: number, to: number, bits: number): bigint {
  if (to - from === 1) return a[from];
  const middle = (from + to) >> 1;
  return pack(a, from, middle, bits) + (pack(a, middle, to, bits) << BigInt(bits * (middle - from)));
}

function unpack(packed: bigint, length: number, bits: number, slots: bigint[]): bigint[] {
  if (length === 1) slots.push(packed);
  else {
    const half = length >> 1;
    const low = BigInt.asIntN(half * bits, packed);
    const high = packed >> BigInt(half * bits);
    unpack(low, half, bits, slots);
    unpack(low < 0n ? high + 1n : high, length - half, bits, slots);
  }
  return slots;
}

/** The product of two non-empty arrays, given that its coefficients are below 2^(bits − 1) in absolute value. */
export function kroneckerProduct(a: readonly bigint[], b: readonly bigint[], bits: number, most = MAX_BITS): bigint[] {
  if (a.length < b.length) return kroneckerProduct(b, a, bits, most);
  const length = a.length + b.length - 1;
  if (length * bits <= most || length === 1) {
    const packed = pack(a, 0, a.length, bits);
    return unpack(packed * (a === b ? packed : pack(b, 0, b.length, bits)), length, bits, []);
  }
  const half = a.length >> 1;
  const product = kroneckerProduct(a.slice(0, half), b, bits, most);
  for (const [i, c] of kroneckerProduct(a.slice(half), b, bits, most).entries()) {
    product[half + i] = (product[half + i] ?? 0n) + c;
  }
  return product;
}
