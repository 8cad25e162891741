import { requireAffordable, WORD_SECONDS } from "../../runtime/limits.js";
import { plainSeconds } from "../cost.js";

/** The seconds to find a list, its expected length, and the field elements in one entry. */
export interface ListSize {
  readonly seconds: number;
  readonly entries: number;
  readonly width: number;
}

/** The time to find a list and to print it, or a refusal. */
export function requireListable(size: ListSize, force: boolean | undefined, remedy: string): number {
  const seconds = plainSeconds(size.seconds + size.entries * (400 + 90 * size.width) * WORD_SECONDS);
  requireAffordable({ name: "This list", remedy: `${remedy}, or set \`force\`.`, kind: "run", force }, { seconds });
  return seconds;
}

/** A list that is found afresh each time that it is read, with its estimated time. */
export function lazyList<Entry>(seconds: number, find: () => Iterable<Entry>): Iterable<Entry> & { seconds: number } {
  return { seconds, [Symbol.iterator]: () => find()[Symbol.iterator]() };
}
