import { type Arithmetic, reduce, type WordField } from "../../rings/words.js";

export interface Vector<T> {
  [index: number]: T;
  readonly length: number;
}

/** The operations on whole rows that determinants spend their time in. */
export interface Vectors<T> {
  zeros(length: number): Vector<T>;
  /** sum + Σ_j x[j]·y[offset + j], for reduced entries. */
  dot(sum: T, x: Vector<T>, y: Vector<T>, offset: number): T;
  /** row[j] += factor·pivot[j] from j = start on, for a reduced factor and pivot. The row is left unreduced. */
  addMultiple(row: Vector<T>, factor: T, pivot: Vector<T>, start: number): void;
  reduce(a: T): T;
  /** −1/a. */
  negativeInverse(a: T): T;
}

/** One field operation at a time. */
export function plainVectors<T>(field: Arithmetic<T>): Vectors<T> {
  return {
    zeros: (length) => new Array<T>(length).fill(field.zero),
    dot(sum, x, y, offset) {
      let total = sum;
      for (let j = 0; j < x.length; j++) total = field.add(total, field.mul(x[j], y[offset + j]));
      return total;
    },
    addMultiple(row, factor, pivot, start) {
      for (let j = start; j < row.length; j++) row[j] = field.add(row[j], field.mul(factor, pivot[j]));
    },
    reduce: (a) => a,
    negativeInverse: (a) => field.neg(field.inv(a)),
  };
}

/** Inverses are remembered for primes below this. */
const INVERSE_TABLE_BOUND = 2 ** 16;

/** F_p in doubles, with one reduction for a whole sum of products. */
class LazyVectors implements Vectors<number> {
  private readonly p: number;
  private readonly inverses: Uint16Array;

  constructor(private readonly field: WordField) {
    this.p = field.p;
    this.inverses = new Uint16Array(field.p < INVERSE_TABLE_BOUND ? field.p : 0);
  }

  zeros(length: number): Float64Array {
    return new Float64Array(length);
  }

  dot(sum: number, x: Vector<number>, y: Vector<number>, offset: number): number {
    let total = sum;
    for (let j = 0, n = x.length; j < n; j++) total += x[j] * y[offset + j];
    return reduce(total, this.p);
  }

  addMultiple(row: Vector<number>, factor: number, pivot: Vector<number>, start: number): void {
    for (let j = start, n = row.length; j < n; j++) row[j] += factor * pivot[j];
  }

  reduce(a: number): number {
    return reduce(a, this.p);
  }

  negativeInverse(a: number): number {
    if (this.p >= INVERSE_TABLE_BOUND) return this.p - this.field.inv(a);
    this.inverses[a] ||= this.p - this.field.inv(a);
    return this.inverses[a];
  }
}

/** The fastest rows for sums of an element and up to `products` products, which doubles hold while under 2^53. */
export function vectorsOf<T>(field: Arithmetic<T>, products: number): Vectors<T> {
  const words = field as Arithmetic<unknown> as WordField;
  const lazy = typeof words.p === "number" && words.p === words.q && products * words.p ** 2 < 2 ** 53;
  return lazy ? (new LazyVectors(words) as Vectors<unknown> as Vectors<T>) : plainVectors(field);
}
