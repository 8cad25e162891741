import type { MultiPolynomial } from "../../polynomials/sparse/multivariate.js";
import { bitLength } from "../../rings/integer.js";
import { fieldOf } from "../parametric/coefficients.js";
import type { ClearedExpansion, ReducedSum } from "../parametric/sums.js";
import { factorial, type Partition, sizeOf } from "../partitions/partitions.js";
import { partsOf } from "../partitions/sums.js";
import { branching } from "./branching.js";
import { type IntegralForm, rowAt, rowForecast } from "./form.js";
import { branchesOfJ, hookProduct } from "./integral-j.js";
import { byOrthogonality, type Window } from "./inversion.js";
import { Packing } from "./packing.js";
import { JACK } from "./scalar-products.js";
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

/** ∏ (α·(arm + a) + leg + b) over the boxes. */
function linearProduct(shape: Partition, a: number, b: number): MultiPolynomial {
  const { ring } = fieldOf(ALPHA);
  return hookProduct(ring, shape, (arm, leg) => ring.monomial([1], BigInt(arm + a)).add(ring.from(leg + b)));
}

/** ∏ (α·arm + leg + 1), the coefficient of m_λ in J_λ. */
export const jackHooks = (shape: Partition) => linearProduct(shape, 0, 1);

/** The coefficients in J, which has ⟨J_λ, J_λ⟩ = ∏ (α·arm + leg + 1)·(α·arm + α + leg). */
export function toJackJ(f: ClearedExpansion, window: Window): ReducedSum {
  const norm = (shape: Partition) => jackHooks(shape).mul(linearProduct(shape, 1, 0));
  return byOrthogonality(JACK_J, { dual: JACK_J, product: JACK, norm }, f, window);
}
