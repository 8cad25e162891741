import type { Code, Dense, DenseRing } from "../../../rings/dense/fields.js";
import { type Census, type PlaneCounter, record, type System, weightsOf } from "../census.js";
import { Restriction } from "../restriction.js";
import { RootCounter } from "./roots.js";

/** Counts the roots of a system on each line, in about log q steps a line. */
export function fibres<T extends Code>(system: System, ring: DenseRing<T>): PlaneCounter<T> {
  const { scalars, lift } = ring;
  const q = Number(system.field.order);
  const all = [...system.polynomials, ...system.graphs];
  const line = new Restriction(scalars, lift, all, 1);
  const roots = new RootCounter(ring);
  const { weights, graphWeight } = weightsOf(system);
  const lengths = all.map(() => 0);
  for (const { polynomial, x } of line.slots) lengths[polynomial] = x + 1;
  let point: T[] = [];

  const moveTo = (y: T, first = point.length - 1) => {
    point[point.length - 1] = y;
    line.assign(point, first);
  };

  const countLine = (census: Census) => {
    const dense = lengths.map((length) => ring.zeros(length));
    for (const [i, { polynomial, x }] of line.slots.entries()) dense[polynomial][x] = line.coefficients[i];
    const polynomials: Dense<T>[] = dense.map((P) => ring.trim(P));
    let others = q;
    const base = roots.classify(polynomials, weights, (label, count) => {
      record(census, system, label, count);
      others -= count;
    });
    record(census, system, base, others);
    for (const x of new Set(polynomials.slice(weights.length).map((h) => h[0] ?? scalars.zero))) {
      const label = line.labelAt(weights, scalars.zero, x);
      record(census, system, label, -1);
      record(census, system, label + graphWeight, 1);
    }
  };

  return {
    count(census, values, first, from, to) {
      point = [...values, scalars.zero];
      for (let y = from; y < to; y++) {
        moveTo(lift(BigInt(y)), y === from ? first : values.length);
        countLine(census);
      }
    },
    labelAt(y, x) {
      moveTo(y);
      return line.labelAt(weights, scalars.zero, x);
    },
  };
}
