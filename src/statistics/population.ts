import { excerpt, InputError } from "../runtime/errors.js";

export const POPULATIONS = ["monic", "at-most"] as const;

/**
 * Which f are drawn, uniformly: the monic f of degree d, as in the paper's theorems, or all non-zero f of degree at
 * most d, as in its tables.
 * @example
 * const population: Population = "at-most";
 * gcdLaw({ g: parsePolynomial("T^3 + T", GF(3)), d: 2, population }).total; // 26n
 */
export type Population = (typeof POPULATIONS)[number];

export function requirePopulation(population: Population): void {
  if (POPULATIONS.includes(population)) return;
  throw new InputError(`The population must be monic or at-most, but it is "${excerpt(String(population))}".`);
}

/** A population as `weight` copies of the monic f of each of `degrees`, since scaling f changes no degree. */
export function strata(q: bigint, d: number, population: Population): { degrees: number[]; weight: bigint } {
  if (population === "monic") return { degrees: [d], weight: 1n };
  return { degrees: Array.from({ length: d + 1 }, (_, i) => d - i), weight: q - 1n };
}

export function populationSize(q: bigint, d: number, population: Population): bigint {
  return population === "monic" ? q ** BigInt(d) : q ** BigInt(d + 1) - 1n;
}
