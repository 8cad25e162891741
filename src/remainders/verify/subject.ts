import type { MultiPolynomial } from "../../polynomials/sparse/multivariate.js";
import type { Code } from "../../rings/dense/fields.js";
import { expand, nameOf } from "../derive.js";
import { estimates } from "../estimate.js";
import { hankelValues } from "../hankel/hankel.js";
import { indicesOf, type Problem } from "../problem.js";
import type { Sampler } from "./sampler.js";
import { ascending, type Setting } from "./setting.js";

/** The estimates up to which one polynomial is expanded. Each is then evaluated at every point. */
const CHEAP = { remainderTerms: 50_000, leadingTerms: 400_000, seconds: 2 };
/** The estimated seconds that all expansions for one g may take. */
const BUDGET_SECONDS = 6;
/** Expansions grow with k, so the estimates end this far past the last cheap one. */
const LOOKAHEAD = 3;

/** Polynomials to check in place of ours, for k = 1..d. */
export interface Candidates<T> {
  readonly remainders?: readonly MultiPolynomial<T>[];
  readonly leadingCoefficients?: readonly MultiPolynomial<T>[];
}

/**
 * What is under test: R_k and its leading coefficient as `derive` gives them. They are expanded where that is cheap, and
 * are otherwise the values of the determinant of k rows that `derive` interpolates.
 */
export class Subject<T> {
  private readonly expansions = new Map<string, MultiPolynomial<T>>();
  /** The estimated seconds of the expansions, and their terms. */
  readonly work = { seconds: 0, terms: 0 };
  private readonly pending: (() => void)[] = [];
  private lastPlanned = 0;

  /** With `whole` the R_k are under test too, and not only their leading coefficients. */
  constructor(
    readonly problem: Problem<T>,
    whole: boolean,
    { remainders, leadingCoefficients }: Candidates<T> = {},
  ) {
    for (const k of indicesOf({ d: problem.d })) {
      const R = remainders?.[k - 1];
      if (whole) this.plan(k, true, R);
      this.plan(k, false, leadingCoefficients?.[k - 1] ?? R?.coefficientIn("T", problem.d - k));
    }
  }

  private plan(k: number, whole: boolean, candidate?: MultiPolynomial<T>): void {
    const key = `${k} ${whole}`;
    if (candidate) return void this.expansions.set(key, candidate);
    if (k > this.lastPlanned + LOOKAHEAD) return;
    const target = { ...this.problem, k, whole };
    const [{ method, terms, seconds }] = estimates(target);
    if (terms > (whole ? CHEAP.remainderTerms : CHEAP.leadingTerms) || seconds > CHEAP.seconds) return;
    if (this.work.seconds + seconds > BUDGET_SECONDS) return;
    this.lastPlanned = k;
    this.work.seconds += seconds;
    this.work.terms += terms;
    this.pending.push(() => this.expansions.set(key, expand(target, method)));
  }

  /** Expands what is cheap, and gives every polynomial under test. */
  expandAll(): MultiPolynomial<T>[] {
    for (const run of this.pending.splice(0)) run();
    return [...this.expansions.values()];
  }

  /** F_k or G_k. */
  name(k: number): string {
    return nameOf(this.problem, k, false);
  }

  /** R_k if `whole`, and otherwise its leading coefficient; undefined when expanding is not cheap. */
  expansion(k: number, whole: boolean): MultiPolynomial<T> | undefined {
    return this.expansions.get(`${k} ${whole}`);
  }

  value({ field, image }: Sampler<T>, { letters, a, s, T }: Setting<Code>, k: number, whole: boolean): Code {
    const polynomial = this.expansion(k, whole);
    if (polynomial) return polynomial.evaluateIn(field, [...letters, ...s, T], image);
    const g = ascending(field, a);
    let sum = field.zero;
    for (let drop = 0; drop <= (whole ? s.length - k : 0); drop++) {
      sum = field.add(field.mul(sum, T), hankelValues(field.arithmetic, g, s.length, k, drop)(s)[k - 1]);
    }
    return sum;
  }

  /** The first `size` leading coefficients, by that determinant. */
  leadingValues({ field }: Sampler<T>, { a, s, once }: Setting<Code>, size: number): readonly Code[] {
    return once(`leading ${size}`, () => hankelValues(field.arithmetic, ascending(field, a), s.length, size)(s));
  }
}
