import type Fraction from "fraction.js";
import { eps1Kind } from "../approximations.js";
import type { Column } from "./printed.js";

export type Span = readonly [low: number, high: number];

/** A bare 0 or 1 is read with as many decimals as its neighbours. */
const DECIMALS = 6;

/** The values within one unit of the last digit of `text`. The paper rounds, cuts off, and sometimes rounds twice. */
export function spanOf(text: string): Span {
  const [digits, exponent] = text.split("e");
  const decimals = digits.split(".")[1]?.length ?? (exponent ? 0 : DECIMALS);
  const unit = 10 ** (Number(exponent ?? 0) - decimals);
  return [Math.max(0, Number(text) - unit), Number(text) + unit];
}

export function printsAs(value: Fraction, text: string): boolean {
  const [low, high] = spanOf(text);
  return low <= value.valueOf() && value.valueOf() < high;
}

/** The values of |x − y|, or of |x − y|/y, over two spans. */
function errorSpan([x0, x1]: Span, [y0, y1]: Span, relative: boolean): Span {
  const [least, most] = relative ? [x0 / y1 - 1, x1 / y0 - 1] : [x0 - y1, x1 - y0];
  return [Math.max(0, least, -most), Math.max(most, -least)];
}

/** ε_1 and ε_2 from the printed μ, E_g, β and P_0 of a row, and whether any reading of their digits gives the printed ε. */
export function rowErrors(k: number, printed: Readonly<Record<Column, string>>) {
  const recompute = (column: Column, x: string, y: string, relative: boolean) => {
    const [least, most] = errorSpan(spanOf(x), spanOf(y), relative);
    const [low, high] = spanOf(printed[column]);
    const value = Math.abs(Number(x) - Number(y)) / (relative ? Number(y) : 1);
    // The entries have six digits at most; what is past nine comes from binary fractions.
    return { value: Number(value.toPrecision(9)), follows: least < high && low <= most };
  };
  return {
    eps1: recompute("eps1", printed.mu, printed.Eg, eps1Kind(k) === "relative"),
    eps2: recompute("eps2", printed.beta, printed.P0, true),
  };
}
