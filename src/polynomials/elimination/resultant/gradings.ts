// Weights for which A and B are both homogeneous. Their resultant is then homogeneous too, so the exponent of one
// parameter follows from the others: it adds no terms, and may be set to 1 while the resultant is computed.
import { gcdOfNumbers } from "../../../rings/integer-gcd.js";
import { MultiPolynomial } from "../../sparse/multivariate.js";
import { mapMonomials } from "../../sparse/packed/maps.js";
import { degreesOf, type Pair } from "./pair.js";

/** The parameter has a weight other than 0 here, and the weight 0 in every other grading of a list. */
export interface Grading {
  readonly parameter: number;
  readonly weights: readonly number[];
}

/** Within these, weighted sums stay below 2^53. A resultant in more variables has no use for a grid. */
const MAX_WEIGHT = 2 ** 12;
const MAX_EXPONENT = 2 ** 30;
const MAX_WIDTH = 2 ** 6;

const weigh = (weights: readonly number[], row: readonly number[]) =>
  row.reduce((sum, e, v) => sum + e * weights[v], 0);

/** x·u − y·v, in lowest terms. */
function combination(x: number, u: readonly number[], y: number, v: readonly number[]): number[] {
  const common = gcdOfNumbers(Math.abs(x), Math.abs(y));
  const sum = u.map((weight, k) => (x / common) * weight - (y / common) * v[k]);
  const content = sum.reduce((g, weight) => gcdOfNumbers(g, Math.abs(weight)), 0);
  return sum.map((weight) => weight / content);
}

/**
 * Independent gradings, by Gauss's elimination on the differences of exponents; none where the numbers grow large.
 * The parameters are given in the order in which they should stay free.
 */
export function gradingsOf<T>(pair: Pair<T>, parameters: readonly number[]): Grading[] {
  const { a, b, main } = pair;
  const [m, n] = degreesOf(pair);
  if (a.variables.length > MAX_WIDTH || (m + n) * Math.max(...a.degrees(), ...b.degrees()) > MAX_EXPONENT) return [];
  let gradings = [main, ...parameters].map(
    (parameter): Grading => ({ parameter, weights: a.variables.map((_, v) => +(v === parameter)) }),
  );
  for (const p of [a, b]) {
    const first = p.packed.row(0);
    for (let k = 1; k < p.termCount && gradings.length > 0; k++) {
      const difference = p.packed.row(p.termCount - k).map((e, v) => e - first[v]);
      const faults = gradings.map(({ weights }) => weigh(weights, difference));
      const pivot = faults.findIndex((fault) => fault !== 0);
      if (pivot < 0) continue;
      if (faults.some((fault) => Math.abs(fault) > MAX_EXPONENT)) return [];
      const dropped = gradings[pivot].weights;
      gradings = gradings.flatMap(({ parameter, weights }, j) =>
        j === pivot ? [] : [{ parameter, weights: combination(faults[pivot], weights, faults[j], dropped) }],
      );
      if (gradings.some(({ weights }) => weights.some((weight) => Math.abs(weight) > MAX_WEIGHT))) return [];
    }
  }
  return gradings.filter(({ parameter }) => parameter !== main);
}

function rewritten<T>(p: MultiPolynomial<T>, degree: number, rewrite: (image: number[]) => void): MultiPolynomial<T> {
  const terms = mapMonomials(p.packed, p.parent.packing.holding(degree), (row, image) => {
    for (let v = 0; v < row.length; v++) image[v] = row[v];
    rewrite(image);
  });
  return new MultiPolynomial(p.parent, terms);
}

/** The pair with the parameter of each grading set to 1. No two terms merge. */
export function dehomogenized<T>(pair: Pair<T>, gradings: readonly Grading[]): Pair<T> {
  if (gradings.length === 0) return pair;
  const [a, b] = [pair.a, pair.b].map((p) =>
    rewritten(p, Math.max(...p.degrees()), (row) => {
      for (const { parameter } of gradings) row[parameter] = 0;
    }),
  );
  return { a, b, main: pair.main };
}

/** The resultant of the pair from that of its dehomogenized form. If A, B and X weigh α, β and s, it weighs nα + mβ − smn. */
export function homogenized<T>(
  result: MultiPolynomial<T>,
  pair: Pair<T>,
  gradings: readonly Grading[],
): MultiPolynomial<T> {
  if (gradings.length === 0) return result;
  const { a, b, main } = pair;
  const [m, n] = degreesOf(pair);
  const corner = a.packed.row(0).map((e, v) => n * e + m * b.exponent(0, v) - (v === main ? m * n : 0));
  const totals = gradings.map(({ weights }) => weigh(weights, corner));
  return rewritten(result, (m + n) * Math.max(...a.degrees(), ...b.degrees()), (row) => {
    for (const [k, { parameter, weights }] of gradings.entries()) {
      row[parameter] = (totals[k] - weigh(weights, row)) / weights[parameter];
    }
  });
}
