import { finiteFieldOf, type Polynomial } from "../../polynomials/dense/univariate.js";
import { bitLength } from "../../rings/integer.js";
import type { RangeCounter } from "../tally.js";
import type { Shape } from "./kernel.js";
import { laneCounter } from "./lane-counter.js";
import { planLanes } from "./plan.js";
import { splitPowers } from "./powers.js";
import { scalarCounter } from "./scalar-counter.js";

/** Counts by running Euclid's algorithm on g and every f of a range. Needs deg g > d ≥ 1. */
export function euclidCounter(g: Polynomial, d: number, sequences: boolean): RangeCounter {
  const plan = planLanes(g, d, sequences);
  return plan ? laneCounter(plan) : scalarCounter(g, d, sequences);
}

/** Nanoseconds for updating one coefficient in every lane. `npm run bench -- euclid` shows how well they fit. */
function updateNanoseconds({ field, unrolled }: Shape): number {
  if (field.kind === "bits") return 0.4;
  if (field.kind === "residues") return unrolled ? 1.3 : 1.7;
  return field.kind === "logarithms" && field.q > 16 ? 5.5 : 3.5;
}

/** Nanoseconds for one f, in a field that fits no lanes and so works on bigints. */
function scalarNanoseconds(g: Polynomial, d: number): number {
  const { order, degree } = finiteFieldOf(g);
  const bits = bitLength(order);
  const update = degree > 1 ? 1000 + 300 * degree : 2 * bits;
  const inverse = degree > 1 ? degree * update : (bits * update) / 2;
  return (splitPowers(g.coefficients, 0n, d).updates + d * d) * update + (d - 1) * inverse;
}

/** Nanoseconds per f for listing the zero patterns of a range, which matters once there are about 10^6 likely ones. */
function listingNanoseconds(q: number, d: number): number {
  const entropy = Math.log2(q) / q - (1 - 1 / q) * Math.log2(1 - 1 / q);
  return 500 * Math.min(1, 2 ** (d * entropy) / 1e6);
}

/** The estimated seconds per f on one thread. */
export function euclidSeconds(g: Polynomial, d: number, sequences: boolean): number {
  const plan = planLanes(g, d, sequences);
  if (!plan) return 1e-9 * scalarNanoseconds(g, d);
  const { q, count } = plan.shape.field;
  return 1e-9 * ((plan.updates * updateNanoseconds(plan.shape)) / count + (sequences ? listingNanoseconds(q, d) : 0));
}
