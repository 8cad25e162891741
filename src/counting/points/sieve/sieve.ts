import type { Code, DenseRing } from "../../../rings/dense/fields.js";
import { LOGARITHM_BOUND } from "../../../rings/logarithms.js";
import { compile, instantiate } from "../../../runtime/wasm/module.js";
import { type PlaneCounter, type System, weightsOf } from "../census.js";
import { Restriction } from "../restriction.js";
import type { Stage, Substitution } from "../substitution.js";
import { columnKernel } from "./column-kernel.js";
import { lineKernel } from "./line-kernel.js";
import { planSieve } from "./plan.js";
import { planesAhead, worksAhead } from "./planes-ahead.js";
import { writeTables } from "./rows.js";
import { tallyKernel } from "./tally-kernel.js";

interface SieveKernel {
  enter(): void;
  lines(from: number, to: number): number;
  tally(bytes: number): void;
}

/** Evaluates a system at every point, in WebAssembly SIMD. Undefined if the field or the degrees are too large. */
export function sieve<T extends Code>(system: System, ring: DenseRing<T>): PlaneCounter<T> | undefined {
  const { field, polynomials, graphs, detail } = system;
  if (field.order > LOGARITHM_BOUND) return undefined;
  const q = Number(field.order);
  // The field fits words, so its values are numbers.
  const ahead = (stage: Stage) =>
    worksAhead(field, stage.ranks.length) ? (planesAhead(q, stage) as unknown as Substitution<T>) : undefined;
  const plane = new Restriction(ring.scalars, ring.lift, [...polynomials, ...graphs], 2, ahead);
  const plan = planSieve(field, plane.slots, { polynomials: polynomials.length, graphs: graphs.length }, detail);
  if (!plan) return undefined;
  const module = compile([...columnKernel(plan), lineKernel(plan), tallyKernel(plan)]);
  const { exports, buffer } = instantiate<SieveKernel>(module, plan.bytes);
  writeTables(field, plan, buffer);
  const coefficients = new Uint32Array(buffer, plan.at.coefficients, plane.slots.length);
  const positions = new Uint32Array(buffer, plan.at.positions, q);
  const bytes = new Uint8Array(buffer);
  const { weights } = weightsOf(system);
  let points = 0;
  let entered = false;
  const enter = (values: T[], first: number) => {
    plane.assign(values, first);
    const codes = plane.coefficients as ArrayLike<number>;
    for (let i = 0; i < codes.length; i++) coefficients[i] = codes[i];
    exports.enter();
    entered = true;
  };
  return {
    count(_, values, first, from, to) {
      if (!entered || first < values.length) enter(values, first);
      const [start, end] = to - from === q ? [q, 2 * q] : [from, to];
      for (let y = start; y < end; y += plan.batch) exports.tally(exports.lines(y, Math.min(end, y + plan.batch)));
      points += (to - from) * q;
    },
    // Sieving the line again is quicker than evaluating the terms of the plane.
    labelAt(y, x) {
      const length = exports.lines(Number(y), Number(y) + 1);
      const position = positions[Number(x)];
      let label = 0;
      for (const { polynomials, bitmaps } of plan.bundles) {
        if (polynomials.length === 0) bytes.fill(0, bitmaps[0], bitmaps[0] + length);
        else if (bytes[bitmaps[0] + (position >> 8)] & position) label += weights[polynomials[0]];
      }
      return label;
    },
    flush(census) {
      const totals = new BigUint64Array(buffer, plan.at.totals, plan.totalCount);
      let none = points - Number(totals[0]);
      for (let pattern = 1; pattern < census.patterns.length; pattern++) {
        const count = Number(totals[pattern]);
        census.patterns[pattern] += count;
        none -= count;
      }
      if (detail === "patterns") census.patterns[0] += none;
      census.none += none;
      if (detail === "all") census.all += Number(totals[1]);
      totals.fill(0n);
      points = 0;
    },
  };
}
