import { durationText } from "../../runtime/limits.js";
import type { Exact } from "../jobs/exact.js";
import { folded, h } from "./dom.js";

/** A longer exact value is folded behind its decimal. */
const MAX_INLINE_LENGTH = 36;

export function grouped(n: number | bigint): string {
  return n.toLocaleString("en");
}

/** Such as s₁₂, where nothing can be typeset. */
export function subscripted(letter: string, index: number): string {
  return letter + `${index}`.replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉"[Number(digit)]);
}

/** A rough time, never in fractions of a second. */
export function duration(seconds: number): string {
  return seconds < 2 ? "a moment" : durationText(Math.round(seconds));
}

/** An exact value, with its decimal beside it unless it is a short integer. */
export function exact({ text, decimal }: Exact): HTMLElement {
  const whole = h("span", { class: "number" }, text);
  if (text.length > MAX_INLINE_LENGTH) return folded(`≈\u00a0${decimal}`, () => [whole]);
  return h(
    "span",
    {},
    whole,
    text.includes("/") && " ",
    text.includes("/") && h("span", { class: "decimal" }, `≈ ${decimal}`),
  );
}
