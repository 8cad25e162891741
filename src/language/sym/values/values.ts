// The values of `sym`, and what an evaluator offers to the functions of the language.
import type Fraction from "fraction.js";
import type { RationalFunction } from "../../../polynomials/elimination/rational-functions.js";
import { QQ } from "../../../rings/rationals.js";
import { InputError } from "../../../runtime/errors.js";
import type { BasisName } from "../../../symmetric/bases/table.js";
import type { Formula } from "../../../symmetric/products/formula.js";
import type { Node } from "../../syntax/tree.js";
import type { Parametric } from "./parametric.js";
import type { Poly, Polynomials } from "./polynomials.js";

/** A truth value, a list of integers, or lists of such. */
export type Data = boolean | number | readonly Data[];

/** What a list stands for, where that is known. */
export type Picture = "partition" | "partitions" | "tableaux";

/** letters(…), or the coefficients of the polynomial whose roots are the letters. */
export interface AlphabetEntries {
  readonly weighted: boolean;
  readonly entries: readonly Poly[];
  /** Set when the entries are distinct variables. */
  readonly variables?: readonly string[];
}

export type NumberValue = { readonly kind: "number"; readonly value: Fraction };

/** A number, a polynomial, or a quotient of polynomials whose denominator is not constant. */
export type ScalarValue =
  | NumberValue
  | { readonly kind: "polynomial"; readonly value: Poly }
  | { readonly kind: "quotient"; readonly value: RationalFunction };

/** Polynomials that are kept in terms of permutations for as long as they can be. */
export type SchubertValue =
  | { readonly kind: "schubertProduct"; readonly value: readonly number[][] }
  | { readonly kind: "schubertSum"; readonly value: readonly (readonly [Fraction, number[]])[] };

export type FunctionValue =
  { readonly kind: "function"; readonly value: Formula } | { readonly kind: "parametric"; readonly value: Parametric };

export type Value =
  | ScalarValue
  | SchubertValue
  | FunctionValue
  | { readonly kind: "tensor"; readonly value: readonly (readonly [ScalarValue, number[], number[]])[] }
  | { readonly kind: "alphabet"; readonly value: AlphabetEntries }
  | { readonly kind: "data"; readonly value: Data; readonly picture?: Picture }
  | { readonly kind: "list"; readonly value: readonly Value[] };

export interface Binding {
  readonly value: Value;
  /** The variables of the statement that gave it. */
  readonly variables: readonly string[];
  /** Whether it is known only modulo the characteristic. */
  readonly reduced: boolean;
  /** Whether it comes from symmetric functions, so that as a polynomial it is not meant as one. */
  readonly derived: boolean;
}

export interface Scope {
  readonly names: ReadonlyMap<string, Binding>;
  readonly polynomials: Polynomials;
  /** Alphabets of variables count as given by their coefficients, to be written in Schur functions at the end. */
  readonly products: boolean;
  /** The basis that the value will be written in, if that is known. */
  readonly basis?: BasisName;
  evaluate(node: Node): Value;
  /** The same scope for a value that will be written in another basis, or in none. */
  inBasis(basis: BasisName | undefined): Scope;
  notice(text: string): void;
}

export const numberValue = (value: Fraction | bigint): NumberValue => ({ kind: "number", value: QQ.element(value) });
export const polynomialValue = (value: Poly): ScalarValue => ({ kind: "polynomial", value });
export const functionValue = (value: Formula): FunctionValue => ({ kind: "function", value });
export const parametricValue = (value: Parametric): FunctionValue => ({ kind: "parametric", value });
export const dataValue = (value: Data, picture?: Picture): Value => ({ kind: "data", value, picture });

export const isNumber = (value: Value): value is NumberValue => value.kind === "number";
export const isFunctionValue = (value: Value): value is FunctionValue =>
  value.kind === "function" || value.kind === "parametric";

const KINDS: Record<Value["kind"], string> = {
  number: "a number",
  polynomial: "a polynomial",
  quotient: "a quotient of polynomials",
  schubertProduct: "a polynomial",
  schubertSum: "a polynomial",
  function: "a symmetric function",
  parametric: "a symmetric function",
  tensor: "a coproduct",
  alphabet: "an alphabet",
  data: "a list",
  list: "a list",
};

const REMEDIES: Partial<Record<Value["kind"], string>> = {
  function: " Give it an alphabet, as in s[2](x+y).",
  parametric: " Give it an alphabet, as in HLP[2](x+y).",
  alphabet: " Give it to a function, as in S[2](A).",
  data: " A Schur function is s[2,1], not [2,1].",
};

export function wrongKind(expected: string, { kind, value }: Value): InputError {
  const found = typeof value === "boolean" ? "a truth value." : `${KINDS[kind]}.${REMEDIES[kind] ?? ""}`;
  return new InputError(`Expected ${expected}, but got ${found}`);
}
