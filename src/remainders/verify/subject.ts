import type { MultiPolynomial } from "../../polynomials/sparse/multivariate.js";
import { expand } from "../derive.js";
import { estimates } from "../estimate.js";
import { hankelValues } from "../hankel/hankel.js";
import type { Problem } from "../problem.js";
import type { Sampler } from "./sampler.js";
import { monicWith, type Setting } from "./setting.js";

/** The estimates up to which one polynomial is expanded. Each is then evaluated at every point. */
const CHEAP = { remainderTerms: 50_000, leadingTerms: 400_000, seconds: 2 };
/** The estimated seconds that all expansions for one g may take. */
const BUDGET_SECONDS = 6;

/** Polynomials to check in place of ours, for k = 1..d. */
export interface Candidates {
  readonly remainders?: readonly MultiPolynomial[];
  readonly leadingCoefficients?: readonly MultiPolynomial[];
}

/**
 * R_k and its leading coefficient as `derive` gives them: expanded where that is cheap, and otherwise as values of
 * the determinant of k rows.
 */
export class Subject {
  private readonly known = new Map<string, MultiPolynomial | undefined>();
  private seconds = 0;

  constructor(
    readonly problem: Problem<bigint>,
    private readonly candidates: Candidates = {},
  ) {}

  /** F_k or G_k. */
  name(k: number): string {
    return `${this.problem.g ? "G" : "F"}_${k}`;
  }

  private candidate(k: number, whole: boolean): MultiPolynomial | undefined {
    const R = this.candidates.remainders?.[k - 1];
    return whole ? R : (this.candidates.leadingCoefficients?.[k - 1] ?? R?.coefficientIn("T", this.problem.d - k));
  }

  /** R_k if `whole`, and otherwise its leading coefficient; undefined when expanding is not cheap. */
  expansion(k: number, whole: boolean): MultiPolynomial | undefined {
    const key = `${k} ${whole}`;
    if (!this.known.has(key)) this.known.set(key, this.candidate(k, whole) ?? this.expandIfCheap(k, whole));
    return this.known.get(key);
  }

  private expandIfCheap(k: number, whole: boolean): MultiPolynomial | undefined {
    const target = { ...this.problem, k, whole };
    const [{ method, terms, seconds }] = estimates(target);
    if (terms > (whole ? CHEAP.remainderTerms : CHEAP.leadingTerms) || seconds > CHEAP.seconds) return undefined;
    if (this.seconds + seconds > BUDGET_SECONDS) return undefined;
    this.seconds += seconds;
    return expand(target, method);
  }

  value<U>(sampler: Sampler<U>, { a, s, T }: Setting<U>, k: number, whole: boolean): U {
    const { field, image } = sampler;
    const polynomial = this.expansion(k, whole);
    if (polynomial) return polynomial.evaluateIn(field, [...(this.problem.g ? [] : a), ...s, T], image);
    const g = monicWith(field, a).coefficients;
    let sum = field.zero;
    for (let drop = 0; drop <= (whole ? s.length - k : 0); drop++) {
      sum = field.add(field.mul(sum, T), hankelValues(field, g, s.length, k, drop)(s)[k - 1]);
    }
    return sum;
  }
}
