// Schur's P is the Hall–Littlewood P at t = −1, on strict partitions.
import { bitLength } from "../../rings/integer.js";
import { inBasis } from "../parametric/classical.js";
import { fieldOf } from "../parametric/coefficients.js";
import type { ClearedExpansion } from "../parametric/sums.js";
import { degreeOf, type Key, partsOf } from "../partitions/sums.js";
import { branching } from "./branching.js";
import { type IntegralForm, rowAt, rowForecast } from "./form.js";
import { stripBranches, tableauBound } from "./hall-littlewood.js";
import { shapesBelow } from "./shapes.js";

export const SCHUR_P: IntegralForm = {
  basis: "m",
  parameters: [],
  support: (shape, rows) => shapesBelow([shape], rows),
  forecast: (shape, extent) => rowForecast(partsOf(shape), extent, 1, bitLength(tableauBound(degreeOf(shape)))),
  ofDegree() {
    const { ring } = fieldOf();
    const entry = branching((shape, k) => stripBranches(shape, k, (m) => (m % 2 ? -1n : 1n)));
    return (shape, indices) => rowAt(indices, (index) => ring.constant(entry(shape, index)));
  },
};

/** Schur's P span the polynomials in p_1, p_3, p_5, …. This is a term in p that puts f outside them, if there is one. */
export function evenTerm(f: ClearedExpansion): Key | undefined {
  return [...inBasis(f, "p").numerators.keys()].find((key) => partsOf(key).some((part) => part % 2 === 0));
}
