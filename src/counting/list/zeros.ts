import type { FiniteField } from "../../rings/ring.js";
import { outlineOf } from "../points/outline.js";
import { type Chart, chartsOf, fieldOfSystem } from "../zeros/charts.js";
import type { ZerosOptions } from "../zeros/zeros.js";
import { lazyList, requireListable } from "./limits.js";
import { searchOf, zerosOnLines } from "./lines.js";

/** Each equation is expected to leave one point in q. */
function planList(field: FiniteField, { start, polynomials }: Chart) {
  const q = Number(field.order);
  const n = polynomials[0].variables.length;
  const equations = polynomials.filter((P) => !P.isZero());
  const isEmpty = equations.some((P) => P.totalDegree() === 0);
  if (isEmpty || n === 0) return { seconds: 0, entries: 0, points: () => (isEmpty ? [] : [[...start]]) };
  const { search, seconds } = searchOf(field, polynomials.map(outlineOf), "all");
  function* points(): Generator<bigint[]> {
    for (const rest of zerosOnLines(polynomials, "all", search)) yield start.length > 0 ? [...start, ...rest] : rest;
  }
  return { seconds: q ** (n - 1) * seconds, entries: q ** (n - equations.length), points };
}

/**
 * The points that {@link countZeros} counts as `zeros`, one at a time, in ascending order of their coordinates. A
 * projective point has 1 for its first non-zero coordinate.
 * @example
 * [...listZeros({ polynomials: parseMultiPolynomials(["x*y - 2"], GF(3)) })]; // [[1n, 2n], [2n, 1n]]
 */
export function listZeros(options: Pick<ZerosOptions, "polynomials" | "projective" | "force">): Iterable<bigint[]> {
  const { polynomials, projective, force } = options;
  const field = fieldOfSystem(polynomials);
  const sum = { seconds: 0, entries: 0, width: polynomials[0].variables.length };
  let seconds = 0;
  const plans = Array.from(chartsOf(polynomials, projective), (chart) => {
    const plan = planList(field, chart);
    sum.seconds += plan.seconds;
    sum.entries += plan.entries;
    seconds = requireListable(sum, force, "Take a smaller field or fewer variables");
    return plan;
  }).reverse();
  return lazyList(seconds, function* () {
    for (const plan of plans) yield* plan.points();
  });
}
