// The integral forms J of Macdonald and Jack, which share a branching rule. It is a quotient of factors (a, b), which
// stand for 1 − q^a·t^b or for a·α + b. A box with arm a and leg l has the factors c = (a, l + 1) and c′ = (a + 1, l).
import type { MultiPolynomial, PolynomialRing } from "../../polynomials/sparse/multivariate.js";
import { type Partition, transpose } from "../partitions/partitions.js";
import { spendSteps } from "../partitions/price.js";
import type { Branches } from "./branching.js";
import { armsAndLegs, withoutStrips } from "./shapes.js";

/** Above every arm and leg. */
const BASE = 2 ** 12;

/** Multiplicities of either sign, under a·BASE + b. */
type Factors = Map<number, number>;

/**
 * The coefficient of x^|λ/γ|·J_γ(…) in J_λ(x, …): c_λ/c_γ for each box in a column that meets the strip, and c′_λ/c′_γ
 * for each other box in a row that does (Macdonald, VI (6.24), (8.3)).
 */
function stripFactors(shape: Partition, columns: Partition, inner: Partition): Factors {
  const factors: Factors = new Map();
  const count = (a: number, b: number, m: number) => factors.set(a * BASE + b, (factors.get(a * BASE + b) ?? 0) + m);
  const innerColumns = transpose(inner);
  for (let i = 0; i < shape.length; i++) {
    const kept = inner[i] ?? 0;
    for (let j = 0; j < shape[i]; j++) {
      const leg = columns[j] - i - 1;
      if (columns[j] !== innerColumns[j]) {
        count(shape[i] - j - 1, leg + 1, 1);
        if (j < kept) count(kept - j - 1, leg, -1);
      } else if (kept < shape[i]) {
        count(shape[i] - j, leg, 1);
        count(kept - j, leg, -1);
      }
    }
  }
  spendSteps(2 * factors.size);
  return factors;
}

/** The branches of J, where `times` multiplies an integer by the value of a factor. */
export function branchesOfJ(times: (value: bigint, a: number, b: number) => bigint) {
  const product = (factors: Factors) => {
    let value = 1n;
    factors.forEach((m, factor) => {
      for (let i = 0; i < m; i++) value = times(value, Math.floor(factor / BASE), factor % BASE);
    });
    return value;
  };
  return (shape: Partition, k: number): Branches => {
    const columns = transpose(shape);
    const strips = withoutStrips(shape, k).map((inner) => ({ inner, factors: stripFactors(shape, columns, inner) }));
    const common: Factors = new Map();
    for (const { factors } of strips) {
      factors.forEach((m, factor) => {
        if (-m > (common.get(factor) ?? 0)) common.set(factor, -m);
      });
    }
    const terms = strips.map(({ inner, factors }) => {
      common.forEach((m, factor) => {
        factors.set(factor, (factors.get(factor) ?? 0) + m);
      });
      return [inner, product(factors)] as const;
    });
    return { terms, divisor: product(common) };
  };
}

/** The product over the boxes of a shape of a polynomial in the arm and the leg. */
export function hookProduct(
  ring: PolynomialRing,
  shape: Partition,
  factor: (arm: number, leg: number) => MultiPolynomial,
): MultiPolynomial {
  return armsAndLegs(shape).reduce((all, [arm, leg]) => all.mul(factor(arm, leg)), ring.one);
}
