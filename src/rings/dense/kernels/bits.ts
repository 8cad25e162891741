import { type BitRowKernels, bitRowFunctions } from "./bit-rows.js";
import { type CarrylessKernels, carrylessFunctions, tableWords } from "./carryless.js";
import { sharedHeap } from "./heap.js";

/** A polynomial over F_2, 32 coefficients to a signed word, from the constant term up and with no leading zero word. */
export type Bits = readonly number[];

/** The school methods over F_2, in kernels. */
export class BitMethods {
  private readonly heap = sharedHeap();
  private products?: CarrylessKernels;
  private divisions?: BitRowKernels;

  private get kernels(): CarrylessKernels {
    this.products ??= this.heap.link<CarrylessKernels>(carrylessFunctions());
    return this.products;
  }

  private get rows(): BitRowKernels {
    this.divisions ??= this.heap.link<BitRowKernels>(bitRowFunctions());
    return this.divisions;
  }

  private table(a: Bits): number {
    const table = this.heap.take(tableWords(a.length));
    this.kernels.multiples(table, this.heap.put(a), a.length);
    return table;
  }

  /** Zeros for a block more than `words`, up to the very start of what is taken next. */
  private zeros(words: number): number {
    const length = 16 * Math.ceil(words / 16 + 1);
    const address = this.heap.take(length);
    this.heap.fill(address, length);
    return address;
  }

  private read(address: number, words: number): Bits {
    const all = this.heap.words;
    const start = address >> 2;
    let length = words;
    while (length > 0 && all[start + length - 1] === 0) length--;
    const a = new Array<number>(length);
    for (let i = 0; i < length; i++) a[i] = all[start + i] | 0;
    return a;
  }

  /** The address of a·b, padded to `words`. */
  private start(a: Bits, b: Bits, words: number): number {
    const { heap, kernels } = this;
    heap.clear();
    const product = this.zeros(words);
    if (a === b) kernels.square(product, heap.put(a, 1), a.length);
    else kernels.addProduct(product, 0, a.length + b.length, this.table(a), a.length, heap.put(b), b.length);
    return product;
  }

  product(a: Bits, b: Bits): Bits {
    return this.read(this.start(a, b, a.length + b.length), a.length + b.length);
  }

  /** The address of a copy with the zeros around it that `reduce` reads. */
  private guarded(a: Bits): number {
    this.zeros(0);
    return this.heap.put(a, 8);
  }

  /** For deg a ≥ deg b ≥ 0, which are m and n. */
  divRem(a: Bits, m: number, b: Bits, n: number): [quotient: Bits, remainder: Bits] {
    this.heap.clear();
    const [rest, quotient] = [this.guarded(a), this.zeros(a.length)];
    this.rows.reduce(rest, m, this.guarded(b), n, quotient);
    return [this.read(quotient, a.length), this.read(rest, b.length)];
  }

  /** For a and b of the degrees m and n. */
  gcd(a: Bits, m: number, b: Bits, n: number): Bits {
    this.heap.clear();
    const [left, right] = [this.guarded(a), this.guarded(b)];
    const last = this.rows.euclid(left, m, right, n, this.zeros(a.length + b.length));
    return this.read(last, last === left ? a.length : b.length);
  }

  /**
   * A basis of the h of degree below n with (f·h)′ = h², given the reversal of f of degree n. Undefined if it would have
   * more than `most` members. The coefficient of T^(2j) gives the equation Σ_k f_(2j+1−k)·h_k = h_j.
   */
  niederreiterBasis(reversed: Bits, n: number, most: number): Bits[] | undefined {
    const { heap, rows } = this;
    const words = 4 * ((n >> 7) + 1);
    heap.clear();
    this.zeros(words);
    const source = heap.put(reversed, words + 8);
    const [equations, matrix] = [heap.take(n * words), this.zeros(n * words)];
    rows.bandRows(equations, 4 * words, n, source);
    const table = this.zeros(256 * words + 64);
    // V8 optimizes a kernel only between its calls, so the loop is here.
    for (let m = n & -8; m >= 0; m -= 8) rows.eliminate(matrix, 4 * words, n, equations, table, m);
    const free: number[] = [];
    for (let m = 0; m < n; m++) if (heap.words[matrix / 4 + m * words + (m >> 5)] === 0) free.push(m);
    if (free.length > most) return undefined;
    return free.map((m) => {
      const h = this.zeros(words);
      heap.words[h / 4 + (m >> 5)] = 1 << m;
      rows.solve(matrix, 4 * words, n, h);
      return this.read(h, words);
    });
  }

  /**
   * Barrett's product modulo f of k words, given ⌊T^(64k)/f⌋. The quotient of c by f is
   * ⌊⌊c / T^(32(k−1))⌋·reciprocal / T^(32(k+1))⌋, in which every shift is by whole words.
   */
  modularProduct(modulus: Bits, reciprocal: Bits): (a: Bits, b: Bits) => Bits {
    const { heap, kernels } = this;
    const k = modulus.length;
    heap.clear();
    const [ofModulus, ofReciprocal] = [modulus, reciprocal].map((a) => heap.save(this.table(a), tableWords(a.length)));
    return (a, b) => {
      const product = this.start(a, b, 2 * k);
      const quotient = this.zeros(k);
      kernels.addProduct(
        quotient,
        k + 1,
        k,
        heap.restore(ofReciprocal),
        reciprocal.length,
        product + 4 * (k - 1),
        k + 1,
      );
      kernels.addProduct(product, 0, k, heap.restore(ofModulus), k, quotient, k);
      return this.read(product, k);
    };
  }
}

let shared: BitMethods | undefined;

export function bitMethods(): BitMethods {
  shared ??= new BitMethods();
  return shared;
}
