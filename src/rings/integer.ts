import { excerpt, InputError } from "../runtime/errors.js";

/**
 * An integer as a caller may give it: a bigint, a safe `number`, decimal digits or a JSBI value.
 * @example
 * const n: IntegerLike = "12345678901234567890";
 */
export type IntegerLike = bigint | number | string | JsbiLike;

/** JSBI is matched by shape, so that a value from any copy of that package is accepted. */
type JsbiLike = { length: number; toString(radix?: number): string };

/**
 * The bigint with the same value. A `number` past 2^53 is refused, since it may be rounded already.
 * @example
 * toBigInt("18446744073709551617"); // 18446744073709551617n
 */
export function toBigInt(n: IntegerLike): bigint {
  if (typeof n === "bigint") return n;
  if (typeof n === "number") {
    if (Number.isSafeInteger(n)) return BigInt(n);
    throw new InputError(`A number must be an integer below 2^53, but it is ${n}. Pass a bigint or a string.`);
  }
  const text = String(n).trim();
  if ((typeof n === "string" || (Array.isArray(n) && "sign" in n)) && /^[+-]?\d+$/.test(text)) return BigInt(text);
  throw new InputError(`Expected an integer, but got "${excerpt(text)}".`);
}

/** The residue of a from 0 to m − 1. */
export function mod(a: bigint, m: bigint): bigint {
  const r = a % m;
  return r < 0n ? r + m : r;
}

export function bitLength(n: bigint): number {
  return n === 0n ? 0 : (n < 0n ? -n : n).toString(2).length;
}

/** The inverse of a mod m, for coprime a and m with 0 < a < m. */
export function inverseMod(a: bigint, m: bigint): bigint {
  let [r, s, x, y] = [m, a, 0n, 1n];
  while (s !== 0n) {
    const quotient = r / s;
    [r, s, x, y] = [s, r - quotient * s, y, x - quotient * y];
  }
  return mod(x, m);
}

/** The greatest r with r^k ≤ n, for n ≥ 1, by Newton's method from above. */
export function integerRoot(n: bigint, k: number): bigint {
  const order = BigInt(k);
  let root = 1n << BigInt(Math.ceil(bitLength(n) / k));
  for (;;) {
    const next = ((order - 1n) * root + n / root ** (order - 1n)) / order;
    if (next >= root) return root;
    root = next;
  }
}

/** The lowest `length` digits of n, least significant first. */
export function toDigits(n: bigint, base: bigint, length: number): bigint[] {
  const digits: bigint[] = [];
  for (let rest = n; digits.length < length; rest /= base) digits.push(rest % base);
  return digits;
}

export function fromDigits(digits: readonly bigint[], base: bigint): bigint {
  return digits.reduceRight((value, digit) => value * base + digit, 0n);
}

export function binomial(n: number, k: number): bigint {
  if (k < 0 || k > n) return 0n;
  let value = 1n;
  for (let i = 0; i < Math.min(k, n - k); i++) value = (value * BigInt(n - i)) / BigInt(i + 1);
  return value;
}
