// Cayley's recursion. A function of the coefficients of some forms that does not change under T → T + c is killed by
// D = Σ (n − i + 1)·a_(i−1)·∂/∂a_i, summed over each form a_0·T^n + … + a_n. Write it as Σ P_j·a_n^j for one form, and
// let D′ be D without its term in ∂/∂a_n. Then D′P_j + (j + 1)·a_(n−1)·P_(j+1) = 0.
import { ZZ } from "../../../rings/integers.js";
import { multiple, sumMultiples } from "../../sparse/methods/merge.js";
import { quotientOf } from "../../sparse/methods/quotient.js";
import { writeDerivative, writeQuotientByVariable } from "../../sparse/packed/maps.js";
import { type Packing, packingFor } from "../../sparse/packed/packing.js";
import { scalarsOf } from "../../sparse/packed/scalars.js";
import type { Terms } from "../../sparse/packed/terms.js";
import { singleTerm } from "../../sparse/packed/writer.js";

/** The index of the variable of each coefficient of a form, from a_0 on. That of a monic form's a_0 is MONIC. */
export type Form = readonly number[];
export const MONIC = -1;

/** The recursion over Z, in `width` variables with no exponent above `bound`. */
export class CayleyRecursion {
  readonly scalars = scalarsOf(ZZ);
  readonly packing: Packing;

  constructor(
    private readonly width: number,
    private readonly bound: number,
  ) {
    this.packing = packingFor(width, bound);
  }

  /** c·(variable v)^exponent. */
  term(c: number, v: number, exponent = 1): Terms<bigint> {
    const exponents = Array.from({ length: this.width }, (_, u) => (u === v ? exponent : 0));
    return singleTerm(this.scalars, this.packing, BigInt(c), exponents);
  }

  /** The function that is `factor`·`lower` where the last coefficient of the first form vanishes. */
  extend(lower: Terms<bigint>, factor: Terms<bigint>, forms: readonly Form[]): Terms<bigint> {
    const { bound } = this;
    const slices = [sumMultiples(this, bound, 1, () => multiple(lower, factor))];
    for (let j = 0; slices[j].count > 0; j++) slices.push(this.nextSlice(slices[j], j, forms));
    const last = forms[0].at(-1) as number;
    return sumMultiples(this, bound, slices.length - 1, (j) => multiple(slices[j], this.term(1, last, j)));
  }

  /** What D′P_j has without the factor a_(n−1) cancels, so it is never made. */
  private nextSlice(slice: Terms<bigint>, j: number, forms: readonly Form[]): Terms<bigint> {
    const { bound } = this;
    const [below, last] = forms[0].slice(-2);
    const lender = below === MONIC ? undefined : writeQuotientByVariable(slice, below);
    const quotient = lender?.view(bound) ?? slice;
    const steps = forms
      .flatMap((form) => form.slice(1).map((v, i) => ({ v, by: this.term(form.length - 1 - i, form[i]) })))
      .filter(({ v }) => v !== last);
    const sum = sumMultiples(this, bound, steps.length, (i) => {
      const { v, by } = steps[i];
      const part = writeDerivative(quotient, v, v === below ? 1 : 0);
      return multiple(part.view(bound), by, 0, part);
    });
    lender?.release();
    return quotientOf(sum, this.term(-j - 1, MONIC)) as Terms<bigint>;
  }
}
