import { formatDigits } from "../../rings/extension-field.js";
import { toDigits } from "../../rings/integer.js";
import type { AcceptedProblem } from "../jobs/problem.js";
import type { Inputs } from "../page/address.js";
import { type View, WINDOW_SIZES } from "./grid.js";

/** A view, and the one k whose zeros it shows; 0 for all. */
export interface Setting extends View {
  readonly only: number;
}

export const NO_SETTING: Inputs = { s: "", x: "", y: "", window: "", only: "" };

export function elementText({ p, n }: AcceptedProblem, code: bigint): string {
  return formatDigits(toDigits(code, p, n));
}

export function settingToInputs({ point, x, y, size, only }: Setting): Inputs {
  return { s: `${point}`, x: `${x + 1}`, y: `${y + 1}`, window: `${size}`, only: only ? `${only}` : "" };
}

/** The setting in an address. What is missing there, or does not fit the problem, takes its default. */
export function settingFromInputs({ q, d }: AcceptedProblem, inputs: Inputs): Setting {
  const index = (text = "") => (/^[1-9]\d*$/.test(text) && Number(text) <= d ? Number(text) : 0);
  const given = [index(inputs.x) - 1, index(inputs.y) - 1];
  const [x, y] = given[0] !== given[1] && !given.includes(-1) ? given : [Math.max(0, d - 2), d - 1];
  const size = WINDOW_SIZES.find((size) => `${size}` === inputs.window) ?? (q <= 128n ? 128 : 64);
  const codes = /^\d+(,\d+)*$/.test(inputs.s ?? "") ? inputs.s.split(",").map(BigInt) : [];
  const middle = BigInt(Math.min(Number(q), size)) / 2n;
  const point = codes.length === d && codes.every((code) => code < q) ? codes : new Array<bigint>(d).fill(middle);
  return { q, point, x, y, size, only: index(inputs.only) };
}
