import { inverseMod, mod } from "../../integer.js";
import { LEAST_SIZE } from "./butterflies.js";
import type { Heap } from "./heap.js";
import { type Limbs, laneKernels, type WeightedSum } from "./limbs.js";
import { type TransformPrime, transformPrimes } from "./transform-primes.js";

const FRACTION_BITS = 20;

/** The size of a transform with room for `length` coefficients. */
export const transformSize = (length: number) => Math.max(LEAST_SIZE, 2 ** (32 - Math.clz32(Math.ceil(length) - 1)));

/**
 * Cyclic products mod p, exact over Z, from those modulo primes q_i with the product M. With y_i = x/(M/q_i) mod q_i,
 * a coefficient 0 ≤ x < 0.97·M is Σ y_i·M/q_i − t·M, where t = ⌊Σ y_i/q_i + 1/64⌋. Each of the fewer than 2^10
 * fractions is found to 2^−19, so t is exact. A spectrum is one transform for each prime, `size` words apart.
 */
export class Convolution<T> {
  private readonly heap: Heap;
  private readonly lanes = laneKernels();
  /** 2^(32j) mod q_i, for each limb j. */
  private readonly limbWeights: number[][];
  /** The factors that give y_i at the greatest size, with the 2^32 of Montgomery's product. */
  private readonly scales: number[];
  private readonly weightedSum: WeightedSum;
  /** Room for a table of roots, and for a column of limbs. */
  private spare = 0;

  private constructor(
    private readonly limbs: Limbs<T>,
    private readonly primes: readonly TransformPrime[],
    private readonly size: number,
  ) {
    const moduli = primes.map(({ q }) => BigInt(q));
    const M = moduli.reduce((a, b) => a * b);
    this.heap = limbs.heap;
    this.limbWeights = moduli.map((q) =>
      Array.from({ length: limbs.width }, (_, j) => Number(2n ** BigInt(32 * j) % q)),
    );
    this.scales = moduli.map((q) => Number((inverseMod(((M / q) * BigInt(size)) % q, q) << 32n) % q));
    this.weightedSum = limbs.weightedSum([...moduli.map((q) => M / q), -M].map((weight) => mod(weight, limbs.p)));
  }

  /** For transforms of a size or half of it, and sums of `terms` products. Undefined if there are too few primes. */
  static of<T>(limbs: Limbs<T>, size: number, terms: number): Convolution<T> | undefined {
    const primes = transformPrimes(size, (BigInt(terms) * (limbs.p - 1n) ** 2n * 33n) / 32n);
    return primes && new Convolution(limbs, primes, size);
  }

  private clear(): void {
    this.limbs.clear();
    this.spare = this.heap.take(this.size);
  }

  /** The spectrum of a row of n ≤ size residues, with room for one row more. */
  private spectrum(row: number, n: number, size: number): number {
    const { heap, lanes, primes, spare } = this;
    const { width } = this.limbs;
    const at = heap.take((primes.length + 1) * size);
    heap.fill(at, primes.length * size);
    for (let j = 0; j < width; j++) {
      if (width > 1) lanes.gather(spare, row + 4 * j, n, width);
      for (let i = 0; i < primes.length; i++) {
        lanes.addMultiple(at + 4 * i * size, width > 1 ? spare : row, n, this.limbWeights[i][j], primes[i].q);
      }
    }
    for (let i = 0; i < primes.length; i++) primes[i].transform(at + 4 * i * size, size, spare, true);
    return at;
  }

  private spectrumOf(a: readonly T[], size: number): number {
    return this.spectrum(this.limbs.put(a), a.length, size);
  }

  /** Multiplies the spectrum a by b in place. */
  private multiply(a: number, b: number, size: number): number {
    for (const [i, prime] of this.primes.entries()) prime.pointwise(a + 4 * i * size, b + 4 * i * size, size);
    return a;
  }

  /** The row of n coefficients from the degree `first` on, given the spectrum of a product, which it overwrites. */
  private coefficients(spectrum: number, size: number, first: number, n: number): number {
    const { heap, lanes, primes } = this;
    const start = spectrum + 4 * first;
    const turns = start + 4 * primes.length * size;
    heap.fill(turns, n, 2 ** FRACTION_BITS / 64);
    for (const [i, prime] of primes.entries()) {
      const { q } = prime;
      const y = start + 4 * i * size;
      prime.transform(spectrum + 4 * i * size, size, this.spare, false);
      lanes.scale(y, y, n, (this.scales[i] * (this.size / size)) % q, q);
      lanes.addFraction(
        turns,
        y,
        n,
        Math.floor(2 ** (32 + FRACTION_BITS) / q),
        i + 1 < primes.length ? 0 : FRACTION_BITS,
      );
    }
    const row = heap.take(n * this.limbs.width);
    this.weightedSum(row, n, start, 4 * size);
    return row;
  }

  private productSpectrum(a: readonly T[], b: readonly T[]): number {
    this.clear();
    const left = this.spectrumOf(a, this.size);
    return this.multiply(left, a === b ? left : this.spectrumOf(b, this.size), this.size);
  }

  /** For a product of at most `size` coefficients. */
  product(a: readonly T[], b: readonly T[]): T[] {
    const length = a.length + b.length - 1;
    return this.limbs.read(this.coefficients(this.productSpectrum(a, b), this.size, 0, length), length);
  }

  /**
   * Barrett's product modulo f of degree 2 ≤ n ≤ size/2, given ⌊T^(2n−2)/f⌋ and −f mod T^(size/2) − 1. The remainder
   * is short, so it is found at half the size. Its coefficients are sums of 2n products.
   */
  modularProduct(
    n: number,
    reciprocal: readonly T[],
    negative: readonly T[],
  ): (a: readonly T[], b: readonly T[]) => T[] {
    const { heap, primes, size } = this;
    const half = size / 2;
    this.clear();
    const inverse = heap.save(this.spectrumOf(reciprocal, size), primes.length * size);
    const modulus = heap.save(this.spectrumOf(negative, half), primes.length * half);
    return (a, b) => {
      const product = this.productSpectrum(a, b);
      const folded = heap.take(primes.length * half);
      for (let i = 0; i < primes.length; i++) heap.copy(folded + 4 * i * half, product + 4 * i * size, half);
      const top = this.spectrum(this.coefficients(product, size, n, n - 1), n - 1, size);
      const quotient = this.coefficients(this.multiply(top, heap.restore(inverse), size), size, n - 2, n - 1);
      const rest = this.multiply(this.spectrum(quotient, n - 1, half), heap.restore(modulus), half);
      for (const [i, { q }] of primes.entries()) {
        this.lanes.addMultiple(rest + 4 * i * half, folded + 4 * i * half, half, 1, q);
      }
      return this.limbs.read(this.coefficients(rest, half, 0, n), n);
    };
  }
}
