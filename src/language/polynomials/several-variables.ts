import { MAX_EXPONENT } from "../../polynomials/sparse/monomials.js";
import { type MultiPolynomial, PolynomialRing } from "../../polynomials/sparse/multivariate.js";
import type { Ring } from "../../rings/ring.js";
import { InputError } from "../../runtime/errors.js";
import { elsewhere } from "../syntax/places.js";
import type { Label } from "../syntax/wrappers.js";
import { type NameContext, readVariables } from "./names.js";
import { Occurrences } from "./occurrences.js";
import { Source } from "./source.js";
import { dropNotice, WrittenDegree } from "./written-degree.js";

export interface SeveralVariablesRules extends NameContext {
  readonly variables?: readonly string[];
  /** Whether left = right is read as left − right. */
  readonly equations?: boolean;
  /** Set if the degree in a main variable matters: the one that is named, or else the only one, or T, or x. */
  readonly main?: { readonly variable?: string };
}

/** The usual names of polynomials. Where there are no equations, any capital will do. */
const USUAL = /^(?:[fgFGR]_?\d*|_)$/;
const CAPITAL = /^(?![TXYZ]$)[A-Z][a-z]*_?\d*$/;

/** y = x^2 is an equation, so a label has a usual name that is no variable. */
function labelTest(texts: readonly string[], { variables, equations, notice }: SeveralVariablesRules) {
  const isVariable = (name: string) => {
    const elsewhereThanInALabel = new RegExp(`(?<![A-Za-z\\\\])${name}(?![\\w{]| *&?:?=)`);
    return variables ? variables.includes(name) : texts.some((text) => elsewhereThanInALabel.test(text));
  };
  return ({ name, defines, aligned }: Label) => {
    const isUsual = USUAL.test(name) || ((aligned || !equations) && CAPITAL.test(name));
    if (defines && (isUsual || !equations || name.length > 1)) return true;
    if (!isUsual || isVariable(name)) return false;
    if (equations && name.length === 1) notice(`${name} = is read as the name of the polynomial, not as an equation.`);
    return true;
  };
}

/** Polynomials in one ring, whose variables are the given ones, or else those that occur. */
export function readSparse<T>(
  texts: readonly string[],
  ring: Ring<T>,
  rules: SeveralVariablesRules,
): MultiPolynomial<T>[] {
  if (!Array.isArray(texts)) throw new InputError('The polynomials must be an array of strings, such as ["x*y - 1"].');
  const sourceRules = { notice: rules.notice, isLabel: labelTest(texts, rules), equation: rules.equations };
  const sources = texts.map((text) => new Source(text, ring, sourceRules));
  const words = new Occurrences();
  for (const source of sources) source.addNames(words);
  const reading = readVariables(words, rules.variables, rules);
  // The words of all the texts are pooled, so a place is known only if there is one text.
  if (sources.length === 1) sources[0].within(() => words.check(reading.variables));
  else elsewhere(() => words.check(reading.variables));
  const parent = new PolynomialRing(ring, reading.variables);
  const { variables } = reading;
  const candidates = rules.main ? [rules.main.variable ?? (variables.length === 1 ? variables[0] : "T"), "x"] : [];
  const main = candidates.find((name) => variables.includes(name));
  return sources.map((source) => {
    if (!main) return source.evaluate(parent, reading, MAX_EXPONENT);
    const written = new WrittenDegree(ring, main);
    const polynomial = source.evaluate(parent, reading, MAX_EXPONENT, written.visit);
    const cause = written.causeOfDrop(main, polynomial.degreeIn(main));
    if (cause) rules.notice(dropNotice(cause, polynomial.degreeIn(main)));
    return polynomial;
  });
}
