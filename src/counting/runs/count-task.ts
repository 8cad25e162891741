import { Polynomial } from "../../polynomials/dense/univariate.js";
import { type FieldData, fieldFromData } from "../../rings/gf.js";
import { type CountKernel, counterOf } from "../methods.js";
import type { Tally } from "../tally.js";
import { rangeTask } from "./ranges.js";

export interface CountJob {
  readonly field: FieldData;
  readonly g: readonly bigint[];
  readonly d: number;
  readonly sequences: boolean;
  readonly kernels: readonly CountKernel[];
}

/** One tally of a range for each kernel. */
export const countTask = rangeTask<CountJob, Tally[]>("count", ({ field, g, d, sequences, kernels }) => {
  const problem = { g: new Polynomial(fieldFromData(field), g), d, sequences };
  const counters = kernels.map((kernel) => counterOf(kernel, problem));
  return ([start, end]) => counters.map((count) => count(start, end));
});
