// The plain loops on polynomials over F_2.
import type { Bits } from "./kernels/bits.js";

export function zeroWords(length: number): number[] {
  const a = new Array<number>(length);
  for (let i = 0; i < length; i++) a[i] = 0;
  return a;
}

export function trimWords(a: number[]): number[] {
  while (a.length > 0 && a[a.length - 1] === 0) a.pop();
  return a;
}

export const bitDegree = (a: Bits) => (a.length === 0 ? -1 : 32 * a.length - 1 - Math.clz32(a[a.length - 1]));

export const hasBit = (a: Bits, i: number) => ((a[i >> 5] >>> i) & 1) === 1;

/** target += a·T^shift, in place, where the sum fits. */
export function addShifted(target: number[], a: Bits, shift: number): void {
  const start = shift >> 5;
  const up = shift & 31;
  let carry = 0;
  for (let i = 0; i < a.length; i++) {
    target[start + i] ^= (a[i] << up) | carry;
    carry = (a[i] >>> 1) >>> (31 - up);
  }
  if (carry !== 0) target[start + a.length] ^= carry;
}

export function shiftBits(a: Bits, k: number): Bits {
  const shifted = zeroWords(a.length + 1 + Math.max(0, k >> 5));
  addShifted(shifted, a, k < 0 ? k & 31 : k);
  return trimWords(k < 0 ? shifted.slice(-(k >> 5)) : shifted);
}

/** T^n·a(1/T), for a of degree n. */
export function reversedBits(a: Bits): Bits {
  const n = bitDegree(a);
  const reversed = zeroWords(a.length);
  for (let i = 0; i <= n; i++) reversed[i >> 5] |= ((a[(n - i) >> 5] >>> (n - i)) & 1) << i;
  return trimWords(reversed);
}

/** One shifted copy of a for each term of b. */
export function plainBitProduct(a: Bits, b: Bits): Bits {
  const product = zeroWords(a.length + b.length);
  for (let i = 0; i < b.length; i++) {
    for (let rest = b[i]; rest !== 0; rest &= rest - 1) addShifted(product, a, 32 * i + 31 - Math.clz32(rest & -rest));
  }
  return trimWords(product);
}

/** For deg a ≥ deg b ≥ 0. */
export function plainBitDivision(a: Bits, b: Bits): [quotient: Bits, remainder: Bits] {
  const n = bitDegree(b);
  const [rest, quotient] = [a.slice(), zeroWords(((bitDegree(a) - n) >> 5) + 1)];
  for (let shift = bitDegree(a) - n; shift >= 0; shift = bitDegree(trimWords(rest)) - n) {
    addShifted(rest, b, shift);
    quotient[shift >> 5] |= 1 << shift;
  }
  return [quotient, rest];
}

/** The `count` ≤ 32 coefficients from T^start on, as a word. */
export function wordAt(a: Bits, start: number, count: number): number {
  const [i, down] = [start >> 5, start & 31];
  const word = (i < a.length ? a[i] >>> down : 0) | (i + 1 < a.length ? (a[i + 1] << 1) << (31 - down) : 0);
  return word & (-1 >>> (32 - count));
}

export function bitsOfInteger(n: bigint): Bits {
  const a: number[] = [];
  for (let rest = n; rest > 0n; rest >>= 32n) a.push(Number(BigInt.asIntN(32, rest)));
  return a;
}

export function integerOfBits(a: Bits): bigint {
  let n = 0n;
  for (let i = a.length - 1; i >= 0; i--) n = (n << 32n) | BigInt(a[i] >>> 0);
  return n;
}
