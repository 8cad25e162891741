// --list.
import { isLinear } from "../counting/linear/generic-space.js";
import { type ListOptions, listGeneric, listNonGeneric } from "../counting/list/polynomials.js";
import type { CountResult } from "../counting/runs/result.js";
import { type Format, type Report, render } from "../output/formats.js";
import { genericListing, nonGenericListing, type Summary, withList } from "../output/reports/lists.js";
import { interruptible } from "./interrupt.js";
import { notice, printPieces } from "./output.js";

/** True for the bare flag. */
export type ListChoice = "generic" | "non-generic" | true;

/** Where the linear method applies, the bare flag lists the few generic f once the others are over a million. */
const MAX_BINARY_DEGREE = 20;

/** A list is found while it is printed, so Ctrl-C must be able to stop that. */
export async function printList(report: Report, format: Format): Promise<void> {
  const pieces = await render(report, format);
  interruptible(() => printPieces(pieces));
}

/** Refuses a list that is too long before the count starts, and gives the way to print it after the count. */
export function planList(options: ListOptions, choice: ListChoice, format: Format) {
  const { g, d } = options;
  const turned = choice === true && isLinear(g, d) && d > MAX_BINARY_DEGREE;
  if (turned) notice(`nearly all of the 2^${d} monic f are not generic, so the list has those that are.`);
  const isGeneric = turned || choice === "generic";
  const entries = (isGeneric ? listGeneric : listNonGeneric)(options);
  return (summary: Summary, { total, generic }: CountResult) => {
    const listing = isGeneric
      ? genericListing({ entries, count: generic })
      : nonGenericListing({ entries, count: total - generic }, d);
    return printList(withList(summary, listing), format);
  };
}
