// The arguments of the public functions: either kind of polynomial, and the main variable.
import { requireSameRing } from "../../rings/base.js";
import { excerpt, InputError } from "../../runtime/errors.js";
import { Polynomial } from "../dense/univariate.js";
import { MultiPolynomial, PolynomialRing } from "../sparse/multivariate.js";
import { fromDense } from "./terms.js";

export type AnyPolynomial<T> = Polynomial<T> | MultiPolynomial<T>;

/**
 * The options of a resultant, a discriminant and subresultants.
 * @example
 * const options: EliminationOptions = { variable: "y" };
 */
export interface EliminationOptions {
  /** The main variable. Without it, that is the only variable that occurs, or T, or x. */
  readonly variable?: string;
  /** Lifts the limit on time, and raises that on memory. */
  readonly force?: boolean;
}

/** The arguments as sparse polynomials. Throws unless they are of one kind and one ring. */
export function operandsOf<T>(list: readonly AnyPolynomial<T>[]): MultiPolynomial<T>[] {
  const dense = list.every((p) => p instanceof Polynomial);
  if (!dense && !list.every((p) => p instanceof MultiPolynomial)) {
    throw new InputError("The arguments must all be of type Polynomial, or all of type MultiPolynomial.");
  }
  const operands = list.map((p) =>
    p instanceof Polynomial ? fromDense(new PolynomialRing(p.ring, ["T"]), 0, p.coefficients) : p,
  );
  for (const { parent } of operands) requireSameRing(operands[0].parent, parent);
  return operands;
}

/** The variable that is named, or else the only one that occurs, or T, or x. Constants take any, if there is one. */
export function mainVariable<T>(polynomials: readonly MultiPolynomial<T>[], named?: string): string | undefined {
  const { variables } = polynomials[0];
  if (named !== undefined) {
    if (variables.includes(named) || variables.length === 0) return named;
    const known = `The variables are ${excerpt(variables.join(", "))}.`;
    throw new InputError(
      `The main \`variable\` must be a variable of the input, but it is "${excerpt(named)}". ${known}`,
    );
  }
  const occurring = variables.filter((name) => polynomials.some((p) => p.degreeIn(name) > 0));
  const usual = ["T", "x"].find((name) => variables.includes(name));
  if (usual || occurring.length < 2) return occurring.length === 1 ? occurring[0] : (usual ?? variables[0]);
  throw new InputError(
    `The main variable cannot be told among ${excerpt(occurring.join(", "))}. Name it with \`variable: ${excerpt(occurring[0])}\`.`,
  );
}

/** The index of the main variable, or −1 in a ring without variables. */
export function mainIndex<T>(polynomials: readonly MultiPolynomial<T>[], { variable }: EliminationOptions): number {
  return polynomials[0].variables.indexOf(mainVariable(polynomials, variable) ?? "");
}

/** The degree in the main variable, which is −1 for the zero polynomial. */
export const degreeAt = <T>(p: MultiPolynomial<T>, main: number) => (p.isZero() ? -1 : (p.degrees()[main] ?? 0));

/** A result without the main variable, as a coefficient if the argument was a dense polynomial. */
export function likeCoefficient<T>(argument: AnyPolynomial<T>, result: MultiPolynomial<T>): MultiPolynomial<T> | T {
  if (argument instanceof MultiPolynomial) return result;
  return result.isZero() ? result.ring.zero : result.coefficient(0);
}
