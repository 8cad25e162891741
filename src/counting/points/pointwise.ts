import type { Code, DenseRing } from "../../rings/dense/fields.js";
import { type PlaneCounter, record, relabel, type System, weightsOf } from "./census.js";
import { Restriction } from "./restriction.js";

/** Evaluates a system one point at a time: the plain twin of the sieve, and the way for a very high degree. */
export function pointwise<T extends Code>(system: System, { scalars, lift }: DenseRing<T>): PlaneCounter<T> {
  const { field, polynomials, graphs } = system;
  const line = new Restriction(scalars, lift, polynomials, 1);
  const marks = graphs.length > 0 ? new Restriction(scalars, lift, graphs, 1) : undefined;
  const { weights, graphWeight } = weightsOf(system);
  let point: T[] = [];

  const moveTo = (y: T, first = point.length - 1) => {
    point[point.length - 1] = y;
    line.assign(point, first);
    marks?.assign(point, first);
  };
  const labelOf = (x: T) => line.labelAt(weights, scalars.zero, x);

  return {
    count(census, values, first, from, to) {
      point = [...values, scalars.zero];
      for (let y = from; y < to; y++) {
        moveTo(lift(BigInt(y)), y === from ? first : values.length);
        for (let x = 0n; x < field.order; x++) record(census, system, labelOf(lift(x)), 1);
        if (!marks) continue;
        // A graph that is zero has no slot.
        const marked = new Set(
          marks.slots.length < graphs.length ? [...marks.coefficients, scalars.zero] : marks.coefficients,
        );
        for (const x of marked) relabel(census, system, labelOf(x), graphWeight);
      }
    },
    labelAt(y, x) {
      moveTo(y);
      return labelOf(x);
    },
  };
}
