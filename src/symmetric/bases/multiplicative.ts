import { centralizer, factorial, partitions, symmetries } from "../partitions/partitions.js";
import { spendSteps } from "../partitions/price.js";
import {
  addFreeProduct,
  addTerm,
  degreeOf,
  divideEach,
  keyOf,
  mapCoefficients,
  type Quotient,
  type ReadonlySum,
  remembered,
  type Sum,
} from "../partitions/sums.js";
import { horner } from "./schemes.js";

/** The bases in which a product is a union of partitions. */
export type FreeBasis = "h" | "e" | "p";

const signed = (c: bigint, exponent: number) => (exponent % 2 ? -c : c);

/** ω in the basis p. */
export const flipPowers = (f: ReadonlySum): Sum =>
  mapCoefficients(f, (c, key) => signed(c, degreeOf(key) - key.length));

/** Puts Σ_(λ ⊢ k) coefficient(λ, k)·b_λ in for the k-th generator, over the λ with no part above `columns`. */
function substitute(f: ReadonlySum, coefficient: (parts: number[], k: number) => bigint, columns = Infinity): Sum {
  const image = remembered((k: number) => {
    const sum: Sum = new Map();
    for (const parts of partitions(k, { columns: Math.min(k, columns) })) {
      spendSteps(6 + k / 4 + k ** 2 / 2048);
      addTerm(sum, keyOf(parts), coefficient(parts, k));
    }
    return sum;
  });
  return horner(f, (target, source, k) => addFreeProduct(target, source, image(k)));
}

/** Among h, e and p by the closed formulas for one generator. In e, the parts above `rows` are dropped. */
export function changeFreeBasis(f: ReadonlySum, from: FreeBasis, to: FreeBasis, rows: number): Quotient {
  const factorials = remembered(factorial);
  if (to === "p") {
    // k!·h_k counts the permutations of each cycle type.
    const { sum, denominator } = divideEach(f, (parts) => parts.reduce((product, k) => product * factorials(k), 1n));
    const powers = substitute(sum, (parts, k) => factorials(k) / centralizer(parts));
    return { sum: from === "e" ? flipPowers(powers) : powers, denominator };
  }
  const coefficient = (parts: number[], k: number) =>
    from === "p"
      ? signed((BigInt(k) * factorials(parts.length - 1)) / symmetries(parts), parts.length - 1)
      : signed(factorials(parts.length) / symmetries(parts), k - parts.length);
  const source = from === "p" && to === "e" ? flipPowers(f) : f;
  return { sum: substitute(source, coefficient, to === "e" ? rows : Infinity), denominator: 1n };
}
