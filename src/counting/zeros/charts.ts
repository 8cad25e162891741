// A system of polynomials as the affine pieces of its space.
import { MultiPolynomial, PolynomialRing } from "../../polynomials/sparse/multivariate.js";
import { requireSameRing } from "../../rings/base.js";
import { type FiniteField, isFiniteField } from "../../rings/ring.js";
import { excerpt, InputError } from "../../runtime/errors.js";
import { spaceSize } from "../runs/ranges.js";

/** The points that start with some coordinates, and the system on them, of degree below q in each other variable. */
export interface Chart {
  readonly start: readonly bigint[];
  readonly polynomials: readonly MultiPolynomial[];
}

export function fieldOfSystem(polynomials: readonly MultiPolynomial[]): FiniteField {
  if (!(polynomials?.[0] instanceof MultiPolynomial)) {
    throw new InputError("Give at least one MultiPolynomial. Read text with parseMultiPolynomials(texts, GF(q)).");
  }
  const { ring, parent } = polynomials[0];
  if (!isFiniteField(ring)) throw new InputError(`The polynomials must be over a finite field, not over ${ring.name}.`);
  for (const P of polynomials) requireSameRing(parent, P.parent);
  return ring;
}

function requireHomogeneous(P: MultiPolynomial): void {
  const degrees = new Set(P.terms().map(([, row]) => row.reduce((sum, j) => sum + j, 0)));
  if (degrees.size <= 1) return;
  const [high, low] = [...degrees].sort((a, b) => b - a);
  throw new InputError(
    `With \`projective\` each polynomial must be homogeneous, but ${excerpt(`${P}`)} has terms of degree ${high} and ` +
      `${low}. Homogenize it with one more variable.`,
  );
}

/** `start` is made of zeros and ones. The exponents are reduced by x^q = x. */
function chartAt(field: FiniteField, polynomials: readonly MultiPolynomial[], start: readonly bigint[]): Chart {
  const units = Number(field.order - 1n);
  const lower = (j: number) => (j > units ? ((j - 1) % units) + 1 : j);
  const space = new PolynomialRing(field, polynomials[0].variables.slice(start.length));
  const restrict = (P: MultiPolynomial) => {
    const kept = P.terms().filter(([, row]) => start.every((x, v) => x === 1n || row[v] === 0));
    return space.fromTerms(kept.map(([c, row]) => [c, row.slice(start.length).map(lower)]));
  };
  return { start, polynomials: polynomials.map(restrict) };
}

/**
 * Affine space is one chart. A point of projective space is written with 1 for its first non-zero coordinate, so there
 * is a chart for each position of that 1, and the largest comes first.
 */
export function* chartsOf(polynomials: readonly MultiPolynomial[], projective = false): Generator<Chart> {
  const field = fieldOfSystem(polynomials);
  const n = polynomials[0].variables.length;
  spaceSize(field.order, n);
  if (!projective) return yield chartAt(field, polynomials, []);
  if (n === 0)
    throw new InputError("Projective space needs a coordinate, but no variable occurs. Name the `variables`.");
  for (const P of polynomials) requireHomogeneous(P);
  for (let zeros = 0; zeros < n; zeros++) yield chartAt(field, polynomials, [...new Array<bigint>(zeros).fill(0n), 1n]);
}
