import Fraction from "fraction.js";
import type { Polynomial } from "../../polynomials/dense/univariate.js";
import type { CountMethod } from "../methods.js";
import type { Range, Tally } from "../tally.js";

/**
 * Part `index` of `count`, from 1.
 * @example
 * const shard: Shard = { index: 1, count: 8 };
 */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

/**
 * The symmetries of g that let a count visit only one f of each orbit.
 * @example
 * const { symmetry } = await countGeneric({ g: parsePolynomial("T^6 + 1", GF(13)), d: 3 });
 * const used: CountSymmetry | undefined = symmetry;
 * used; // { order: 6n, generators: [ "T -> 4*T" ], methods: [ "points" ] }
 */
export interface CountSymmetry {
  /** The order of their group. */
  readonly order: bigint;
  /** Substitutions T -> a*T + b with g(a·T + b) = a^e·g(T), where "z -> z^p" applies Frobenius to the g on the right. */
  readonly generators: readonly string[];
  /** The methods that used them. Any other visited every f. */
  readonly methods: readonly CountMethod[];
}

/**
 * The result of {@link countGeneric}.
 * @example
 * const result: CountResult = await countGeneric({ g: parsePolynomial("T^4 + 1", GF(5)), d: 2 });
 * result.probability.toFraction(); // "16/25"
 */
export interface CountResult {
  readonly q: bigint;
  /** Monic. */
  readonly g: Polynomial;
  readonly e: number;
  readonly d: number;
  readonly methods: readonly CountMethod[];
  /** Whether two methods each counted every f, and agreed. */
  readonly checked: boolean;
  /** Absent if every f was visited. */
  readonly symmetry?: CountSymmetry;
  readonly shard?: Shard;
  /** The number of f counted: q^d, or the size of the shard. */
  readonly total: bigint;
  readonly generic: bigint;
  /** generic / q^d. */
  readonly probability: Fraction;
  /** The paper's bound on the whole count (Proposition 3.3), q^d·(1 − d(2e − d + 1)/(2q)). It may be negative. */
  readonly lowerBound: bigint;
  /** The degrees of the non-zero remainders, for each sequence that occurs, if asked for. */
  readonly degreeSequences?: readonly { readonly degrees: readonly number[]; readonly count: bigint }[];
}

/** How some f were counted. */
export type Provenance = Pick<CountResult, "methods" | "checked" | "symmetry">;

/** What is known of some f, and how. */
export interface Evidence extends Provenance {
  readonly tally: Tally;
}

/** Ranges are cut between lines, unless there is only one. */
export function unitOf(q: bigint, d: number): bigint {
  return d > 1 ? q : 1n;
}

/** The f of a shard. Stored shards depend on this split, so it must never change. */
export function shardRange(q: bigint, d: number, { index, count }: Shard = { index: 1, count: 1 }): Range {
  const unit = unitOf(q, d);
  const bound = (i: number) => (((q ** BigInt(d) / unit) * BigInt(i)) / BigInt(count)) * unit;
  return [bound(index - 1), bound(index)];
}

export function degreesOf(pattern: number, d: number): number[] {
  return Array.from({ length: d }, (_, i) => d - 1 - i).filter((_, i) => !(pattern & (1 << i)));
}

export function patternOf(degrees: readonly number[], d: number): number {
  return degrees.reduce((pattern, degree) => pattern & ~(1 << (d - 1 - degree)), (1 << d) - 1);
}

/** The generic sequence comes first, and the empty one last. */
export function sequencesOf(
  patterns: ReadonlyMap<number, bigint>,
  d: number,
): NonNullable<CountResult["degreeSequences"]> {
  const earlier = (a: number, b: number) => (a & (a ^ b) & -(a ^ b) ? 1 : -1);
  return [...patterns]
    .sort(([a], [b]) => earlier(a, b))
    .map(([pattern, count]) => ({ degrees: degreesOf(pattern, d), count }));
}

/** The parts of a result that follow from the degrees and the evidence. */
export function summarize(q: bigint, e: number, d: number, evidence: Evidence, shard?: Shard): Omit<CountResult, "g"> {
  const { tally, methods, checked, symmetry } = evidence;
  const [start, end] = shardRange(q, d, shard);
  const lines = q ** BigInt(d - 1);
  return {
    q,
    e,
    d,
    methods,
    checked,
    ...(symmetry && { symmetry }),
    ...(shard && { shard: { index: shard.index, count: shard.count } }),
    total: end - start,
    generic: tally.generic,
    probability: new Fraction(tally.generic, lines * q),
    lowerBound: lines * (q - BigInt((d * (2 * e - d + 1)) / 2)),
    ...(tally.patterns && { degreeSequences: sequencesOf(tally.patterns, d) }),
  };
}
