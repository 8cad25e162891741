import type { Ring } from "../../rings/ring.js";
import { greatestOf } from "./monomials.js";
import { Collector } from "./packed/collector.js";
import { packingFor } from "./packed/packing.js";
import { scalarsOf } from "./packed/scalars.js";
import { exponentRows, type TermRows } from "./rows.js";

export type Terms<T> = TermRows<T>;

/** @deprecated Use `MultiPolynomial.degrees`. */
export function degreesOf({ exponents }: Terms<unknown>, width: number): number[] {
  return Array.from({ length: width }, (_, v) => greatestOf(exponents, v, width));
}

/** @deprecated Use `PolynomialBuilder`. */
export function collect<T>(
  ring: Ring<T>,
  width: number,
  terms: readonly (readonly [T, ArrayLike<number>])[],
): Terms<T> {
  const collector = new Collector(scalarsOf(ring), packingFor(width));
  for (const [c, row] of terms) collector.add(c, row);
  const sum = collector.finish();
  return {
    coefficients: Array.from({ length: sum.count }, (_, i) => sum.coefficient(i)),
    exponents: exponentRows(sum),
  };
}
