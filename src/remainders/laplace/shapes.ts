import type { MultiPolynomial, PolynomialRing } from "../../polynomials/sparse/multivariate.js";
import { sumOfProducts } from "../../polynomials/sparse/operations.js";

/** A partition ν, and while it is needed the Schur function s_ν(B). */
export interface SchurEntry<T> {
  readonly parts: readonly number[];
  readonly weight: number;
  /** s_ν = Σ ± s_r · s_smaller. */
  readonly steps: { r: number; negative: boolean; smaller: SchurEntry<T> }[];
  value: MultiPolynomial<T>;
}

/**
 * Schur functions of the d roots B of f, in its coefficients. Since Σ s_r·S^(m−r)(B) = 0 for m > 0, the first row
 * of the Jacobi–Trudi determinant gives s_ν = −Σ_(r ≥ 1) s_r · s_(ν_1 − r, ν_2, …), where each index is straightened.
 */
export class SchurTable<T> {
  private readonly byWeight = new Map<number, Map<string, SchurEntry<T>>>();
  /** s_r and −s_r. */
  private readonly signed: MultiPolynomial<T>[][] = [];
  private heaviest = 0;

  constructor(
    private readonly ring: PolynomialRing<T>,
    private readonly d: number,
    private readonly coefficient: (r: number) => MultiPolynomial<T>,
  ) {}

  /** Asks for the Schur function of a decreasing partition, which may end in zeros. */
  request(padded: readonly number[]): SchurEntry<T> {
    const parts = padded.filter((part) => part > 0);
    const weight = parts.reduce((a, b) => a + b, 0);
    const level = this.byWeight.get(weight) ?? new Map<string, SchurEntry<T>>();
    const name = parts.join();
    const shape = level.get(name) ?? { parts, weight, steps: [], value: this.ring.one };
    this.byWeight.set(weight, level.set(name, shape));
    this.heaviest = Math.max(this.heaviest, weight);
    return shape;
  }

  /** Lowering ν_1 by r moves the first row of the determinant below `passed` others, or makes two rows equal. */
  private plan({ parts, steps }: SchurEntry<T>): void {
    for (let r = 1, passed = 0; r <= this.d && parts.length > 0; r++) {
      const part = parts[0] - r + passed;
      if (passed + 1 < parts.length && part === parts[passed + 1] - 1) passed++;
      else if (part < 0) return;
      else {
        const smaller = parts.map((own, i) => (i < passed ? parts[i + 1] - 1 : i === passed ? part : own));
        steps.push({ r, negative: passed % 2 === 0, smaller: this.request(smaller) });
      }
    }
  }

  private factor(r: number, negative: boolean): MultiPolynomial<T> {
    this.signed[r] ??= [this.coefficient(r), this.coefficient(r).neg()];
    return this.signed[r][Number(negative)];
  }

  /** Yields each weight once its shapes hold their values, and lets go of those that no later weight uses. */
  *expand(): Generator<number> {
    const level = (weight: number) => this.byWeight.get(weight)?.values() ?? [];
    for (let weight = this.heaviest; weight > 0; weight--) for (const shape of level(weight)) this.plan(shape);
    yield 0;
    for (let weight = 1; weight <= this.heaviest; weight++) {
      for (const shape of level(weight)) {
        const pairs = shape.steps.map(({ r, negative, smaller }) => [this.factor(r, negative), smaller.value] as const);
        shape.value = sumOfProducts(this.ring, pairs);
      }
      yield weight;
      for (const shape of level(weight - this.d)) shape.value = this.ring.zero;
    }
  }
}
