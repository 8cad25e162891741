import { requireAffordable, WORD_SECONDS } from "../../runtime/limits.js";
import { onThisHost } from "../cost.js";

/** The seconds to find a list, its expected length, and the field elements in one entry. */
export interface ListSize {
  readonly seconds: number;
  readonly entries: number;
  readonly width: number;
}

/** The time to find a list and to print it. */
export function listSeconds({ seconds, entries, width }: ListSize): number {
  return onThisHost({ setup: seconds + entries * (400 + 150 * width) * WORD_SECONDS, perPoint: 0 }).setup;
}

export function requireListable(size: ListSize, force: boolean | undefined, remedy: string): void {
  const work = { name: "This list", remedy: `${remedy}, or set \`force\`.`, kind: "run", force } as const;
  requireAffordable(work, { seconds: listSeconds(size) });
}
