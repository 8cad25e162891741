import { Cache } from "../../runtime/cache.js";
import { spend } from "../../runtime/meter.js";
import { hasKernels, withKernels } from "../../runtime/wasm/support.js";
import { bitLength } from "../integer.js";
import type { OnDivision } from "./arithmetic.js";
import type { Dense } from "./arrays.js";
import { type Code, DenseRing } from "./dense-ring.js";
import { type PrimePolynomials, reciprocal } from "./finite.js";
import { Convolution, transformSize } from "./kernels/convolution.js";
import { LANE_PRIME_BOUND, limbsModulo, widthOf } from "./kernels/limbs.js";
import { RowMethods } from "./kernels/rows.js";
import { kroneckerProduct, kroneckerSeconds } from "./kronecker.js";

/** Past this, bigints multiply faster than the 32-bit limbs of the kernels. */
const MAX_KERNEL_BITS = 1024;
/** Shorter rows do not repay their way to the heap and back, so small work never starts a kernel. */
const LEAST_ROW = 16;

/** F_p[T]: in kernels where they repay, and else by the school methods and Kronecker substitution. */
export abstract class PrimeRing<T extends Code> extends DenseRing<T> implements PrimePolynomials<Dense<T>> {
  private readonly bits = bitLength(this.field.order);
  private readonly width = widthOf(this.field.order);
  private readonly inLanes = this.field.order < LANE_PRIME_BOUND;
  private readonly convolutions = new Cache<number, Convolution<T> | undefined>(64);
  private methods?: RowMethods<T>;

  /** Of an integer that is not negative. */
  protected abstract residue(n: bigint): T;
  abstract digitsOf(code: bigint): Dense<T>;
  abstract codeOf(a: Dense<T>): bigint;

  private suitsKernels(length: number): boolean {
    return length >= LEAST_ROW && this.bits <= MAX_KERNEL_BITS && hasKernels();
  }

  private kernelRowSeconds(length: number): number {
    const { width } = this;
    return this.inLanes ? 3e-8 + length * 3.5e-10 : width * 2e-7 + length * (4e-9 + width * (width + 4) * 6e-10);
  }

  /** The seconds of a row of this length and weight, in a kernel or outside. */
  private bestRowSeconds(length: number, weight: number): number {
    return Math.min(weight * this.scalarSeconds, this.suitsKernels(length) ? this.kernelRowSeconds(length) : Infinity);
  }

  private get rows(): RowMethods<T> | undefined {
    this.methods ??= withKernels(
      () => new RowMethods<T>(limbsModulo(this.field.order), this.scalars, (length) => this.kernelRowSeconds(length)),
      () => undefined,
    );
    return this.methods;
  }

  /** The kernels, if they add multiples of b faster. */
  private rowsFor(b: Dense<T>): RowMethods<T> | undefined {
    const repays = this.suitsKernels(b.length) && this.kernelRowSeconds(b.length) < this.weight(b) * this.scalarSeconds;
    return repays ? this.rows : undefined;
  }

  protected override rowSeconds(_: Dense<T>, b: Dense<T>, weight: number): number {
    return this.bestRowSeconds(b.length, weight);
  }

  override divisionSeconds(length: number, divisor?: Dense<T>): number {
    return this.bestRowSeconds(length, divisor ? this.weight(divisor) : length);
  }

  override schoolProduct(a: Dense<T>, b: Dense<T>): Dense<T> {
    return this.rowsFor(b)?.product(a, b) ?? super.schoolProduct(a, b);
  }

  override longDivision(a: Dense<T>, b: Dense<T>): [quotient: Dense<T>, remainder: Dense<T>] {
    return this.rowsFor(b)?.divRem(a, b) ?? super.longDivision(a, b);
  }

  protected override euclid(a: Dense<T>, b: Dense<T>, onDivision?: OnDivision<Dense<T>>): Dense<T> {
    const rows = this.suitsKernels(Math.min(a.length, b.length)) ? this.rows : undefined;
    return rows?.euclid(a, b, onDivision) ?? super.euclid(a, b, onDivision);
  }

  override combinations(rows: readonly Dense<T>[]): (a: Dense<T>) => Dense<T>[] {
    return this.rowsFor(rows[rows.length - 1])?.combinations(rows) ?? super.combinations(rows);
  }

  /** The bits of a sum of `terms` products, and of its sign. */
  private slotBits(terms: number): number {
    return 2 * this.bits + 33 - Math.clz32(terms);
  }

  /** The seconds of a product by transforms of a size. There are about 2^26/size primes for it. */
  private transformSeconds(size: number, terms: number): number {
    const primes = Math.ceil((this.slotBits(terms) - 1) / 30);
    if (!this.suitsKernels(terms) || primes * size > 2 ** 25) return Infinity;
    const boundary = this.width === 1 ? 5e-9 : this.width * 2e-8;
    return primes * (1e-6 + size * (6e-10 * Math.log2(size) + this.width * 1e-9)) + size * boundary;
  }

  private convolution(size: number, terms: number): Convolution<T> | undefined {
    const { rows } = this;
    const log = 32 - Math.clz32(terms - 1);
    return rows && this.convolutions.get(32 * size + log, () => Convolution.of(rows.limbs, size, 2 ** log));
  }

  private packedSeconds(m: number, n: number): number {
    return kroneckerSeconds(m, n, this.slotBits(Math.min(m, n))) + (m + n) * 2 * this.scalarSeconds;
  }

  protected fastProductSeconds(m: number, n: number): number {
    return Math.min(this.packedSeconds(m, n), this.transformSeconds(transformSize(m + n - 1), Math.min(m, n)));
  }

  fastProduct(a: Dense<T>, b: Dense<T>): Dense<T> {
    const [size, terms] = [transformSize(a.length + b.length - 1), Math.min(a.length, b.length)];
    const repays = this.transformSeconds(size, terms) < this.packedSeconds(a.length, b.length);
    return (repays && this.convolution(size, terms)?.product(a, b)) || this.packedProduct(a, b);
  }

  packedProduct(a: Dense<T>, b: Dense<T>): Dense<T> {
    const left = this.codes(a);
    const sums = kroneckerProduct(left, a === b ? left : this.codes(b), this.slotBits(Math.min(a.length, b.length)));
    return sums.map((sum) => this.residue(sum));
  }

  private barrettSeconds(n: number): number {
    return n < LEAST_ROW ? Infinity : 1.8 * this.transformSeconds(2 * transformSize(n), 2 * n);
  }

  override modularSeconds(n: number): number {
    return Math.min(this.barrettSeconds(n), super.modularSeconds(n));
  }

  override modularProduct(modulus: Dense<T>): (a: Dense<T>, b: Dense<T>) => Dense<T> {
    const n = this.degree(modulus);
    const [half, seconds] = [transformSize(n), this.barrettSeconds(n)];
    const convolution = seconds < super.modularSeconds(n) && this.convolution(2 * half, 2 * n);
    if (!convolution) return super.modularProduct(modulus);
    const negative = this.sub(this.zero, this.add(this.truncate(modulus, half), this.shift(modulus, -half)));
    const product = convolution.modularProduct(n, reciprocal<Dense<T>>(this, modulus, 2 * n - 2), negative);
    return (a, b) => {
      spend(seconds);
      return product(a, b);
    };
  }
}
