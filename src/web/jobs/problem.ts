import { readFiniteField, readPrimePower } from "../../language/fields.js";
import { monicG, parsePolynomial } from "../../language/parse.js";
import { placeOf } from "../../language/syntax/places.js";
import { toLatex } from "../../output/latex.js";
import { Polynomial } from "../../polynomials/dense/univariate.js";
import { GF } from "../../rings/gf.js";
import type { FiniteField } from "../../rings/ring.js";
import { excerpt, InputError, requireInteger, SchurkitError } from "../../runtime/errors.js";
import { Failure } from "../connection.js";
import { withLabels } from "../labels.js";
import { type Formula, polynomialFormula } from "./formula.js";

/** The fields of the form, as typed. */
export type ProblemInputs = Record<"q" | "g" | "d" | "modulus", string>;

/** Inputs that were accepted, and what they mean. */
export interface AcceptedProblem {
  readonly inputs: ProblemInputs;
  readonly q: bigint;
  readonly p: bigint;
  readonly n: number;
  readonly e: number;
  readonly d: number;
  readonly g: Formula;
  /** In LaTeX, for n > 1. */
  readonly modulus?: string;
  readonly notices: readonly string[];
}

/** Marks a refusal as belonging to a field of the form. */
export function inField<R>(field: string, read: () => R): R {
  try {
    return read();
  } catch (error) {
    throw error instanceof SchurkitError ? new Failure(error.message, field, placeOf(error)) : error;
  }
}

/** The field, and the letter of its modulus, which g may then use for z. */
function readField(
  { q, modulus }: ProblemInputs,
  onNotice?: (text: string) => void,
): { field: FiniteField; generator?: string } {
  inField("q", () => readPrimePower(q));
  if (!modulus.trim()) return inField("q", () => readFiniteField(q));
  return inField("modulus", () => readFiniteField(q, modulus, onNotice));
}

function readDegree(text: string): number {
  if (!/^\s*[+-]?\d+\s*$/.test(text)) throw new InputError(`d must be a whole number, but it is "${excerpt(text)}".`);
  requireInteger("d", Number(text), 1);
  return Number(text);
}

/** The field, the monic g and d. */
export function readProblem(inputs: ProblemInputs, onNotice?: (text: string) => void) {
  const { field, generator } = readField(inputs, onNotice);
  const g = inField("g", () => parsePolynomial(inputs.g, field, { onNotice, generator }));
  const d = inField("d", () => readDegree(inputs.d));
  // No d suits a g of degree below 2.
  return { field, g: inField(g.degree < 2 ? "g" : "d", () => monicG(g, d, onNotice)), d };
}

export function problem(inputs: ProblemInputs): AcceptedProblem {
  const notices: string[] = [];
  const { field, g, d } = readProblem(inputs, (text) => notices.push(withLabels(text)));
  const { order: q, characteristic: p, degree: n } = field;
  const modulus = n > 1 ? toLatex(new Polynomial(GF(p), field.modulus)).replaceAll("T", "z") : undefined;
  return { inputs, q, p, n, e: g.degree, d, g: polynomialFormula(g), modulus, notices };
}

/** The code of a typed element of the problem's field. */
export function element({ problem, text }: { problem: ProblemInputs; text: string }): bigint {
  const { field, generator } = readField(problem);
  const value = parsePolynomial(text, field, { generator });
  if (value.degree <= 0) return value.coefficient(0);
  throw new InputError(`A coordinate is an element of ${excerpt(field.name)}, but "${excerpt(text)}" has a variable.`);
}
