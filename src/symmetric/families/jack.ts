import type { MultiPolynomial } from "../../polynomials/sparse/multivariate.js";
import { bitLength } from "../../rings/integer.js";
import { fieldOf } from "../parametric/coefficients.js";
import { factorial, type Partition, sizeOf } from "../partitions/partitions.js";
import { partsOf } from "../partitions/sums.js";
import { branching } from "./branching.js";
import { type IntegralForm, rowAt, rowForecast } from "./form.js";
import { branchesOfJ, hookProduct } from "./integral-j.js";
import { Packing } from "./packing.js";
import { shapesBelow } from "./shapes.js";

const ALPHA = ["alpha"];

export const JACK_J: IntegralForm = {
  basis: "m",
  parameters: ALPHA,
  support: (shape, rows) => shapesBelow([shape], rows),
  forecast(shape, extent) {
    const parts = partsOf(shape);
    return rowForecast(parts, extent, 1 + sizeOf(parts) - parts.length, bitLength(factorial(sizeOf(parts))));
  },
  ofDegree(n) {
    // No coefficient is negative (Knop and Sahi), and at α = 1 they add up to n!·K_(λ,ν)/f^λ ≤ n!.
    const point = new Packing(fieldOf(ALPHA).ring, factorial(n));
    const digit = BigInt(point.bits);
    const entry = branching(branchesOfJ((value, a, b) => ((value * BigInt(a)) << digit) + value * BigInt(b)));
    return (shape, indices) => rowAt(indices, (index) => point.unpack(entry(shape, index)));
  },
};

/** ∏ (α·arm + leg + 1), the coefficient of m_λ in J_λ. */
export function jackHooks(shape: Partition): MultiPolynomial {
  const { ring } = fieldOf(ALPHA);
  return hookProduct(ring, shape, (arm, leg) =>
    ring.fromTerms([
      [arm, [1]],
      [leg + 1, [0]],
    ]),
  );
}
