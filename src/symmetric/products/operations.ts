import { metered, requireRoom } from "../../runtime/meter.js";
import { convert } from "../bases/bases.js";
import { type Basis, type Expansion, expansion } from "../bases/expansion.js";
import { flipPowers } from "../bases/multiplicative.js";
import { horner } from "../bases/schemes.js";
import { descentForecast, plethysmForecast, termsIn } from "../estimates.js";
import { boundFor, hullOf, type Limit, transposedLimit } from "../partitions/bounds.js";
import { shapeCount } from "../partitions/census.js";
import { termForecast } from "../partitions/price.js";
import {
  addFreeProduct,
  addMultiple,
  addTerm,
  byDegree,
  degreeOf,
  greatest,
  lengthOf,
  mapCoefficients,
  mapKeys,
  remembered,
  type Sum,
  select,
  transposed,
} from "../partitions/sums.js";
import { degreeWithin, remedyWithin, scale, sumOf } from "./arithmetic.js";
import { classProducts, inCommonDegrees } from "./inner-product.js";
import { planKronecker } from "./kronecker.js";
import { schurPlethysm } from "./plethysm.js";
import { schurSkew, skewByWords } from "./skews.js";

export { innerPlethysm } from "./inner-plethysm.js";
export { inner } from "./inner-product.js";

// Each operation gives its result in the basis `to` and within a limit, which is a bound only for the basis s.

/** A function with at most this many terms in p is worked on there, since it may have far more in s. */
const FEW_POWER_SUMS = 1000;

/** ω(f). */
export function omega(f: Expansion, to: Basis, limit: Limit = Infinity): Expansion {
  if (f.basis === "m") return omega(convert(f, "s", transposedLimit(limit, greatest(f.sum, degreeOf))), to, limit);
  if (f.basis === "h" || f.basis === "e") return convert({ ...f, basis: f.basis === "h" ? "e" : "h" }, to, limit);
  return convert({ ...f, sum: f.basis === "s" ? transposed(f.sum) : flipPowers(f.sum) }, to, limit);
}

/** The adjoint of the product with g, applied to f. */
export function skew(f: Expansion, g: Expansion, to: Basis, limit: Limit = Infinity): Expansion {
  const { sum, denominator } = convert(f, "s");
  const [top, hull] = [greatest(sum, degreeOf), hullOf(sum)];
  const low = { ...g, sum: select(g.sum, (key) => degreeOf(key) <= top) };
  const { basis, ...by } = g.basis === "m" ? convert(low, "s", hull) : low;
  const work = { name: "This skew function", remedy: remedyWithin(limit) };
  const forecast = () => descentForecast(hull, top, greatest(by.sum, degreeOf));
  const result =
    basis === "s" || basis === "m"
      ? metered(work, () => schurSkew(sum, by.sum, limit))
      : metered({ ...work, remedy: "Take smaller shapes.", forecast }, () => skewByWords(sum, by.sum, basis));
  return convert(expansion("s", result, denominator * by.denominator), to, limit);
}

/** The Kronecker product, for which the p_λ / z_λ are orthogonal idempotents. */
export function kronecker(left: Expansion, right: Expansion, to: Basis, limit: Limit = Infinity): Expansion {
  const [f, g] = inCommonDegrees(left, right);
  const work = { name: "This Kronecker product", remedy: "Take shapes with fewer boxes below the first row." };
  return metered(work, () => {
    const inPowerSums = (a: Expansion) => a.basis === "p" || (a.basis !== "s" && termsIn(a, "p") <= FEW_POWER_SUMS);
    if (to === "p" && limit === Infinity) return classProducts(f, g);
    if (inPowerSums(f) || inPowerSums(g)) return convert(classProducts(f, g), to, limit);
    const [a, b] = [convert(f, "s"), convert(g, "s")];
    const others = byDegree(b.sum);
    const sum: Sum = new Map();
    for (const [n, part] of byDegree(a.sum)) {
      const plan = planKronecker(part, others.get(n) ?? new Map(), n, boundFor(limit, n));
      requireRoom(termForecast(plan.terms, plan.steps));
      addMultiple(sum, plan.run());
    }
    return convert(expansion("s", sum, a.denominator * b.denominator), to, limit);
  });
}

/** In the basis p: p_k[g] multiplies each part in g by k and keeps the coefficients, constants included. */
function composePowers(f: Expansion, g: Expansion): Expansion {
  const length = greatest(f.sum, lengthOf);
  const words = mapCoefficients(f.sum, (c, key) => c * g.denominator ** BigInt(length - key.length));
  const image = remembered((k: number) => mapKeys(g.sum, (parts) => parts.map((part) => k * part)));
  const sum = horner(words, (target, source, k) => addFreeProduct(target, source, image(k)));
  return expansion("p", sum, f.denominator * g.denominator ** BigInt(length));
}

/** f[g] without the basis p, when f is a + b·p_1 or g is p_1. */
function composeLinear(f: Expansion, g: Expansion): Expansion | undefined {
  if (g.sum.size === 1 && g.sum.get("\x01") === g.denominator) return f;
  if (greatest(f.sum, degreeOf) > 1) return undefined;
  const constant: Sum = new Map();
  addTerm(constant, "", f.sum.get("") ?? 0n);
  return sumOf([scale(g, f.sum.get("\x01") ?? 0n, f.denominator), expansion(g.basis, constant, f.denominator)]);
}

/** f[g]. */
export function plethysm(f: Expansion, g: Expansion, to: Basis, limit: Limit = Infinity): Expansion {
  const outerDegree = greatest(f.sum, degreeOf);
  const degree = degreeWithin(outerDegree * greatest(g.sum, degreeOf), limit);
  const linear = composeLinear(f, g);
  if (linear) return convert(linear, to, limit);
  const work = { name: "This plethysm", remedy: remedyWithin(limit) };
  const powerTerms = () =>
    termsIn(f, "p") * termsIn(g, "p") ** (f.basis === "p" ? greatest(f.sum, lengthOf) : outerDegree);
  if (to !== "s" && limit === Infinity && (to === "p" || powerTerms() <= FEW_POWER_SUMS)) {
    const forecast = () => {
      const terms = Math.min(powerTerms(), shapeCount(degree) / outerDegree);
      return termForecast(terms, terms * degree);
    };
    const [a, b] = [convert(f, "p"), convert(g, "p")];
    return convert(
      metered({ ...work, forecast }, () => composePowers(a, b)),
      to,
      limit,
    );
  }
  // f[p_k] = p_k[f], which takes one product.
  const isPowerSum =
    g.basis === "p" && g.sum.size === 1 && [...g.sum].every(([key, c]) => key.length === 1 && c === g.denominator);
  const [outer, inner] = isPowerSum ? [g, f] : [f, g];
  // A plethysm of degree 2 outside is about the square of g, which prices itself more closely.
  const isSquare = greatest(outer.sum, degreeOf) === 2 && outer.basis !== "p";
  const forecast = isSquare ? undefined : () => plethysmForecast(outer, inner, limit);
  return convert(
    metered({ ...work, forecast }, () => schurPlethysm(outer, inner, boundFor(limit, degree))),
    to,
    limit,
  );
}
