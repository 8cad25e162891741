import { Cache } from "../../runtime/cache.js";
import { storeSplit } from "./first-remainder.js";
import { buildKernel, type EuclidKernel } from "./kernel.js";
import type { LanePlan } from "./plan.js";

/** Each kernel holds a memory, and so 10 GB of address space. */
const CACHED_KERNELS = 4;

/** Each kernel with the plan whose g it holds. */
const cache = new Cache<string, { kernel: EuclidKernel; plan?: LanePlan }>(CACHED_KERNELS);

/** The kernel of a plan, with its g in memory. Plans share kernels, so it is good only until the next call. */
export function kernelFor(plan: LanePlan): EuclidKernel {
  const { key, shape, split } = plan;
  const entry = cache.get(key, () => ({ kernel: buildKernel(shape) }));
  if (entry.plan !== plan) storeSplit(shape.field, entry.kernel.buffer, entry.kernel.g, split, shape.d);
  entry.plan = plan;
  return entry.kernel;
}
