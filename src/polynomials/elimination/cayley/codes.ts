import type { Packing } from "../../sparse/packed/packing.js";
import { type Coefficient, MONIC } from "./monomials.js";

export function codeOf(exponents: readonly number[], units: readonly number[]): number {
  let code = 0;
  for (let at = 0; at < exponents.length; at++) code += exponents[at] * units[at];
  return code;
}

/** Heads or tails in ascending order, each with a code: its exponents as the digits of a number. */
export class Monomials {
  readonly codes: number[] = [];
  private readonly exponents: number[] = [];
  /** After `sort`: their positions from the greatest key down, and their keys in that order. */
  order = new Int32Array(0);
  keys = new Float64Array(0);

  constructor(
    private readonly coefficients: readonly Coefficient[],
    private readonly units: readonly number[],
  ) {}

  /** Appends a monomial, and gives its code. */
  push(exponents: readonly number[]): number {
    const code = codeOf(exponents, this.units);
    for (const exponent of exponents) this.exponents.push(exponent);
    this.codes.push(code);
    return code;
  }

  exponent(i: number, at: number): number {
    return this.exponents[i * this.units.length + at];
  }

  /** A monic a_0 has no part in a key, so this order need not be the reverse of the list. */
  sort(packing: Packing): void {
    const { exponents, coefficients } = this;
    const { words } = packing;
    const keys = new Float64Array(this.codes.length * words);
    const order: number[] = [];
    for (let at = 0; at < coefficients.length; at++) {
      const { variable } = coefficients[at];
      if (variable === MONIC) continue;
      const unit = packing.units[variable];
      for (let to = packing.wordOf[variable], from = at; to < keys.length; to += words, from += coefficients.length) {
        keys[to] += exponents[from] * unit;
      }
    }
    for (let i = this.codes.length - 1; i >= 0; i--) order.push(i);
    this.order = new Int32Array(order.sort((i, j) => packing.compare(keys, j, keys, i)));
    this.keys = new Float64Array(keys.length);
    for (let at = 0; at < order.length; at++) {
      for (let w = 0; w < words; w++) this.keys[at * words + w] = keys[order[at] * words + w];
    }
  }
}

/** The unit of each digit of a code. The caller sees to it that codes are below 2^53. */
export function unitsOf(coefficients: readonly Coefficient[], degrees: readonly number[]): number[] {
  const units = [1];
  for (const { form } of coefficients.slice(0, -1)) units.push(units[units.length - 1] * (degrees[form] + 1));
  return units;
}
