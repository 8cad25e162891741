import { spendSteps } from "../partitions/price.js";
import { addTerm, type Key, type ReadonlySum, remembered, type Sum, withoutPart } from "../partitions/sums.js";

// monomialToSchur for low degrees, with a shape of l rows as the bits λ_i + l − i of one small integer.

/** The highest bit is the longest hook. A coefficient counts orders of the parts, so it is below 2^30 too. */
export const MAX_MASK_DEGREE = 30;

type MaskSum = Map<number, number>;

/** Whether an odd number of bits is set. */
function isOdd(bits: number): boolean {
  const half = bits ^ (bits >> 16);
  const quarter = half ^ (half >> 8);
  return ((0x6996 >> ((quarter ^ (quarter >> 4)) & 15)) & 1) === 1;
}

/** A last column moves every bit up and sets the bit k, once for each number of empty rows that are put in first. */
function addLastColumns(target: MaskSum, source: MaskSum, k: number): void {
  const bit = 1 << k;
  spendSteps((source.size * k) / 4);
  source.forEach((c, shape) => {
    if (c === 0) return;
    for (let moved = shape << 1, rows = 0; rows < k; rows++, moved = (moved << 1) | 2) {
      if (moved & bit) continue;
      target.set(moved | bit, (target.get(moved | bit) ?? 0) + (isOdd(moved & (bit - 1)) ? -c : c));
    }
  });
}

function keyOfMask(mask: number): Key {
  let key = "";
  for (let rest = mask >> 1, part = 1; rest > 0; rest >>= 1) {
    if (rest & 1) key = String.fromCharCode(part) + key;
    else part++;
  }
  return key;
}

export function monomialToSchurByMasks(f: ReadonlySum): Sum {
  const schurOf: (key: Key) => MaskSum = remembered((key: Key) => {
    const value: MaskSum = new Map(key ? [] : [[0, 1]]);
    for (let i = 0; i < key.length; i++) {
      if (key[i] !== key[i + 1]) addLastColumns(value, schurOf(withoutPart(key, i)), key.charCodeAt(i));
    }
    return value;
  });
  const keyAt = remembered(keyOfMask);
  const result: Sum = new Map();
  for (const [key, factor] of f) {
    schurOf(key).forEach((c, mask) => {
      if (c !== 0) addTerm(result, keyAt(mask), factor * BigInt(c));
    });
  }
  return result;
}
