import type { Code, DenseRing } from "../../rings/dense/fields.js";
import { type PlaneCounter, record, type System, weightsOf } from "./census.js";
import { Restriction } from "./restriction.js";

/** Evaluates a system without graphs one point at a time: the way for sparse polynomials of a very high degree. */
export function pointwise<T extends Code>(system: System, { scalars, lift }: DenseRing<T>): PlaneCounter<T> {
  const plane = new Restriction(scalars, lift, system.polynomials, 2);
  const { weights } = weightsOf(system);
  const labelAt = (y: T, x: T) => plane.labelAt(weights, y, x);
  return {
    labelAt,
    count(census, values, first, from, to) {
      plane.assign(values, first);
      for (let y = BigInt(from); y < to; y++) {
        for (let x = 0n; x < system.field.order; x++) record(census, system, labelAt(lift(y), lift(x)), 1);
      }
    },
  };
}
