import * as meter from "../runtime/meter.js";
import { termForecast } from "./partitions/price.js";

export { roughly } from "../runtime/limits.js";
export { spendSteps as spend } from "./partitions/price.js";

export interface Estimate {
  terms: number;
  steps: number;
}

export interface Work {
  name: string;
  remedy: string;
  estimate(): Estimate;
}

export const MAX_TERMS = 2e6;

export const requireRoom = (bytes: number): void => meter.requireRoom({ bytes });

export function metered<R>(work: Work | meter.MeteredWork, run: () => R): R {
  if (!("estimate" in work)) return meter.metered(work, run);
  const { name, remedy, estimate } = work;
  const forecast = () => {
    const { terms, steps } = estimate();
    return termForecast(terms, steps);
  };
  return meter.metered({ name, remedy, forecast }, run);
}
