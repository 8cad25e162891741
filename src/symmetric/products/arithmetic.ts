import { bitLength } from "../../rings/integer.js";
import { LimitError } from "../../runtime/errors.js";
import { convert } from "../bases/bases.js";
import { type Expansion, expansion } from "../bases/expansion.js";
import { monomialProduct } from "../bases/monomial.js";
import { metered, spend } from "../budget.js";
import { powerEstimate, productEstimate } from "../estimates.js";
import { requireDegree } from "../partitions/partitions.js";
import {
  addFreeProduct,
  addMultiple,
  degreeOf,
  greatest,
  lcm,
  mapCoefficients,
  type Sum,
  single,
} from "../partitions/sums.js";
import { schurProduct } from "./littlewood-richardson.js";

/** A number of this size still prints, and enters a gcd, within a second. */
export const MAX_BITS = 2 ** 16;

export function requireBits(bits: number): void {
  if (bits > MAX_BITS) {
    throw new LimitError(`A number of about ${bits.toPrecision(3)} bits is past the limit of ${MAX_BITS} bits.`);
  }
}

/** The sum in the basis of the first. */
export function sumOf(terms: readonly Expansion[], rows = Infinity): Expansion {
  const { basis } = terms[0];
  const converted = terms.map((term) => convert(term, basis, rows));
  const denominator = converted.reduce((common, term) => lcm(common, term.denominator), 1n);
  const sum: Sum = new Map();
  for (const term of converted) addMultiple(sum, term.sum, denominator / term.denominator);
  return expansion(basis, sum, denominator);
}

/** f times a fraction with a positive denominator. */
export function scale(f: Expansion, numerator: bigint, denominator = 1n): Expansion {
  const sum = mapCoefficients(f.sum, (c) => c * numerator);
  return expansion(f.basis, sum, f.denominator * denominator);
}

function productInBasis(f: Expansion, g: Expansion, rows: number): Expansion {
  const { basis } = f;
  let sum: Sum;
  if (basis === "s") sum = schurProduct(f.sum, g.sum, rows);
  else if (basis === "m") sum = monomialProduct(f.sum, g.sum, rows);
  else sum = addFreeProduct(new Map(), f.sum, g.sum);
  return convert(expansion(basis, sum, f.denominator * g.denominator), basis, rows);
}

const REMEDY = "Limit the rows (--rows), ask for one coefficient (lr, inner), or multiply in the basis h, e or p.";

export function multiply(f: Expansion, other: Expansion, rows = Infinity): Expansion {
  requireDegree(greatest(f.sum, degreeOf) + greatest(other.sum, degreeOf));
  const g = convert(other, f.basis, rows);
  const work = { name: "This product", remedy: REMEDY, estimate: () => productEstimate(f, g, rows) };
  return metered(work, () => productInBasis(f, g, rows));
}

/** One factor at a time, which is cheaper than squaring when terms multiply to many terms. */
export function power(f: Expansion, n: number, rows = Infinity): Expansion {
  const degree = greatest(f.sum, degreeOf);
  requireDegree(n * degree);
  const bits = [...f.sum.values()].reduce((most, c) => Math.max(most, bitLength(c)), bitLength(f.denominator));
  requireBits(n * (bits - 1));
  if (degree === 0)
    return expansion(f.basis, single("", (f.sum.get("") ?? 0n) ** BigInt(n)), f.denominator ** BigInt(n));
  if (n === 2) return multiply(f, f, rows);
  return metered({ name: "This power", remedy: REMEDY, estimate: () => powerEstimate(f, n, rows) }, () => {
    let result = expansion(f.basis, single(""));
    for (let i = 0; i < n; i++) {
      spend((result.sum.size * i * bits) / 1024);
      result = productInBasis(result, { ...f, denominator: 1n }, rows);
    }
    return scale(result, 1n, f.denominator ** BigInt(n));
  });
}
