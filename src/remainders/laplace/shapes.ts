import type { MultiPolynomial, PolynomialRing } from "../../polynomials/sparse/multivariate.js";
import { sumOfProducts } from "../../polynomials/sparse/operations.js";

/** A partition ν, and while it is needed the Schur function s_ν(B). */
export interface SchurEntry<T> {
  readonly parts: readonly number[];
  readonly weight: number;
  /** s_ν = Σ factor·s_smaller, where each factor is ±s_r. */
  steps: readonly { factor: MultiPolynomial<T>; smaller: SchurEntry<T> }[];
  value: MultiPolynomial<T>;
}

const NONE: readonly never[] = [];

/**
 * Schur functions of the d roots B of f, in its coefficients. Since Σ s_r·S^(m−r)(B) = 0 for m > 0, the first row
 * of the Jacobi–Trudi determinant gives s_ν = −Σ_(r ≥ 1) s_r · s_(ν_1 − r, ν_2, …), where each index is straightened.
 */
export class SchurTable<T> {
  private readonly byName = new Map<string, SchurEntry<T>>();
  private readonly byWeight = new Map<number, SchurEntry<T>[]>();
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
    const parts = padded.includes(0) ? padded.slice(0, padded.indexOf(0)) : padded;
    const name = parts.join();
    const known = this.byName.get(name);
    if (known) return known;
    const weight = parts.reduce((a, b) => a + b, 0);
    const entry = { parts, weight, steps: NONE, value: this.ring.one };
    this.byName.set(name, entry);
    if (!this.byWeight.get(weight)?.push(entry)) this.byWeight.set(weight, [entry]);
    this.heaviest = Math.max(this.heaviest, weight);
    return entry;
  }

  private factor(r: number, negative: boolean): MultiPolynomial<T> {
    this.signed[r] ??= [this.coefficient(r), this.coefficient(r).neg()];
    return this.signed[r][Number(negative)];
  }

  /** Lowering ν_1 by r moves the first row of the determinant below `passed` others, or makes two rows equal. */
  private stepsOf(parts: readonly number[]): SchurEntry<T>["steps"] {
    const steps = [];
    for (let r = 1, passed = 0; r <= this.d; r++) {
      const part = parts[0] - r + passed;
      if (passed + 1 < parts.length && part === parts[passed + 1] - 1) passed++;
      else if (part < 0) break;
      else {
        const smaller = parts.map((own, i) => (i < passed ? parts[i + 1] - 1 : i === passed ? part : own));
        steps.push({ factor: this.factor(r, passed % 2 === 0), smaller: this.request(smaller) });
      }
    }
    // A copy has no spare room.
    return steps.slice();
  }

  /** Yields each weight once its entries hold their values, and lets go of those that no later weight uses. */
  *expand(): Generator<number> {
    const level = (weight: number) => this.byWeight.get(weight) ?? NONE;
    for (let weight = this.heaviest; weight > 0; weight--) {
      for (const entry of level(weight)) entry.steps = this.stepsOf(entry.parts);
    }
    this.byName.clear();
    yield 0;
    for (let weight = 1; weight <= this.heaviest; weight++) {
      for (const entry of level(weight)) {
        const pairs = entry.steps.map(({ factor, smaller }) => [factor, smaller.value] as const);
        entry.value = sumOfProducts(this.ring, pairs);
      }
      yield weight;
      for (const entry of level(weight - this.d)) entry.value = this.ring.zero;
    }
  }
}
