// Operations that treat each term alone and keep the order.
import { WORD_SECONDS } from "../../../runtime/limits.js";
import { spend } from "../../../runtime/meter.js";
import { Collector } from "./collector.js";
import type { Packing } from "./packing.js";
import type { Scalars } from "./scalars.js";
import type { Terms } from "./terms.js";
import { TermWriter } from "./writer.js";

/** The terms with each coefficient replaced by an element of the same or another ring. */
export function mapCoefficients<T, U>(a: Terms<T>, scalars: Scalars<U>, image: (c: T) => U): Terms<U> {
  spend(a.count * 20 * WORD_SECONDS);
  const out = new TermWriter(scalars, a.packing, a.count);
  for (let i = 0; i < a.count; i++) out.push(a.keys, i, out.encode(image(a.coefficient(i))));
  return out.finish(a.bound);
}

/** The image of terms over Z in another ring. */
export function fromIntegers<T>(a: Terms<bigint>, scalars: Scalars<T>): Terms<T> {
  if (scalars.kind === "integers") return a as Terms<unknown> as Terms<T>;
  if (!scalars.closed) return mapCoefficients(a, scalars, (c) => scalars.ring.from(c));
  const p = Number(scalars.ring.characteristic);
  const residues = residuesModulo(a, p);
  const out = new TermWriter(scalars, a.packing, a.count);
  for (let i = 0; i < a.count; i++) out.push(a.keys, i, residues[i]);
  return out.finish(a.bound);
}

/** Each coefficient over Z modulo p ≤ 2^32, from 0 to p − 1. */
export function residuesModulo(a: Terms<bigint>, p: number): Float64Array {
  spend(a.count * 3 * WORD_SECONDS);
  const modulus = BigInt(p);
  const residues = new Float64Array(a.count);
  for (let i = 0; i < a.count; i++) {
    // Below 2^52 the quotient has the right floor, and its product with p is exact.
    const n = Math.abs(a.values[i]) < 2 ** 52 ? a.values[i] : Number(a.coefficient(i) % modulus);
    residues[i] = n - Math.floor(n / p) * p;
  }
  return residues;
}

/** The terms at some ascending positions, each divided by variable v to the power `exponent`. */
export function selectTerms<T>(a: Terms<T>, positions: readonly number[], v: number, exponent: number): Terms<T> {
  const { words, wordOf, units } = a.packing;
  const out = new TermWriter(a.scalars, a.packing, positions.length);
  for (const i of positions) {
    out.push(a.keys, i, out.adopt(a.values[i], a.boxes));
    out.keys[(out.count - 1) * words + wordOf[v]] -= exponent * units[v];
  }
  return out.finish(a.bound);
}

/** The derivative by variable v. */
export function derivativeOf<T>(a: Terms<T>, v: number): Terms<T> {
  const { scalars, packing, count, keys, values } = a;
  const { ring } = scalars;
  const { words, limit } = packing;
  const [word, unit, inverse] = [packing.wordOf[v], packing.units[v], packing.inverses[v]];
  const p = ring.characteristic > 0n ? Number(ring.characteristic) : Infinity;
  spend(count * WORD_SECONDS);
  const out = new TermWriter(scalars, packing, count);
  const { keys: outKeys, values: outValues } = out;
  let n = 0;
  for (let i = 0; i < count; i++) {
    const exponent = ((keys[i * words + word] * inverse) & limit) >>> 0;
    if (exponent === 0) continue;
    let value = scalars.mul(exponent < p ? exponent : exponent % p, values[i]);
    if (Number.isNaN(value)) value = out.encode(ring.mul(ring.from(exponent), a.coefficient(i)));
    if (value === 0) continue;
    for (let w = 0; w < words; w++) outKeys[n * words + w] = keys[i * words + w];
    outKeys[n * words + word] -= unit;
    outValues[n++] = value;
  }
  out.count = n;
  return out.finish(a.bound);
}

/** The terms with each row of exponents rewritten into one for `packing`. Any order and repeats may result. */
export function mapMonomials<T>(
  a: Terms<T>,
  packing: Packing,
  rewrite: (row: readonly number[], image: number[]) => void,
): Terms<T> {
  spend(a.count * (4 + a.packing.width + packing.width) * WORD_SECONDS);
  const collector = new Collector(a.scalars, packing, a.count);
  const row = new Array<number>(a.packing.width).fill(0);
  const image = new Array<number>(packing.width).fill(0);
  for (let i = 0; i < a.count; i++) {
    a.packing.unpack(a.keys, i, row);
    rewrite(row, image);
    collector.addFrom(a, i, image);
  }
  return collector.finish();
}

/** The least exponent of each variable; 0 for the zero polynomial. */
export function leastExponents(a: Terms<unknown>): number[] {
  return a.packing.wordOf.map((_, v) => {
    let least = a.count > 0 ? Infinity : 0;
    for (let i = a.count - 1; i >= 0 && least > 0; i--) least = Math.min(least, a.exponent(i, v));
    return least;
  });
}
