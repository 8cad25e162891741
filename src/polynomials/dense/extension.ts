import { GF } from "../../rings/gf.js";
import { toDigits } from "../../rings/integer.js";
import type { FiniteField } from "../../rings/ring.js";
import { smallFactors } from "./factor.js";
import { Polynomial } from "./univariate.js";

/** The order of the least extension of a field with more than `size` elements. */
export function orderAbove({ order }: FiniteField, size: number | bigint): bigint {
  let larger = order;
  while (larger <= size) larger *= order;
  return larger;
}

/** That extension, and the embedding in it, which sends z to a root of its modulus. */
export function extensionAbove(
  field: FiniteField,
  size: number | bigint,
): { larger: FiniteField; embed(c: bigint): bigint } {
  const larger = field.order > size ? field : GF(orderAbove(field, size));
  if (larger === field || field.degree === 1) return { larger, embed: (c) => c };
  const [{ factor }] = smallFactors(new Polynomial(larger, field.modulus), 1);
  const root = larger.neg(factor.coefficient(0));
  return {
    larger,
    embed: (c) => new Polynomial(larger, toDigits(c, field.characteristic, field.degree)).evaluate(root),
  };
}
