// How to count the zeros on one chart.
import { type MultiPolynomial, PolynomialRing } from "../../polynomials/sparse/multivariate.js";
import { withDenseRing } from "../../rings/dense/fields.js";
import { QuotientRing } from "../../rings/dense/quotient.js";
import { fieldData } from "../../rings/gf.js";
import type { FiniteField } from "../../rings/ring.js";
import { requireAtMost } from "../../runtime/limits.js";
import type { RunOptions } from "../../runtime/task.js";
import { type Cost, cheapest, onThisHost, sum } from "../cost.js";
import type { Census } from "../points/census.js";
import { rootSeconds } from "../points/fibres/roots.js";
import { MAX_SYSTEM_TERMS, systemRoute } from "../points/systems.js";
import { MAX_PIECE, runRanges } from "../runs/ranges.js";
import { zerosTask } from "./zeros-task.js";

/** The points where all polynomials vanish, and those where none does. */
export interface Counts {
  readonly zeros: bigint;
  readonly nonZeros: bigint;
}

export interface ChartPlan {
  /** Those of the variables that occur. Each stands for `copies` points of the chart. */
  readonly points: bigint;
  readonly copies: bigint;
  readonly cost: Cost;
  run(options: RunOptions): Promise<Counts> | Counts;
}

type Way = Pick<ChartPlan, "cost" | "run">;

/** The same polynomials in the variables that occur. The one of least degree goes last. */
function inUsedVariables(field: FiniteField, polynomials: readonly MultiPolynomial[]): MultiPolynomial[] {
  const loads = polynomials[0].variables.map((name, v) => ({ name, load: sum(polynomials, (P) => P.degrees()[v]) }));
  const used = loads.filter(({ load }) => load > 0).sort((a, b) => b.load - a.load);
  const space = new PolynomialRing(
    field,
    used.map(({ name }) => name),
  );
  return polynomials.map((P) => space.element(P));
}

/** For at most one variable, and any q: the roots of P are those of gcd(P, x^q − x), each once. */
function countRoots(field: FiniteField, polynomials: readonly MultiPolynomial[], points: bigint): Counts {
  const equations = polynomials.filter((P) => !P.isZero());
  if (equations.length === 0) return { zeros: points, nonZeros: 0n };
  return withDenseRing(field, (ring) => {
    const parts = equations.map((P) => {
      if (P.isConstant()) return ring.one;
      const coefficients = ring.zeros(P.totalDegree() + 1);
      for (const [c, [exponent]] of P.terms()) coefficients[exponent] = ring.lift(c);
      const monic = ring.monic(coefficients);
      if (monic.length === 2) return monic;
      return ring.gcd(monic, ring.sub(new QuotientRing(ring, monic).pow(ring.variable, field.order), ring.variable));
    });
    const all = parts.reduce((a, b) => ring.gcd(a, b));
    const any = parts.reduce((a, b) => ring.mul(a, ring.quotient(b, ring.gcd(a, b))));
    const nonZeros = equations.length < polynomials.length ? 0n : points - BigInt(any.length - 1);
    return { zeros: BigInt(all.length - 1), nonZeros };
  });
}

function byRoots(field: FiniteField, polynomials: readonly MultiPolynomial[], points: bigint): Way {
  const setup = sum(polynomials, (P) => rootSeconds(field, P.totalDegree()));
  return { cost: onThisHost({ setup, perPoint: 0 }), run: () => countRoots(field, polynomials, points) };
}

/** For at least two variables, or for the first line of their space. */
function byLines(field: FiniteField, polynomials: readonly MultiPolynomial[], points: bigint): Way {
  requireAtMost("For a count in several variables, q", field.order, BigInt(MAX_PIECE), "Take q ≤ 2^50.");
  requireAtMost(
    "The number of terms",
    sum(polynomials, (P) => P.termCount),
    MAX_SYSTEM_TERMS,
  );
  const detail = polynomials.length > 1 ? "all" : "none";
  const { kernel, cost } = systemRoute({ field, polynomials, graphs: [], detail }, points);
  async function run(options: RunOptions): Promise<Counts> {
    const rows = polynomials.map(({ coefficients, exponents }) => ({ coefficients, exponents }));
    const job = { field: fieldData(field), variables: polynomials[0].variables, polynomials: rows, kernel };
    const counts = { zeros: 0n, nonZeros: 0n };
    const take = ({ all, none }: Census) => {
      counts.zeros += BigInt(all);
      counts.nonZeros += BigInt(none);
    };
    await runRanges(zerosTask, { job, ranges: [[0n, points]], total: points, unit: field.order, cost }, take, options);
    return counts;
  }
  return { cost, run };
}

/** For polynomials of degree below q in each variable. */
export function planChart(field: FiniteField, all: readonly MultiPolynomial[]): ChartPlan {
  const polynomials = inUsedVariables(field, all);
  const n = polynomials[0].variables.length;
  const points = field.order ** BigInt(n);
  const ways = [(n > 1 ? byLines : byRoots)(field, polynomials, points)];
  if (n === 1 && field.order <= MAX_PIECE) {
    const plane = new PolynomialRing(field, ["y", "x"]);
    const onLine = (P: MultiPolynomial) => plane.fromTerms(P.terms().map(([c, [j]]) => [c, [0, j]]));
    ways.push(byLines(field, polynomials.map(onLine), points));
  }
  return { points, copies: field.order ** BigInt(all[0].variables.length - n), ...cheapest(ways, points) };
}
