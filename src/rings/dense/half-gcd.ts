import type { DenseArithmetic, OnDivision } from "./arithmetic.js";

/** Two successive remainders, or two successive cofactors. */
type Pair<P> = readonly [P, P];

/** A run of Euclid's algorithm from (a, b), which has reached the remainders a·ofA + b·ofB. */
interface Run<P> {
  readonly remainders: Pair<P>;
  readonly ofA: Pair<P>;
  readonly ofB: Pair<P>;
}

/** Euclid's algorithm in O(log n) products of each size (Knuth, Schönhage), with the remainders of the plain one. */
export class HalfGcd<P> {
  constructor(
    private readonly ring: DenseArithmetic<P>,
    /** A run that lowers the degree by at most this takes its divisions one at a time. */
    private readonly shortDrop: number,
    private readonly onDivision?: OnDivision<P>,
  ) {}

  private divide({ remainders: [a, b], ofA, ofB }: Run<P>): Run<P> {
    const { ring } = this;
    const [quotient, remainder] = ring.divRem(a, b);
    this.onDivision?.(quotient, b);
    const next = ([u, v]: Pair<P>): Pair<P> => [v, ring.sub(u, ring.mul(quotient, v))];
    return { remainders: [b, remainder], ofA: next(ofA), ofB: next(ofB) };
  }

  private apply({ ofA, ofB }: Run<P>, [a, b]: Pair<P>): Pair<P> {
    const { ring } = this;
    const row = (i: number) => ring.add(ring.mul(ofA[i], a), ring.mul(ofB[i], b));
    return [row(0), row(1)];
  }

  /** For deg a ≥ deg b, takes every division by a remainder of degree at least deg a − drop. */
  run(a: P, b: P, drop: number): Run<P> {
    const { ring } = this;
    const least = Math.max(0, ring.degree(a) - drop);
    const isOver = ({ remainders }: Run<P>) => ring.degree(remainders[1]) < least;
    let run: Run<P> = { remainders: [a, b], ofA: [ring.one, ring.zero], ofB: [ring.zero, ring.one] };
    if (isOver(run)) return run;
    // These quotients depend only on the top 2·drop + 1 coefficients.
    const k = least - drop;
    if (k > 0) {
      run = this.run(ring.shift(a, -k), ring.shift(b, -k), drop);
      const low = this.apply(run, [ring.truncate(a, k), ring.truncate(b, k)]);
      const whole = (i: number) => ring.add(ring.shift(run.remainders[i], k), low[i]);
      return { ...run, remainders: [whole(0), whole(1)] };
    }
    if (drop > this.shortDrop) run = this.run(a, b, drop >> 1);
    while (!isOver(run)) {
      run = this.divide(run);
      if (drop <= this.shortDrop || isOver(run)) continue;
      const rest = this.run(...run.remainders, ring.degree(run.remainders[0]) - least);
      return { remainders: rest.remainders, ofA: this.apply(rest, run.ofA), ofB: this.apply(rest, run.ofB) };
    }
    return run;
  }
}
