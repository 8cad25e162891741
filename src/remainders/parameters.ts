import { MAX_DEGREE, Polynomial } from "../polynomials/dense/univariate.js";
import { type MultiPolynomial, PolynomialRing } from "../polynomials/sparse/multivariate.js";
import { splitBy } from "../polynomials/sparse/operations.js";
import { isFiniteField, type Ring } from "../rings/ring.js";
import { excerpt, InputError } from "../runtime/errors.js";
import { requireAtMost } from "../runtime/limits.js";

function mainVariable({ variables }: MultiPolynomial<unknown>): string {
  const name = variables.length === 1 ? variables[0] : ["T", "x"].find((usual) => variables.includes(usual));
  if (name !== undefined) return name;
  throw new InputError(`g has no T or x among its variables ${excerpt(variables.join(", "))}. Name its \`variable\`.`);
}

/** g as a polynomial in its main variable: over its ring if it has no other, and else over the polynomials in those. */
export function splitParameters<T>(
  g: MultiPolynomial<T>,
  variable = mainVariable(g),
): { g?: Polynomial<T>; family?: Polynomial<MultiPolynomial<T>> } {
  const main = g.parent.indexOf(variable);
  const degree = g.degrees()[main];
  requireAtMost("The degree of g", degree, MAX_DEGREE);
  const ring = new PolynomialRing(g.ring, g.variables.toSpliced(main, 1));
  const coefficients = new Array<MultiPolynomial<T>>(degree + 1).fill(ring.zero);
  for (const [exponent, c] of splitBy(g, main)) coefficients[exponent] = ring.element(c);
  if (ring.variables.length > 0) return { family: new Polynomial<MultiPolynomial<T>>(ring, coefficients) };
  const constants = coefficients.map((c) => (c.isZero() ? g.ring.zero : c.coefficient(0)));
  return { g: new Polynomial(g.ring, constants) };
}

/** Throws if a parameter would be taken for a variable of f, such as s1 or s_1, for T, or for the generator z. */
export function requireFreeNames(parameters: readonly string[], ring: Ring<unknown>, letter: string, d: number): void {
  for (const name of parameters) {
    const index = Number(new RegExp(`^${letter}_?([1-9]\\d*)$`).exec(name)?.[1]);
    let meaning = "";
    if (index <= d) meaning = `a ${letter === "s" ? "coefficient" : "root"} of f`;
    if (name === "T") meaning = "the variable of the remainders";
    if (name === "z" && isFiniteField(ring) && ring.degree > 1) meaning = `the generator of ${ring.name}`;
    if (meaning) throw new InputError(`A parameter of g cannot be called ${name}, which is ${meaning}. Rename it.`);
  }
}
