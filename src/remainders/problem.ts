import { MAX_DEGREE, Polynomial, requireDegrees } from "../polynomials/dense/univariate.js";
import { requireSameRing } from "../rings/base.js";
import { ZZ } from "../rings/integers.js";
import type { Ring } from "../rings/ring.js";
import { excerpt, InputError, LimitError, requireInteger } from "../runtime/errors.js";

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
export interface DeriveOptions<T = bigint> {
  /** It is divided by its leading coefficient. */
  readonly g?: Polynomial<T>;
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

/** Checked options, with g monic. */
export interface Problem<T> {
  readonly g?: Polynomial<T>;
  readonly e: number;
  readonly d: number;
  readonly ring: Ring<T>;
  readonly variables: VariableSet;
}

function monic<T>(g: Polynomial<T>): Polynomial<T> {
  try {
    return g.monic();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const leading = excerpt(g.ring.format(g.leadingCoefficient));
    throw new InputError(
      `g must be monic, but its leading coefficient ${leading} does not divide it over ${g.ring.name}.`,
    );
  }
}

export function problemOf<T>(options: DeriveOptions<T>): Problem<T> {
  const { g, d, k, variables = "coefficients" } = options;
  if (g !== undefined && !(g instanceof Polynomial)) {
    throw new InputError("g must be a Polynomial. Read text with parsePolynomial(text, ring).");
  }
  const e = g?.degree ?? options.e;
  if (e === undefined) throw new InputError("Give a polynomial g, or the degree e of a generic one.");
  if (options.e !== undefined && options.e !== e) {
    throw new InputError(`e must be the degree of g, but e = ${options.e} and g has degree ${e}. Leave e out.`);
  }
  if (!g) requireInteger("e", e, 0);
  requireDegrees(e, d);
  if (e > MAX_DEGREE) throw new LimitError(`The degree e = ${e} is past the limit of ${MAX_DEGREE}.`);
  if (k !== undefined) requireInteger("k", k, 1, d);
  if (!VARIABLE_SETS.includes(variables)) {
    throw new InputError(
      `variables must be one of ${VARIABLE_SETS.join(", ")}, but it is "${excerpt(`${variables}`)}".`,
    );
  }
  const ring = options.ring ?? g?.ring ?? (ZZ as Ring<unknown> as Ring<T>);
  if (g) requireSameRing(g.ring, ring);
  return { g: g && monic(g), e, d, ring, variables };
}

/** The indices k that some options ask for. */
export function indicesOf({ d, k }: { d: number; k?: number }): number[] {
  return k === undefined ? Array.from({ length: d }, (_, i) => i + 1) : [k];
}

/** Such as s1, s2, s3. */
export function numbered(letter: string, count: number): string[] {
  return Array.from({ length: count }, (_, i) => `${letter}${i + 1}`);
}

/** The variables that describe A, which a fixed g has none of, and those that describe B. */
export function variableNames<T>({ g, e, d, variables }: Problem<T>): [ofA: string[], ofB: string[]] {
  const letter = { coefficients: "a", complete: "h", roots: "x" }[variables];
  return [g ? [] : numbered(letter, e), numbered(variables === "roots" ? "y" : "s", d)];
}
