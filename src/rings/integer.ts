import { excerpt, InputError } from "../runtime/errors.js";

/**
 * An integer as a caller may give it: a bigint, a safe `number`, decimal digits or a JSBI value.
 * @example
 * const n: IntegerLike = "12345678901234567890";
 */
export type IntegerLike = bigint | number | string | JsbiLike;

type JsbiLike = { length: number; toString(radix?: number): string };

/**
 * JSBI is matched by shape, so that a value from any copy of that package is accepted. A structured clone keeps the
 * digits and the sign but not the methods, and the size of a digit depends on the version, so it is none.
 */
function isJsbi(n: unknown): n is JsbiLike {
  return Array.isArray(n) && "sign" in n && typeof n.sign === "boolean" && "__digit" in n;
}

function described(value: unknown): string {
  if (Array.isArray(value)) return "sign" in value ? "a JSBI value that has lost its class" : "an array";
  if (typeof value === "string") return `"${excerpt(value)}"`;
  if (Object(value) !== value) return excerpt(String(value));
  return `an object of type ${excerpt(`${(value as object).constructor?.name || "Object"}`, 30)}`;
}

/** The items of a list of coefficients. Text and JSBI values can be iterated too, but their items are digits. */
export function listOf<T>(list: Iterable<T> | ArrayLike<T>, name: string): T[] {
  const isList = typeof list === "object" && list && (Symbol.iterator in list || "length" in list);
  if (isList && !("sign" in list) && !(list instanceof String)) return Array.from(list);
  const remedy = typeof list === "string" ? " Read text with parsePolynomial." : "";
  throw new InputError(
    `${name} needs an array of coefficients, but got ${isJsbi(list) ? list : described(list)}.${remedy}`,
  );
}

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
  if (typeof n === "string" && /^[+-]?\d+$/.test(n.trim())) return BigInt(n);
  if (isJsbi(n)) return BigInt(n.toString());
  throw new InputError(`Expected an integer, but got ${described(n)}. Pass a bigint or a string of digits.`);
}

/** The residue of a from 0 to m − 1. */
export function mod(a: bigint, m: bigint): bigint {
  const r = a % m;
  return r < 0n ? r + m : r;
}

export function bitLength(n: bigint): number {
  const digits = (n < 0n ? -n : n).toString(32);
  return 5 * (digits.length - 1) + 32 - Math.clz32(Number.parseInt(digits[0], 32));
}

/** Below this, a division is as fast as two folds. */
const FOLDING_BITS = 256;

/** The map n ↦ n mod m for n ≥ 0. For a long m = 2^k − c with a short c, it folds 2^k onto c and does not divide. */
export function reducer(m: bigint): (n: bigint) => bigint {
  const bits = bitLength(m);
  const k = BigInt(bits);
  const top = 1n << k;
  const c = top - m;
  if (bits < FOLDING_BITS || c >> 64n > 0n) return (n) => n % m;
  return (n) => {
    let rest = n;
    while (rest >= top) rest = (rest >> k) * c + BigInt.asUintN(bits, rest);
    return rest < m ? rest : rest - m;
  };
}

/** Lehmer's method works on this many leading bits, so that its sums and cofactors stay below 2^52. */
const LEADING_BITS = 50;

/**
 * The gcd of a ≥ b ≥ 0, and with `cofactor` the y with gcd ≡ y·b mod a. Lehmer's method: a quotient on which the least
 * and the greatest ratio with the same leading bits agree is the true one, so most divisions are of numbers.
 */
export function lehmer(a: bigint, b: bigint, cofactor: boolean): [gcd: bigint, y: bigint] {
  let [r, s, x, y] = [a, b, 0n, 1n];
  let shift = Math.max(0, bitLength(a) - LEADING_BITS);
  while (s !== 0n) {
    let u = Number(r >> BigInt(shift));
    while (shift > 0 && u < 2 ** (LEADING_BITS - 4)) {
      shift = Math.max(0, shift - (LEADING_BITS - 1 - Math.ceil(Math.log2(u + 1))));
      u = Number(r >> BigInt(shift));
    }
    let v = Number(s >> BigInt(shift));
    let [A, B, C, D] = [1, 0, 0, 1];
    while (shift === 0 ? v > 0 : v + C > 0 && v + D > 0) {
      const quotient = Math.floor(shift === 0 ? u / v : (u + A) / (v + C));
      if (shift > 0 && quotient !== Math.floor((u + B) / (v + D))) break;
      [A, B, C, D, u, v] = [C, D, A - quotient * C, B - quotient * D, v, u - quotient * v];
    }
    const [e, f, g, h] = B === 0 ? [0n, 1n, 1n, -(r / s)] : [BigInt(A), BigInt(B), BigInt(C), BigInt(D)];
    [r, s] = [e * r + f * s, g * r + h * s];
    if (cofactor) [x, y] = [e * x + f * y, g * x + h * y];
  }
  return [r, x];
}

/** The inverse of a mod m, for coprime a and m with a > 0. */
export function inverseMod(a: bigint, m: bigint): bigint {
  return mod(lehmer(m, mod(a, m), true)[1], m);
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
