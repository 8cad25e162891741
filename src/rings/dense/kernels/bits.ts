import { type CarrylessKernels, carrylessFunctions, tableWords } from "./carryless.js";
import { sharedHeap } from "./heap.js";

/** A polynomial over F_2, 32 coefficients to a signed word, from the constant term up and with no leading zero word. */
export type Bits = readonly number[];

/** Products over F_2 by the school method in a kernel. */
export class BitProducts {
  private readonly heap = sharedHeap();
  private readonly kernels = this.heap.link<CarrylessKernels>(carrylessFunctions());

  private table(a: Bits): number {
    const table = this.heap.take(tableWords(a.length));
    this.kernels.multiples(table, this.heap.put(a), a.length);
    return table;
  }

  private zeros(words: number): number {
    const address = this.heap.take(words + 16);
    this.heap.fill(address, words + 16);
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
    if (a !== b) kernels.addProduct(product, 0, a.length + b.length, this.table(a), a.length, heap.put(b), b.length);
    else {
      const source = this.zeros(a.length);
      heap.words.set(a, source / 4);
      kernels.square(product, source, a.length);
    }
    return product;
  }

  product(a: Bits, b: Bits): Bits {
    return this.read(this.start(a, b, a.length + b.length), a.length + b.length);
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
      kernels.addProduct(quotient, k + 1, k, heap.put(ofReciprocal), reciprocal.length, product + 4 * (k - 1), k + 1);
      kernels.addProduct(product, 0, k, heap.put(ofModulus), k, quotient, k);
      return this.read(product, k);
    };
  }
}

let shared: BitProducts | undefined;

export function bitProducts(): BitProducts {
  shared ??= new BitProducts();
  return shared;
}
