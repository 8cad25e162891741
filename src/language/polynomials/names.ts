import { isFiniteField, type Ring } from "../../rings/ring.js";
import { excerpt, InputError, LimitError } from "../../runtime/errors.js";
import { MAX_TERM_OPERANDS, MAX_TERMS, MAX_VARIABLES } from "../limits.js";
import { GREEK, type Place, scan } from "../syntax/tokens.js";

/** The names in some texts, by the place where they stand. */
export type Names = Record<Place, Set<string>>;

/** What the names of a text mean. */
export interface Reading {
  readonly variables: readonly string[];
  /** For each name outside the exponents, a product in the symbols z (the generator) and v0, v1, … (the variables). */
  readonly meanings: ReadonlyMap<string, string>;
}

export interface NameContext {
  readonly ring: Ring<unknown>;
  /** One more name that the generator may have. */
  readonly generator?: string;
  notice(text: string): void;
}

/** A name, and the exponent that Singular's short form writes straight after it. */
type Factor = readonly [name: string, exponent?: string];

/** What other systems usually call the generator of a field. */
const GENERATORS = /^(?:a|w|alpha|omega|zeta|[FKk]\w*\.1)$/;

/** Also checks the syntax and the size of each text. */
export function collectNames(texts: readonly string[], notice: (text: string) => void): Names {
  const names: Names = { body: new Set(), exponent: new Set(), modulus: new Set() };
  let [terms, operands] = [0, 0];
  const nextTerm = () => {
    operands = 0;
    if (++terms > MAX_TERMS) throw new LimitError(`The number of terms is past the limit of ${MAX_TERMS}.`);
  };
  const number = () => {
    if (++operands <= MAX_TERM_OPERANDS) return;
    throw new LimitError(`One product or bracket is past the limit of ${MAX_TERM_OPERANDS} numbers and names.`);
  };
  const name = (found: string, place: Place) => {
    number();
    // In Singular's short form each term has a name of its own.
    if (names[place].add(found).size > MAX_TERMS) throw tooManyVariables();
  };
  for (const text of texts) {
    nextTerm();
    scan(text, { name, notice, number, nextTerm, sign() {} });
  }
  return names;
}

function tooManyVariables(): LimitError {
  return new LimitError(`The number of variables is past the limit of ${MAX_VARIABLES}.`);
}

function extensionDegree(ring: Ring<unknown>): number {
  return isFiniteField(ring) ? ring.degree : 1;
}

function withoutUnderscore(name: string): string {
  return name.replace(/(?<=[A-Za-z])_(?=\d)/g, "");
}

function isOneName(name: string): boolean {
  const stem = name.replace(/\d+$/, "");
  return stem.length === 1 || /[._]/.test(name) || Object.values(GREEK).includes(stem);
}

/** The factors of a product typed without *, such as zT or s1s2. */
function letters(name: string): string[] {
  return isOneName(name) ? [name] : (name.match(/[A-Za-z]\d*/g) as string[]);
}

function meaningsOf(factors: Map<string, Factor[]>, variables: readonly string[]): Map<string, string> {
  const symbol = ([name, exponent]: Factor) =>
    (variables.includes(name) ? `v${variables.indexOf(name)}` : "z") + (exponent ? `^${exponent}` : "");
  return new Map([...factors].map(([name, product]) => [name, product.map(symbol).join("*")]));
}

function distinctNames(factors: Map<string, Factor[]>): string[] {
  return [...new Set([...factors.values()].flat().map(([name]) => name))];
}

/** Singular prints x7 for x^7. Text is in that form if it has no ^, and no name that only an index explains. */
function isShortForm(names: Names, text: string, sageGenerator: string): boolean {
  const all = [...names.body];
  if (/[\^_[₀-₉⁰¹²³⁴-⁹]/.test(text) || all.some((name) => /[A-Za-z](?:0|1(?!\d))|\./.test(name))) return false;
  return all.some((name) => /\d/.test(name) && name !== sageGenerator);
}

function twoVariables(found: readonly string[], ring: Ring<unknown>): InputError {
  const [first, second] = found.map((name) => excerpt(name, 20));
  const degree = extensionDegree(ring);
  const stems = new Set(found.map((name) => name.replace(/\d+$/, "")));
  let remedy = "Use one, such as T.";
  if (stems.size === 1) remedy = "Write each power with ^.";
  else if (degree > 1) remedy = `Use one, such as T, and z for the generator of ${ring.name}.`;
  else if (stems.has("z"))
    remedy = `z is a constant only in a field of order p^n with n > 1, and ${excerpt(ring.name)} is none.`;
  return new InputError(`The polynomial has two variables, ${first} and ${second}. ${remedy}`);
}

/** The names that are left once those of the generator are set aside. */
function withoutGenerator(found: string[], names: Names, { ring, generator, notice }: NameContext): string[] {
  const degree = extensionDegree(ring);
  const rest = found.filter((name) => !names.modulus.has(name));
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

/** The reading of a text in one variable of any name. */
export function readOneVariable(names: Names, text: string, context: NameContext): Reading {
  const { ring, notice } = context;
  const degree = extensionDegree(ring);
  const short = isShortForm(names, text, degree > 1 ? `z${degree}` : "");
  const factors = new Map<string, Factor[]>();
  for (const name of names.body) {
    const pieces = letters(withoutUnderscore(name));
    if (pieces.length > 2)
      throw new InputError(`This is not a polynomial: "${excerpt(name)}" is no variable. Use one letter, such as T.`);
    factors.set(
      name,
      pieces.map((piece) => (short && /^.\d/.test(piece) ? [piece[0], piece.slice(1)] : [piece])),
    );
  }
  const found = distinctNames(factors);
  const variables = withoutGenerator(found, names, context);
  if (variables.length > 1) throw twoVariables(variables, ring);
  if (short) notice("Digits after a letter are read as its exponent, as Singular prints them: x7 is x^7.");
  else if (found.includes(`z${degree}`) && degree > 1 && !/[\^ ]/.test(text.trim())) {
    notice(`z${degree} is read as the generator z, as Sage names it. For its power write z^${degree}.`);
  }
  if (variables.length === 0 && found.length > 0 && names.modulus.size === 0) {
    notice(`z is the generator of ${ring.name}, so this polynomial is a constant. The variable is T.`);
  }
  return { variables: [variables[0] ?? "T"], meanings: meaningsOf(factors, variables) };
}

/** By letter, then by index: a1, a2, a10, s1, T. */
function compareNames(a: string, b: string): number {
  const key = (name: string) => name.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(16, "0"));
  return key(a) === key(b) ? (a < b ? -1 : 1) : key(a) < key(b) ? -1 : 1;
}

/** The reading of texts in the declared variables, or else in those that occur. */
export function readVariables(names: Names, declared: readonly string[] | undefined, context: NameContext): Reading {
  const { ring, notice } = context;
  const degree = extensionDegree(ring);
  if ((declared?.length ?? names.body.size) > MAX_VARIABLES) throw tooManyVariables();
  const spellings = new Map(declared?.map((name) => [withoutUnderscore(name), name]));
  const spelled = (name: string) =>
    declared?.includes(name) ? name : (spellings.get(withoutUnderscore(name)) ?? withoutUnderscore(name));
  const alone = new Set(declared ?? [...names.body].map(spelled));
  const factors = new Map<string, Factor[]>();
  for (const name of names.body) {
    const whole = spelled(name);
    let pieces = declared?.includes(whole) ? [whole] : letters(whole).map(spelled);
    if (!declared && pieces.length > 1) {
      if (/[A-Za-z]{4}/.test(whole) && !pieces.every((piece) => alone.has(piece))) pieces = [whole];
      notice(`${excerpt(name)} is read as ${pieces.length > 1 ? excerpt(pieces.join("*")) : "one variable"}.`);
    }
    factors.set(
      name,
      pieces.map((piece) => [piece]),
    );
  }
  const found = distinctNames(factors);
  const indexed = found.filter((name) => /^z\d+$/.test(name));
  const isGenerator = (name: string) =>
    names.modulus.has(name) || (degree > 1 && (name === "z" || (name === `z${degree}` && indexed.length === 1)));
  const variables = declared ?? found.filter((name) => !isGenerator(name)).sort(compareNames);
  for (const name of found) {
    if (variables.includes(name)) continue;
    if (!isGenerator(name))
      throw new InputError(`${excerpt(name)} is not among the variables ${excerpt(variables.join(", "))}.`);
    if (!declared && !names.modulus.has(name)) notice(`${name} is the generator of ${ring.name}, and not a variable.`);
  }
  if (variables.length > MAX_VARIABLES) throw tooManyVariables();
  return { variables, meanings: meaningsOf(factors, variables) };
}
