import type { Code, Dense, DenseRing } from "../../../rings/dense/fields.js";
import type { Arithmetic } from "../../../rings/words.js";
import { type Census, type PlaneCounter, record, relabel, type System, weightsOf } from "../census.js";
import { Restriction } from "../restriction.js";
import { RootCounter } from "./roots.js";

export function vanishesAt<T>(scalars: Arithmetic<T>, P: Dense<T>, x: T): boolean {
  let value = scalars.zero;
  for (let i = P.length - 1; i >= 0; i--) value = scalars.add(scalars.mul(value, x), P[i]);
  return value === scalars.zero;
}

/** Counts one line, given the polynomials and then the graphs on it. It is exact for every field and every degree. */
export function lineCounter<T extends Code>(system: System, ring: DenseRing<T>) {
  const { scalars } = ring;
  const q = Number(system.field.order);
  const roots = new RootCounter(ring);
  const { weights, graphWeight } = weightsOf(system);
  return (census: Census, line: readonly Dense<T>[]): void => {
    let others = q;
    const base = roots.classify(line, weights, (label, count) => {
      record(census, system, label, count);
      others -= count;
    });
    record(census, system, base, others);
    if (line.length === weights.length) return;
    for (const x of new Set(line.slice(weights.length).map((h) => h[0] ?? scalars.zero))) {
      const label = weights.reduce((sum, weight, k) => (vanishesAt(scalars, line[k], x) ? sum + weight : sum), 0);
      relabel(census, system, label, graphWeight);
    }
  };
}

/** Counts the roots of a system on one line after another, in about log q steps a line. */
export function plainFibres<T extends Code>(system: System, ring: DenseRing<T>): PlaneCounter<T> {
  const { scalars, lift } = ring;
  const all = [...system.polynomials, ...system.graphs];
  const line = new Restriction(scalars, lift, all, 1);
  const countLine = lineCounter(system, ring);
  const { weights } = weightsOf(system);
  const lengths = all.map(() => 0);
  for (const { polynomial, x } of line.slots) lengths[polynomial] = x + 1;
  let point: T[] = [];

  const moveTo = (y: T, first = point.length - 1) => {
    point[point.length - 1] = y;
    line.assign(point, first);
  };

  return {
    count(census, values, first, from, to) {
      point = [...values, scalars.zero];
      for (let y = from; y < to; y++) {
        moveTo(lift(BigInt(y)), y === from ? first : values.length);
        const dense = lengths.map((length) => ring.zeros(length));
        for (const [i, { polynomial, x }] of line.slots.entries()) dense[polynomial][x] = line.coefficients[i];
        countLine(
          census,
          dense.map((P) => ring.trim(P)),
        );
      }
    },
    labelAt(y, x) {
      moveTo(y);
      return line.labelAt(weights, scalars.zero, x);
    },
  };
}
