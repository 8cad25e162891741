import { bitLength } from "../../rings/integer.js";
import { requireAtMost } from "../../runtime/limits.js";
import { metered } from "../../runtime/meter.js";
import { convert } from "../bases/bases.js";
import { type Expansion, expansion } from "../bases/expansion.js";
import { powerForecast, productForecast } from "../estimates.js";
import { boundFor, type Limit, rowsIn } from "../partitions/bounds.js";
import { requireDegree, sizeOf } from "../partitions/partitions.js";
import { spendSteps } from "../partitions/price.js";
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
import { schurPower, schurProduct } from "./littlewood-richardson.js";
import { monomialProduct } from "./monomial.js";

/** A number of this size still prints, and enters a gcd, within a second. */
export const MAX_BITS = 2 ** 16;

export function requireBits(bits: number): void {
  requireAtMost("The number of bits of a coefficient", Math.round(bits), MAX_BITS);
}

/** The sum in the basis of the first. */
export function sumOf(terms: readonly Expansion[], rows = Infinity): Expansion {
  const { basis } = terms[0];
  if (terms.length === 1) return convert(terms[0], basis, rows);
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

function productInBasis(f: Expansion, g: Expansion, limit: Limit): Expansion {
  const { basis } = f;
  const denominator = f.denominator * g.denominator;
  if (basis === "s") return expansion(basis, schurProduct(f.sum, g.sum, limit), denominator);
  const sum = basis === "m" ? monomialProduct(f.sum, g.sum, rowsIn(limit)) : addFreeProduct(new Map(), f.sum, g.sum);
  return convert(expansion(basis, sum, denominator), basis, limit);
}

/** The way out of a result that is too large. */
export function remedyWithin(limit: Limit): string {
  if (typeof limit !== "number") return "Take smaller shapes.";
  return `${limit === Infinity ? "Limit the" : "Take fewer"} \`rows\`, or ask for one coefficient.`;
}

/** The degree of a result within a limit, checked. */
export function degreeWithin(degree: number, limit: Limit): number {
  const reached = typeof limit === "number" ? degree : Math.min(degree, sizeOf(limit));
  requireDegree(reached);
  return reached;
}

export function multiply(f: Expansion, other: Expansion, limit: Limit = Infinity): Expansion {
  degreeWithin(greatest(f.sum, degreeOf) + greatest(other.sum, degreeOf), limit);
  const g = convert(other, f.basis, limit);
  const forecast = f.basis === "s" ? undefined : () => productForecast(f, g, rowsIn(limit));
  return metered({ name: "This product", remedy: remedyWithin(limit), forecast }, () => productInBasis(f, g, limit));
}

export function power(f: Expansion, n: number, limit: Limit = Infinity): Expansion {
  const degree = greatest(f.sum, degreeOf);
  const reached = degreeWithin(n * degree, limit);
  const bits = [...f.sum.values()].reduce((most, c) => Math.max(most, bitLength(c)), bitLength(f.denominator));
  requireBits(n * (bits - 1));
  const denominator = f.denominator ** BigInt(n);
  const [[word, c] = ["", 0n]] = f.sum;
  if (degree === 0 || (f.sum.size === 1 && f.basis !== "s" && f.basis !== "m" && reached === n * degree)) {
    const repeated = word.replace(/./gs, (part) => part.repeat(n));
    return convert(expansion(f.basis, single(repeated, c ** BigInt(n)), denominator), f.basis, limit);
  }
  if (n === 2) return multiply(f, f, limit);
  return metered(
    { name: "This power", remedy: remedyWithin(limit), forecast: () => powerForecast(f, n, limit) },
    () => {
      if (f.basis === "s") {
        return expansion("s", schurPower(f.sum, n, boundFor(limit, reached)), denominator);
      }
      let result = expansion(f.basis, single(""));
      for (let i = 0; i < n; i++) {
        spendSteps((result.sum.size * i * bits) / 1024);
        result = productInBasis(result, { ...f, denominator: 1n }, limit);
      }
      return scale(result, 1n, denominator);
    },
  );
}
