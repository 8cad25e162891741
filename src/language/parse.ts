// The readers of polynomials.
import { type Polynomial, requireDegrees } from "../polynomials/dense/univariate.js";
import { mainVariable, operandsOf } from "../polynomials/elimination/operands.js";
import type { MultiPolynomial } from "../polynomials/sparse/multivariate.js";
import { ZZ } from "../rings/integers.js";
import { QQ } from "../rings/rationals.js";
import type { Ring } from "../rings/ring.js";
import { excerpt, InputError } from "../runtime/errors.js";
import { type Notify, withNotices } from "./notices.js";
import { NeedsFractions } from "./polynomials/evaluate.js";
import { SeveralVariables } from "./polynomials/names.js";
import { readDense } from "./polynomials/one-variable.js";
import { readSparse } from "./polynomials/several-variables.js";

/**
 * Options for reading the text of a polynomial.
 * @example
 * const notices: string[] = [];
 * const options: ParseOptions = { onNotice: (text) => notices.push(text) };
 * parsePolynomial("7T^3 + T", GF(7), options); // T
 * notices; // ["The coefficient of T^3 is 0 in F_7, so the degree drops to 1."]
 */
export interface ParseOptions {
  /** Told of each reading that the author of the text may not expect. */
  readonly onNotice?: (text: string) => void;
  /** @internal One more name that the generator may have. */
  readonly generator?: string;
  /** @internal What takes the polynomial, for the refusal of several variables. */
  readonly reader?: string;
  /** @internal Refuses a polynomial whose leading coefficient, as it is written, is 0 in the ring. */
  readonly keepDegree?: boolean;
  /** @internal Asks for a notice if the degree in the main variable is lower than it is written. */
  readonly main?: { readonly variable?: string };
}

/** The polynomial, and the name that its variable had in the text. */
export function parseWithVariable<T>(text: string, ring: Ring<T>, options: ParseOptions = {}) {
  return withNotices(options.onNotice, (notice) => readDense(text, ring, { ...options, ring, notice }));
}

/**
 * Reads a polynomial in one variable of any name, as people type it or as Sage, PARI, Singular, SymPy, galois, Maple,
 * Mathematica, Magma and LaTeX print it. Over F_(p^n), z is the generator. In exponents, q and p are the order
 * and the characteristic. An error about a part of the text has its `place`, as an `offset` and a `length`.
 * @example
 * parsePolynomial("x(x + 1)² − 1/2", GF(7)); // T^3 + 2*T^2 + T + 3
 * parsePolynomial("T^q + z^2 T", GF(9)); // T^9 + (z + 1)*T
 */
export function parsePolynomial<T>(text: string, ring: Ring<T>, options: ParseOptions = {}): Polynomial<T> {
  return parseWithVariable(text, ring, options)[0];
}

/**
 * Reads polynomials into one ring, whose variables are the given ones, or else those that occur, sorted by name.
 * @example
 * const [f, g] = parseMultiPolynomials(["(x + y)^2", "x - 1"], ZZ);
 * f.sub(g); // x^2 + 2*x*y + y^2 - x + 1
 * g.variables; // ["x", "y"]
 */
export function parseMultiPolynomials<T>(
  texts: readonly string[],
  ring: Ring<T>,
  options: ParseOptions & { readonly variables?: readonly string[] } = {},
): MultiPolynomial<T>[] {
  return withNotices(options.onNotice, (notice) => readSparse(texts, ring, { ...options, ring, notice }));
}

/**
 * Reads polynomials or equations into one ring. An equation gives its left side less its right.
 * @example
 * parseEquations(["y^2 = x^3 + 1", "x*y"], ZZ).join("; "); // "-x^3 + y^2 - 1; x*y"
 */
export function parseEquations<T>(
  texts: readonly string[],
  ring: Ring<T>,
  options: ParseOptions & { readonly variables?: readonly string[] } = {},
): MultiPolynomial<T>[] {
  return withNotices(options.onNotice, (notice) =>
    readSparse(texts, ring, { ...options, ring, notice, equations: true }),
  );
}

/** Reads over the given ring, or else over Z, or over Q if a fraction occurs. */
export function overAnyRing<R>(ring: Ring<unknown> | undefined, read: (ring: Ring<unknown>) => R): R {
  try {
    return read(ring ?? ZZ);
  } catch (error) {
    if (ring || !(error instanceof NeedsFractions)) throw error;
    return read(QQ);
  }
}

/** Polynomials in a main variable, whose other letters are parameters. */
export interface WithParameters {
  readonly ring: Ring<unknown>;
  readonly variable: string;
  readonly parameters: string[];
  readonly polynomials: MultiPolynomial<unknown>[];
  /** Set when there is no parameter. The variable is then T, whatever letter the text has. */
  readonly dense?: Polynomial<unknown>[];
}

/** The texts in one variable each, unless one has more, or another than the one that is named. */
function withoutParameters(
  texts: readonly string[],
  ring: Ring<unknown>,
  options: ParseOptions & { variable?: string },
) {
  try {
    return withNotices(options.onNotice, (notice): WithParameters => {
      const read = texts.map((text) => readDense(text, ring, { ...options, ring, notice }));
      const letters = [...new Set(read.flatMap(([, letter]) => letter ?? []))];
      if (options.variable && letters.some((letter) => letter !== options.variable)) throw new SeveralVariables();
      if (letters.length > 1) notice(`${excerpt(letters.join(" and "))} are read as one variable.`);
      const dense = read.map(([polynomial]) => polynomial);
      return { ring, variable: "T", parameters: [], polynomials: operandsOf(dense), dense };
    });
  } catch (error) {
    if (error instanceof SeveralVariables) return undefined;
    throw error;
  }
}

/** The main variable is the one that is named, or else the only one, or T, or x. */
export function parseWithParameters(
  texts: readonly string[],
  ring: Ring<unknown>,
  options: ParseOptions & { readonly variable?: string },
): WithParameters {
  const plain = withoutParameters(texts, ring, options);
  if (plain) return plain;
  const polynomials = parseMultiPolynomials(texts, ring, { ...options, main: options });
  const variable = mainVariable(polynomials, options.variable) as string;
  const parameters = polynomials[0].variables.filter((name) => name !== variable);
  const indexed = parameters.find((name) => name.replace(/\d+$/, "") === variable);
  if (indexed) options.onNotice?.(`${excerpt(indexed)} is a parameter. Write a power of ${variable} with ^.`);
  return { ring, variable, parameters, polynomials };
}

/** g divided by its leading coefficient, once its degree is seen to be above d. */
export function monicG<T>(g: Polynomial<T>, d: number, onNotice?: Notify): Polynomial<T> {
  const { ring } = g;
  requireDegrees(g.degree, d);
  if (g.isMonic()) return g;
  const lead = excerpt(ring.format(g.leadingCoefficient));
  try {
    const monic = g.monic();
    onNotice?.(`g is not monic, so it is divided by its leading coefficient ${lead}.`);
    return monic;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      `g must be monic over ${ring.name}, but its leading coefficient is ${lead}. Give a \`field\`, such as QQ.`,
    );
  }
}
