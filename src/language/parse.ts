import { MAX_DEGREE, type Polynomial, requireDegrees } from "../polynomials/dense/univariate.js";
import { MAX_EXPONENT } from "../polynomials/sparse/monomials.js";
import { type MultiPolynomial, PolynomialRing } from "../polynomials/sparse/multivariate.js";
import { ZZ } from "../rings/integers.js";
import { QQ } from "../rings/rationals.js";
import { isFiniteField, type Ring } from "../rings/ring.js";
import { excerpt, InputError, LimitError } from "../runtime/errors.js";
import { Budget } from "./budget.js";
import { denseOf, Expansion, type Sum, type Term, typedDegree } from "./expansion.js";
import { parseTree, plainSigns } from "./expression.js";
import { MAX_TEXT_LENGTH } from "./limits.js";
import { Evaluator, requireCharacteristic } from "./polynomials/evaluate.js";
import { collectNames, type Names, type Reading, readOneVariable, readVariables } from "./polynomials/names.js";
import { scan } from "./syntax/tokens.js";
import { unwrap } from "./syntax/wrappers.js";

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
}

/** A long sum goes to mathjs in parts of about this many characters, so that no tree is large. */
const PART_LENGTH = 4096;

/** Each notice is passed on once, and only if the text is accepted. */
function withNotices<R>({ onNotice }: ParseOptions, read: (notice: (text: string) => void) => R): R {
  const notices = new Set<string>();
  const result = read((text) => notices.add(text));
  for (const text of [...notices].slice(0, 8)) onNotice?.(text);
  return result;
}

function bodyOf(text: string, ring: Ring<unknown>, several: boolean): string {
  if (typeof text !== "string")
    throw new InputError(`The text of a polynomial must be a string, but it is ${typeof text}.`);
  if (typeof ring?.from !== "function") throw new InputError("A polynomial needs a ring, such as GF(67), ZZ or QQ.");
  if (text.length > MAX_TEXT_LENGTH) {
    throw new LimitError(`The text has ${text.length} characters, which is past the limit of ${MAX_TEXT_LENGTH}.`);
  }
  const { body, moduli } = unwrap(plainSigns(text), several);
  for (const modulus of moduli) requireCharacteristic(ring, modulus);
  return body;
}

function checkExponentNames(names: Names, { variables }: Reading, ring: Ring<unknown>): void {
  for (const name of names.exponent) {
    if (name !== "q" && name !== "p") {
      throw new InputError(
        `This is not a polynomial: ${excerpt(name)} is in an exponent, which may have only integers, q and p.`,
      );
    }
    if (variables.includes(name))
      throw new InputError(`This is not a polynomial: the variable ${name} is in an exponent.`);
    if (!isFiniteField(ring))
      throw new InputError(`${name} in an exponent needs a finite field, but this is ${ring.name}. Give q.`);
  }
  if (names.modulus.size > 1) {
    throw new InputError(`A modulus has one variable, but here they are ${excerpt([...names.modulus].join(", "))}.`);
  }
}

function termsOf<T>(
  body: string,
  ring: Ring<T>,
  { meanings }: Reading,
  arithmetic: Expansion<T>,
  notice: (text: string) => void,
): Sum<T> {
  const evaluator = new Evaluator(ring, arithmetic);
  const terms: Term<T>[] = [];
  let part = "";
  let watching = isFiniteField(ring) && ring.degree > 1;
  const flush = () => {
    for (const term of evaluator.evaluate(parseTree(part))) terms.push(term);
    part = "";
  };
  scan(body, {
    number(digits, place) {
      part += digits;
      if (!watching || place !== "body" || BigInt(digits) < ring.characteristic) return;
      watching = false;
      notice(
        `The integer ${excerpt(digits)} is reduced mod ${excerpt(`${ring.characteristic}`)}; it is no code for an element of ${ring.name}. Write those with z.`,
      );
    },
    name(name, place) {
      part += place === "body" ? meanings.get(name) : place === "modulus" ? "z" : name;
    },
    sign(sign) {
      part += sign;
    },
    nextTerm() {
      if (part.length > PART_LENGTH) flush();
    },
    notice,
  });
  flush();
  return arithmetic.finished(terms);
}

/** The polynomial, and the name that its variable had in the text. */
export function parseWithVariable<T>(text: string, ring: Ring<T>, options: ParseOptions = {}): [Polynomial<T>, string] {
  return withNotices(options, (notice) => {
    const body = bodyOf(text, ring, false);
    const names = collectNames([body], notice);
    const reading = readOneVariable(names, body, { ring, generator: options.generator, notice });
    checkExponentNames(names, reading, ring);
    const arithmetic = new Expansion(ring, ["T"], MAX_DEGREE, new Budget(body.length));
    const terms = termsOf(body, ring, reading, arithmetic, notice);
    const polynomial = denseOf(ring, terms);
    const typed = typedDegree(terms);
    if (typed > Math.max(0, polynomial.degree)) {
      const outcome = polynomial.isZero() ? "the polynomial is 0" : `the degree drops to ${polynomial.degree}`;
      notice(`The coefficient of ${typed > 1 ? `T^${typed}` : "T"} is 0 in ${excerpt(ring.name)}, so ${outcome}.`);
    }
    return [polynomial, reading.variables[0]];
  });
}

/**
 * Reads a polynomial in one variable of any name, as people type it or as Sage, PARI, Singular, SymPy, Maple, Magma
 * and LaTeX print it. Over F_(p^n), z is the generator. In exponents, q and p are the order and the characteristic.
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
  if (!Array.isArray(texts)) throw new InputError('The polynomials must be an array of strings, such as ["x*y - 1"].');
  return withNotices(options, (notice) => {
    const bodies = texts.map((text) => bodyOf(text, ring, true));
    const names = collectNames(bodies, notice);
    const reading = readVariables(names, options.variables, { ring, notice });
    checkExponentNames(names, reading, ring);
    const parent = new PolynomialRing(ring, reading.variables);
    const budget = new Budget(bodies.reduce((length, body) => length + body.length, 0));
    const arithmetic = new Expansion(ring, reading.variables, MAX_EXPONENT, budget);
    return bodies.map((body) => parent.fromTerms(termsOf(body, ring, reading, arithmetic, notice)));
  });
}

/** Polynomials in one ring: the given one, or else Z, or Q if a fraction occurs. */
export function parseOverAnyRing(
  texts: readonly string[],
  ring: Ring<unknown> | undefined,
  options: ParseOptions,
): MultiPolynomial<unknown>[] {
  return parseMultiPolynomials<unknown>(texts, ring ?? (texts.some((text) => text.includes("/")) ? QQ : ZZ), options);
}

export interface WithParameters {
  readonly ring: Ring<unknown>;
  readonly variable: string;
  readonly parameters: string[];
  readonly polynomials: MultiPolynomial<unknown>[];
  readonly dense?: Polynomial<unknown>[];
}

export function parseWithParameters(
  texts: readonly string[],
  given: Ring<unknown> | undefined,
  options: ParseOptions & { readonly variable?: string },
): WithParameters {
  const polynomials = parseOverAnyRing(texts, given, options);
  const { ring, variables } = polynomials[0];
  if (variables.length > 1) {
    const variable = options.variable ?? (variables.includes("T") ? "T" : "x");
    return { ring, variable, parameters: variables.filter((name) => name !== variable), polynomials };
  }
  const dense = texts.map((text) => parsePolynomial(text, ring, options));
  const parent = new PolynomialRing(ring, ["T"]);
  const sparse = dense.map((f) => parent.fromTerms(f.support().map(([i, c]) => [c, [i]])));
  return { ring, variable: "T", parameters: [], polynomials: sparse, dense };
}

export function parseEquations<T>(
  texts: readonly string[],
  ring: Ring<T>,
  options: ParseOptions & { readonly variables?: readonly string[] },
): MultiPolynomial<T>[] {
  const differences = texts.map((text) => text.replace(/^([^=]+)==?([^=]+)$/, "$1-($2)"));
  return parseMultiPolynomials(differences, ring, options);
}

/** g divided by its leading coefficient, once its degree is seen to be above d. */
export function monicG<T>(g: Polynomial<T>, d: number, onNotice?: (text: string) => void): Polynomial<T> {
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
