import type { Notify } from "../../language/notices.js";
import type { Polynomial } from "../../polynomials/dense/univariate.js";
import { greatestOf } from "../../polynomials/sparse/monomials.js";
import { MultiPolynomial, PolynomialRing } from "../../polynomials/sparse/multivariate.js";
import { requireSameRing } from "../../rings/base.js";
import { modulusText } from "../../rings/gf.js";
import { isFiniteField, type Ring } from "../../rings/ring.js";
import { excerpt, InputError } from "../../runtime/errors.js";
import { SYSTEMS } from "../formats.js";
import { asMultiPolynomial, type Named } from "../named.js";
import { type Declaration, DIALECTS } from "./dialects.js";
import { isTabled, statements } from "./statements.js";

/**
 * An algebra system that {@link toScript} writes for.
 * @example
 * const system: AlgebraSystem = "singular";
 */
export type AlgebraSystem = "gp" | "sage" | "singular" | "maple";

function commonRing<T>(polynomials: readonly MultiPolynomial<T>[]): Ring<T> {
  if (polynomials.length === 0) throw new InputError("A script needs at least one polynomial.");
  const { ring } = polynomials[0];
  for (const polynomial of polynomials) requireSameRing(ring, polynomial.ring);
  if (ring.id === "Z" || ring.id === "Q" || isFiniteField(ring)) return ring;
  throw new InputError(`A script needs coefficients in Z, Q or a finite field, but they are in ${excerpt(ring.name)}.`);
}

function checkNames(names: readonly string[], variables: readonly string[]): void {
  const taken = new Set(variables);
  for (const name of names) {
    if (!/^[A-Za-z]\w*$/.test(name) || taken.has(name)) {
      throw new InputError(`A polynomial needs a name like G_1 that nothing else has, but one is "${excerpt(name)}".`);
    }
    taken.add(name);
  }
}

/** A letter with an index is free in every system. A word may be a keyword or a function, so it gets a _. */
function renaming(all: readonly string[], isReserved: (name: string) => boolean, fresh: (name: string) => string) {
  const unsafe = all.filter((name) => !/^[A-Za-z][\d_]*$/.test(name) || isReserved(name));
  return new Map(unsafe.map((name) => [name, fresh(name)]));
}

/** A coefficient and a chain of dense polynomials for each term, as if no two terms shared one. */
function denseWords<T>(polynomial: MultiPolynomial<T>): number {
  const { ring, termCount } = polynomial;
  // A word holds 19 digits, and a residue carries its modulus. A few coefficients stand for all.
  const samples = termCount > 0 ? [0, termCount >> 1, termCount - 1].map((i) => polynomial.term(i)[0]) : [];
  const digits = Math.max(0, ...samples.map((c) => ring.format(c).length));
  const coefficientWords = 16 + (isFiniteField(ring) ? 3 * ring.degree * `${ring.characteristic}`.length : digits / 8);
  const chain = polynomial.variables.reduce((words, name) => words + polynomial.degreeIn(name) + 3, 0);
  const box = polynomial.variables.reduce((places, name) => places * (polynomial.degreeIn(name) + 4), 1);
  return termCount * coefficientWords + Math.min(termCount * chain, box);
}

interface ScriptOptions {
  /** The variable that must be the main one in PARI/GP. The default is T. */
  readonly main?: string;
  /** Gets what the script says at its top about the limits of its system. */
  readonly onNotice?: Notify;
}

/** The lines of a script that declares one ring and assigns the polynomials, each line with its newline. */
export function* scriptPieces<T>(
  system: AlgebraSystem,
  assignments: Iterable<Named<T>>,
  { main = "T", onNotice }: ScriptOptions = {},
): Generator<string> {
  if (!SYSTEMS.includes(system)) {
    throw new InputError(`The system must be one of ${SYSTEMS.join(", ")}, but it is "${excerpt(String(system))}".`);
  }
  const dialect = DIALECTS[system];
  const given = [...assignments];
  const names = given.map(([name]) => name);
  const polynomials = given.map(([, polynomial]) => asMultiPolynomial(polynomial));
  const ring = commonRing(polynomials);
  const modulus = isFiniteField(ring) ? modulusText(ring) : undefined;
  const variables = [...new Set(polynomials.flatMap((polynomial) => polynomial.variables))];
  checkNames(names, variables);

  const all = [...variables, ...names];
  const fresh = freshNames(all);
  const letters = [...variables, ...(modulus ? ["z"] : [])];
  // Singular reads x2 as the square of a variable x, and would not declare it as a polynomial.
  const isPower = (name: string) =>
    system === "singular" && names.includes(name) && letters.includes(name.replace(/\d+$/, ""));
  const isReserved = (name: string) => dialect.reserved.includes(name) || (name === "z" && !!modulus) || isPower(name);
  const renamed = renaming(all, isReserved, fresh);
  const safe = (name: string) => renamed.get(name) ?? name;
  const declaration: Declaration = {
    p: ring.characteristic,
    n: isFiniteField(ring) ? ring.degree : 1,
    modulus,
    isIntegers: ring.id === "Z",
    variables: variables.length > 0 ? variables.map(safe) : [fresh("T")],
    main: variables.includes(main) ? safe(main) : undefined,
    greatestExponent: polynomials.reduce((most, { exponents }) => Math.max(most, greatestOf(exponents)), 0),
    denseWords: polynomials.reduce((most, p) => Math.max(most, denseWords(p)), 0),
    hasTables: polynomials.some((polynomial) => isTabled(dialect, polynomial)),
    fresh,
  };
  const cautions = dialect.cautions?.(declaration) ?? [];
  for (const text of cautions) onNotice?.(text);
  const header = [
    `${dialect.comment} Polynomials over ${ring.id}.`,
    ...cautions.map((text) => `${dialect.comment} ${text}`),
    ...Array.from(renamed, ([name, other]) => `${dialect.comment} ${other} stands for ${name}.`),
    ...dialect.declare(declaration),
  ];
  for (const line of header) yield `${line}\n`;
  for (const [i, polynomial] of polynomials.entries()) {
    const respelled = new MultiPolynomial(new PolynomialRing(ring, polynomial.variables.map(safe)), polynomial);
    yield* statements(dialect, safe(names[i]), respelled, declaration);
  }
}

/** Gives for each name, always the same, that name with enough _ to be none of `taken` and no other answer. */
export function freshNames(taken: readonly string[]): (name: string) => string {
  const used = new Set(taken);
  const chosen = new Map<string, string>();
  return (name) => {
    let free = chosen.get(name) ?? name;
    while (!chosen.has(name) && used.has(free)) free += "_";
    used.add(free);
    chosen.set(name, free);
    return free;
  };
}

/**
 * A script for PARI/GP, Sage, Singular or Maple that declares the ring and assigns the polynomials to their names.
 * @example
 * const script = toScript("singular", { g: parsePolynomial("T^7 + T + 3", GF(67)) });
 * script.split("\n").slice(1, 3); // ["ring R = 67, (T), dp;", "poly g = T^7 + T + 3;"]
 */
export function toScript<T>(
  system: AlgebraSystem,
  polynomials: Readonly<Record<string, Polynomial<T> | MultiPolynomial<T>>>,
): string {
  return [...scriptPieces(system, Object.entries(polynomials))].join("");
}
