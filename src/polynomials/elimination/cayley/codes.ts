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
  private sorted?: { keys: Float64Array; order: Int32Array };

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

  /** Their keys, and their positions from the greatest key down, which a monic a_0 takes no part in. */
  packed(packing: Packing): { keys: Float64Array; order: Int32Array } {
    if (this.sorted) return this.sorted;
    const { length } = this.codes;
    const keys = new Float64Array(length * packing.words);
    for (const [at, { variable }] of this.coefficients.entries()) {
      if (variable === MONIC) continue;
      const [word, unit] = [packing.wordOf[variable], packing.units[variable]];
      for (let i = 0; i < length; i++) keys[i * packing.words + word] += this.exponent(i, at) * unit;
    }
    const order = this.codes.map((_, i) => length - 1 - i).sort((i, j) => packing.compare(keys, j, keys, i));
    this.sorted = { keys, order: Int32Array.from(order) };
    return this.sorted;
  }
}

/** The unit of each digit of a code. The caller sees to it that codes are below 2^53. */
export function unitsOf(coefficients: readonly Coefficient[], degrees: readonly number[]): number[] {
  const units = [1];
  for (const { form } of coefficients.slice(0, -1)) units.push(units[units.length - 1] * (degrees[form] + 1));
  return units;
}
