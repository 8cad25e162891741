import { Cache } from "../../../runtime/cache.js";
import { requireExponent } from "../monomials.js";
import type { Doubles } from "./buffers.js";

/** A double holds every integer of this many bits. */
const WORD_BITS = 53;
/** Narrower fields would have to widen at once. */
const LEAST_BITS = 4;

/**
 * Monomials as keys of one or more doubles, with a field of `bits` bits for each exponent. The key of a product is the
 * sum of the keys, and keys compare as monomials do in the lexicographic order. The last word is always full.
 */
export class Packing {
  readonly bits: number;
  readonly perWord: number;
  /** The greatest exponent that fits. */
  readonly limit: number;
  /** For each variable: its word, the key of the variable within it, and the inverse of that. */
  readonly wordOf: number[] = [];
  readonly units: number[] = [];
  readonly inverses: number[] = [];

  constructor(
    readonly width: number,
    readonly words: number,
  ) {
    this.perWord = Math.max(1, Math.ceil(width / words));
    this.bits = Math.min(32, Math.floor(WORD_BITS / this.perWord));
    this.limit = 2 ** this.bits - 1;
    for (let fromEnd = width - 1; fromEnd >= 0; fromEnd--) {
      const unit = 2 ** (this.bits * (fromEnd % this.perWord));
      this.wordOf.push(words - 1 - Math.floor(fromEnd / this.perWord));
      this.units.push(unit);
      this.inverses.push(1 / unit);
    }
  }

  /** The exponent of variable v in key i. */
  exponent(keys: Doubles, i: number, v: number): number {
    return ((keys[i * this.words + this.wordOf[v]] * this.inverses[v]) & this.limit) >>> 0;
  }

  /** Writes the row of exponents that starts at `offset` as key i. */
  pack(exponents: ArrayLike<number>, offset: number, keys: Float64Array, i: number): void {
    const { width, words, wordOf, units } = this;
    for (let w = 0; w < words; w++) keys[i * words + w] = 0;
    for (let v = 0; v < width; v++) keys[i * words + wordOf[v]] += exponents[offset + v] * units[v];
  }

  unpack(keys: Doubles, i: number, exponents: { [index: number]: number }, offset = 0): void {
    for (let v = 0; v < this.width; v++) exponents[offset + v] = this.exponent(keys, i, v);
  }

  /** Positive when key i of a is the greater, and 0 when it equals key j of b. */
  compare(a: Doubles, i: number, b: Doubles, j: number): number {
    const { words } = this;
    let lead = 0;
    for (let w = 0; lead === 0 && w < words; w++) lead = a[i * words + w] - b[j * words + w];
    return lead;
  }

  /** This packing if it holds the exponent, or else the shortest that does. */
  holding(exponent: number): Packing {
    return exponent <= this.limit ? this : packingFor(this.width, exponent);
  }
}

const packings = new Cache<number, Packing>(256);

/** The packing with the fewest words that holds exponents up to `greatest`. */
export function packingFor(width: number, greatest = 0): Packing {
  requireExponent(greatest);
  const perWord = Math.floor(WORD_BITS / Math.max(LEAST_BITS, 32 - Math.clz32(greatest)));
  const words = Math.max(1, Math.ceil(width / perWord));
  return packings.get(width * (width + 1) + words, () => new Packing(width, words));
}
