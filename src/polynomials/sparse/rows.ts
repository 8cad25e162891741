// Terms with one row of exponents and one element each: the form in which they cross threads.
import { allocateExponents, type Exponents, greatestOf } from "./monomials.js";
import type { Packing } from "./packed/packing.js";
import type { Scalars } from "./packed/scalars.js";
import type { Terms } from "./packed/terms.js";
import { TermWriter } from "./packed/writer.js";

/** A sum of terms with distinct monomials and non-zero coefficients, in descending lexicographic order. */
export interface TermRows<T> {
  readonly coefficients: readonly T[];
  /** Row i holds the exponents of term i. */
  readonly exponents: Exponents;
}

export function packRows<T>(scalars: Scalars<T>, least: Packing, { coefficients, exponents }: TermRows<T>): Terms<T> {
  const bound = greatestOf(exponents);
  const packing = least.holding(bound);
  const out = new TermWriter(scalars, packing, coefficients.length);
  for (let i = 0; i < coefficients.length; i++) {
    packing.pack(exponents, i * packing.width, out.keys, out.count);
    out.push(out.keys, out.count, out.encode(coefficients[i]));
  }
  return out.finish(bound);
}

export function exponentRows(terms: Terms<unknown>): Exponents {
  const { packing, keys, count } = terms;
  const rows = allocateExponents(count * packing.width, terms.bound < 256 ? 0 : greatestOf(terms.degrees()));
  for (let i = 0; i < count; i++) packing.unpack(keys, i, rows, i * packing.width);
  return rows;
}
