import Fraction from "fraction.js";
import { convert } from "../bases/bases.js";
import { type Basis, type Expansion, expansion } from "../bases/expansion.js";
import { flipPowers } from "../bases/multiplicative.js";
import { horner } from "../bases/schemes.js";
import { removeRimHooks, removeStrips } from "../bases/strips.js";
import { metered } from "../budget.js";
import { intervalEstimate, powerSumEstimate, skewEstimate } from "../estimates.js";
import { centralizer, requireDegree } from "../partitions/partitions.js";
import {
  addFreeProduct,
  addTerm,
  byDegree,
  degreeOf,
  greatest,
  type Key,
  leastDegree,
  lengthOf,
  mapCoefficients,
  mapKeys,
  partsOf,
  type ReadonlySum,
  remembered,
  type Sum,
  select,
  transposed,
} from "../partitions/sums.js";
import { scale, sumOf } from "./arithmetic.js";
import { innerPlethysmByClasses, stableDegree, withDegree } from "./inner-plethysm.js";
import { schurSkew } from "./littlewood-richardson.js";

/** ω(f) in the basis `to`. */
export function omega(f: Expansion, to: Basis, rows = Infinity): Expansion {
  if (f.basis === "m") return omega(convert(f, "s"), to, rows);
  if (f.basis === "h" || f.basis === "e") return convert({ ...f, basis: f.basis === "h" ? "e" : "h" }, to, rows);
  return convert({ ...f, sum: f.basis === "s" ? transposed(f.sum) : flipPowers(f.sum) }, to, rows);
}

/** Skews a sum of Schur functions by the numerator of g, one generator at a time. */
function lower(f: ReadonlySum, g: Expansion): ReadonlySum {
  if (g.basis === "e") return transposed(horner(g.sum, removeStrips, transposed(f)));
  return horner(g.sum, g.basis === "h" ? removeStrips : removeRimHooks, f);
}

const largest = (sum: ReadonlySum): Key =>
  [...sum.keys()].reduce((best, key) => (degreeOf(key) > degreeOf(best) ? key : best), "");

/** The adjoint of the product with g, applied to f, in the basis s. */
function skewInSchur(f: Expansion, g: Expansion, name: string): Expansion {
  const { sum, denominator } = convert(f, "s");
  const top = greatest(sum, degreeOf);
  const low = expansion(
    g.basis,
    select(g.sum, (key) => degreeOf(key) <= top),
    g.denominator,
  );
  const by = g.basis === "m" ? convert(low, "s") : low;
  const estimate = () =>
    by.basis === "s" ? skewEstimate(sum, by.sum) : intervalEstimate([], partsOf(largest(sum)), top * by.sum.size);
  const result = metered({ name, remedy: "Take smaller shapes.", estimate }, () =>
    by.basis === "s" ? schurSkew(sum, by.sum) : lower(sum, by),
  );
  return expansion("s", result, denominator * by.denominator);
}

export function skew(f: Expansion, g: Expansion, to: Basis, rows = Infinity): Expansion {
  return convert(skewInSchur(f, g, "This skew function"), to, rows);
}

/** Both without the degrees that the other lacks. */
function inCommonDegrees(f: Expansion, g: Expansion): Expansion[] {
  const restrict = (a: Expansion, b: Expansion) => {
    const degrees = byDegree(b.sum);
    return { ...a, sum: select(a.sum, (key) => degrees.has(degreeOf(key))) };
  };
  return [restrict(f, g), restrict(g, f)];
}

/** ⟨p_λ, f⟩·⟨p_λ, g⟩ / z_λ for each λ. */
function classProducts(f: Expansion, g: Expansion): Expansion {
  const [a, b] = [convert(f, "p"), convert(g, "p")];
  const sum = mapCoefficients(a.sum, (c, key) => c * (b.sum.get(key) ?? 0n) * centralizer(partsOf(key)));
  return { basis: "p", sum, denominator: a.denominator * b.denominator };
}

/** The Hall inner product, for which s is orthonormal, h is dual to m, and p is orthogonal. */
export function inner(left: Expansion, right: Expansion): Fraction {
  const [f, g] = inCommonDegrees(left, right).sort((a, b) => "smphe".indexOf(a.basis) - "smphe".indexOf(b.basis));
  const added = ({ sum, denominator }: Expansion) =>
    new Fraction(
      [...sum.values()].reduce((a, b) => a + b, 0n),
      denominator,
    );
  const bases = f.basis + g.basis;
  if (bases === "pp" || bases === "mp") return added(classProducts(f, g));
  if (bases !== "ss" && bases !== "mh") {
    const { sum, denominator } = skewInSchur(f, g, "This inner product");
    return new Fraction(sum.get("") ?? 0n, denominator);
  }
  const sum = mapCoefficients(f.sum, (c, key) => c * (g.sum.get(key) ?? 0n));
  return added({ basis: "s", sum, denominator: f.denominator * g.denominator });
}

/** The Kronecker product, for which the p_λ / z_λ are orthogonal idempotents. */
export function kronecker(left: Expansion, right: Expansion, to: Basis, rows = Infinity): Expansion {
  const [f, g] = inCommonDegrees(left, right);
  const estimate = () => powerSumEstimate(leastDegree(f.sum), greatest(f.sum, degreeOf));
  return metered({ name: "This Kronecker product", remedy: "Take a lower degree.", estimate }, () => {
    const { sum, denominator } = classProducts(f, g);
    return convert(expansion("p", sum, denominator), to, rows);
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

export function plethysm(f: Expansion, g: Expansion, to: Basis, rows = Infinity): Expansion {
  const degree = greatest(f.sum, degreeOf) * greatest(g.sum, degreeOf);
  requireDegree(degree);
  const linear = composeLinear(f, g);
  if (linear) return convert(linear, to, rows);
  const estimate = () =>
    powerSumEstimate(leastDegree(f.sum) * leastDegree(g.sum), Math.max(degree, greatest(f.sum, degreeOf)));
  const work = { name: "This plethysm", remedy: "Take a lower degree, or evaluate on a small alphabet.", estimate };
  return metered(work, () => convert(composePowers(convert(f, "p"), convert(g, "p")), to, rows));
}

/** The functor f on the character g of a symmetric group, in each degree of g on its own. */
export function innerPlethysm(f: Expansion, g: Expansion, to: Basis, rows = Infinity): Expansion {
  const parts = [...byDegree(g.sum)].map(([n, sum]) => {
    const part = convert({ ...g, sum }, "s");
    const degree = Math.min(n, stableDegree(f, part));
    if (degree === n) return convert(innerPlethysmByClasses(f, part, n), to, rows);
    const stable = convert(innerPlethysmByClasses(f, withDegree(part, degree), degree), "s", rows);
    return convert(withDegree(stable, n), to, rows);
  });
  return sumOf([expansion(to, new Map()), ...parts]);
}
