// Fields and polynomials from flags and arguments. An argument is text, @FILE, or - for standard input.
import type { Command } from "commander";
import { readFiniteField, readInfiniteRing, readPrimePower } from "../language/fields.js";
import * as language from "../language/parse.js";
import { parseName } from "../language/polynomials/vocabulary.js";
import type { Polynomial } from "../polynomials/dense/univariate.js";
import type { MultiPolynomial } from "../polynomials/sparse/multivariate.js";
import type { FiniteField, Ring } from "../rings/ring.js";
import { InputError, SchurkitError } from "../runtime/errors.js";
import { notice } from "./output.js";
import { readText } from "./text-files.js";

export { readText, readTextFile } from "./text-files.js";

export interface FieldFlags {
  q?: string;
  modulus?: string;
}

/** The letter in which --modulus was typed, which polynomials may then use for the generator. */
const generatorNames = new WeakMap<object, string | undefined>();

/** With `rings`, the command also works over Z and Q. */
export function addField(command: Command, { required = false, rings = false } = {}): Command {
  const meaning = "the order of the field, a prime or a prime power: 67, 49, 7^2, 2^61-1, GF(9)";
  const order = ["-q <order>", rings ? `${meaning}; or ZZ or QQ` : meaning] as const;
  return (required ? command.requiredOption(...order) : command.option(...order)).option(
    "--modulus <polynomial>",
    "the minimal polynomial of the generator z of F_(p^n) (default: Conway's for q ≤ 2^16)",
  );
}

/** The field of texts that are already read. */
export function fieldOf(q: string, modulus?: string, onNotice = notice): FiniteField {
  const { field, generator } = readFiniteField(q, modulus, onNotice);
  generatorNames.set(field, generator);
  return field;
}

export function readField({ q, modulus }: FieldFlags): FiniteField | undefined {
  if (q === undefined && modulus !== undefined)
    throw new InputError("--modulus needs the order of the field. Give -q.");
  if (q === undefined) return undefined;
  if (modulus === undefined) return fieldOf(q);
  readPrimePower(q);
  try {
    return fieldOf(q, readText(modulus));
  } catch (error) {
    if (error instanceof SchurkitError) error.message = `--modulus: ${error.message}`;
    throw error;
  }
}

export function requireField(flags: FieldFlags): FiniteField {
  const field = readField(flags);
  if (!field) throw new InputError("The field is missing. Give its order, as in -q 67.");
  return field;
}

/** Z, Q or a finite field. */
export function readRing(flags: FieldFlags): Ring<unknown> | undefined {
  return (flags.q !== undefined && readInfiniteRing(flags.q, flags.modulus)) || readField(flags);
}

const optionsFor = (ring: Ring<unknown>, onNotice = notice) => ({
  onNotice,
  generator: generatorNames.get(ring),
});

/** The polynomial in a text that is already read. */
export function polynomialOf<T>(text: string, ring: Ring<T>, onNotice = notice): Polynomial<T> {
  return language.parsePolynomial(text, ring, optionsFor(ring, onNotice));
}

/** `command` is named when it refuses several variables. */
export function readPolynomial<T>(argument: string, ring: Ring<T>, command?: string): Polynomial<T> {
  return language.parsePolynomial(readText(argument), ring, { ...optionsFor(ring), reader: command });
}

export const monicG = <T>(g: Polynomial<T>, d: number, onNotice = notice) => language.monicG(g, d, onNotice);

/** The monic g of degree e > d in a text that is already read. */
export function gOf<T>(
  text: string,
  ring: Ring<T>,
  d: number,
  onNotice = notice,
  { keepDegree = false } = {},
): Polynomial<T> {
  return monicG(language.parsePolynomial(text, ring, { ...optionsFor(ring, onNotice), keepDegree }), d, onNotice);
}

export function readG<T>(argument: string, ring: Ring<T>, d: number): Polynomial<T> {
  return gOf(readText(argument), ring, d);
}

/** The name of a variable as polynomials spell it: x1 for x_1, and alpha for α. */
export const variableName = (text: string): string => parseName(text);

type MainFlags = FieldFlags & { in?: string };

const mainOf = (flags: MainFlags) => ({ variable: flags.in === undefined ? undefined : variableName(flags.in) });

/** Polynomials in any letters, over the ring of the flags; without one over Z, or over Q if a fraction occurs. */
export function readPolynomials(args: readonly string[], flags: MainFlags): MultiPolynomial<unknown>[] {
  const [given, texts] = [readRing(flags), args.map(readText)];
  return language.overAnyRing(given, (ring) =>
    language.parseMultiPolynomials(texts, ring, { ...optionsFor(ring), main: mainOf(flags) }),
  );
}

/** The same, as polynomials in a main variable whose other letters are parameters. */
export function readWithParameters(args: readonly string[], flags: MainFlags) {
  const [given, texts] = [readRing(flags), args.map(readText)];
  return language.overAnyRing(given, (ring) =>
    language.parseWithParameters(texts, ring, { ...optionsFor(ring), ...mainOf(flags) }),
  );
}

/** Polynomials or equations, of which each gives its left side less its right. */
export function readEquations(args: readonly string[], field: FiniteField, variables?: readonly string[]) {
  return language.parseEquations(args.map(readText), field, { ...optionsFor(field), variables });
}
