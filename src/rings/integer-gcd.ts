import { lehmer } from "./integer.js";

const MAX_SAFE = BigInt(Number.MAX_SAFE_INTEGER);

/** The gcd of whole numbers below 2^53. */
export function gcdOfNumbers(a: number, b: number): number {
  return b === 0 ? a : gcdOfNumbers(b, a % b);
}

/** The gcd, which is not negative. */
export function gcd(a: bigint, b: bigint): bigint {
  const [x, y] = [a < 0n ? -a : a, b < 0n ? -b : b];
  if (x < y) return gcd(y, x);
  if (y > MAX_SAFE) return lehmer(x, y, false)[0];
  return y === 0n ? x : BigInt(gcdOfNumbers(Number(y), Number(x % y)));
}
