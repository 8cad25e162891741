import { ZZ } from "../../../rings/integers.js";
import { QQ } from "../../../rings/rationals.js";
import { type FiniteField, isFiniteField, type Ring } from "../../../rings/ring.js";
import { fitsWords, reduce, type WordField, wordField } from "../../../rings/words.js";

/**
 * A coefficient is stored as a double, its value. Over Z and F_q, a bigint below this in size is its own value: a
 * word. The value BOXED + 2i stands for entry i of a list beside the values.
 */
export const BOXED = 2 ** 53;

/** The tables of F_q are built once it has done q / TABLE_SHARE operations without them, which took as long. */
const TABLE_SHARE = 64;

/** The arithmetic of a ring on words. NaN says that the ring itself must work on the elements. */
export class Scalars<T> {
  readonly kind: "integers" | "residues" | "extension" | "rationals" | "other";
  /** Whether elements are bigints, and so may be words. */
  readonly coded: boolean;
  /** Whether every element is a word, and no operation gives NaN. */
  readonly closed: boolean;
  /** p for F_p with p < 2^53, and otherwise 0. */
  readonly modulus: number;
  /** Sums of products of words may be taken as integers while they stay below this. */
  readonly bound: number;
  /** The word of −1. */
  readonly minusOne: number;
  #words?: WordField;
  #untabled = 0;

  constructor(readonly ring: Ring<T>) {
    const finite = isFiniteField(ring);
    if (finite) this.kind = ring.degree === 1 ? "residues" : "extension";
    else this.kind = ring.id === ZZ.id ? "integers" : ring.id === QQ.id ? "rationals" : "other";
    this.coded = finite || this.kind === "integers";
    this.closed = finite && fitsWords(ring);
    this.modulus = this.kind === "residues" && ring.characteristic < BOXED ? Number(ring.characteristic) : 0;
    this.bound = this.kind === "integers" || this.kind === "residues" ? BOXED : 0;
    this.minusOne = this.word(ring.neg(ring.one));
  }

  /** The word of an element, 0 for zero, or NaN. */
  word(c: T): number {
    if (!this.coded) return this.ring.isZero(c) ? 0 : Number.NaN;
    const value = Number(c);
    return Math.abs(value) < BOXED ? value : Number.NaN;
  }

  /** The word that an integer below `bound` stands for. Over F_p it must not be negative. */
  reduce(n: number): number {
    return this.modulus === 0 ? n : reduce(n, this.modulus);
  }

  /** f·x, for non-zero values. A product that was rounded has reached 2^53, and so has one with a boxed factor. */
  mul(f: number, x: number): number {
    const product = f * x;
    return Math.abs(product) < this.bound ? this.reduce(product) : this.inField(f, x, 0, 0);
  }

  /** f·x + g·y. */
  combine(f: number, x: number, g: number, y: number): number {
    const left = f * x;
    const right = g * y;
    return Math.abs(left) + Math.abs(right) < this.bound ? this.reduce(left + right) : this.inField(f, x, g, y);
  }

  private inField(f: number, x: number, g: number, y: number): number {
    if (!this.closed) return Number.NaN;
    const words = this.#words;
    if (words) return words.add(words.mul(f, x), words.mul(g, y));
    const field = this.ring as Ring<unknown> as FiniteField;
    if (field.degree === 1 || ++this.#untabled * TABLE_SHARE > field.order) this.#words = wordField(field);
    return Number(field.add(field.mul(BigInt(f), BigInt(x)), field.mul(BigInt(g), BigInt(y))));
  }
}

const known = new WeakMap<object, Scalars<unknown>>();

export function scalarsOf<T>(ring: Ring<T>): Scalars<T> {
  if (!known.has(ring)) known.set(ring, new Scalars<unknown>(ring));
  return known.get(ring) as Scalars<T>;
}
