import { MAX_DEGREE, Polynomial, requireDegrees } from "../polynomials/dense/univariate.js";
import { MultiPolynomial, PolynomialRing } from "../polynomials/sparse/multivariate.js";
import { requireSameRing } from "../rings/base.js";
import { ZZ } from "../rings/integers.js";
import type { Ring } from "../rings/ring.js";
import { excerpt, InputError, requireInteger } from "../runtime/errors.js";
import { requireAtMost } from "../runtime/limits.js";
import { requireFreeNames, splitParameters } from "./parameters.js";

export const VARIABLE_SETS = ["coefficients", "complete", "roots"] as const;

/**
 * The variables of a result: the coefficients a_i of g and s_i of f, the paper's h_i = S^i(A) and s_i, or the
 * letters x_i of A and y_i of B.
 * @example
 * const variables: VariableSet = "complete";
 * leadingCoefficients({ e: 2, d: 1, variables })[0].toString(); // "h1^2 + h1*s1 + s1^2 - h2"
 */
export type VariableSet = (typeof VARIABLE_SETS)[number];

/**
 * What to derive: either a fixed `g`, or the degree `e` of a generic one.
 * @example
 * const options: DeriveOptions = { e: 3, d: 2, k: 1, ring: GF(5) };
 * leadingCoefficients(options)[0].toString(); // "4*a1*s1 + s1^2 + a2 + 4*s2"
 */
export interface DeriveOptions<T = bigint, G = Polynomial<T>> {
  /** It is divided by its leading coefficient. In a MultiPolynomial, all variables but the main one are parameters. */
  readonly g?: G;
  /** The main variable of a MultiPolynomial g. The default is the only one, or T, or x. */
  readonly variable?: string;
  /** The degree of g. */
  readonly e?: number;
  /** The degree of f, from 1 to e − 1. */
  readonly d: number;
  /** Only this index, from 1 to d. The default is all of them. */
  readonly k?: number;
  /** The ring of the coefficients. The default is that of g, or Z. */
  readonly ring?: Ring<T>;
  /** The default is "coefficients". */
  readonly variables?: VariableSet;
  /** Lifts the limit on time, and raises that on memory from 2 GB to 6 GB. */
  readonly force?: boolean;
}

/** The same, with a g that may have parameters. */
export type AnyDeriveOptions<T> = DeriveOptions<T, Polynomial<T> | MultiPolynomial<T>>;

/** Checked options. It has a monic `g`, or a monic `family`, or neither for a generic g. */
export interface Problem<T> {
  readonly g?: Polynomial<T>;
  /** A g with parameters, over the polynomials in them. */
  readonly family?: Polynomial<MultiPolynomial<T>>;
  readonly parameters: readonly string[];
  readonly e: number;
  readonly d: number;
  /** That of the numbers in g, and of the coefficients of each result. */
  readonly ring: Ring<T>;
  readonly variables: VariableSet;
}

/** One polynomial to expand: F_k or G_k, or with `whole` all of R_k, which has T as last variable. */
export interface Target<T> extends Problem<T> {
  readonly k: number;
  readonly whole: boolean;
}

export const isGeneric = ({ g, family }: Pick<Problem<unknown>, "g" | "family">): boolean => !g && !family;

/** The greatest j for which the coefficient of T^(d−k−j) is wanted. */
export function lastDrop<T>({ d, k, whole }: Target<T>): number {
  return whole ? d - k : 0;
}

function monic<T>(g: Polynomial<T>, remedy: string): Polynomial<T> {
  try {
    return g.monic();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const leading = excerpt(g.ring.format(g.leadingCoefficient));
    throw new InputError(
      `g must be monic, but its leading coefficient ${leading} does not divide it over ${g.ring.name}. ${remedy}`,
    );
  }
}

function readG<T>({ g, variable }: AnyDeriveOptions<T>): Pick<Problem<T>, "g" | "family"> {
  if (g instanceof MultiPolynomial) return splitParameters(g, variable);
  if (g === undefined || g instanceof Polynomial) return { g };
  throw new InputError(
    "g must be a Polynomial or a MultiPolynomial. Read text with parsePolynomial(text, ring) or parseMultiPolynomials.",
  );
}

export function problemOf<T>(options: AnyDeriveOptions<T>): Problem<T> {
  const { d, k, variables = "coefficients" } = options;
  const { g, family } = readG(options);
  const given = g ?? family;
  const e = given?.degree ?? options.e;
  if (e === undefined) throw new InputError("Give a polynomial g, or the degree e of a generic one.");
  if (options.e !== undefined && options.e !== e) {
    throw new InputError(`e must be the degree of g, but e = ${options.e} and g has degree ${e}. Leave e out.`);
  }
  if (!given) requireInteger("e", e, 0);
  requireDegrees(e, d);
  requireAtMost("The degree e", e, MAX_DEGREE);
  if (k !== undefined) requireInteger("k", k, 1, d);
  if (!VARIABLE_SETS.includes(variables)) {
    throw new InputError(
      `variables must be one of ${VARIABLE_SETS.join(", ")}, but it is "${excerpt(`${variables}`)}".`,
    );
  }
  const ring = options.ring ?? options.g?.ring ?? (ZZ as Ring<unknown> as Ring<T>);
  if (options.g) requireSameRing(options.g.ring, ring);
  const parameters = family?.leadingCoefficient.variables ?? [];
  requireFreeNames(parameters, ring, variables === "roots" ? "y" : "s", d);
  const overField = ring.id === ZZ.id ? "Give g over Q." : "";
  const remedy = family?.leadingCoefficient.isConstant() ? overField : "Put 1 in its place, or use subresultants.";
  return { g: g && monic(g, overField), family: family && monic(family, remedy), parameters, e, d, ring, variables };
}

/** The indices k that some options ask for. */
export function indicesOf({ d, k }: { d: number; k?: number }): number[] {
  return k === undefined ? Array.from({ length: d }, (_, i) => i + 1) : [k];
}

/** Such as s1, s2, s3. */
export function numbered(letter: string, count: number): string[] {
  return Array.from({ length: count }, (_, i) => `${letter}${i + 1}`);
}

/** The variables that describe A, which for a given g are its parameters, and those that describe B. */
export function variableNames<T>(problem: Omit<Problem<T>, "parameters">): [ofA: string[], ofB: string[]] {
  const { e, d, variables, family } = problem;
  const letter = { coefficients: "a", complete: "h", roots: "x" }[variables];
  return [
    isGeneric(problem) ? numbered(letter, e) : [...(family?.leadingCoefficient.variables ?? [])],
    numbered(variables === "roots" ? "y" : "s", d),
  ];
}

/** The polynomials over a ring in which the result lies. */
export function resultRing<T, U>(target: Target<T>, ring: Ring<U>): PolynomialRing<U> {
  return new PolynomialRing(ring, [...variableNames(target).flat(), ...(target.whole ? ["T"] : [])]);
}
