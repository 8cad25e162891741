import { requireRoom, spend } from "../../runtime/meter.js";
import type { Count } from "./counts.js";
import { sizeOf } from "./partitions.js";
import { STEP_SECONDS, TERM_BYTES } from "./price.js";
import { type Key, keyOf, partsOf, type ReadonlySum, type Sum, sortedKeys } from "./sums.js";

/** Distinct partitions with zeros up to one length, end to end, and their weights, which may be 0. */
export interface PackedTerms {
  readonly rows: number;
  readonly parts: Int32Array;
  readonly weights: readonly Count[];
  /** Set where they have one size and are known to decrease. */
  readonly sorted?: boolean;
}

/** Makes the reader of each partition, or of its conjugate. */
function shapeReader({ rows, parts }: PackedTerms, conjugate: boolean): (id: number) => number[] {
  // A slice of this has no holes, unlike `new Array(n)`, and JSON writes such arrays several times faster.
  const shape: number[] = [];
  return (id) => {
    const at = id * rows;
    let length = 0;
    if (!conjugate) for (; length < rows && parts[at + length] > 0; length++) shape[length] = parts[at + length];
    else for (let r = rows; r > 0; r--) while (length < parts[at + r - 1]) shape[length++] = r;
    return shape.slice(0, length);
  };
}

function unpack(terms: PackedTerms, conjugate: boolean): Sum {
  const sum: Sum = new Map();
  const { weights } = terms;
  const shapeAt = shapeReader(terms, conjugate);
  for (let id = 0; id < weights.length; id++) {
    if (weights[id] !== 0) sum.set(keyOf(shapeAt(id)), BigInt(weights[id]));
  }
  return sum;
}

/** A stable counting sort by decreasing `digits`, which are not negative. */
function sortByDigit(order: Int32Array, digits: Int32Array, most: number): Int32Array {
  const places = new Int32Array(most + 2);
  for (let i = 0; i < order.length; i++) places[most - digits[order[i]] + 1]++;
  for (let i = 0; i <= most; i++) places[i + 1] += places[i];
  const sorted = new Int32Array(order.length);
  for (let i = 0; i < order.length; i++) sorted[places[most - digits[order[i]]]++] = order[i];
  return sorted;
}

/** Some rows of each shape as one number in a mixed radix, less that of the shape `low`. */
function digitsOf(
  { rows, parts, weights }: PackedTerms,
  taken: number[],
  places: number[],
  low: Int32Array,
): Int32Array {
  const digits = new Int32Array(weights.length);
  for (let id = 0, at = 0; id < digits.length; id++, at += rows) {
    let digit = 0;
    for (let i = 0; i < taken.length; i++) digit += (parts[at + taken[i]] - low[taken[i]]) * places[i];
    digits[id] = digit;
  }
  return digits;
}

/** The least and the greatest length of each row, and the size of each shape. */
export function measureRows({ rows, parts, weights }: PackedTerms): Record<"low" | "high" | "sizes", Int32Array> {
  const [low, high, sizes] = [parts.slice(0, rows), parts.slice(0, rows), new Int32Array(weights.length)];
  for (let id = 0, at = 0; id < sizes.length; id++) {
    let size = 0;
    for (let r = 0; r < rows; r++, at++) {
      const part = parts[at];
      if (part < low[r]) low[r] = part;
      if (part > high[r]) high[r] = part;
      size += part;
    }
    sizes[id] = size;
  }
  return { low, high, sizes };
}

/** One pass of the sort takes rows whose ranges multiply to at most this. */
const DIGIT_RANGE = 2 ** 16;

/** The numbers of the terms in the order of `sortedKeys`. Conjugates of one size compare by their last rows first. */
function termOrder(terms: PackedTerms, conjugate: boolean): Int32Array {
  const { low, high, sizes } = measureRows(terms);
  const radix = (row: number) => high[row] - low[row] + 1;
  // The size settles the least significant row.
  const rows = (conjugate ? [...low.keys()].reverse() : [...low.keys()]).slice(0, -1).filter((row) => radix(row) > 1);
  let order: Int32Array = new Int32Array(sizes.length);
  for (let id = 0; id < order.length; id++) order[id] = id;
  while (rows.length > 0) {
    const [taken, places]: number[][] = [[], [1]];
    do {
      const row = rows.pop() as number;
      places.push(places[taken.push(row) - 1] * radix(row));
    } while (rows.length > 0 && places[taken.length] * radix(rows[rows.length - 1]) <= DIGIT_RANGE);
    order = sortByDigit(order, digitsOf(terms, taken, places, low), places[taken.length] - 1);
  }
  return sizes.every((size) => size === sizes[0]) ? order : sortByDigit(order, sizes, sizeOf([...high]));
}

/** A long result, which is often only printed. Making its keys would take longer than computing it did. */
class PackedSum implements ReadonlySum {
  private unpacked?: Sum;

  constructor(
    readonly terms: PackedTerms,
    readonly conjugate: boolean,
    readonly size: number,
  ) {}

  private get sum(): Sum {
    this.unpacked ??= unpack(this.terms, this.conjugate);
    return this.unpacked;
  }

  get = (key: Key) => this.sum.get(key);
  has = (key: Key) => this.sum.has(key);
  keys = () => this.sum.keys();
  values = () => this.sum.values();
  entries = () => this.sum.entries();
  forEach = (visit: (c: bigint, key: Key, sum: ReadonlySum) => void) => this.sum.forEach(visit);
  [Symbol.iterator] = () => this.sum.entries();
}

/** A sum of this many terms stays packed until its keys are asked for. */
const PACKED_TERMS = 2048;

/** The sum of the partitions, or of their conjugates. The terms must not change afterwards. */
export function packedSum(terms: PackedTerms, conjugate = false): ReadonlySum {
  const { rows, parts, weights, sorted } = terms;
  let size = 0;
  for (let id = 0; id < weights.length; id++) if (weights[id] !== 0) size++;
  requireRoom({ bytes: size * (TERM_BYTES + 8 * (conjugate ? (parts[0] ?? 0) : rows)) });
  spend(size * STEP_SECONDS);
  return size < PACKED_TERMS
    ? unpack(terms, conjugate)
    : new PackedSum({ rows, parts, weights, sorted }, conjugate, size);
}

/** The image of each term, by decreasing degree and then in decreasing lexicographic order. */
export function mapTerms<T>(sum: ReadonlySum, image: (c: Count, partition: number[]) => T): T[] {
  if (!(sum instanceof PackedSum)) return sortedKeys(sum).map((key) => image(sum.get(key) as bigint, partsOf(key)));
  const { terms, conjugate } = sum;
  const order = terms.sorted && !conjugate ? undefined : termOrder(terms, conjugate);
  const shapeAt = shapeReader(terms, conjugate);
  const images: T[] = [];
  for (let i = 0; i < terms.weights.length; i++) {
    const id = order ? order[i] : i;
    if (terms.weights[id] !== 0) images.push(image(terms.weights[id], shapeAt(id)));
  }
  return images;
}
