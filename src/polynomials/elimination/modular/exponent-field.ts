import { type Logarithms, logarithms } from "../../../rings/logarithms.js";
import type { FiniteField } from "../../../rings/ring.js";
import { type Arithmetic, wordField } from "../../../rings/words.js";

/**
 * F_q on the logarithms of its elements, with −1 for 0. A product and a sum take one look-up, against seven on codes,
 * which pays where vectors are converted once and then used often.
 */
export class ExponentField implements Arithmetic<number> {
  readonly zero = -1;
  readonly one = 0;
  readonly tables: Logarithms;
  private readonly units: number;
  private readonly minusOne: number;
  /** Entry i is log(1 + α^i). */
  private readonly zech: Int32Array;

  constructor(field: FiniteField) {
    const words = wordField(field);
    const { exp, log } = logarithms(field);
    this.tables = { exp, log };
    this.units = (words.q - 1) | 0;
    this.minusOne = log[words.neg(1)];
    this.zech = exp.subarray(0, this.units).map((a) => log[a % words.p === words.p - 1 ? a + 1 - words.p : a + 1]);
  }

  /** From −(q − 1) ≤ n < q − 1 to its residue mod q − 1. */
  private wrapped(n: number): number {
    return n + (this.units & (n >> 31));
  }

  mul(a: number, b: number): number {
    return (a | b) < 0 ? -1 : this.wrapped(a + b - this.units);
  }

  add(a: number, b: number): number {
    return (a | b) < 0 ? a & b : this.mul(a, this.zech[this.wrapped(b - a)]);
  }

  neg(a: number): number {
    return this.mul(a, this.minusOne);
  }

  sub(a: number, b: number): number {
    return this.add(a, this.neg(b));
  }

  inv(a: number): number {
    return this.wrapped(0 - a);
  }
}
