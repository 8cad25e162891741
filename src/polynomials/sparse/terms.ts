import type { Ring } from "../../rings/ring.js";
import { InputError, LimitError } from "../../runtime/errors.js";
import { allocateExponents, type Exponents, type Packing, withPacking } from "./monomials.js";

/** A sum of terms with distinct monomials and non-zero coefficients, in descending lexicographic order. */
export interface Terms<T> {
  readonly coefficients: readonly T[];
  /** Row i holds the exponents of term i. */
  readonly exponents: Exponents;
}

/** A product is collected in a Map, which holds at most 2^24 entries, at about 100 bytes each. */
export const MAX_PRODUCT_TERMS = 2 ** 23;

/** The degree in each of `width` variables; 0 for the zero polynomial. */
export function degreesOf({ exponents }: Terms<unknown>, width: number): number[] {
  const degrees = new Array<number>(width).fill(0);
  for (let row = 0; row < exponents.length; row += width) {
    for (let i = 0; i < width; i++) if (exponents[row + i] > degrees[i]) degrees[i] = exponents[row + i];
  }
  return degrees;
}

function keysOf<K>(terms: Terms<unknown>, width: number, packing: Packing<K>): K[] {
  return terms.coefficients.map((_, i) => packing.pack(terms.exponents, i * width));
}

function accumulate<K, T>(ring: Ring<T>, sums: Map<K, T>, key: K, c: T): void {
  const sum = sums.get(key);
  sums.set(key, sum === undefined ? c : ring.add(sum, c));
}

function sorted<K, T>(ring: Ring<T>, sums: Map<K, T>, degrees: readonly number[], packing: Packing<K>): Terms<T> {
  for (const [key, c] of sums) if (ring.isZero(c)) sums.delete(key);
  const exponents = allocateExponents(sums.size * degrees.length, Math.max(0, ...degrees));
  const coefficients = Array.from(packing.descending(sums.keys()), (key, i) => {
    packing.unpack(key, exponents, i * degrees.length);
    return sums.get(key) as T;
  });
  return { coefficients, exponents };
}

/** Sorts terms and adds up those with one monomial. */
export function collect<T>(
  ring: Ring<T>,
  width: number,
  terms: readonly (readonly [T, ArrayLike<number>])[],
): Terms<T> {
  const degrees = Array.from({ length: width }, (_, i) => terms.reduce((most, [, row]) => Math.max(most, row[i]), 0));
  return withPacking(degrees, <K>(packing: Packing<K>) => {
    const sums = new Map<K, T>();
    for (const [c, row] of terms) accumulate(ring, sums, packing.pack(row, 0), c);
    return sorted(ring, sums, degrees, packing);
  });
}

export function addTerms<T>(ring: Ring<T>, width: number, a: Terms<T>, b: Terms<T>): Terms<T> {
  const [m, n] = [a.coefficients.length, b.coefficients.length];
  const bytes = Math.max(a.exponents.BYTES_PER_ELEMENT, b.exponents.BYTES_PER_ELEMENT);
  const exponents = allocateExponents((m + n) * width, 256 ** bytes - 1);
  const coefficients: T[] = [];
  for (let i = 0, j = 0; i < m || j < n; ) {
    let lead = i === m ? -1 : j === n ? 1 : 0;
    for (let v = 0; lead === 0 && v < width; v++) lead = a.exponents[i * width + v] - b.exponents[j * width + v];
    const source = lead >= 0 ? a.exponents : b.exponents;
    const row = (lead >= 0 ? i : j) * width;
    const c =
      lead > 0
        ? a.coefficients[i++]
        : lead < 0
          ? b.coefficients[j++]
          : ring.add(a.coefficients[i++], b.coefficients[j++]);
    if (lead === 0 && ring.isZero(c)) continue;
    for (let v = 0; v < width; v++) exponents[coefficients.length * width + v] = source[row + v];
    coefficients.push(c);
  }
  return { coefficients, exponents: exponents.slice(0, coefficients.length * width) };
}

export function multiplyTerms<T>(ring: Ring<T>, width: number, a: Terms<T>, b: Terms<T>): Terms<T> {
  const others = degreesOf(b, width);
  const degrees = degreesOf(a, width).map((degree, i) => degree + others[i]);
  return withPacking(degrees, <K>(packing: Packing<K>) => {
    const sums = new Map<K, T>();
    const right = keysOf(b, width, packing);
    for (const [i, left] of keysOf(a, width, packing).entries()) {
      for (let j = 0; j < right.length; j++) {
        accumulate(ring, sums, packing.add(left, right[j]), ring.mul(a.coefficients[i], b.coefficients[j]));
        if (sums.size > MAX_PRODUCT_TERMS) {
          throw new LimitError(`A product is past the limit of ${MAX_PRODUCT_TERMS} terms.`);
        }
      }
    }
    return sorted(ring, sums, degrees, packing);
  });
}

/** The exact quotient by b ≠ 0: cancels the leading term of the rest until nothing is left. */
export function divideTerms<T>(ring: Ring<T>, width: number, a: Terms<T>, b: Terms<T>): Terms<T> {
  const degrees = degreesOf(a, width);
  // In a domain degrees add up, which bounds the quotient, and keeps every key within the packing.
  const room = degreesOf(b, width).map((degree, i) => degrees[i] - degree);
  return withPacking(degrees, <K extends number | bigint>(packing: Packing<K>) => {
    const pending = keysOf(a, width, packing);
    const rest = new Map(pending.map((key, i) => [key, a.coefficients[i]]));
    const divisor = keysOf(b, width, packing);
    const row = new Uint32Array(width);
    const quotient: [T, number[]][] = [];
    for (let next = 0; next < pending.length; next++) {
      const top = rest.get(pending[next]) as T;
      if (ring.isZero(top)) continue;
      packing.unpack(pending[next], row, 0);
      const shift = Array.from(row, (exponent, i) => exponent - b.exponents[i]);
      if (shift.some((exponent, i) => exponent < 0 || exponent > room[i])) {
        throw new InputError("The division of polynomials is not exact.");
      }
      const c = ring.divide(top, b.coefficients[0]);
      quotient.push([c, shift]);
      const offset = packing.pack(shift, 0);
      for (let j = 1; j < divisor.length; j++) {
        const key = packing.add(offset, divisor[j]);
        if (!rest.has(key)) insertDescending(pending, key);
        accumulate(ring, rest, key, ring.neg(ring.mul(c, b.coefficients[j])));
      }
    }
    return collect(ring, width, quotient);
  });
}

function insertDescending<K extends number | bigint>(keys: K[], key: K): void {
  let [low, high] = [0, keys.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (keys[middle] > key) low = middle + 1;
    else high = middle;
  }
  keys.splice(low, 0, key);
}
