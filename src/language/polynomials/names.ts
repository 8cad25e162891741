// What the words of a polynomial mean: variables, products of them, or the generator of the field.
import { isFiniteField, type Ring } from "../../rings/ring.js";
import { excerpt, InputError } from "../../runtime/errors.js";
import { requireAtMost } from "../../runtime/limits.js";
import { MAX_VARIABLES } from "../limits.js";
import type { Notify } from "../notices.js";
import { compareNames, isLongWord, lettersOf, plainName } from "../syntax/letters.js";
import { placed, type Span } from "../syntax/places.js";
import type { Occurrences } from "./occurrences.js";
import type { Factor } from "./vocabulary.js";

export interface Reading {
  readonly variables: readonly string[];
  /** Each word outside the exponents as a product. A name in it that is no variable is the generator. */
  readonly meanings: ReadonlyMap<string, readonly Factor[]>;
}

export interface NameContext {
  readonly ring: Ring<unknown>;
  /** The letter in which the modulus of the field was typed. */
  readonly generator?: string;
  /** What takes the polynomial, for the refusal of several variables. */
  readonly reader?: string;
  readonly notice: Notify;
}

/** A text that should be in one variable has more. */
export class SeveralVariables extends InputError {}

/** What other systems usually call the generator of a field. */
const GENERATORS = /^(?:a|w|alpha|omega|zeta|[FKk]\w*\.1)$/;

const extensionDegree = (ring: Ring<unknown>) => (isFiniteField(ring) ? ring.degree : 1);

const distinctNames = (meanings: Reading["meanings"]) => [
  ...new Set([...meanings.values()].flat().map(([name]) => name)),
];

/** Singular prints x7 for x^7. Text is in that form if it has no ^, and no name that only an index explains. */
function isShortForm(words: readonly string[], text: string, sageGenerator: string): boolean {
  if (/[\^_[₀-₉⁰¹²³⁴-⁹]/.test(text) || words.some((name) => /[A-Za-z](?:0|1(?!\d))|\./.test(name))) return false;
  return words.some((name) => /\d/.test(name) && name !== sageGenerator);
}

function twoVariables(found: readonly string[], { ring, reader }: NameContext): InputError {
  const [first, second] = found.map((name) => excerpt(name, 20));
  const stems = new Set(found.map((name) => name.replace(/\d+$/, "")));
  let remedy = "Use one, such as T.";
  if (stems.size === 1) remedy = "Write each power with ^.";
  else if (extensionDegree(ring) > 1) remedy = `Use one, such as T, and z for the generator of ${ring.name}.`;
  else if (stems.has("z"))
    remedy = `z is a constant only in a field of order p^n with n > 1, and ${excerpt(ring.name)} is none.`;
  const subject = reader ? `${reader} takes a polynomial in one variable, but this has` : "The polynomial has";
  const count = found.length > 2 ? "more than two variables, among them" : "two variables,";
  return new SeveralVariables(`${subject} ${count} ${first} and ${second}. ${remedy}`);
}

/** The names that are left once those of the generator are set aside. */
function withoutGenerator(
  found: string[],
  { modulus }: Occurrences,
  { ring, generator, notice }: NameContext,
): string[] {
  const degree = extensionDegree(ring);
  const rest = found.filter((name) => !modulus.has(name));
  if (degree === 1) return rest;
  const others = rest.filter((name) => name !== "z" && name !== `z${degree}`);
  const subfield = others.find((name) => /^z\d+$/.test(name));
  if (subfield) {
    throw new InputError(
      `${excerpt(subfield)} is not the generator of ${ring.name}, which is z or z${degree}. Write a power with ^.`,
    );
  }
  if (others.includes("$.1")) {
    throw new InputError(`Over ${ring.name}, $.1 may be the variable or the generator. Name them T and z.`);
  }
  if (others.length !== 2 || found.length !== 2) return others;
  const aliases = others.includes(generator ?? "") ? [generator] : others.filter((name) => GENERATORS.test(name));
  if (aliases.length !== 1) return others;
  notice(`${aliases[0]} is read as the generator z of ${ring.id}. Give the modulus if yours is another.`);
  return others.filter((name) => name !== aliases[0]);
}

/** The reading of a text in one variable of any name. A constant has none. */
export function readOneVariable(words: Occurrences, text: string, context: NameContext): Reading {
  const { ring, notice, reader } = context;
  const degree = extensionDegree(ring);
  const short = isShortForm([...words.body.keys()], text, degree > 1 ? `z${degree}` : "");
  const meanings = new Map<string, Factor[]>();
  const places = new Map<string, Span>();
  for (const [word, span] of words.body) {
    const pieces = lettersOf(plainName(word));
    if (pieces.length > 2) {
      const rule = reader ? `${reader} takes a polynomial in one variable` : "This is not a polynomial in one variable";
      throw placed(
        new SeveralVariables(`${rule}: "${excerpt(word)}" is no variable. Use one letter, such as T.`),
        span,
      );
    }
    const factors = pieces.map((x): Factor => (short && /^.\d/.test(x) ? [x[0], BigInt(x.slice(1))] : [x]));
    meanings.set(word, factors);
    for (const [name] of factors) if (!places.has(name)) places.set(name, span);
  }
  const found = [...places.keys()];
  const variables = withoutGenerator(found, words, context);
  if (variables.length > 1) throw placed(twoVariables(variables, context), places.get(variables[1]) as Span);
  if (short) notice("Digits after a letter are read as its exponent, as Singular prints them: x7 is x^7.");
  else if (found.includes(`z${degree}`) && degree > 1 && !/[\^ ]/.test(text.trim())) {
    notice(`z${degree} is read as the generator z, as Sage names it. For its power write z^${degree}.`);
  }
  if (variables.length === 0 && found.length > 0 && words.modulus.size === 0) {
    notice(`z is the generator of ${ring.name}, so this polynomial is a constant. The variable is T.`);
  }
  return { variables, meanings };
}

/** Each word as a product of variables, of which declared ones keep their spelling. */
function splitWords(words: readonly string[], declared: readonly string[] | undefined, notice: Notify) {
  const spellings = new Map(declared?.map((name) => [plainName(name), name]));
  const spelled = (name: string) =>
    declared?.includes(name) ? name : (spellings.get(plainName(name)) ?? plainName(name));
  const alone = new Set(declared ?? words.map(spelled));
  const split = (word: string): Factor[] => {
    const whole = spelled(word);
    let pieces = declared?.includes(whole) ? [whole] : lettersOf(whole).map(spelled);
    if (!declared && pieces.length > 1) {
      if (isLongWord(whole) && !pieces.every((piece) => alone.has(piece))) pieces = [whole];
      notice(`${excerpt(word)} is read as ${pieces.length > 1 ? excerpt(pieces.join("*")) : "one variable"}.`);
    }
    return pieces.map((piece) => [piece]);
  };
  return new Map(words.map((word) => [word, split(word)]));
}

/** The reading of texts in the declared variables, or else in those that occur. */
export function readVariables(
  words: Occurrences,
  declared: readonly string[] | undefined,
  context: NameContext,
): Reading {
  const { ring, notice, generator } = context;
  const degree = extensionDegree(ring);
  requireAtMost("The number of variables", declared?.length ?? words.body.size, MAX_VARIABLES);
  const meanings = splitWords([...words.body.keys()], declared, notice);
  const found = distinctNames(meanings);
  const indexed = found.filter((name) => /^z\d+$/.test(name));
  const isGenerator = (name: string) =>
    words.modulus.has(name) || (degree > 1 && (name === "z" || (name === `z${degree}` && indexed.length === 1)));
  const variables = declared ?? found.filter((name) => !isGenerator(name)).sort(compareNames);
  for (const name of found) {
    if (variables.includes(name)) continue;
    if (!isGenerator(name))
      throw new InputError(`${excerpt(name)} is not among the variables ${excerpt(variables.join(", "))}.`);
    if (!declared && !words.modulus.has(name)) notice(`${name} is the generator of ${ring.name}, and not a variable.`);
  }
  for (const name of degree > 1 ? variables : []) {
    if (name === "z" || name === generator)
      notice(`${name} is a variable here, and not the generator of ${ring.name}.`);
  }
  requireAtMost("The number of variables", variables.length, MAX_VARIABLES);
  return { variables, meanings };
}
