import { finiteFieldOf, type Polynomial } from "../../polynomials/dense/univariate.js";
import type { FiniteField } from "../../rings/ring.js";
import { fitsWords } from "../../rings/words.js";
import { hasKernels } from "../../runtime/wasm/support.js";
import { lineBlocks, splitVectors } from "./first-remainder.js";
import { type KernelShape, survival } from "./kernel.js";
import { BIT_LANES, type LaneField } from "./lanes.js";
import { logarithmLanes } from "./logarithm-lanes.js";
import { type Split, splitPowers } from "./powers.js";
import { residueLanes } from "./residue-lanes.js";

/** Up to this d the rows are locals. Past it that gains little, and the code would grow as d². */
const UNROLLED_DEGREE = { bits: 10, residues: 12, "split residues": 4, logarithms: 4 };
/** The most updates for a line. A range is short in time, so with longer lines it would leave lanes empty. */
const LONGEST_LINE = 2 ** 22;
/** The processor hides the latency of this many steps behind the next f. */
const OVERLAPPED_STEPS = 10;
/** Every g of up to this many vectors shares one kernel. */
const LEAST_CAPACITY = 256;

/** How a g is run in lanes. */
export interface LanePlan {
  /** Equal for plans that can share a kernel. */
  readonly key: string;
  readonly shape: KernelShape;
  /** The codes of g. Along lines it is all dense. */
  readonly split: Split<number>;
  /** The coefficient updates that one vector of f takes on average. */
  readonly updates: number;
}

/** Bits have no room for the counter that degree sequences need, and a list is written through a typed array. */
function laneField(field: FiniteField, allowBits: boolean): LaneField | undefined {
  if (!fitsWords(field) || !hasKernels()) return undefined;
  if (field.degree > 1) return logarithmLanes(field);
  return field.order === 2n && allowBits ? BIT_LANES : residueLanes(Number(field.order));
}

/** The updates after the first remainder, with 3 for the multipliers of each step. */
function laterUpdates(field: LaneField, d: number, sequences: boolean): number {
  let updates = d + 2;
  // Neighbouring f tend to stop together, so the lanes count as about three independent runs.
  for (let k = 1; k < d; k++) updates += survival(field.q, 3, k) * (d - k + 3);
  const anyDead = sequences ? 1 - (1 - 1 / field.q) ** (d * field.count) : 0;
  return updates + anyDead * (1.5 * d * d + 2 * d + field.count);
}

/** A step that waits for the one before takes as long as this many updates, unless it works on bits. */
function latency(field: LaneField): number {
  return field.kind === "bits" ? 1 : 4;
}

/** The updates for g mod f along a line: Horner's rule, and a share of the expansion of g, which goes through memory. */
function lineUpdates(field: LaneField, d: number, blocks: number): number {
  const horner = ((blocks - 1) / 2) * Math.max(d, latency(field) - 1);
  const expansion = ((d * blocks * (blocks - 1)) / 2) * Math.max(d - 1, 1.5 * latency(field));
  return horner + expansion / field.q;
}

/** The cheapest plan that agrees with `choices`, if the field fits in lanes and the host runs them. */
export function planLanes(
  g: Polynomial,
  d: number,
  sequences: boolean,
  choices: Partial<Pick<KernelShape, "source" | "unrolled">> = {},
): LanePlan | undefined {
  const field = laneField(finiteFieldOf(g), !sequences && choices.source !== "list");
  if (!field) return undefined;
  const codes = g.coefficients.map(Number);
  const direct = splitPowers(codes, 0, d);
  const blocks = lineBlocks(g.degree, d);
  const length = blocks * d;
  const onLine = lineUpdates(field, d, blocks);
  const alone =
    direct.updates + d + Math.max(0, direct.dense.length - OVERLAPPED_STEPS) * Math.max(0, latency(field) - d);
  const source =
    choices.source ?? (d > 1 && field.q * onLine <= LONGEST_LINE && onLine < alone ? "lines" : "neighbours");
  const split =
    source === "lines"
      ? { dense: Array.from({ length }, (_, i) => codes[i] ?? 0), powers: [], updates: onLine }
      : { ...direct, updates: alone };
  const code = {
    d,
    source,
    sequences,
    unrolled: choices.unrolled ?? d <= UNROLLED_DEGREE[field.kind],
    blocks: source === "lines" ? blocks : 0,
    withPowers: split.powers.length > 0,
    capacity: 2 ** Math.ceil(Math.log2(Math.max(LEAST_CAPACITY, splitVectors(split, d)))),
  };
  const key = [g.ring.id, ...Object.values(code)].join();
  return { key, shape: { field, ...code }, split, updates: split.updates + laterUpdates(field, d, sequences) };
}
