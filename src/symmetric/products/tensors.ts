import { type Partition, sizeOf, transpose } from "../partitions/partitions.js";
import { spendSteps } from "../partitions/price.js";
import {
  addTerm,
  degreeOf,
  type Key,
  keyOf,
  partsOf,
  type ReadonlySum,
  remembered,
  type Sum,
  single,
} from "../partitions/sums.js";
import { schurSkew } from "./skews.js";

// A sum in Λ ⊗ … ⊗ Λ, one factor for each alphabet, is a Sum whose keys are the factors' keys with JOIN between them.
export const JOIN = "\0";

/** One alphabet in a sum such as A − B − T. */
export interface SignedAlphabet {
  size: number;
  negative: boolean;
}

/** Visits each partition between two others. */
function visitBetween(low: Partition, high: Partition, visit: (key: Key) => void): void {
  if (low.some((part, i) => part > high[i])) return;
  const parts = [...high];
  for (;;) {
    spendSteps(2 + parts.length);
    visit(keyOf(parts.filter((part) => part > 0)));
    const row = parts.findLastIndex((part, i) => part > low[i]);
    if (row < 0) return;
    parts[row]--;
    for (let i = row + 1; i < parts.length; i++) parts[i] = Math.min(high[i], parts[i - 1]);
  }
}

/** s_ν(X ± B) = Σ s_λ(X)·s_(ν/λ)(±B) and s_μ(−B) = (−1)^|μ|·s_μ′(B), on the first factor; X is the sum of `rest`. */
function splitOff(tensor: ReadonlySum, rest: readonly SignedAlphabet[], { size, negative }: SignedAlphabet): Sum {
  const [rows, columns] = [false, true].map((sign) => sizeOf(rest.map((a) => (a.negative === sign ? a.size : 0))));
  const result: Sum = new Map();
  for (const [key, c] of tensor) {
    const [first] = key.split(JOIN, 1);
    const nu = partsOf(first);
    // s_λ(X) vanishes unless λ lies in a hook of these rows and columns.
    const high = nu.map((part, i) => (i < rows ? part : Math.min(part, columns)));
    const low = nu.map((part, i) => (negative ? Math.max(0, part - size) : (nu[i + size] ?? 0)));
    visitBetween(low, high, (lambda) => {
      for (const [mu, d] of schurSkew(single(first, c), single(lambda), negative ? Infinity : size)) {
        const shape = negative ? keyOf(transpose(partsOf(mu))) : mu;
        if (shape.length > size) continue;
        addTerm(result, lambda + JOIN + shape + key.slice(first.length), negative && degreeOf(mu) % 2 ? -d : d);
      }
    });
  }
  return result;
}

/** f(±A ± B ± …) in the products s_λ(A)·s_μ(B)·…, for f in the basis s. */
export function splitSchur(f: ReadonlySum, summands: readonly SignedAlphabet[]): Sum {
  const split = summands.reduceRight((tensor, last, i) => splitOff(tensor, summands.slice(0, i), last), f);
  // What is left in the first factor is evaluated on no letters, so it is the empty partition.
  return new Map([...split].map(([key, c]) => [key.slice(1), c]));
}

/** Applies a linear map, given on single partitions, to one factor. */
export function mapFactor(tensor: ReadonlySum, factor: number, image: (key: Key) => ReadonlySum): Sum {
  const imageOf = remembered(image);
  const result: Sum = new Map();
  for (const [key, c] of tensor) {
    const keys = key.split(JOIN);
    const own = keys[factor];
    for (const [other, d] of imageOf(own)) {
      keys[factor] = other;
      addTerm(result, keys.join(JOIN), c * d);
    }
  }
  return result;
}

/** The terms of a sum in Λ ⊗ … ⊗ Λ, by decreasing degree in the first factor, then its partition, and so on. */
export function tensorTerms<C>(tensor: ReadonlyMap<Key, C>): [coefficient: C, partitions: number[][]][] {
  const ranked = [...tensor].map(([key, c]) => {
    const keys = key.split(JOIN);
    return { c, keys, rank: keys.map((own) => String.fromCharCode(degreeOf(own)) + own).join(JOIN) };
  });
  return ranked.sort((a, b) => (a.rank < b.rank ? 1 : -1)).map(({ c, keys }) => [c, keys.map(partsOf)]);
}
