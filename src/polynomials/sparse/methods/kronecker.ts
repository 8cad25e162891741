// Kronecker's substitution: each variable becomes a power of one, and the dense arithmetic multiplies.
import { type Code, type Dense, withDenseRing } from "../../../rings/dense/fields.js";
import { integerPolynomials } from "../../../rings/dense/integers.js";
import { kroneckerProduct, kroneckerSeconds } from "../../../rings/dense/kronecker.js";
import { isFiniteField } from "../../../rings/ring.js";
import { InputError } from "../../../runtime/errors.js";
import { MAX_BYTES, WORD_SECONDS } from "../../../runtime/limits.js";
import { spend } from "../../../runtime/meter.js";
import type { Scalars } from "../packed/scalars.js";
import type { Terms } from "../packed/terms.js";
import { TermWriter } from "../packed/writer.js";
import { productDegrees } from "./support.js";

/** Longer arrays leave the caches, and are copied as they grow. */
const CACHED_LENGTH = 2 ** 20;

/** The power that term i becomes, where the product has these degrees. */
function powerOf(a: Terms<unknown>, i: number, degrees: readonly number[]): number {
  let power = 0;
  for (let v = 0; v < degrees.length; v++) power = power * (degrees[v] + 1) + a.exponent(i, v);
  return power;
}

function spread<C>(a: Terms<unknown>, degrees: readonly number[], zero: C, code: (i: number) => C): C[] {
  const dense = new Array<C>(powerOf(a, 0, degrees) + 1).fill(zero);
  for (let i = 0; i < a.count; i++) dense[powerOf(a, i, degrees)] = code(i);
  return dense;
}

function gather<T>(like: Terms<T>, dense: readonly (number | bigint)[], degrees: readonly number[]): Terms<T> {
  const out = new TermWriter(like.scalars, like.packing, like.count, dense.length);
  const row = degrees.map(() => 0);
  for (let power = dense.length - 1; power >= 0; power--) {
    const code = dense[power];
    if (!code) continue;
    for (let v = row.length - 1, rest = power; v >= 0; v--) {
      row[v] = rest % (degrees[v] + 1);
      rest = (rest - row[v]) / (degrees[v] + 1);
    }
    out.reserve(1);
    out.packing.pack(row, 0, out.keys, out.count);
    out.values[out.count++] = typeof code === "number" ? code : out.encode(code as T);
  }
  return out.finish(degrees.reduce((x, y) => Math.max(x, y), 0));
}

/** The bits of a coefficient of a·b over Z, and of its sign. */
const slotBits = (a: Terms<unknown>, b: Terms<unknown>) => a.height() + b.height() + 33 - Math.clz32(a.count);

/** The seconds of a dense product of these lengths, or Infinity where there is none or it would not fit. */
function denseSeconds({ ring, coded, closed }: Scalars<unknown>, m: number, n: number, bits: number): number {
  if (!coded || (m + n) * (closed ? 128 : 128 + bits) > MAX_BYTES) return Infinity;
  const product = isFiniteField(ring)
    ? withDenseRing(ring, (dense) => dense.productSeconds(m, n))
    : kroneckerSeconds(m, n, bits);
  return product + (m + n) * (m + n > CACHED_LENGTH ? 40 : 4) * WORD_SECONDS;
}

export function substitutedProductSeconds<T>(a: Terms<T>, b: Terms<T>, degrees: readonly number[]): number {
  const [m, n] = [powerOf(a, 0, degrees) + 1, powerOf(b, 0, degrees) + 1];
  return m + n > a.count * b.count || !a.scalars.coded ? Infinity : denseSeconds(a.scalars, m, n, slotBits(a, b));
}

/** A division by halves takes about as long as five products. */
export function substitutedQuotientSeconds<T>(a: Terms<T>, b: Terms<T>): number {
  const [m, n] = [powerOf(a, 0, a.degrees()) + 1, powerOf(b, 0, a.degrees()) + 1];
  return m < n || m > a.count * b.count || !a.scalars.coded
    ? Infinity
    : 5 * denseSeconds(a.scalars, m - n + 1, n, a.height());
}

/** The dense array of words, or else of bigints, as the dense arithmetic of the ring takes it. */
function arrayOf(a: Terms<unknown>, degrees: readonly number[]): never[] {
  const dense = a.scalars.closed
    ? spread(a, degrees, 0, (i) => a.values[i] >>> 0)
    : spread(a, degrees, 0n, (i) => a.coefficient(i));
  return dense as never[];
}

/** a·b over Z or a finite field, for aligned factors. */
export function productBySubstitution<T>(a: Terms<T>, b: Terms<T>): Terms<T> {
  const { ring } = a.scalars;
  const degrees = productDegrees(a, b);
  const left = arrayOf(a, degrees);
  const right = a === b ? left : arrayOf(b, degrees);
  if (isFiniteField(ring)) return withDenseRing(ring, (dense) => gather(a, dense.mul(left, right), degrees));
  spend(substitutedProductSeconds(a, b, degrees));
  return gather(a, kroneckerProduct(left, right, slotBits(a, b)), degrees);
}

/**
 * The exact quotient over Z or a finite field, in one packing. One in the substituted variable is one of the polynomials
 * if it has at most the degrees `room`, since no exponent of its product with b then carries over.
 */
export function quotientBySubstitution<T>(a: Terms<T>, b: Terms<T>, room: readonly number[]): Terms<T> | undefined {
  const { ring } = a.scalars;
  const degrees = a.degrees();
  const [left, right] = [arrayOf(a, degrees), arrayOf(b, degrees)];
  try {
    const [dense, remainder] = isFiniteField(ring)
      ? withDenseRing<Dense<Code>[]>(ring, (arithmetic) => arithmetic.divRem(left, right))
      : integerPolynomials.divRem(left, right);
    const quotient = remainder.length === 0 ? gather(a, dense, degrees) : undefined;
    return quotient?.degrees().every((degree, v) => degree <= room[v]) ? quotient : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
