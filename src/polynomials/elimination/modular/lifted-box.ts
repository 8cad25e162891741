import type { MultiPolynomial, PolynomialRing } from "../../sparse/multivariate.js";
import { writeTerms } from "../terms.js";
import type { Lift } from "./lift.js";

/** A polynomial whose coefficients lie in a lift, with a stride for each variable. Its sizes are known before it is built. */
export class LiftedBox {
  readonly degrees: number[];
  readonly termCount: number = 0;
  /** Over Z, every coefficient is below 2^bits in size. */
  readonly bits: number = 0;

  constructor(
    private readonly ring: PolynomialRing,
    private readonly lift: Lift,
    private readonly offset: number,
    lengths: readonly number[],
    private readonly strides: readonly number[],
  ) {
    const degrees = lengths.map(() => 0);
    const last = lengths.length - 1;
    const step = strides[last];
    let [count, most] = [0, 0];
    this.eachLine(
      lengths.map((n) => n - 1),
      (start, row) => {
        const before = count;
        for (let e = 0; e < lengths[last]; e++) {
          const bits = lift.bitsOf(start + e * step);
          if (bits === 0) continue;
          count++;
          row[last] = e;
          if (bits > most) most = bits;
        }
        for (let v = 0; count > before && v <= last; v++) degrees[v] = Math.max(degrees[v], row[v]);
      },
    );
    this.degrees = degrees;
    this.termCount = count;
    this.bits = most;
  }

  /** Visits the exponents of all variables but the last, from `top` down, each with the place where its line starts. */
  private eachLine(top: readonly number[], visit: (start: number, row: number[]) => void): void {
    const row = [...top];
    const descend = (v: number, start: number) => {
      if (v === top.length - 1) return visit(start, row);
      for (row[v] = top[v]; row[v] >= 0; row[v]--) descend(v + 1, start + row[v] * this.strides[v]);
    };
    descend(0, this.offset);
  }

  polynomial(): MultiPolynomial {
    const { degrees, lift } = this;
    const last = degrees.length - 1;
    const step = this.strides[last];
    return writeTerms(this.ring, this.termCount, Math.max(...degrees), (add) =>
      this.eachLine(degrees, (start, row) => {
        for (let e = degrees[last]; e >= 0; e--) {
          const c = lift.value(start + e * step);
          row[last] = e;
          if (c) add(c, row);
        }
      }),
    );
  }
}
