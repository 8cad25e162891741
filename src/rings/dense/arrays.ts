import { spend } from "../../runtime/meter.js";
import { type Arithmetic, addMultiple } from "../prime-words.js";
import { DenseArithmetic } from "./arithmetic.js";

/** Coefficients from the constant term up, with no leading zero. */
export type Dense<T> = readonly T[];

type CoefficientRing<T> = Omit<Arithmetic<T>, "inv">;

/** A product with a factor this short goes to the school method without an estimate. */
const SHORT_FACTOR = 4;

/** Polynomials as bare arrays: the school methods, and the choice between them and a fast product. */
export abstract class ArrayArithmetic<T, S extends CoefficientRing<T> = CoefficientRing<T>> extends DenseArithmetic<
  Dense<T>
> {
  readonly zero: Dense<T> = [];
  readonly one: Dense<T>;

  constructor(readonly scalars: S) {
    super();
    this.one = [scalars.one];
  }

  /** The exact division by a non-zero c. */
  protected abstract divisionBy(c: T): (a: T) => T;
  /** The seconds of a product and sum of typical coefficients of a and b. */
  protected abstract stepSeconds(a: Dense<T>, b: Dense<T>): number;
  /** The seconds of `fastProduct`. */
  protected abstract fastSeconds(a: Dense<T>, b: Dense<T>): number;
  /** For non-zero a and b. */
  abstract fastProduct(a: Dense<T>, b: Dense<T>): Dense<T>;

  protected isZero(c: T): boolean {
    return c === this.scalars.zero;
  }

  /** target += c·T^shift·(a mod T^length), in place. A ring may leave the sums for `settle` to reduce. */
  protected addMultiple(target: T[], shift: number, c: T, a: Dense<T>, length: number): void {
    addMultiple(this.scalars, target, shift, c, a, length);
  }

  protected settle(sum: T): T {
    return sum;
  }

  protected settleAll(sums: T[]): Dense<T> {
    return this.trim(sums);
  }

  degree(a: Dense<T>): number {
    return a.length - 1;
  }

  zeros(length: number): T[] {
    // On a short array, a loop is several times faster than `fill`.
    const a = new Array<T>(length);
    for (let i = 0; i < length; i++) a[i] = this.scalars.zero;
    return a;
  }

  /** Drops the leading zeros, in place. */
  trim(a: T[]): T[] {
    while (a.length > 0 && this.isZero(a[a.length - 1])) a.pop();
    return a;
  }

  /** The number of non-zero terms. */
  weight(a: Dense<T>): number {
    let terms = 0;
    for (let i = 0; i < a.length; i++) if (!this.isZero(a[i])) terms++;
    return terms;
  }

  shift(a: Dense<T>, k: number): Dense<T> {
    return k > 0 && a.length > 0 ? this.zeros(k).concat(a) : a.slice(Math.max(0, -k));
  }

  truncate(a: Dense<T>, length: number): Dense<T> {
    return this.trim(a.slice(0, length));
  }

  private padded(a: Dense<T>, length: number): T[] {
    const copy = a.slice();
    while (copy.length < length) copy.push(this.scalars.zero);
    return copy;
  }

  add(a: Dense<T>, b: Dense<T>): Dense<T> {
    const sum = this.padded(a, b.length);
    for (let i = 0; i < b.length; i++) sum[i] = this.scalars.add(sum[i], b[i]);
    return this.trim(sum);
  }

  sub(a: Dense<T>, b: Dense<T>): Dense<T> {
    const difference = this.padded(a, b.length);
    for (let i = 0; i < b.length; i++) difference[i] = this.scalars.sub(difference[i], b[i]);
    return this.trim(difference);
  }

  /** a + c·b. */
  combine(a: Dense<T>, c: T, b: Dense<T>): Dense<T> {
    const sum = this.padded(a, b.length);
    this.addMultiple(sum, 0, c, b, b.length);
    return this.settleAll(sum);
  }

  monic(a: Dense<T>): Dense<T> {
    return a.length === 0 || a[a.length - 1] === this.scalars.one ? a : a.map(this.divisionBy(a[a.length - 1]));
  }

  /** The seconds of adding one multiple of b, which has `weight` terms. */
  protected rowSeconds(a: Dense<T>, b: Dense<T>, weight: number): number {
    return weight * this.stepSeconds(a, b);
  }

  protected dividesByHalves(a: Dense<T>, b: Dense<T>): boolean {
    const top = a.slice(b.length - 1);
    return top.length * this.rowSeconds(top, b, this.weight(b)) > 3 * this.fastSeconds(top, b);
  }

  /** By the school method or the fast one, whichever is estimated to be faster. */
  mul(first: Dense<T>, second: Dense<T>): Dense<T> {
    if (first.length === 0 || second.length === 0) return this.zero;
    const [a, b] = first.length <= second.length ? [first, second] : [second, first];
    const school = this.weight(a) * this.rowSeconds(a, b, this.weight(b));
    const fast = a.length <= SHORT_FACTOR ? Infinity : this.fastSeconds(a, b);
    spend(Math.min(school, fast));
    return fast < school ? this.fastProduct(a, b) : this.schoolProduct(a, b);
  }

  /** The exponents of the terms of b, if it has so few that a loop over them repays. */
  private sparseSupport(b: Dense<T>): number[] | undefined {
    if (b.length < 8 || 2 * this.weight(b) > b.length) return undefined;
    const support: number[] = [];
    for (let i = 0; i < b.length; i++) if (!this.isZero(b[i])) support.push(i);
    return support;
  }

  private addTerms(target: T[], shift: number, c: T, b: Dense<T>, support: readonly number[]): void {
    const { scalars } = this;
    for (const i of support) target[shift + i] = scalars.add(target[shift + i], scalars.mul(c, b[i]));
  }

  /** For non-zero a and b. */
  schoolProduct(a: Dense<T>, b: Dense<T>): Dense<T> {
    const { scalars } = this;
    const product = this.zeros(a.length + b.length - 1);
    const support = this.sparseSupport(b);
    for (let i = 0; i < a.length; i++) {
      const c = a[i];
      if (this.isZero(c)) continue;
      if (support) this.addTerms(product, i, c, b, support);
      else if (a !== b) this.addMultiple(product, i, c, b, b.length);
      else {
        this.addMultiple(product, i, scalars.add(c, c), a, i);
        this.addMultiple(product, 2 * i, c, [c], 1);
      }
    }
    return this.settleAll(product);
  }

  longDivision(a: Dense<T>, b: Dense<T>): [quotient: Dense<T>, remainder: Dense<T>] {
    const n = b.length - 1;
    const divide = this.divisionBy(b[n]);
    const support = this.sparseSupport(b)?.slice(0, -1);
    const seconds = (support?.length ?? n) * this.stepSeconds(a, b);
    const rest = a.slice();
    const quotient = this.zeros(a.length - n);
    for (let i = quotient.length - 1; i >= 0; i--) {
      const top = this.settle(rest[i + n]);
      if (this.isZero(top)) continue;
      spend(seconds);
      quotient[i] = divide(top);
      if (support) this.addTerms(rest, i, this.scalars.neg(quotient[i]), b, support);
      else this.addMultiple(rest, i, this.scalars.neg(quotient[i]), b, n);
    }
    return [quotient, this.settleAll(rest.slice(0, n))];
  }
}
