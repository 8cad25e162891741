// What V8's bigints cost, fitted to timings. Sizes are in bits.

/** About the binary logarithm of |n|; 0 for 0 and ±1. */
export function logSize(n: bigint): number {
  const size = Math.abs(Number(n));
  if (size < Infinity) return Math.log2(size || 1);
  // A shift takes time only for the bits that it leaves.
  const magnitude = n < 0n ? -n : n;
  let bits = 2 ** 29;
  while (magnitude >> BigInt(bits) === 0n) bits /= 2;
  return bits + logSize(magnitude >> BigInt(bits));
}

/** Of a product and a sum: by the school method, by Karatsuba's and Toom's, or by Fourier transforms. */
export function bigProductSeconds(m: number, n: number): number {
  const [short, long] = [1 + Math.min(m, n) / 64, 1 + Math.max(m, n) / 64];
  return 3e-8 + long * (2e-9 + Math.min(1.8e-9 * short, 1e-8 * short ** 0.55, 5e-8 * Math.log2(short + 1)));
}

/** Of putting a fraction in lowest terms, where its numerator and denominator have this many bits together. */
export function lowestTermsSeconds(bits: number): number {
  return bits * (1e-8 + bits * 4e-13);
}
