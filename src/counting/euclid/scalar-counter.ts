import { finiteFieldOf, type Polynomial } from "../../polynomials/dense/univariate.js";
import { toDigits } from "../../rings/integer.js";
import { withArithmetic } from "../../rings/words.js";
import { type RangeCounter, tallyOf } from "../tally.js";
import { ScalarEuclid } from "./scalar.js";

/** Steps the d lower coefficients of f to those of the next f. */
function advance<T extends number | bigint>(f: T[], d: number, zero: T, last: T): void {
  let i = 0;
  while (i < d && f[i] === last) f[i++] = zero;
  if (i < d) f[i]++;
}

/** The zero pattern of a run that wrote `length` degrees. */
function patternOf(degrees: Int32Array, length: number, d: number): number {
  let pattern = (1 << d) - 1;
  for (let i = 1; i < length; i++) pattern ^= 1 << (d - 1 - degrees[i]);
  return pattern;
}

/** Euclid's algorithm on one f after another, over any finite field. */
export function scalarCounter(g: Polynomial, d: number, sequences: boolean): RangeCounter {
  const field = finiteFieldOf(g);
  return withArithmetic(field, (arithmetic, lift): RangeCounter => {
    const euclid = new ScalarEuclid(arithmetic, g.coefficients.map(lift), d);
    const last = lift(field.order - 1n);
    return (start, end) => {
      const f = [...toDigits(start, field.order, d).map(lift), arithmetic.one];
      const histogram = new Float64Array(sequences ? 2 ** d : 1);
      for (let left = Number(end - start); left > 0; left--) {
        const length = euclid.run(f, !sequences);
        if (length > d) histogram[0]++;
        else if (sequences) histogram[patternOf(euclid.degrees, length, d)]++;
        advance(f, d, arithmetic.zero, last);
      }
      return sequences ? tallyOf(histogram) : { generic: BigInt(histogram[0]) };
    };
  });
}
