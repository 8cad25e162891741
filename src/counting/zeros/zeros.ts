import { MultiPolynomial, PolynomialRing } from "../../polynomials/sparse/multivariate.js";
import { requireSameRing } from "../../rings/base.js";
import { withDenseRing } from "../../rings/dense/fields.js";
import { fieldData } from "../../rings/gf.js";
import { type FiniteField, isFiniteField } from "../../rings/ring.js";
import { InputError, LimitError } from "../../runtime/errors.js";
import type { RunOptions } from "../../runtime/task.js";
import { RootCounter, rootSeconds } from "../points/fibres/roots.js";
import { MAX_SYSTEM_TERMS, systemRoute } from "../points/systems.js";
import { MAX_PIECE, requireRunnable, runRanges, spaceSize } from "../runs/ranges.js";
import { zerosTask } from "./zeros-task.js";

/**
 * The options of {@link countZeros}.
 * @example
 * const options: ZerosOptions = { polynomials: parseMultiPolynomials(["x*y - 1"], GF(7)) };
 */
export interface ZerosOptions extends RunOptions {
  /** In one ring over a finite field. All variables of that ring count, also those that do not occur. */
  readonly polynomials: readonly MultiPolynomial[];
  /** Start even if the count would take over an hour. */
  readonly force?: boolean;
}

/**
 * Numbers of points of F_q^n: all of them, those where every polynomial vanishes, and those where none does.
 * @example
 * const result: ZerosResult = await countZeros({ polynomials: parseMultiPolynomials(["x", "y"], GF(7)) });
 * result; // { total: 49n, zeros: 1n, nonZeros: 36n }
 */
export interface ZerosResult {
  readonly total: bigint;
  readonly zeros: bigint;
  readonly nonZeros: bigint;
}

type Counts = Omit<ZerosResult, "total">;

const WAYS_OUT = "Pass --force, or take a smaller field or fewer variables.";

function fieldOf(polynomials: readonly MultiPolynomial[]): FiniteField {
  if (!(polynomials?.[0] instanceof MultiPolynomial)) {
    throw new InputError("Give at least one MultiPolynomial. Read text with parseMultiPolynomials(texts, GF(q)).");
  }
  const { ring, parent } = polynomials[0];
  if (!isFiniteField(ring)) throw new InputError(`The polynomials must be over a finite field, not over ${ring.name}.`);
  for (const P of polynomials) requireSameRing(parent, P.parent);
  return ring;
}

/** The same functions, reduced by x^q = x, in the variables that occur. The one of least degree goes last. */
function normalized(field: FiniteField, polynomials: readonly MultiPolynomial[]): MultiPolynomial[] {
  const units = Number(field.order - 1n);
  const lower = (j: number) => (j > units ? ((j - 1) % units) + 1 : j);
  const { parent } = polynomials[0];
  const reduced = polynomials.map((P) => parent.fromTerms(P.terms().map(([c, row]) => [c, row.map(lower)])));
  const load = (name: string) => reduced.reduce((sum, P) => sum + Math.max(0, P.degreeIn(name)), 0);
  const used = parent.variables.map((name) => [name, load(name)] as const).filter(([, degree]) => degree > 0);
  const space = new PolynomialRing(
    field,
    used.sort((a, b) => b[1] - a[1]).map(([name]) => name),
  );
  return reduced.map((P) => space.element(P));
}

/** For at most one variable, and any q. */
function countRoots(field: FiniteField, polynomials: readonly MultiPolynomial[]): Counts {
  return withDenseRing(field, (ring) => {
    const dense = polynomials.map((P) => {
      const coefficients = ring.zeros(P.totalDegree() + 1);
      for (const [c, [exponent = 0]] of P.terms()) coefficients[exponent] = ring.lift(c);
      return coefficients;
    });
    const byLabel = new Array<bigint>(polynomials.length + 1).fill(0n);
    const base = new RootCounter(ring).classify(
      dense,
      dense.map(() => 1),
      (label, count) => {
        byLabel[label] += BigInt(count);
      },
    );
    byLabel[base] += byLabel.reduce(
      (rest, count) => rest - count,
      field.order ** BigInt(polynomials[0].variables.length),
    );
    return { zeros: byLabel[polynomials.length], nonZeros: byLabel[0] };
  });
}

async function countOnLines(
  field: FiniteField,
  polynomials: readonly MultiPolynomial[],
  options: ZerosOptions,
): Promise<Counts> {
  const n = polynomials[0].variables.length;
  const total = field.order ** BigInt(n);
  // A single variable makes one line of a plane.
  const space = n > 1 ? polynomials[0].parent : new PolynomialRing(field, ["y", "x"]);
  const system =
    n > 1 ? polynomials : polynomials.map((P) => space.fromTerms(P.terms().map(([c, [j = 0]]) => [c, [0, j]])));
  const { kernel, cost } = systemRoute({ field, polynomials: system, graphs: [], detail: "all" }, total);
  if (cost.setup === Infinity) throw new LimitError(`The polynomials may have ${MAX_SYSTEM_TERMS} terms in all.`);
  if (n === 0 || (n === 1 && kernel === "fibres")) {
    const setup = polynomials.reduce((sum, P) => sum + rootSeconds(field, P.totalDegree()), 0);
    requireRunnable({ setup, perPoint: 0 }, 0n, options, WAYS_OUT);
    return countRoots(field, polynomials);
  }
  const splits = field.order <= MAX_PIECE;
  requireRunnable(cost, total, { ...options, force: options.force && splits }, splits ? WAYS_OUT : "Take q ≤ 2^50.");
  const terms = system.map(({ coefficients, exponents }) => ({ coefficients, exponents }));
  const job = { field: fieldData(field), variables: space.variables, polynomials: terms, kernel };
  const counts = { zeros: 0n, nonZeros: 0n };
  const take = ({ all, none }: { all: number; none: number }) => {
    counts.zeros += BigInt(all);
    counts.nonZeros += BigInt(none);
  };
  await runRanges(zerosTask, { job, ranges: [[0n, total]], total, unit: field.order, cost }, take, options);
  return counts;
}

/**
 * Counts the F_q-points where all, and where none, of some polynomials vanish. Under Node it runs on all cores.
 * @example
 * (await countZeros({ polynomials: parseMultiPolynomials(["x*y - 1"], GF(49)) })).zeros; // 48n
 */
export async function countZeros(options: ZerosOptions): Promise<ZerosResult> {
  const field = fieldOf(options.polynomials);
  const total = spaceSize(field.order, options.polynomials[0].variables.length);
  const polynomials = normalized(field, options.polynomials);
  const { zeros, nonZeros } = await countOnLines(field, polynomials, options);
  const copies = total / field.order ** BigInt(polynomials[0].variables.length);
  return { total, zeros: zeros * copies, nonZeros: nonZeros * copies };
}
