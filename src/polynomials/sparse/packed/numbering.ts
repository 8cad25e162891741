import type { Packing } from "./packing.js";

/** Each word is folded to 32 bits, and multiplied by 2^32 over the golden ratio, which mixes it into the top bits. */
function hashOf(keys: Float64Array, i: number, words: number): number {
  let hash = 0;
  for (let at = i * words; at < (i + 1) * words; at++) {
    hash = Math.imul(Math.imul(hash ^ (keys[at] / 2 ** 32), 0x9e3779b1) ^ keys[at], 0x9e3779b1);
  }
  return hash;
}

/** Numbers the distinct ones among some keys as they first occur, with a hash table that stays under half full. */
export function numberKeys(
  packing: Packing,
  keys: Float64Array,
  count: number,
): { numbers: Int32Array; distinct: { keys: Float64Array; count: number } } {
  const { words } = packing;
  const numbers = new Int32Array(count);
  const firsts: number[] = [];
  let table = new Int32Array(16);
  /** The cell that holds 1 + the number of key i, or the empty one where that belongs. */
  const cellOf = (i: number) => {
    let cell = hashOf(keys, i, words) >>> (Math.clz32(table.length) + 1);
    while (table[cell] > 0 && packing.compare(keys, firsts[table[cell] - 1], keys, i) !== 0) {
      cell = (cell + 1) & (table.length - 1);
    }
    return cell;
  };
  for (let i = 0; i < count; i++) {
    const cell = cellOf(i);
    table[cell] ||= firsts.push(i);
    numbers[i] = table[cell] - 1;
    if (2 * firsts.length < table.length) continue;
    table = new Int32Array(4 * table.length);
    for (const [number, first] of firsts.entries()) table[cellOf(first)] = number + 1;
  }
  const distinct = new Float64Array(firsts.length * words);
  for (const [number, first] of firsts.entries()) {
    for (let w = 0; w < words; w++) distinct[number * words + w] = keys[first * words + w];
  }
  return { numbers, distinct: { keys: distinct, count: firsts.length } };
}
