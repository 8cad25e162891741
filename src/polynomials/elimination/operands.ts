// The arguments of the public functions: either kind of polynomial, and the main variable.
import { requireSameRing } from "../../rings/base.js";
import { excerpt, InputError } from "../../runtime/errors.js";
import { Polynomial } from "../dense/univariate.js";
import { MultiPolynomial, PolynomialRing } from "../sparse/multivariate.js";
import { flatTerms, fromFlatTerms } from "./terms.js";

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

function toSparse<T>(p: Polynomial<T>): MultiPolynomial<T> {
  const terms = p.support().reverse();
  const flat = { coefficients: terms.map(([, c]) => c), exponents: terms.map(([exponent]) => exponent) };
  return fromFlatTerms(new PolynomialRing(p.ring, ["T"]), flat);
}

/** The dense form of a polynomial in which only variable v occurs. */
export function toDense<T>(p: MultiPolynomial<T>, v = 0): Polynomial<T> {
  const { coefficients, exponents } = flatTerms(p);
  const dense = new Array<T>(p.isZero() ? 0 : exponents[v] + 1).fill(p.ring.zero);
  for (const [i, c] of coefficients.entries()) dense[exponents[i * p.variables.length + v]] = c;
  return new Polynomial(p.ring, dense);
}

/** The arguments as sparse polynomials. Throws unless they are of one kind and one ring. */
export function operandsOf<T>(list: readonly AnyPolynomial<T>[]): MultiPolynomial<T>[] {
  const dense = list.every((p) => p instanceof Polynomial);
  if (!dense && !list.every((p) => p instanceof MultiPolynomial)) {
    throw new InputError("The arguments must all be of type Polynomial, or all of type MultiPolynomial.");
  }
  const operands = list.map((p) => (p instanceof Polynomial ? toSparse(p) : p));
  for (const { parent } of operands) requireSameRing(operands[0].parent, parent);
  return operands;
}

/** The variable that is named, or else the only one that occurs, or T, or x. Constants take any, if there is one. */
export function mainVariable<T>(polynomials: readonly MultiPolynomial<T>[], named?: string): string | undefined {
  const { variables } = polynomials[0];
  if (named !== undefined) {
    if (variables.includes(named)) return named;
    const known = variables.length > 0 ? `The variables are ${excerpt(variables.join(", "))}.` : "There is none.";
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
