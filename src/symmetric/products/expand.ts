import { convert } from "../bases/bases.js";
import { type Basis, type Expansion, expansion } from "../bases/expansion.js";
import { schurReach } from "../estimates.js";
import { boundFor, hullOf, type Limit, productBound, transposedLimit } from "../partitions/bounds.js";
import { sizeOf } from "../partitions/partitions.js";
import { degreeOf, greatest, lengthOf, select } from "../partitions/sums.js";
import { degreeWithin, multiply, power, scale, sumOf } from "./arithmetic.js";
import { innerPlethysm, kronecker, omega, plethysm, skew } from "./operations.js";
import { type Formula, operandsOf } from "./tree.js";

// A limit passes into sums, products, powers and the inner side of a plethysm. ω turns it over, a skew widens it, and
// a Kronecker product needs its factors whole.

/** What each formula has given, by basis and limit. A name may use one formula many times. */
const expansions = new WeakMap<Formula, Map<string, Expansion>>();

const isFree = (basis: Basis) => basis !== "s" && basis !== "m";

/** The basis in which to multiply. Products are cheapest in h, e and p, but h and p shed rows only by way of s. */
function productBasis(node: Formula, to: Basis, limit: Limit): Basis {
  if (typeof limit !== "number") return "s";
  if (limit === Infinity && isFree(to)) return to;
  const [f, g = f] = operandsOf(node);
  if (f.basis !== g.basis) return limit === Infinity ? to : "s";
  if (limit === Infinity || node.kind !== "power" || (f.basis !== "h" && f.basis !== "p")) return f.basis;
  return f.kind === "known" && node.exponent * greatest(f.value.sum, lengthOf) <= limit ? f.basis : "s";
}

/** An operand of which no limit holds. It comes in the basis s unless it is at hand in another. */
const whole = (f: Formula) => expandFormula(f, f.kind === "known" || f.basis === "p" ? f.basis : "s");

/** A term s_ν of g^⊥(f) comes only from the terms of f that occur in g·s_ν. */
function skewOperands(node: Formula, f: Formula, g: Formula, limit: Limit): [Expansion, Expansion] {
  if (f.kind === "known" && f.basis === "s") {
    return [f.value, g.kind === "known" ? g.value : expandFormula(g, "s", hullOf(f.value.sum))];
  }
  const by = whole(g);
  const reach = boundFor(limit, degreeWithin(node.degree, limit));
  return [expandFormula(f, "s", productBound(schurReach(by), reach)), by];
}

function plethysmOperands(f: Formula, g: Formula, to: Basis, limit: Limit): [Expansion, Expansion] {
  const inner =
    g.kind === "known" || (limit === Infinity && to !== "s") ? expandFormula(g) : expandFormula(g, "s", limit);
  if (typeof limit === "number" || g.leastDegree === 0) return [whole(f), inner];
  const degree = Math.floor(sizeOf(limit) / g.leastDegree);
  const outer = f.kind === "known" || f.degree <= degree ? whole(f) : expandFormula(f, "s", boundFor(Infinity, degree));
  return [{ ...outer, sum: select(outer.sum, (key) => degreeOf(key) <= degree) }, inner];
}

function compute(node: Formula, to: Basis, limit: Limit): Expansion {
  const alike = (f: Formula, basis = to) => expandFormula(f, basis, limit);
  const basis = node.kind === "product" || node.kind === "power" ? productBasis(node, to, limit) : to;
  switch (node.kind) {
    case "known":
      return convert(node.value, to, limit);
    case "sum":
      return sumOf(node.terms.map((term) => alike(term)));
    case "scale":
      return scale(alike(node.f), node.numerator, node.denominator);
    case "product":
      return convert(multiply(alike(node.f, basis), alike(node.g, basis), limit), to, limit);
    case "power":
      return convert(power(alike(node.f, basis), node.exponent, limit), to, limit);
    case "omega": {
      if (limit === Infinity || node.f.kind === "known") return omega(expandFormula(node.f), to, limit);
      return omega(expandFormula(node.f, "s", transposedLimit(limit, degreeWithin(node.degree, limit))), to, limit);
    }
    case "skew":
      return skew(...skewOperands(node, node.f, node.g, limit), to, limit);
    case "plethysm":
      return plethysm(...plethysmOperands(node.f, node.g, to, limit), to, limit);
    case "kronecker":
      return kronecker(whole(node.f), whole(node.g), to, limit);
    case "innerPlethysm":
      return innerPlethysm(whole(node.f), whole(node.g), to, limit);
  }
}

/** The terms of a formula in a basis: as they are in so many variables, or in the basis s those within a bound. */
export function expandFormula(f: Formula, basis: Basis = f.basis, limit: Limit = Infinity): Expansion {
  if (typeof limit !== "number" && f.leastDegree > sizeOf(limit)) return expansion(basis, new Map());
  if (f.kind === "known" && f.basis === basis) return compute(f, basis, limit);
  const known = expansions.get(f) ?? new Map<string, Expansion>();
  const key = `${basis} ${typeof limit} ${limit}`;
  const result = known.get(key) ?? compute(f, basis, limit);
  expansions.set(f, known.set(key, result));
  return result;
}
