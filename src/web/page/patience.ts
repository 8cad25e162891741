import { TIME_LIMITS } from "../../runtime/limits.js";
import { button, h } from "./dom.js";
import { duration } from "./numbers.js";

/** A count starts unasked up to this estimate. */
export const UNASKED_SECONDS = 20;

/** In place of long work: a button that starts it, or past an hour its refusal. */
export function offer(work: string, seconds: number, start: () => void, wayOut: string): HTMLElement {
  if (seconds <= TIME_LIMITS.run) {
    return h(
      "p",
      { class: "note" },
      `${work} takes ${duration(seconds)}. `,
      button("Start", start, { class: "quiet" }),
    );
  }
  const time =
    seconds < 1e15 ? `would take ${duration(seconds)}, past this page’s limit of an hour` : "is out of reach";
  return h("p", { class: "refusal" }, `${work} ${time}. ${wayOut}`);
}
