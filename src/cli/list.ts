// count --list.
import { isLinear } from "../counting/linear/generic-space.js";
import { type ListOptions, listGeneric, listNonGeneric } from "../counting/list/polynomials.js";
import type { CountResult } from "../counting/runs/result.js";
import type { Report } from "../output/formats.js";
import { genericListing, nonGenericListing, type Summary, withList } from "../output/reports/lists.js";
import { notice } from "./output.js";

/** True for the bare flag. */
export type ListChoice = "generic" | "non-generic" | true;

/** Where the linear method applies, the bare flag lists the few generic f once the others are over a million. */
const MAX_BINARY_DEGREE = 20;

/** Refuses a list that is too long before the count starts, and gives the way to add it to the count's report. */
export function planList(options: ListOptions, choice: ListChoice): (summary: Summary, count: CountResult) => Report {
  const { g, d } = options;
  const turned = choice === true && isLinear(g, d) && d > MAX_BINARY_DEGREE;
  if (turned) notice(`nearly all of the 2^${d} monic f are not generic, so the list has those that are.`);
  if (turned || choice === "generic") {
    const entries = listGeneric(options);
    return (summary, { generic }) => withList(summary, genericListing({ entries, count: generic }));
  }
  const entries = listNonGeneric(options);
  return (summary, { total, generic }) => withList(summary, nonGenericListing({ entries, count: total - generic }, d));
}
