// Named polynomials in JSON and as rows of a table, one term at a time.
import type { MultiPolynomial } from "../../polynomials/sparse/multivariate.js";
import { coefficientText } from "../../polynomials/sparse/printing.js";

/** The JSON of an object without its closing brace, so that more keys can be streamed after it. */
export const unclosed = (object: object): string => JSON.stringify(object).slice(0, -1);

/** The keys `text` and `terms`, each after a comma. No text of a polynomial has a character that JSON escapes. */
export function* termsJson<T>(polynomial: MultiPolynomial<T>): Generator<string> {
  const { packed } = polynomial;
  const width = polynomial.variables.length;
  yield ',"text":"';
  yield* polynomial.textPieces();
  yield '","terms":[';
  for (let i = 0; i < packed.count; i++) {
    let row = width > 0 ? `${packed.exponent(i, 0)}` : "";
    for (let v = 1; v < width; v++) row += `,${packed.exponent(i, v)}`;
    yield `${i ? "," : ""}["${coefficientText(packed, i)}",[${row}]]`;
  }
  yield "]";
}

/** A row for each term: the cells `before`, its coefficient, its exponents, and the cells `after`. */
export function* termRows<T>(
  { packed }: MultiPolynomial<T>,
  before: readonly string[] = [],
  after: readonly string[] = [],
): Generator<string[]> {
  for (let i = 0; i < packed.count; i++) {
    yield [...before, coefficientText(packed, i), ...packed.row(i).map(String), ...after];
  }
}

/** The header of those rows. A variable with the name of another column is called "exponent of k". */
export function termHeader(
  variables: readonly string[],
  before: readonly string[],
  after: readonly string[],
): string[] {
  const taken = [...before, "coefficient", ...after];
  const exponents = variables.map((name) => (taken.includes(name) ? `exponent of ${name}` : name));
  return [...before, "coefficient", ...exponents, ...after];
}
