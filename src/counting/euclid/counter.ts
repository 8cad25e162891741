import type { Polynomial } from "../../polynomials/dense/univariate.js";
import { withKernels } from "../../runtime/wasm/support.js";
import type { RangeCounter } from "../tally.js";
import { laneCounter } from "./lane-counter.js";
import { planLanes } from "./plan.js";
import { scalarCounter } from "./scalar-counter.js";

/** Counts by running Euclid's algorithm on g and every f of a range. Needs deg g > d ≥ 1. */
export function euclidCounter(g: Polynomial, d: number, sequences: boolean): RangeCounter {
  const plan = planLanes(g, d, sequences);
  if (!plan) return scalarCounter(g, d, sequences);
  const inLanes = laneCounter(plan);
  // Any range may find its kernel gone from the cache, and no memory for a new one.
  return (start, end) =>
    withKernels(
      () => inLanes(start, end),
      () => scalarCounter(g, d, sequences)(start, end),
    );
}
