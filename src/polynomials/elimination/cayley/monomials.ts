// The monomials of given degrees and weight in the coefficients of some forms, where a_i weighs i.

/** In place of the variable of a leading coefficient that is 1. */
export const MONIC = -1;

/** What is known of a polynomial in the coefficients of some forms. */
export interface Invariant {
  /** For each form, the variable of each coefficient from a_0 on. They ascend throughout. */
  readonly forms: readonly (readonly number[])[];
  /** In each form, with its a_0. */
  readonly degrees: readonly number[];
  readonly weight: number;
  /** For a single form, the least of Σ (i − k)·α_i over i > k in any of its monomials a^α. */
  excess?(k: number): number;
  /** The least tail that occurs with a head, given by its exponents. */
  leastTail?(head: readonly number[]): number[];
  /** The number of coefficients in a tail: at least 2, all of the last form, and not all there are. */
  readonly tailLength: number;
}

/** Coefficient `index` of form number `form`, which has the degree `last`. */
export interface Coefficient {
  readonly form: number;
  readonly index: number;
  readonly last: number;
  readonly variable: number;
  /** The excess of the coefficients after it, and the most that the later forms weigh. */
  readonly excess: number;
  readonly later: number;
}

export function coefficientsOf({ forms, degrees, excess }: Invariant): Coefficient[] {
  return forms.flatMap((own, form) => {
    const last = own.length - 1;
    const later = forms.reduce((sum, { length }, f) => sum + (f > form ? (length - 1) * degrees[f] : 0), 0);
    return own.map((variable, index) => {
      return { form, index, last, variable, later, excess: index < last ? (excess?.(index + 1) ?? 0) : 0 };
    });
  });
}

/**
 * Visits, in ascending lexicographic order, the exponents of some consecutive coefficients that the later ones can
 * complete to these degrees in each form and this weight. It passes on the degree and the weight that are left.
 */
export function forEachMonomial(
  coefficients: readonly Coefficient[],
  degrees: readonly number[],
  weight: number,
  visit: (exponents: readonly number[], degree: number, weight: number) => void,
): void {
  const exponents = coefficients.map(() => 0);
  const extend = (at: number, degree: number, rest: number): void => {
    const { form, index, last, later, excess } = coefficients[at];
    for (let exponent = index === last ? degree : 0; exponent <= degree; exponent++) {
      const left = rest - exponent * index;
      if (left > (degree - exponent) * last + later) break;
      if (left < (degree - exponent) * (index + 1) + excess) continue;
      exponents[at] = exponent;
      const next = index === last && form + 1 < degrees.length ? degrees[form + 1] : degree - exponent;
      if (at + 1 < coefficients.length) extend(at + 1, next, left);
      else visit(exponents, next, left);
    }
  };
  extend(0, degrees[coefficients[0].form], weight);
}
