import { power } from "../../rings/ring.js";
import type { WordField } from "../../rings/words.js";

/** Terms c·w^exponent, with the exponents descending. */
type SparseTerms = readonly (readonly [c: number, exponent: number])[];

/** Binomial coefficients mod p with n ≤ `most`, by Lucas's theorem. */
function binomials(words: WordField, most: number): (n: number, k: number) => number {
  const { p } = words;
  const factorials = [1];
  for (let i = 1; i <= Math.min(most, p - 1); i++) factorials.push(words.mul(factorials[i - 1], i));
  return (top, bottom) => {
    let [above, below] = [1, 1];
    for (let n = top, k = bottom; k > 0; n = Math.floor(n / p), k = Math.floor(k / p)) {
      if (k % p > n % p) return 0;
      above = words.mul(above, factorials[n % p]);
      below = words.mul(below, words.mul(factorials[k % p], factorials[(n % p) - (k % p)]));
    }
    return words.mul(above, words.inv(below));
  };
}

/**
 * The coefficients of g(T + w) = Σ H_j(w)·T^(e−j), from the top down and only as far as they are asked for: the first
 * few rule out nearly every map.
 */
export class TaylorCoefficients {
  /** About the field operations so far. */
  steps = 0;
  private readonly e: number;
  /** The i with a_i ≠ 0. */
  private readonly support: number[];
  private readonly binomial: (n: number, k: number) => number;
  private readonly found: { j: number; terms: SparseTerms }[] = [];
  private reached = 0;

  /** `a` is 1, a_1, …, a_e. */
  constructor(
    private readonly words: WordField,
    private readonly a: readonly number[],
  ) {
    this.e = a.length - 1;
    this.support = [...a.keys()].filter((i) => a[i] !== 0);
    this.binomial = binomials(words, this.e);
  }

  /** The j of the n-th H_j that is not the zero polynomial, or undefined after the last. */
  index(n: number): number | undefined {
    const { e, a, words, found } = this;
    while (found.length <= n && this.reached < e) {
      const j = ++this.reached;
      const terms: [number, number][] = [];
      for (const i of this.support) {
        if (i > j) break;
        const c = words.mul(a[i], this.binomial(e - i, j - i));
        if (c !== 0) terms.push([c, j - i]);
        this.steps += 4;
      }
      if (terms.length > 0) found.push({ j, terms });
    }
    return found[n]?.j;
  }

  /** The n-th of those H_j, at w. */
  at(n: number, w: number): number {
    const { words } = this;
    const { terms } = this.found[n];
    let value = 0;
    for (let i = 0; i < terms.length; i++) {
      const gap = terms[i][1] - (terms[i + 1]?.[1] ?? 0);
      value = words.add(value, terms[i][0]);
      if (gap > 0) value = words.mul(value, gap === 1 ? w : power(words, w, gap));
    }
    this.steps += terms.length;
    return value;
  }
}
