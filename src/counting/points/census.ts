import type { MultiPolynomial } from "../../polynomials/sparse/multivariate.js";
import { toDigits } from "../../rings/integer.js";
import type { FiniteField } from "../../rings/ring.js";
import type { Range } from "../tally.js";

/** What to count besides the points where no polynomial vanishes: nothing, those where all do, or each zero pattern. */
export type Detail = "none" | "all" | "patterns";

/** Polynomials in n ≥ 2 variables, of degree below q in each. The last two variables are called y and x. */
export interface System {
  readonly field: FiniteField;
  readonly polynomials: readonly MultiPolynomial[];
  /** Polynomials h free of x. Together they stand for one more polynomial, which vanishes where x is some h. */
  readonly graphs: readonly MultiPolynomial[];
  readonly detail: Detail;
}

/** Numbers of points, exact because a range has at most 2^50 of them. */
export interface Census {
  none: number;
  all: number;
  /** By zero pattern, with bit k for polynomial k and the next bit for the graphs. Empty unless asked for. */
  readonly patterns: Float64Array;
}

export function emptyCensus({ polynomials, detail }: System): Census {
  return { none: 0, all: 0, patterns: new Float64Array(detail === "patterns" ? 2 << polynomials.length : 0) };
}

/** A point's label is the sum of the weights of what vanishes there: its zero pattern if asked for, else their number. */
export function weightsOf({ polynomials, detail }: System): { weights: number[]; graphWeight: number } {
  const weight = (k: number) => (detail === "patterns" ? 2 ** k : 1);
  return { weights: polynomials.map((_, k) => weight(k)), graphWeight: weight(polynomials.length) };
}

export function record(census: Census, { polynomials, detail }: System, label: number, count: number): void {
  if (label === 0) census.none += count;
  if (detail === "all" && label === polynomials.length) census.all += count;
  if (detail === "patterns") census.patterns[label] += count;
}

/** Moves points from one label to the label with one more weight. */
export function relabel(census: Census, system: System, label: number, weight: number, count = 1): void {
  record(census, system, label, -count);
  record(census, system, label + weight, count);
}

/** A way to count on the planes where only y and x vary. */
export interface PlaneCounter<T> {
  /** Moves to the plane of `values`, of which those before position `first` are as before. Counts from ≤ y < to. */
  count(census: Census, values: T[], first: number, from: number, to: number): void;
  /** The label of a point of the current plane that lies on no graph. For the detail "none", only whether it is 0 holds. */
  labelAt(y: T, x: T): number;
  /** Adds what `count` has held back. */
  flush?(census: Census): void;
}

/** Steps digits in base q, and their values, to the next point. Returns the first position that changed. */
export function advance<T>(digits: bigint[], values: T[], q: bigint, lift: (code: bigint) => T): number {
  for (let i = digits.length - 1; i >= 0; i--) {
    digits[i] = digits[i] + 1n === q ? 0n : digits[i] + 1n;
    values[i] = lift(digits[i]);
    if (digits[i] !== 0n) return i;
  }
  return 0;
}

export type PlaneVisitor<T> = (values: T[], first: number, from: number, to: number) => void;

/**
 * Visits the planes that hold the points start ≤ i < end of F_q^n, numbered as in tally.ts, for q ≤ 2^50. It remembers
 * the last plane from one range to the next, so that little is substituted again.
 */
export function planeWalker<T>(
  { order }: FiniteField,
  n: number,
  lift: (code: bigint) => T,
): (range: Range, visit: PlaneVisitor<T>) => void {
  const q = Number(order);
  let digits: bigint[] = [];
  return ([start, end], visit) => {
    if (start >= end) return;
    const before = digits;
    digits = toDigits(start / order, order, n - 1).reverse();
    let from = Number(digits.pop());
    let first = 0;
    while (first < before.length && before[first] === digits[first]) first++;
    const values = digits.map(lift);
    for (let lines = Number((end - start) / order); ; from = 0) {
      const to = Math.min(q, from + lines);
      visit(values, first, from, to);
      lines -= to - from;
      if (lines === 0) return;
      first = advance(digits, values, order, lift);
    }
  };
}
