import { convert } from "../bases/bases.js";
import type { Basis, Expansion } from "../bases/expansion.js";
import { multiply, power, scale, sumOf } from "./arithmetic.js";
import { innerPlethysm, kronecker, omega, plethysm, skew } from "./operations.js";
import type { Formula } from "./tree.js";

/** The terms of a formula in a basis, as they are in so many variables. */
export function expandFormula(node: Formula, basis: Basis = node.basis, rows = Infinity): Expansion {
  const same = (f: Formula) => expandFormula(f, basis, rows);
  switch (node.kind) {
    case "known":
      return convert(node.value, basis, rows);
    case "sum":
      return sumOf(node.terms.map(same));
    case "scale":
      return scale(same(node.f), node.numerator, node.denominator);
    case "product":
      return multiply(same(node.f), same(node.g), rows);
    case "power":
      return power(same(node.f), node.exponent, rows);
    case "omega":
      return omega(expandFormula(node.f), basis, rows);
    default:
      return { skew, plethysm, kronecker, innerPlethysm }[node.kind](
        expandFormula(node.f),
        expandFormula(node.g),
        basis,
        rows,
      );
  }
}
