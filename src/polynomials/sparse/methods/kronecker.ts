// Kronecker's substitution: each variable becomes a power of one, and the dense arithmetic multiplies.
import { withDenseRing } from "../../../rings/dense/fields.js";
import { kroneckerProduct, kroneckerSeconds } from "../../../rings/dense/kronecker.js";
import { isFiniteField } from "../../../rings/ring.js";
import { MAX_BYTES, WORD_SECONDS } from "../../../runtime/limits.js";
import { spend } from "../../../runtime/meter.js";
import type { Terms } from "../packed/terms.js";
import { TermWriter } from "../packed/writer.js";
import { productDegrees } from "./support.js";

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

/** The seconds of the substitution, or Infinity where it does not apply or would not fit. */
export function substitutionSeconds<T>(a: Terms<T>, b: Terms<T>, degrees: readonly number[]): number {
  const { ring, coded, closed } = a.scalars;
  if (!coded) return Infinity;
  const [m, n] = [powerOf(a, 0, degrees) + 1, powerOf(b, 0, degrees) + 1];
  if (m + n > a.count * b.count || (m + n) * (closed ? 64 : 64 + slotBits(a, b)) > MAX_BYTES) return Infinity;
  const product = isFiniteField(ring)
    ? withDenseRing(ring, (dense) => dense.productSeconds(m, n))
    : kroneckerSeconds(m, n, slotBits(a, b));
  return product + (m + n) * 4 * WORD_SECONDS;
}

/** a·b over Z or a finite field, for aligned factors. */
export function productBySubstitution<T>(a: Terms<T>, b: Terms<T>): Terms<T> {
  const { ring, closed } = a.scalars;
  const degrees = productDegrees(a, b);
  const codes = (terms: Terms<T>) => spread(terms, degrees, 0n, (i) => terms.coefficient(i) as bigint);
  const words = (terms: Terms<T>) => spread(terms, degrees, 0, (i) => terms.values[i] >>> 0);
  const arrayOf: (terms: Terms<T>) => unknown[] = closed ? words : codes;
  const left = arrayOf(a);
  const right = a === b ? left : arrayOf(b);
  if (isFiniteField(ring)) {
    return withDenseRing(ring, (dense) => gather(a, dense.mul(left as never[], right as never[]), degrees));
  }
  spend(substitutionSeconds(a, b, degrees));
  return gather(a, kroneckerProduct(left as bigint[], right as bigint[], slotBits(a, b)), degrees);
}
