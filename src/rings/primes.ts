import { bitLength, integerRoot, mod, reducer } from "./integer.js";
import { power } from "./ring.js";

/** Trial division stops here. */
const TRIAL_BOUND = 1n << 16n;

export function powerMod(a: bigint, n: bigint, m: bigint): bigint {
  const reduce = reducer(m);
  return power({ one: 1n, mul: (x, y) => reduce(x * y) }, mod(a, m), n);
}

/** n = odd · 2^twos. */
function splitTwos(n: bigint): [odd: bigint, twos: number] {
  const twos = bitLength(n & -n) - 1;
  return [n >> BigInt(twos), twos];
}

function isStrongProbablePrime(n: bigint): boolean {
  const [odd, twos] = splitTwos(n - 1n);
  let x = powerMod(2n, odd, n);
  if (x === 1n) return true;
  for (let i = 0; i < twos; i++, x = (x * x) % n) if (x === n - 1n) return true;
  return false;
}

function jacobi(top: bigint, bottom: bigint): number {
  let [a, n, sign] = [mod(top, bottom), bottom, 1];
  while (a !== 0n) {
    const [odd, twos] = splitTwos(a);
    if (twos % 2 === 1 && (n % 8n === 3n || n % 8n === 5n)) sign = -sign;
    if (odd % 4n === 3n && n % 4n === 3n) sign = -sign;
    [a, n] = [n % odd, odd];
  }
  return n === 1n ? sign : 0;
}

/** The strong Lucas test with Selfridge's parameters P = 1, Q = (1 − D)/4, for an odd n that is no square. */
function isLucasProbablePrime(n: bigint): boolean {
  let D = 5n;
  while (jacobi(D, n) !== -1) D = D > 0n ? -D - 2n : -D + 2n;
  const Q = (1n - D) / 4n;
  const half = (x: bigint) => (x & 1n ? x + n : x) >> 1n;
  const [odd, twos] = splitTwos(n + 1n);
  let [U, V, Qk] = [0n, 2n, 1n];
  for (const bit of odd.toString(2)) {
    [U, V, Qk] = [(U * V) % n, mod(V * V - 2n * Qk, n), (Qk * Qk) % n];
    if (bit === "1") [U, V, Qk] = [half((U + V) % n), half(mod(D * U + V, n)), mod(Qk * Q, n)];
  }
  if (U === 0n) return true;
  for (let i = 0; i < twos; i++, [V, Qk] = [mod(V * V - 2n * Qk, n), (Qk * Qk) % n]) if (V === 0n) return true;
  return false;
}

/** The Baillie–PSW test: proved right below 2^64, and with no known exception above. */
export function isPrime(n: bigint): boolean {
  if (n < 2n) return false;
  for (let p = 2n; p < 100n; p++) if (n % p === 0n) return n === p;
  return isStrongProbablePrime(n) && integerRoot(n, 2) ** 2n !== n && isLucasProbablePrime(n);
}

/** The prime factors of n ≥ 1 below 2^16, and the cofactor, which has none and is a prime or 1 when below 2^32. */
export function trialFactors(n: bigint): { factors: [prime: bigint, exponent: number][]; rest: bigint } {
  const factors: [bigint, number][] = [];
  let rest = n;
  for (let p = 2n; p < TRIAL_BOUND && p <= rest; p += p === 2n ? 1n : 2n) {
    if (p * p > rest && rest < TRIAL_BOUND) p = rest;
    let exponent = 0;
    for (; rest % p === 0n; rest /= p) exponent++;
    if (exponent > 0) factors.push([p, exponent]);
  }
  return { factors, rest };
}

/** The distinct primes that divide n, for 1 ≤ n < 2^32. */
export function primeDivisors(n: bigint): bigint[] {
  const { factors, rest } = trialFactors(n);
  return [...factors.map(([p]) => p), ...(rest > 1n ? [rest] : [])];
}

/** [p, n] with q = p^n, if q ≥ 2 is a prime power. */
export function primePower(q: bigint): [p: bigint, n: number] | undefined {
  const { factors, rest } = trialFactors(q);
  if (factors.length > 0) return factors.length === 1 && rest === 1n ? factors[0] : undefined;
  // p > 2^16, so n < log2(q)/16.
  for (let n = Math.floor(bitLength(q) / 16); n > 1; n--) {
    const p = integerRoot(q, n);
    if (p ** BigInt(n) === q) return isPrime(p) ? [p, n] : undefined;
  }
  return isPrime(q) ? [q, 1] : undefined;
}

/** Such as 2^2·3·7. The last factor may be composite. */
export function formatFactors(n: bigint): string {
  const { factors, rest } = trialFactors(n);
  const parts = factors.map(([p, exponent]) => (exponent > 1 ? `${p}^${exponent}` : `${p}`));
  return [...parts, ...(rest > 1n ? [rest] : [])].join("·");
}
