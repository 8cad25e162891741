import { factorial, productOf } from "../partitions/partitions.js";
import { spendSteps } from "../partitions/price.js";
import {
  addFreeProduct,
  addTerm,
  degreeOf,
  divideEach,
  type Key,
  mapCoefficients,
  type Quotient,
  type ReadonlySum,
  remembered,
  type Sum,
} from "../partitions/sums.js";
import { horner } from "./schemes.js";

/** The bases in which a product is a union of partitions. */
export type FreeBasis = "h" | "e" | "p";

const signed = (c: bigint, exponent: number) => (exponent % 2 ? -c : c);

/** ω in the basis p. */
export const flipPowers = (f: ReadonlySum): Sum =>
  mapCoefficients(f, (c, key) => signed(c, degreeOf(key) - key.length));

/**
 * How the coefficient of b_λ changes when λ gains a part that then occurs `repeats` times, and has `length` parts and
 * lacks `left` boxes before that. Each is an exact division.
 */
type Growth = (c: bigint, part: number, repeats: number, length: number, left: number) => bigint;

/** k!·h_k counts the permutations of each cycle type: the new cycle is chosen from the points that are left. */
const cycles: Growth = (c, part, repeats, _, left) => (c * falling(left, part)) / BigInt(part * repeats);

/** e_k in h, and h_k in e, count the orders of the parts, with the sign (−1)^(k − length). */
const orders: Growth = (c, part, repeats, length) =>
  (c * BigInt(part % 2 ? length + 1 : -length - 1)) / BigInt(repeats);

const falling = (n: number, k: number) => (k === 1 ? BigInt(n) : productOf(Array.from({ length: k }, (_, i) => n - i)));

/** The sum over the partitions of k with no part above `columns`. */
function generator(k: number, columns: number, grow: Growth, finish = (c: bigint, _length: number) => c): Sum {
  const sum: Sum = new Map();
  const extend = (prefix: Key, c: bigint, left: number, most: number): void => {
    for (let part = Math.min(most, left); part > 0; part--) {
      const letter = String.fromCharCode(part);
      let [key, value, rest] = [prefix, c, left];
      for (let repeats = 1; rest >= part; repeats++) {
        value = grow(value, part, repeats, key.length, rest);
        key += letter;
        rest -= part;
        if (rest === 0) addTerm(sum, key, finish(value, key.length));
        else if (part > 1) extend(key, value, rest, part - 1);
      }
      spendSteps((left / part) * (0.5 + k / 256));
    }
  };
  extend("", 1n, k, columns);
  return sum;
}

/** Puts a sum in for each generator. */
function substitute(f: ReadonlySum, image: (k: number) => ReadonlySum): Sum {
  const imageOf = remembered(image);
  return horner(f, (target, source, k) => addFreeProduct(target, source, imageOf(k)));
}

/** Among h, e and p by the closed formulas for one generator. In e, the parts above `rows` are dropped. */
export function changeFreeBasis(f: ReadonlySum, from: FreeBasis, to: FreeBasis, rows: number): Quotient {
  if (to === "p") {
    const factorials = remembered(factorial);
    const { sum, denominator } = divideEach(f, (parts) => parts.reduce((product, k) => product * factorials(k), 1n));
    const powers = substitute(sum, (k) => generator(k, k, cycles));
    return { sum: from === "e" ? flipPowers(powers) : powers, denominator };
  }
  const columns = to === "e" ? rows : Infinity;
  const exchanged = (k: number) => generator(k, columns, orders);
  // Girard and Waring: p_k in e is h_k in e with each term times k / length.
  const power = (k: number) => generator(k, columns, orders, (c, length) => (c * BigInt(k)) / BigInt(length));
  const sum = from === "p" ? substitute(to === "h" ? flipPowers(f) : f, power) : substitute(f, exchanged);
  return { sum, denominator: 1n };
}
