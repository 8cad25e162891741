import { bitLength, type IntegerLike, integerRoot, toBigInt } from "./integer.js";
import { isPrime } from "./primes.js";

/** Division by the numbers below 2^6 settles most candidates. */
const TRIAL_BITS = 6;

function isPrimePower(q: bigint): boolean {
  for (let p = 2n; p < 1 << TRIAL_BITS; p++) {
    if (q % p !== 0n) continue;
    let rest = q;
    while (rest % p === 0n) rest /= p;
    return rest === 1n;
  }
  for (let n = Math.floor(bitLength(q) / TRIAL_BITS); n > 1; n--) {
    const root = integerRoot(q, n);
    if (root ** BigInt(n) === q) return isPrime(root);
  }
  return isPrime(q);
}

/**
 * The orders of the finite fields from `first` to `last`, ascending. Each is found only when it is asked for.
 * @example
 * [...primePowers(5, 16)]; // [5n, 7n, 8n, 9n, 11n, 13n, 16n]
 */
export function* primePowers(first: IntegerLike, last: IntegerLike): Generator<bigint> {
  const [from, to] = [toBigInt(first), toBigInt(last)];
  for (let q = from < 2n ? 2n : from; q <= to; q++) if (isPrimePower(q)) yield q;
}
