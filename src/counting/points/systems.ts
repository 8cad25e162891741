// The kernels that count the zeros of a system of polynomials, their costs, and the choice among them.
import { type Code, type DenseRing, withDenseRing } from "../../rings/dense/fields.js";
import { productSeconds } from "../../rings/price.js";
import type { FiniteField } from "../../rings/ring.js";
import { hasKernels, withKernels } from "../../runtime/wasm/support.js";
import { type Cost, cheapest, IMPOSSIBLE, onThisHost, sum } from "../cost.js";
import type { Range } from "../tally.js";
import { type Census, type Detail, emptyCensus, type PlaneCounter, planeWalker, type System } from "./census.js";
import { laneFibreCost, plainFibreCost } from "./fibres/cost.js";
import { plainFibres } from "./fibres/fibres.js";
import { laneFibres } from "./fibres/lanes.js";
import { type Outline, outlineOf, sortingSeconds, substitutionSteps, termsIn } from "./outline.js";
import { pointwise } from "./pointwise.js";
import { sieveCost } from "./sieve/cost.js";
import { sieve } from "./sieve/sieve.js";

export { MAX_SYSTEM_TERMS } from "./outline.js";

const SYSTEM_KERNELS = ["sieve", "fibres", "pointwise"] as const;

/** `sieve` and `pointwise` evaluate at every point, and `fibres` counts the roots on every line. */
export type SystemKernel = (typeof SYSTEM_KERNELS)[number];

/** What the cost of a system depends on. */
export interface SystemOutline {
  readonly field: FiniteField;
  readonly outlines: readonly Outline[];
  readonly graphs: number;
  readonly detail: Detail;
}

function systemOutline({ field, polynomials, graphs, detail }: System): SystemOutline {
  return { field, outlines: polynomials.map(outlineOf), graphs: graphs.length, detail };
}

function pointwiseCost({ field, outlines }: SystemOutline): Cost {
  const q = Number(field.order);
  const powers = sum(
    outlines,
    (P) => termsIn(P, 1) * (2 + 12 * Math.log2((1 + P.degree) / Math.max(1, termsIn(P, 1)))),
  );
  const steps = 20 + powers + substitutionSteps(q, outlines, 1) / q;
  return { setup: sortingSeconds(outlines), perPoint: steps * productSeconds(field) };
}

/** The cost of a kernel on this host. */
export function systemCost(kernel: SystemKernel, system: SystemOutline): Cost {
  const { field, outlines, graphs, detail } = system;
  if (kernel === "pointwise") return onThisHost(pointwiseCost(system));
  if (kernel === "sieve") return hasKernels() ? sieveCost(field, outlines, graphs, detail) : IMPOSSIBLE;
  const lanes = hasKernels() ? laneFibreCost(field, outlines, graphs) : IMPOSSIBLE;
  return lanes.setup < Infinity ? lanes : onThisHost(plainFibreCost(field, outlines, graphs));
}

/** The cheapest kernel for this many points. Its set-up is infinite past MAX_SYSTEM_TERMS. */
export function systemRoute(
  system: System,
  points: bigint,
  kernels: readonly SystemKernel[] = SYSTEM_KERNELS,
): { kernel: SystemKernel; cost: Cost } {
  const outline = systemOutline(system);
  return cheapest(
    kernels.map((kernel) => ({ kernel, cost: systemCost(kernel, outline) })),
    points,
  );
}

/** The counter of a kernel. Where this thread cannot run it, or it cannot hold the system, the next best stands in. */
export function planeCounter<T extends Code>(
  system: System,
  ring: DenseRing<T>,
  kernel: SystemKernel,
): PlaneCounter<T> {
  if (kernel === "pointwise") return pointwise(system, ring);
  const inLanes = () => {
    if (kernel === "sieve") return sieve(system, ring);
    const { field, outlines, graphs } = systemOutline(system);
    if (laneFibreCost(field, outlines, graphs).setup === Infinity) return undefined;
    // A field that fits lanes fits words.
    return laneFibres(system, ring as unknown as DenseRing<number>) as PlaneCounter<T> | undefined;
  };
  const counter = withKernels(inLanes, () => undefined);
  if (counter || kernel === "fibres") return counter ?? plainFibres(system, ring);
  const all = system.field.order ** BigInt(system.polynomials[0].variables.length);
  return planeCounter(system, ring, systemRoute(system, all, ["fibres", "pointwise"]).kernel);
}

/** Takes the census of ranges of whole lines, of at most 2^50 points. */
export function censusCounter(system: System, kernel: SystemKernel): (range: Range) => Census {
  const { field, polynomials, detail } = system;
  return withDenseRing(field, (ring) => {
    const planes = planeCounter(system, ring, kernel);
    const walk = planeWalker(field, polynomials[0].variables.length, ring.lift);
    return (range) => {
      const census = emptyCensus(system);
      walk(range, (...plane) => planes.count(census, ...plane));
      planes.flush?.(census);
      if (detail === "none" && polynomials.length === 1) census.all = Number(range[1] - range[0]) - census.none;
      return census;
    };
  });
}
