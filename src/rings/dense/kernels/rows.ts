import { spend } from "../../../runtime/meter.js";
import type { Arithmetic } from "../../prime-words.js";
import type { OnDivision } from "../arithmetic.js";
import type { Dense } from "../arrays.js";
import type { Limbs } from "./limbs.js";

/** The school methods over F_p, with whole rows added by a kernel. */
export class RowMethods<T> {
  constructor(
    readonly limbs: Limbs<T>,
    private readonly scalars: Arithmetic<T>,
    private readonly rowSeconds: (length: number) => number,
  ) {}

  /** For non-zero a and b. */
  product(a: Dense<T>, b: Dense<T>): Dense<T> {
    const { limbs } = this;
    const length = a.length + b.length - 1;
    limbs.clear();
    const row = limbs.put(b);
    const product = limbs.zeros(length);
    for (let i = 0; i < a.length; i++) {
      if (a[i] !== this.scalars.zero) limbs.addMultiple(product + i * limbs.bytes, row, b.length, a[i]);
    }
    return limbs.read(product, length);
  }

  /** The quotient of the row a of length m by b of length n. The remainder is left in the first n − 1 places of a. */
  private divide(a: number, m: number, b: number, n: number): T[] {
    const { limbs, scalars } = this;
    const { bytes } = limbs;
    const inverse = scalars.inv(limbs.get(b + (n - 1) * bytes));
    const quotient = new Array<T>(Math.max(0, m - n + 1));
    const seconds = this.rowSeconds(n);
    for (let i = m - n; i >= 0; i--) {
      quotient[i] = scalars.mul(limbs.get(a + (i + n - 1) * bytes), inverse);
      if (quotient[i] === scalars.zero) continue;
      spend(seconds);
      limbs.addMultiple(a + i * bytes, b, n - 1, scalars.neg(quotient[i]));
    }
    return quotient;
  }

  /** For deg a ≥ deg b ≥ 0. */
  divRem(a: Dense<T>, b: Dense<T>): [quotient: Dense<T>, remainder: Dense<T>] {
    const { limbs } = this;
    limbs.clear();
    const rest = limbs.put(a);
    return [this.divide(rest, a.length, limbs.put(b), b.length), limbs.read(rest, b.length - 1)];
  }

  /** The last non-zero remainder. `onDivision` may use the heap, so it is told at the end. */
  euclid(first: Dense<T>, second: Dense<T>, onDivision?: OnDivision<Dense<T>>): Dense<T> {
    const { limbs } = this;
    const divisions: [quotient: Dense<T>, leading: Dense<T>][] = [];
    limbs.clear();
    let [a, m, b, n] = [limbs.put(first), first.length, limbs.put(second), second.length];
    while (n > 0) {
      const quotient = this.divide(a, m, b, n);
      if (onDivision) divisions.push([quotient, [limbs.get(b + (n - 1) * limbs.bytes)]]);
      [a, m, b, n] = [b, n, a, limbs.trimmed(a, Math.min(m, n - 1))];
    }
    const last = limbs.read(a, m);
    for (const division of divisions) onDivision?.(...division);
    return last;
  }

  /** As `FieldPolynomials.combinations`. */
  combinations(rows: readonly Dense<T>[]): (a: Dense<T>) => Dense<T>[] {
    const { limbs } = this;
    const { heap, width } = limbs;
    const length = rows.reduce((most, row) => Math.max(most, row.length), 0);
    const table = rows.map((row) => {
      limbs.clear();
      return heap.save(limbs.put(row), row.length * width);
    });
    return (a) => {
      spend(a.length * this.rowSeconds(length));
      limbs.clear();
      const sums = Array.from({ length: Math.ceil(a.length / rows.length) }, () => limbs.zeros(length));
      const row = limbs.zeros(length);
      for (const [i, words] of table.entries()) {
        heap.words.set(words, row / 4);
        for (let j = 0, at = i; at < a.length; j++, at += rows.length) {
          if (a[at] !== this.scalars.zero) limbs.addMultiple(sums[j], row, words.length / width, a[at]);
        }
      }
      return sums.map((sum) => limbs.read(sum, length));
    };
  }
}
