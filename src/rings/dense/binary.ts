import { spend } from "../../runtime/meter.js";
import { hasKernels, withKernels } from "../../runtime/wasm/support.js";
import type { FiniteField } from "../ring.js";
import { DenseArithmetic, type OnDivision } from "./arithmetic.js";
import {
  addShifted,
  bitDegree,
  bitsOfInteger,
  hasBit,
  integerOfBits,
  plainBitDivision,
  plainBitProduct,
  shiftBits,
  trimWords,
  zeroWords,
} from "./bit-arrays.js";
import { barrettProduct, type PrimePolynomials, reciprocal, shortened } from "./finite.js";
import { type Bits, bitMethods } from "./kernels/bits.js";

/** Karatsuba's method takes over past this many words, where the kernel's table leaves the first cache. */
const SCHOOL_WORDS = 256;
/** A product of fewer pairs of words does not repay the kernel's table. */
const LEAST_PAIRS = 12;
/** Nor does a shorter division repay its way to the heap. */
const LEAST_WORDS = 3;

const wordsOf = (length: number) => Math.ceil(length / 32);

/** F_2[T], with 32 coefficients to a word. */
export class BinaryRing extends DenseArithmetic<Bits> implements PrimePolynomials<Bits> {
  readonly zero: Bits = [];
  readonly one: Bits = [1];
  readonly variable: Bits = [2];
  readonly degree = bitDegree;
  readonly shift = shiftBits;
  readonly digitsOf = bitsOfInteger;
  readonly codeOf = integerOfBits;

  constructor(readonly field: FiniteField) {
    super();
  }

  from({ coefficients }: { readonly coefficients: readonly bigint[] }): Bits {
    const a = zeroWords(wordsOf(coefficients.length));
    for (let i = 0; i < coefficients.length; i++) if (coefficients[i] !== 0n) a[i >> 5] |= 1 << i;
    return trimWords(a);
  }

  codes(a: Bits): bigint[] {
    const codes = new Array<bigint>(bitDegree(a) + 1).fill(0n);
    for (let i = 0; i < codes.length; i++) if (hasBit(a, i)) codes[i] = 1n;
    return codes;
  }

  add(a: Bits, b: Bits): Bits {
    if (a.length < b.length) return this.add(b, a);
    const sum = a.slice();
    for (let i = 0; i < b.length; i++) sum[i] ^= b[i];
    return trimWords(sum);
  }

  sub(a: Bits, b: Bits): Bits {
    return this.add(a, b);
  }

  truncate(a: Bits, length: number): Bits {
    const low = a.slice(0, wordsOf(length));
    if (32 * low.length > length) low[low.length - 1] &= ~(-1 << length);
    return trimWords(low);
  }

  monic(a: Bits): Bits {
    return a;
  }

  derivative(a: Bits): Bits {
    return trimWords(a.map((word) => (word >>> 1) & 0x55555555));
  }

  mul(a: Bits, b: Bits): Bits {
    if (a.length < b.length) return this.mul(b, a);
    if (a.length * b.length < LEAST_PAIRS) return plainBitProduct(a, b);
    if (a !== b && b.length > SCHOOL_WORDS) return this.karatsuba(a, b);
    spend(this.productSeconds(32 * a.length, a === b ? 32 : 32 * b.length));
    return withKernels(
      () => bitMethods().product(a, b),
      () => plainBitProduct(a, b),
    );
  }

  /** For a at least as long as b. */
  private karatsuba(a: Bits, b: Bits): Bits {
    const half = (a.length + 1) >> 1;
    const [[a0, a1], [b0, b1]] = [a, b].map((c) => [trimWords(c.slice(0, half)), c.slice(half)]);
    const [low, high] = [this.mul(a0, b0), this.mul(a1, b1)];
    const middle = this.add(this.mul(this.add(a0, a1), this.add(b0, b1)), this.add(low, high));
    const product = zeroWords(a.length + b.length);
    for (const [i, part] of [low, middle, high].entries()) addShifted(product, part, 32 * half * i);
    return trimWords(product);
  }

  /** b without its leading term, if that halves its degree, as with the modulus of a field. */
  private shortTail(b: Bits): Bits | undefined {
    const tail = this.truncate(b, bitDegree(b));
    return 2 * bitDegree(tail) <= bitDegree(b) ? tail : undefined;
  }

  longDivision(a: Bits, b: Bits): [quotient: Bits, remainder: Bits] {
    const n = bitDegree(b);
    const length = bitDegree(a) - n + 1;
    const tail = length > 16 && length <= 2 * n && this.shortTail(b);
    if (tail) {
      // T^n ≡ tail, so the high part folds onto the low one.
      const high = shiftBits(a, -n);
      const [quotient, remainder] = this.divRem(this.add(this.truncate(a, n), this.mul(tail, high)), b);
      return [this.add(high, quotient), remainder];
    }
    spend(length * this.divisionSeconds(n + 1));
    const plain = () => plainBitDivision(a, b);
    return a.length < LEAST_WORDS ? plain() : withKernels(() => bitMethods().divRem(a, n + length - 1, b, n), plain);
  }

  protected dividesByHalves(a: Bits, b: Bits): boolean {
    const [n, length] = [bitDegree(b) + 1, bitDegree(a) - bitDegree(b) + 1];
    return length * this.divisionSeconds(n, length < 2 * n ? b : undefined) > 2e-6 + 4 * this.productSeconds(length, n);
  }

  override lastRemainder(first: Bits, second: Bits, onDivision?: OnDivision<Bits>): Bits {
    return super.lastRemainder(...shortened<Bits>(this, first, second, onDivision), onDivision);
  }

  override gcd(first: Bits, second: Bits): Bits {
    const [a, b] = shortened<Bits>(this, first, second);
    const [m, n] = [bitDegree(a), bitDegree(b)];
    const plain = () => super.lastRemainder(a, b);
    if (Math.max(a.length, b.length) < LEAST_WORDS) return plain();
    spend((m + n) * this.divisionSeconds(Math.min(m, n) / 2));
    return withKernels(() => bitMethods().gcd(a, m, b, n), plain);
  }

  modularProduct(modulus: Bits): (a: Bits, b: Bits) => Bits {
    const plain = () => barrettProduct<Bits>(this, modulus);
    if (modulus.length > 4 * SCHOOL_WORDS) return plain();
    const seconds = this.modularSeconds(bitDegree(modulus));
    return withKernels(() => {
      const product = bitMethods().modularProduct(modulus, reciprocal<Bits>(this, modulus, 64 * modulus.length));
      return (a, b) => {
        spend(seconds);
        return product(a, b);
      };
    }, plain);
  }

  combinations(rows: readonly Bits[]): (a: Bits) => Bits[] {
    const words = rows.reduce((most, row) => Math.max(most, row.length), 0);
    return (a) => {
      const length = bitDegree(a) + 1;
      spend(length * this.divisionSeconds(32 * words));
      const sums = Array.from({ length: Math.ceil(length / rows.length) }, () => zeroWords(words));
      for (let i = 0; i < length; i++) {
        if (hasBit(a, i)) addShifted(sums[Math.floor(i / rows.length)], rows[i % rows.length], 0);
      }
      return sums.map(trimWords);
    };
  }

  productSeconds(m: number, n: number): number {
    const [short, long] = [wordsOf(Math.min(m, n)), wordsOf(Math.max(m, n))];
    if (short * long < LEAST_PAIRS) return 1e-7 + short * long * 5e-8;
    const pairs = long * Math.min(short, SCHOOL_WORDS * (short / SCHOOL_WORDS) ** 0.585);
    return 3e-7 + long * 1e-8 + pairs * (hasKernels() ? 7e-10 : 2e-8);
  }

  modularSeconds(n: number): number {
    return 2.5 * this.productSeconds(n, n);
  }

  divisionSeconds(length: number, divisor?: Bits): number {
    const tail = divisor && this.shortTail(divisor);
    if (tail) return this.productSeconds(length, 32 * tail.length) / length;
    return 8e-9 + wordsOf(length) * (length > 32 * LEAST_WORDS && hasKernels() ? 1.5e-10 : 1.2e-9);
  }
}
