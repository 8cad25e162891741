import Fraction from "fraction.js";
import { type PatternPart, patternOfParts, randomPolynomial } from "../../polynomials/dense/patterns.js";
import type { Polynomial } from "../../polynomials/dense/univariate.js";
import { GF } from "../../rings/gf.js";
import { allPatterns, classesOf } from "../all-patterns.js";
import { approximations, genericBound } from "../approximations.js";
import { gcdLawOfClasses } from "../gcd-law.js";
import { printsAs, rowErrors, spanOf } from "./audit.js";
import { distance, type Law, meanOf, standardError } from "./distance.js";
import { COLUMNS, type Column, PRINTED_TABLES } from "./printed.js";

/** A sampled entry is flagged past this distance. By chance, one of the 138 goes that far with probability below 0.002. */
export const FLAG_DISTANCE = 5;

export const SAMPLED_COLUMNS = ["mu", "beta", "gamma"] as const;
export const FORMULA_COLUMNS = ["Eg", "P0", "PG"] as const;
export const ERROR_COLUMNS = ["eps1", "eps2"] as const;

type SampledColumn = (typeof SAMPLED_COLUMNS)[number];

/**
 * A row of the paper's tables beside its recomputation, for all non-zero f of degree at most d.
 * @example
 * const row: TableRow = (await tables({ table: 4 })).rows[1];
 * row.printed.gamma; // "0.0955466"
 * row.flags; // [ "gamma" ]
 */
export interface TableRow {
  readonly table: number;
  /** From 1 in each table. */
  readonly row: number;
  readonly q: bigint;
  readonly e: number;
  readonly d: number;
  /** The size of the paper's sample, and of ours where γ is sampled. */
  readonly samples: number;
  readonly k: number;
  readonly lambdaK: number;
  /** `randomPolynomial({ field: GF(q), pattern, seed })`. The paper does not give its own g. */
  readonly g: Polynomial;
  readonly pattern: string;
  readonly seed: number;
  /** Whether γ comes from a count. μ and β are always exact. */
  readonly exact: boolean;
  /** The number of generic monic f; null where γ is sampled. */
  readonly generic: bigint | null;
  readonly mu: number;
  readonly beta: number;
  readonly gamma: number;
  /** The 95% interval of a sampled γ; null where it is exact. */
  readonly gammaInterval: readonly [number, number] | null;
  /** E_g, P_0 and P_G by their formulas. */
  readonly Eg: number;
  readonly P0: number;
  readonly PG: number;
  /** ε_1 and ε_2 as they follow from the printed μ, E_g, β and P_0. */
  readonly eps1: number;
  readonly eps2: number;
  readonly printed: Readonly<Record<Column, string>>;
  /** Of the printed value minus ours. */
  readonly standardErrors: Readonly<Record<SampledColumn, number>>;
  /** How many standard errors the printed value is above ours, as the signed root of the likelihood ratio. */
  readonly distances: Readonly<Record<SampledColumn, number>>;
  /** The same for the nearest of all factorization patterns with this k and λ*_k. */
  readonly leastDistances: Readonly<Record<SampledColumn, number>>;
  /** The printed entries that cannot be right: over 5 standard errors from every pattern, or off their formula. */
  readonly flags: readonly (SampledColumn | (typeof FORMULA_COLUMNS)[number])[];
  /** The printed ε that do not follow from their own row. */
  readonly epsFlags: readonly (typeof ERROR_COLUMNS)[number][];
}

type Given = "table" | "row" | "q" | "e" | "d" | "samples" | "k" | "lambdaK" | "g" | "pattern" | "seed";

/** A printed row with its g, and the gcd law of each pattern that the paper's g may have had, ours first. */
export type RowPlan = Pick<TableRow, Given | "printed"> & { readonly laws: readonly Law[] };

export type GammaResult = Pick<TableRow, "generic" | "gamma" | "gammaInterval">;

/** The patterns with this k and λ*_k. First comes the plainest: the fewest repeated factors, then the fewest in all. */
function admissiblePatterns(all: readonly PatternPart[][], k: number, lambdaK: number) {
  const repeats = (parts: readonly PatternPart[]) => parts.reduce((sum, part) => sum + part.multiplicity - 1, 0);
  return all
    .filter((parts) => parts.every((part) => part.degree >= k))
    .filter((parts) => parts.filter((part) => part.degree === k).length === lambdaK)
    .sort((a, b) => repeats(a) - repeats(b) || a.length - b.length);
}

export function planRows(table: number): RowPlan[] {
  const { e, d, samples, rows } = PRINTED_TABLES[table - 1];
  const q = BigInt(PRINTED_TABLES[table - 1].q);
  const all = [...allPatterns(q, e)];
  return rows.map((text, i) => {
    const cells = text.split(" ");
    const [k, lambdaK, row] = [Number(cells[0]), Number(cells[1]), i + 1];
    const printed = eachColumn(COLUMNS, (column) => cells[2 + COLUMNS.indexOf(column)]);
    const patterns = admissiblePatterns(all, k, lambdaK);
    const [pattern, seed] = [patternOfParts(patterns[0]).text, 100 * table + row];
    const g = randomPolynomial({ field: GF(q), pattern, seed });
    const laws = patterns.map((parts) => {
      const { gcdDegrees, total } = gcdLawOfClasses(q, classesOf(parts, d), d, "at-most");
      return gcdDegrees.map((count) => new Fraction(count, total).valueOf());
    });
    return { table, row, q, e, d, samples, k, lambdaK, g, pattern, seed, printed, laws };
  });
}

function eachColumn<C extends Column, T>(columns: readonly C[], value: (column: C) => T): Record<C, T> {
  return Object.fromEntries(columns.map((column) => [column, value(column)])) as Record<C, T>;
}

/** Judges each printed entry of a row, given γ for our g. */
export function judgeRow(
  { laws, printed, ...plan }: RowPlan,
  { generic, gamma, gammaInterval }: GammaResult,
): TableRow {
  const { q, e, d, k, lambdaK, samples } = plan;
  const [ours] = laws;
  const exact = generic !== null;
  const event = (p: number): Law => [1 - p, p];
  // To first order the generic f are a fixed share of the coprime ones, which carries γ to the other patterns.
  const lawOf = (column: SampledColumn, gcd: Law) =>
    column === "mu" ? gcd : event(column === "beta" ? gcd[0] : (gamma * gcd[0]) / ours[0]);
  // Two samples of one size differ as much as one of half that size does from the truth.
  const size = (column: SampledColumn) => (column === "gamma" && !exact ? samples / 2 : samples);
  const from = (column: SampledColumn, gcd: Law) => distance(lawOf(column, gcd), size(column), spanOf(printed[column]));
  const leastDistances = eachColumn(SAMPLED_COLUMNS, (column) =>
    laws.map((gcd) => from(column, gcd)).reduce((a, b) => (Math.abs(b) < Math.abs(a) ? b : a)),
  );
  const formulas = { ...approximations(q, k, lambdaK), PG: genericBound(q, e, d) };
  const errors = rowErrors(k, printed);
  return {
    ...plan,
    exact,
    generic,
    mu: meanOf(ours),
    beta: ours[0],
    gamma,
    gammaInterval,
    ...eachColumn(FORMULA_COLUMNS, (column) => formulas[column].valueOf()),
    ...eachColumn(ERROR_COLUMNS, (column) => errors[column].value),
    printed,
    standardErrors: eachColumn(SAMPLED_COLUMNS, (column) => standardError(lawOf(column, ours), size(column))),
    distances: eachColumn(SAMPLED_COLUMNS, (column) => from(column, ours)),
    leastDistances,
    flags: [
      ...SAMPLED_COLUMNS.filter((column) => Math.abs(leastDistances[column]) > FLAG_DISTANCE),
      ...FORMULA_COLUMNS.filter((column) => !printsAs(formulas[column], printed[column])),
    ],
    epsFlags: ERROR_COLUMNS.filter((column) => !errors[column].follows),
  };
}
