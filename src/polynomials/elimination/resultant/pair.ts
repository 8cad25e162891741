import type { MultiPolynomial } from "../../sparse/multivariate.js";

/** Two polynomials, and the index of a main variable that occurs in both. */
export interface Pair<T = bigint> {
  readonly a: MultiPolynomial<T>;
  readonly b: MultiPolynomial<T>;
  readonly main: number;
}

export const degreesOf = <T>({ a, b, main }: Pair<T>) => [a.degrees()[main], b.degrees()[main]] as const;

/** The other variables that occur. */
export function parametersOf<T>({ a, b, main }: Pair<T>): number[] {
  return [...a.variables.keys()].filter((v) => v !== main && a.degrees()[v] + b.degrees()[v] > 0);
}
