import { WORD_SECONDS } from "../../runtime/limits.js";
import { spend } from "../../runtime/meter.js";
import { reduce } from "../prime-words.js";
import type { Dense } from "./arrays.js";
import type { Powers } from "./finite.js";

/** Past this degree, transforms are faster. */
const MAX_DEGREE = 40;

/** A coefficient is a sum of at most 2n products below p², which is reduced once, so it must be exact in a double. */
export const isShort = (p: number, n: number) => n <= MAX_DEGREE && 2 * n * p * p < 2 ** 53;

export const shortProductSeconds = (n: number) => WORD_SECONDS * (10 + n * (4 + n / 1.5));

/** No operation calls out, so all share their room. */
const sums = new Float64Array(2 * MAX_DEGREE);
const current = new Float64Array(MAX_DEGREE);

/** F_p[T] modulo a monic polynomial of degree n with `isShort`: the school method in place, which allocates nothing. */
export class ShortResidues implements Powers<Dense<number>> {
  private readonly n: number;

  constructor(
    private readonly p: number,
    private readonly modulus: Dense<number>,
  ) {
    this.n = modulus.length - 1;
  }

  /** Reduces the first `length` sums into `current`. */
  private settle(length: number): void {
    const { p, n, modulus } = this;
    for (let i = length - 1; i >= n; i--) {
      const c = p - reduce(sums[i], p);
      for (let j = 0; j < n; j++) sums[i - n + j] += c * modulus[j];
    }
    for (let i = 0; i < n; i++) current[i] = reduce(sums[i], p);
  }

  private multiplyBy(b: Dense<number>): void {
    const { n } = this;
    for (let i = 0; i < n + b.length; i++) sums[i] = 0;
    for (let i = 0; i < b.length; i++) {
      const c = b[i];
      for (let j = 0; j < n; j++) sums[i + j] += c * current[j];
    }
    this.settle(n + b.length - 1);
  }

  private square(): void {
    const { n } = this;
    for (let i = 0; i < n; i++) {
      const c = current[i];
      sums[2 * i] = c * c;
      sums[2 * i + 1] = 0;
      for (let j = 0; j < i; j++) sums[i + j] += 2 * c * current[j];
    }
    this.settle(2 * n - 1);
  }

  private start(a: Dense<number>, products: number): void {
    spend(products * shortProductSeconds(this.n));
    for (let i = 0; i < this.n; i++) current[i] = i < a.length ? a[i] : 0;
  }

  private result(): Dense<number> {
    let length = this.n;
    while (length > 0 && current[length - 1] === 0) length--;
    const a = new Array<number>(length);
    for (let i = 0; i < length; i++) a[i] = current[i] | 0;
    return a;
  }

  mul(a: Dense<number>, b: Dense<number>): Dense<number> {
    this.start(a, 1);
    this.multiplyBy(b);
    return this.result();
  }

  pow(a: Dense<number>, exponent: bigint): Dense<number> {
    const bits = exponent.toString(2);
    this.start(exponent > 0n ? a : [1], bits.length);
    for (let i = 1; i < bits.length; i++) {
      this.square();
      if (bits[i] === "1") this.multiplyBy(a);
    }
    return this.result();
  }
}
