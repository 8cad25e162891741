import type { MultiPolynomial } from "../../polynomials/sparse/multivariate.js";
import type { FiniteField } from "../../rings/ring.js";
import type { Arithmetic } from "../../rings/words.js";
import { type Stage, type Substitution, substitution, TermTable, type Values } from "./substitution.js";

/** A term that is left: its polynomial and its exponents in the last two variables, y and x. */
export interface Slot {
  readonly polynomial: number;
  readonly y: number;
  readonly x: number;
}

/**
 * Polynomials with values put in for all but their last one or two variables. Each stage is kept, so a change of one
 * value redoes only the stages from that variable on.
 */
export class Restriction<T> {
  /** Sorted by polynomial, then x, then y. They do not depend on the values. */
  readonly slots: readonly Slot[];
  readonly coefficients: Values<T>;
  /** One for each variable. The last ones serve `labelAt`. */
  private readonly stages: Substitution<T>[] = [];
  /** The polynomials that are not zero, and what the last stage leaves of each. */
  private readonly present: readonly number[];
  private readonly values: T[];

  constructor(
    private readonly arithmetic: Arithmetic<T>,
    lift: (code: bigint) => T,
    polynomials: readonly MultiPolynomial[],
    private readonly kept: 1 | 2,
    /** May offer a faster way through the last stage of `assign`. */
    lastStage?: (stage: Stage) => Substitution<T> | undefined,
  ) {
    const n = polynomials[0].variables.length;
    const field = polynomials[0].ring as FiniteField;
    const table = new TermTable(polynomials);
    let terms = table.sorted;
    let slotTerms = terms;
    for (let v = 0; v < n; v++) {
      if (v === n - kept) slotTerms = terms;
      const stage = table.stage(terms, v);
      this.stages.push((v === n - kept - 1 && lastStage?.(stage)) || substitution(field, arithmetic, stage));
      terms = stage.survivors;
    }
    for (const [i, term] of table.sorted.entries()) this.stages[0].inputs[i] = lift(table.coefficient(term));
    this.values = Array.from(terms, () => arithmetic.zero);
    this.present = Array.from(terms, (term) => table.key(term, n));
    this.coefficients = this.stages[n - kept].inputs;
    this.slots = Array.from(slotTerms, (term) => ({
      polynomial: table.key(term, n),
      y: kept === 2 ? table.key(term, n - 2) : 0,
      x: table.key(term, n - 1),
    }));
  }

  private substitute(v: number, value: T, inputsChanged = true): void {
    this.stages[v].run(value, this.stages[v + 1]?.inputs ?? this.values, inputsChanged);
  }

  /** Puts in `values`, of which those before position `first` are as in the last call. */
  assign(values: readonly T[], first: number): void {
    for (let v = first; v < this.stages.length - this.kept; v++) this.substitute(v, values[v], v > first);
  }

  /** The sum of the weights of those among the first polynomials that vanish at (y, x). On a line, y is ignored. */
  labelAt(weights: readonly number[], y: T, x: T): number {
    const { stages, present, values, arithmetic } = this;
    if (this.kept === 2) this.substitute(stages.length - 2, y);
    this.substitute(stages.length - 1, x);
    let label = 0;
    for (let k = 0, i = 0; k < weights.length; k++) {
      if (present[i] !== k || values[i++] === arithmetic.zero) label += weights[k];
    }
    return label;
  }
}
