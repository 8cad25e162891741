import { toDigits } from "../../rings/integer.js";
import { type RangeCounter, type Tally, tallyOf } from "../tally.js";
import type { EuclidKernel, KernelShape } from "./kernel.js";
import { kernelFor } from "./kernel-cache.js";
import { storeLanes } from "./lanes.js";
import type { LanePlan } from "./plan.js";

/** V8 swaps in optimized code only between calls, so a call is kept to this many updates, well under a millisecond. */
const UPDATES_PER_CALL = 2 ** 16;

/** The f that a lane takes in one turn. */
function turnLength({ source, field }: KernelShape): number {
  return source === "lines" ? field.q : 1;
}

function moveTo(kernel: EuclidKernel, { field, d }: KernelShape, start: bigint): void {
  for (const [i, digit] of toDigits(start, BigInt(field.q), d).map(Number).entries()) {
    storeLanes(field, kernel.buffer, kernel.position + 16 * i, () => digit);
  }
  kernel.spread();
}

/** The generic f that the first `lanes` lanes meet in this many turns. */
function takeTurns(kernel: EuclidKernel, { shape, updates }: LanePlan, turns: number, lanes: number): bigint {
  const laneBits = 128 / shape.field.count;
  const mask = (1n << BigInt(lanes * laneBits)) - 1n;
  new BigUint64Array(kernel.buffer, kernel.valid, 2).set([mask, mask >> 64n]);
  const perCall = Math.ceil(UPDATES_PER_CALL / updates / turnLength(shape));
  let bits = 0n;
  for (let left = turns; left > 0; left -= perCall) bits += kernel.run(Math.min(left, perCall));
  return bits / BigInt(laneBits);
}

/** Euclid's algorithm on several f at once, in WebAssembly SIMD. */
export function laneCounter(plan: LanePlan): RangeCounter {
  const { shape } = plan;
  const { d, sequences } = shape;
  const { count } = shape.field;
  return (start, end): Tally => {
    const kernel = kernelFor(plan);
    const histogram = sequences ? new Float64Array(kernel.buffer, kernel.histogram, 2 ** d).fill(0) : undefined;
    const units = Number(end - start) / turnLength(shape);
    moveTo(kernel, shape, start);
    let generic = takeTurns(kernel, plan, Math.floor(units / count), count);
    if (units % count > 0) generic += takeTurns(kernel, plan, 1, units % count);
    if (!histogram) return { generic };
    histogram[0] = Number(generic);
    return tallyOf(histogram);
  };
}
